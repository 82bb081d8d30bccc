#include "ui/window/side_panel.h"

#include "ui/look/widgets.h"
#include "ui/panels/container_panel.h"
#include "ui/panels/pair_line.h"
#include "ui/panels/readouts_panel.h"
#include "ui/panels/uncertainty_panel.h"
#include "ui/text/wording.h"

#include <QEvent>
#include <QSplitter>
#include <QTabBar>
#include <QVBoxLayout>

namespace poise::ui {
namespace {

constexpr int selectionTab = 2;

void makePlain(QScrollArea& area, QWidget* content) {
    area.setFrameShape(QFrame::NoFrame);
    area.setFocusPolicy(Qt::NoFocus);
    area.setWidgetResizable(true);
    area.setWidget(content);
}

} // namespace

SidePanel::SidePanel(Workspace& workspace)
    : m_hint(mutedLabel(tr("Select something in a view or a table to see its properties."))) {
    m_inspectors.push_back(new Inspector(workspace.document, partProperties(),
                                         [&workspace]() -> const Indices& { return workspace.document.selection(); }));
    for (const Fixture::Kind kind : fixtureKinds) {
        const auto rows = [&workspace, kind]() -> const Indices& { return workspace.view.selectedRowsOf(kind); };
        m_inspectors.push_back(new Inspector(workspace.document, fixtureProperties(kind), rows));
    }
    m_tabs->setDocumentMode(true);
    m_tabs->setFocusProxy(nullptr);
    m_tabs->setFocusPolicy(Qt::NoFocus);
    m_tabs->tabBar()->setAccessibleName(tr("Settings"));
    addPage(tr("Container"), {new ContainerPanel(workspace.document)});
    addPage(tr("Uncertainty"), {new UncertaintyPanel(workspace.document)});
    addPage({}, QWidgetList{m_hint, new PairLine(workspace.document)} +
                    QWidgetList(m_inspectors.begin(), m_inspectors.end()));

    auto* readouts = new ReadoutsPanel(workspace);
    readouts->setContentsMargins(10, 4, 10, 0);
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(readouts);
    column->addWidget(m_tabs, 1);
    m_tabs->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    m_tabs->setMinimumHeight(8 * fontMetrics().height());
    makePlain(*this, content);
    // In a low window the scroll bar takes little more than the margin.
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    fitWidth();

    connect(&workspace.document, &Document::selectionChanged, this, &SidePanel::followSelection);
    connect(&workspace.view, &ViewState::selectedFixturesChanged, this, &SidePanel::followSelection);
    connect(&workspace.document, &Document::changed, this, [this](Change change) {
        if (change != Change::Layout)
            refreshSelection();
    });
    connect(m_tabs, &QTabWidget::currentChanged, this,
            [this](int index) { m_tabBeforeSelection = index == selectionTab ? m_tabBeforeSelection : index; });
}

void SidePanel::addPage(const QString& title, const QWidgetList& widgets) {
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(10, 5, 10, 2);
    column->setSpacing(0);
    for (QWidget* widget : widgets)
        column->addWidget(widget);
    column->addStretch();
    auto* area = new QScrollArea;
    makePlain(*area, content);
    m_tabs->addTab(area, title);
}

bool SidePanel::eventFilter(QObject* watched, QEvent* event) {
    // The readouts gain columns with the first state or uncertainty.
    if (watched == widget() && event->type() == QEvent::LayoutRequest)
        fitWidth();
    return QScrollArea::eventFilter(watched, event);
}

void SidePanel::fitWidth() {
    const int needed = widget()->minimumSizeHint().width();
    const int freed = width() == minimumWidth() ? width() - needed : 0;
    setMinimumWidth(needed);
    // Unless the user has widened the panel, the room for columns that are gone goes back to the views.
    if (auto* splitter = qobject_cast<QSplitter*>(parentWidget()); splitter && freed > 0)
        splitter->setSizes({splitter->sizes().constFirst() + freed, needed});
}

void SidePanel::followSelection() {
    for (Inspector* inspector : std::as_const(m_inspectors))
        inspector->refresh();
    refreshSelection();
    m_tabs->setCurrentIndex(m_hint->isHidden() ? selectionTab : m_tabBeforeSelection);
}

void SidePanel::refreshSelection() {
    const Inspector* shown = nullptr;
    for (Inspector* inspector : std::as_const(m_inspectors)) {
        inspector->setHidden(inspector->empty());
        shown = inspector->empty() ? shown : inspector;
    }
    m_hint->setVisible(!shown);
    const QString title = shown ? tr("Selection: %1").arg(shown->title().simplified()) : tr("Selection");
    m_tabs->setTabText(
        selectionTab, menuText(fontMetrics().elidedText(title, Qt::ElideRight, 26 * fontMetrics().averageCharWidth())));
}

} // namespace poise::ui
