#pragma once

#include "ui/files/exporter.h"
#include "ui/files/list_updates.h"
#include "ui/window/lower_tabs.h"
#include "ui/window/view_area.h"

#include <QMainWindow>

namespace poise::ui {

/// The window's actions: in its menus, its tool bar and the parts' context menu.
class Commands : public QObject {
    Q_OBJECT

public:
    Commands(QMainWindow& window, Workspace& workspace, ProjectFiles& files, ListUpdates& updates, Exporter& exporter,
             ViewArea& views, LowerTabs& tabs);

private:
    /// Typing that is still in a field is entered before `run` is called.
    QAction* add(QMenu* menu, const char* icon, const QString& text, const QKeySequence& key,
                 const std::function<void()>& run);
    void buildFileMenu(ListUpdates& updates, Exporter& exporter);
    void buildExportMenu(QMenu* file, Exporter& exporter);
    void buildEditMenu();
    void buildOptimizeMenu();
    void buildViewMenu();
    void buildHelpMenu();
    void buildToolBar();
    void fillRecent(QMenu* menu);
    void fillExamples(QMenu* menu);
    void fillSheets(QMenu* menu, Exporter& exporter);
    void fillMounts();
    static const char* addIconOf(Shape shape) {
        switch (shape) {
        case Shape::Cylinder:
            break;
        case Shape::Box:
            return "add-box";
        }
        return "add";
    }
    void addPart(Shape shape, const std::optional<Vec3>& place);
    void typeNewPart();
    void selectShown();
    void showPartMenu(const QPoint& at, const std::optional<Vec3>& place);
    void refresh();

    QMainWindow& m_window;
    Workspace& m_workspace;
    Document& m_document;
    ProjectFiles& m_files;
    ViewArea& m_views;
    LowerTabs& m_tabs;
    QList<QAction*> m_fileTools;
    QList<QAction*> m_selectionActions;
    QList<QAction*> m_adders;
    QList<QAction*> m_turns;
    QList<QAction*> m_keepers;
    QMenu* m_arrange = nullptr;
    QMenu* m_mounts = nullptr;
    QMenu* m_groups = nullptr;
    QMenu* m_exports = nullptr;
    QMenu* m_colors = nullptr;
    QAction* m_exportCsv = nullptr;
    QAction* m_undo = nullptr;
    QAction* m_redo = nullptr;
    QAction* m_paste = nullptr;
    QAction* m_delete = nullptr;
    QAction* m_lock = nullptr;
    QAction* m_optimize = nullptr;
    QAction* m_optimizeAfresh = nullptr;
    QAction* m_steer = nullptr;
    QAction* m_repair = nullptr;
    QAction* m_round = nullptr;
    QAction* m_ease = nullptr;
    QAction* m_searchOptions = nullptr;
    QAction* m_zoomToFit = nullptr;
};

/// Enters what is being typed in a field or a cell, as leaving it would.
void finishTyping();

} // namespace poise::ui
