#include "ui/window/commands.h"

#include "ui/document/edits.h"
#include "ui/look/icons.h"
#include "ui/text/wording.h"
#include "ui/views/part_view.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QMenu>
#include <QPointer>
#include <QToolBar>

namespace poise::ui {

void finishTyping() {
    const QPointer<QWidget> field = QApplication::focusWidget();
    if (!qobject_cast<QLineEdit*>(field) && !qobject_cast<QAbstractSpinBox*>(field))
        return;
    field->clearFocus();
    if (field && field->isVisible())
        field->setFocus();
}

Commands::Commands(QMainWindow& window, Workspace& workspace, ProjectFiles& files, ListUpdates& updates,
                   Exporter& exporter, ViewArea& views, LowerTabs& tabs)
    : m_window(window), m_workspace(workspace), m_document(workspace.document), m_files(files), m_views(views),
      m_tabs(tabs) {
    buildFileMenu(updates, exporter);
    buildEditMenu();
    buildOptimizeMenu();
    buildViewMenu();
    buildHelpMenu();
    buildToolBar();
    for (PartView* view : views.views())
        connect(view, &PartView::menuRequested, this, &Commands::showPartMenu);
    connect(tabs.parts(), &QWidget::customContextMenuRequested, this,
            [this](const QPoint& at) { showPartMenu(m_tabs.parts()->viewport()->mapToGlobal(at), std::nullopt); });
    for (const auto signal :
         {&Document::historyChanged, &Document::selectionChanged, &Document::previewChanged, &Document::edited})
        connect(&m_document, signal, this, &Commands::refresh);
    connect(&workspace.view, &ViewState::selectedFixturesChanged, this, &Commands::refresh);
    connect(&workspace.optimizer, &Optimizer::stateChanged, this, &Commands::refresh);
}

QAction* Commands::add(QMenu* menu, const char* icon, const QString& text, const QKeySequence& key,
                       const std::function<void()>& run) {
    QAction* action = newAction(menu, icon ? iconNamed(icon) : QIcon(), text, [run] {
        finishTyping();
        run();
    });
    action->setShortcut(key);
    if (!key.isEmpty())
        action->setToolTip(tr("%1 (%2)").arg(action->iconText(), key.toString(QKeySequence::NativeText)));
    menu->addAction(action);
    return action;
}

void Commands::buildToolBar() {
    QToolBar* bar = m_window.addToolBar(tr("Tools"));
    bar->setObjectName("tools");
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    const auto addLabelled = [bar](QAction* action) {
        bar->addAction(action);
        auto* button = qobject_cast<QToolButton*>(bar->widgetForAction(action));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        if (action->menu())
            button->setPopupMode(QToolButton::InstantPopup);
        return button;
    };
    bar->addActions(m_fileTools);
    bar->addSeparator();
    bar->addActions({m_undo, m_redo});
    bar->addSeparator();
    for (QAction* action : std::as_const(m_adders))
        addLabelled(action);
    bar->addActions(m_selectionActions.mid(1));
    bar->addSeparator();
    QToolButton* optimize = addLabelled(m_optimize);
    QFont bold = optimize->font();
    bold.setBold(true);
    optimize->setFont(bold);
    optimize->setAutoRaise(false);
    // It must not shrink from under the pointer when it turns into Stop.
    optimize->setMinimumWidth(optimize->sizeHint().width() + 8);
    bar->addAction(m_searchOptions);
    addLabelled(m_repair);
    addLabelled(m_steer);
    bar->addSeparator();
    addLabelled(m_colors->menuAction());
    bar->addSeparator();
    addLabelled(m_exportCsv);
    addLabelled(m_exports->menuAction());
}

void Commands::addPart(Shape shape, const std::optional<Vec3>& place) {
    edits::addPart(m_document, shape, place);
    if (!place)
        typeNewPart();
}

void Commands::typeNewPart() {
    m_tabs.showParts();
    m_tabs.parts()->beginRow();
}

void Commands::selectShown() {
    Indices shown;
    for (std::size_t index = 0; index < m_document.project().partCount(); ++index) {
        if (m_workspace.view.shows(index))
            shown.push_back(index);
    }
    m_document.select(std::move(shown));
}

void Commands::showPartMenu(const QPoint& at, const std::optional<Vec3>& place) {
    QMenu menu(&m_window);
    if (place) {
        for (const Shape shape : shapes)
            add(&menu, addIconOf(shape), tr("Add %1 Here").arg(shapeName(shape)), {},
                [this, shape, place] { addPart(shape, place); });
    } else {
        menu.addActions(m_adders);
    }
    menu.addAction(m_paste);
    if (!m_document.selection().empty()) {
        menu.addSeparator();
        menu.addActions(m_selectionActions);
        if (edits::selectionCanTurn(m_document))
            menu.addActions(m_turns);
        if (m_document.selection().size() == 2)
            menu.addActions(m_keepers);
        if (m_document.selection().size() > 1)
            menu.addMenu(m_arrange);
        menu.addMenu(m_mounts);
        menu.addMenu(m_groups);
    } else if (m_delete->isEnabled()) {
        menu.addAction(m_delete);
        if (m_turns.front()->isEnabled())
            menu.addActions(m_turns);
    }
    menu.addSeparator();
    menu.addActions({m_repair, m_zoomToFit});
    menu.exec(at);
}

void Commands::refresh() {
    const bool running = m_workspace.optimizer.running();
    const bool anyParts = !m_document.project().parts().empty();
    const std::vector<Violation>& violations = m_document.verdict().violations;
    m_undo->setEnabled(m_document.canUndo());
    m_redo->setEnabled(m_document.canRedo());
    m_undo->setText(tr("&Undo %1").arg(m_document.undoName()).trimmed());
    m_redo->setText(tr("&Redo %1").arg(m_document.redoName()).trimmed());
    for (QAction* action : std::as_const(m_selectionActions))
        action->setEnabled(!m_document.selection().empty());
    m_delete->setEnabled(m_delete->isEnabled() || !m_workspace.view.selectedFixtures().rows.empty());
    m_mounts->menuAction()->setEnabled(!m_document.selection().empty());
    m_groups->menuAction()->setEnabled(!m_document.selection().empty());
    for (QAction* action : std::as_const(m_turns))
        action->setEnabled(edits::canTurnSelected(m_document, m_workspace.view.selectedFixtures()));
    m_lock->setChecked(edits::selectionIsLocked(m_document));
    m_optimize->setEnabled(anyParts || running);
    m_optimize->setText(running ? tr("&Stop") : tr("&Optimize"));
    m_optimize->setIcon(running ? iconNamed("stop", &Colors::bad) : iconNamed("play", &Colors::good));
    m_optimizeAfresh->setEnabled(anyParts && !running);
    m_repair->setEnabled(anyParts && !running && !violations.empty());
    m_round->setEnabled(anyParts && !running);
    m_ease->setEnabled(!running && edits::canEase(m_document.verdict()));
}

} // namespace poise::ui
