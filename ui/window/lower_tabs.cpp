#include "ui/window/lower_tabs.h"

#include "core/analysis/distances.h"
#include "core/analysis/features.h"
#include "ui/document/groups.h"
#include "ui/look/icons.h"
#include "ui/panels/candidates_panel.h"
#include "ui/panels/changes_panel.h"
#include "ui/panels/groups_panel.h"
#include "ui/panels/progress_plot.h"
#include "ui/panels/search_options.h"
#include "ui/panels/violations_panel.h"
#include "ui/panels/why_panel.h"
#include "ui/tables/holding_tables.h"
#include "ui/tables/plate_tables.h"
#include "ui/window/group_menu.h"

#include <QMenu>

namespace poise::ui {

LowerTabs::LowerTabs(Workspace& workspace)
    : m_workspace(workspace), m_parts(new ItemTable(workspace.document, partTable())),
      m_groups(new GroupsPanel(workspace)), m_violations(new ViolationsPanel(workspace)),
      m_options(new SearchOptions(workspace.optimizer)), m_candidates(new CandidatesPanel(workspace)),
      m_changes(new ChangesPanel(workspace)) {
    Document& document = workspace.document;
    m_parts->shareSelection({[&document] { return document.selection(); },
                             [&document](Indices parts) { document.select(std::move(parts)); }});
    connect(&document, &Document::selectionChanged, m_parts, &ItemTable::showSelection);
    addTab(tr("Equipment"));
    addTable(m_parts);
    m_fixedMasses = addFixtureTable(fixedMassTable(), Fixture::Kind::FixedMass);
    addPage(m_groups);
    addTab(tr("Structure"));
    addFixtureTable(deckTable(), Fixture::Kind::Deck);
    m_walls = new ItemTable(document, wallTable());
    addTable(m_walls);
    addFixtureTable(panelTable(), Fixture::Kind::Panel);
    addFixtureTable(keepOutTable(), Fixture::Kind::KeepOut);
    addTab(tr("Rules"));
    m_states = addStructureTable(stateTable());
    m_distances = addStructureTable(distanceTable());
    // The menus make a rule from the selection instead.
    m_structureActions.removeLast();
    connect(m_distances, &QAbstractItemView::clicked, this, &LowerTabs::selectRuledParts);
    addResults();
    addWhy();
    addTools();

    connect(this, &PagedTabs::pageChanged, this, &LowerTabs::followTab);
    connect(&workspace.view.baseline(), &Baseline::changed, this, &LowerTabs::refreshTitles);
    connect(&workspace.optimizer, &Optimizer::candidatesChanged, this, &LowerTabs::refreshTitles);
    connect(&document, &Document::changed, this, &LowerTabs::follow);
    connect(&document, &Document::dragEnded, this, [this] { m_retitle.request(); });
    showPage(m_parts);
}

void LowerTabs::addResults() {
    addTab(tr("Results"));
    m_progress->setAccessibleName(tr("Progress"));
    auto* row = new QHBoxLayout(m_progress);
    row->setContentsMargins({});
    row->addWidget(new ProgressPlot(m_workspace), 1);
    row->addWidget(m_options);
    for (QWidget* page : std::array<QWidget*, 3>{m_progress, m_candidates, m_changes})
        addPage(page);
    offer(m_changes, false);
}

void LowerTabs::addWhy() {
    addTab(tr("Why"));
    m_why->setAccessibleName(tr("Why"));
    auto* row = new QHBoxLayout(m_why);
    row->setContentsMargins({});
    row->setSpacing(1);
    row->addWidget(m_violations, 1);
    row->addWidget(new WhyPanel(m_workspace), 1);
    addPage(m_why);
}

void LowerTabs::addTools() {
    m_filter->setAccessibleName(tr("Filter"));
    m_filter->setPlaceholderText(tr("Filter"));
    m_filter->setClearButtonEnabled(true);
    m_filter->setFixedWidth(11 * fontMetrics().horizontalAdvance(u'0'));
    m_positions->setText(tr("Positions"));
    m_positions->setToolTip(tr("Show x, y, z and the angle as columns"));
    m_positions->setCheckable(true);
    m_giveSizes->setText(tr("Give sizes…"));
    m_giveSizes->setToolTip(tr("Turn fixed masses into parts of the same mass"));
    m_add->setIcon(iconNamed("add"));
    m_add->setText(tr("Add"));
    m_add->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    for (QToolButton* button : {m_positions, m_giveSizes, m_add}) {
        button->setAutoRaise(true);
        addTool(button);
    }
    addTool(m_filter);

    ViewState& view = m_workspace.view;
    connect(m_filter, &QLineEdit::textChanged, m_parts, &ItemTable::setFilter);
    connect(m_add, &QToolButton::clicked, this, [this] { addRow(*qobject_cast<ItemTable*>(currentPage())); });
    connect(m_giveSizes, &QToolButton::clicked, this, &LowerTabs::sizesWanted);
    connect(m_positions, &QToolButton::clicked, &view, [&view](bool shown) {
        ViewOptions options = view.options();
        options.positionColumns = shown;
        view.setOptions(options);
    });
    connect(&view, &ViewState::optionsChanged, this, [this, &view] {
        m_positions->setChecked(view.options().positionColumns);
        m_parts->showPositions(view.options().positionColumns);
    });
}

void LowerTabs::addTable(ItemTable* table) {
    addPage(table);
    m_tables.push_back(table);
    connect(&m_workspace.view, &ViewState::shownGroupChanged, table,
            [this, table] { table->setGroupFilter(m_workspace.view.shownGroup()); });
}

ItemTable* LowerTabs::addStructureTable(TableSpec spec) {
    auto* table = new ItemTable(m_workspace.document, std::move(spec));
    addTable(table);
    QAction* add = newAction(table, {}, table->spec().addLabel, [this, table] {
        emit needed();
        offer(table, true);
        showPage(table);
        addRow(*table);
        follow(Change::Problem);
    });
    m_structureActions << add;
    connect(table, &QWidget::customContextMenuRequested, this, [this, table, add](const QPoint& at) {
        QMenu menu(table);
        menu.addAction(add);
        const bool any = !table->selectedItems().empty();
        menu.addAction(tr("&Copy"), table, &ItemTable::copySelected)->setEnabled(any);
        menu.addAction(iconNamed("delete"), tr("&Delete"), table, &ItemTable::removeSelected)->setEnabled(any);
        if (table == m_fixedMasses)
            menu.addAction(tr("Give &Sizes…"), this, &LowerTabs::sizesWanted)->setEnabled(m_giveSizes->isEnabled());
        if (any && table->spec().setGroup)
            fillGroupMenu(*menu.addMenu(tr("&Group")), m_workspace.document, table->spec(), table->selectedItems());
        menu.exec(table->viewport()->mapToGlobal(at));
    });
    return table;
}

ItemTable* LowerTabs::addFixtureTable(TableSpec spec, Fixture::Kind kind) {
    ItemTable* table = addStructureTable(std::move(spec));
    ViewState& view = m_workspace.view;
    const auto select = [&view, kind](Indices rows) {
        if (!rows.empty() || view.selectedFixtures().kind == kind)
            view.selectFixtures({kind, std::move(rows)});
    };
    table->shareSelection({[&view, kind] { return view.selectedRowsOf(kind); }, select});
    connect(&view, &ViewState::selectedFixturesChanged, table, &ItemTable::showSelection);
    return table;
}

void LowerTabs::selectRuledParts() {
    const std::vector<Span> spans = spansOf(m_workspace.document.project());
    Indices parts;
    for (const std::size_t rule : m_distances->selectedItems())
        parts.insert(parts.end(), spans.at(rule).parts.begin(), spans.at(rule).parts.end());
    m_workspace.document.select(parts);
    if (!parts.empty())
        m_workspace.view.reveal(parts.front());
}

void LowerTabs::bringUp(QWidget* page) {
    emit needed();
    showPage(page);
}

void LowerTabs::follow(Change change) {
    const Project& project = m_workspace.document.project();
    m_retitle.request();
    if (currentPage() == m_why)
        m_violations->setHidden(m_workspace.document.verdict().feasible());
    if (change == Change::Layout)
        return;
    offer(m_walls, project.container.wallCount() > 0);
    offer(m_states, uses(project, Feature::States));
    offer(m_distances, uses(project, Feature::Distances));
    offer(m_groups, uses(project, Feature::Groups));
    m_giveSizes->setEnabled(!project.fixedMasses.empty());
    if (change != Change::Replaced)
        return;
    m_filter->clear();
    // A budget without sizes would seem to have brought nothing.
    if (project.parts().empty() && !project.fixedMasses.empty())
        showPage(m_fixedMasses);
    else if (project.parts().empty() || currentPage() == m_fixedMasses)
        showPage(m_parts);
}

void LowerTabs::keepSelection(Keep keep) {
    if (const std::optional<std::size_t> rule = edits::keepSelection(m_workspace.document, keep)) {
        bringUp(m_distances);
        m_distances->editCell(*rule, keep == Keep::Apart ? 2 : 3);
    }
}

void LowerTabs::addRow(ItemTable& table) {
    // The new row has no group yet.
    if (table.spec().groupOf)
        m_workspace.view.showGroup(std::nullopt);
    table.addItem();
}

void LowerTabs::showSearchOptions() {
    bringUp(m_progress);
    m_options->findChild<QComboBox*>()->setFocus();
}

void LowerTabs::showChanges() {
    refreshTitles();
    if (offers(m_changes))
        bringUp(m_changes);
}

void LowerTabs::compareWithFile() {
    if (m_changes->chooseBaseline())
        showChanges();
}

void LowerTabs::showParts() {
    m_workspace.view.showGroup(std::nullopt);
    m_filter->clear();
    showPage(m_parts);
}

void LowerTabs::focusFilter() {
    bringUp(m_parts);
    m_filter->setFocus();
    m_filter->selectAll();
}

void LowerTabs::refreshTitles() {
    const Document& document = m_workspace.document;
    for (ItemTable* table : m_tables)
        setCount(table, table->spec().rowCount(document.project()));
    setCount(m_candidates, m_workspace.optimizer.candidates().size());
    setCount(m_why, document.verdict().violations.size());
    setAlarm(m_why, !document.verdict().feasible());
    // Listing the moves is too much work for every frame of a drag or a run.
    if (!offers(m_changes) || currentPage() == m_changes || !(document.dragging() || m_workspace.optimizer.running())) {
        const Baseline& baseline = m_workspace.view.baseline();
        offer(m_changes, !baseline.comparison().empty() || !baseline.otherName().isEmpty());
        setCount(m_changes, baseline.comparison().bodies.size());
    }
}

void LowerTabs::followTab() {
    const auto* table = qobject_cast<ItemTable*>(currentPage());
    m_filter->setVisible(table == m_parts);
    m_positions->setVisible(table == m_parts);
    m_giveSizes->setVisible(table == m_fixedMasses);
    m_add->setVisible(table && table->spec().add);
    m_add->setAccessibleName(table ? table->spec().addLabel : QString());
    m_add->setToolTip(m_add->accessibleName());
    m_violations->setHidden(m_workspace.document.verdict().feasible());
    if (currentPage() == m_why || currentPage() == m_changes)
        m_workspace.view.setOverlay(currentPage() == m_why ? Overlay::Contacts : Overlay::Moves);
    else
        m_workspace.view.setOverlay(Overlay::None);
}

} // namespace poise::ui
