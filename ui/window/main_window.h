#pragma once

#include "ui/files/exporter.h"
#include "ui/files/list_updates.h"
#include "ui/files/recovery.h"
#include "ui/workspace.h"

#include <QMainWindow>

namespace poise::ui {

class Commands;
class Notices;
class ViewArea;

/// Names the application and gives it its look. Call it once, before the first window.
void setUpApplication();

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// It starts with a blank project.
    MainWindow();
    ~MainWindow() override;

    /// Opens that file or, without one, the last project or else the first example.
    void openAtStart(const QString& path);
    Workspace& workspace() { return m_workspace; }
    ProjectFiles& files() { return m_files; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void refreshTitle();

    Workspace m_workspace;
    ProjectFiles m_files{m_workspace.document, this};
    ListUpdates m_updates{m_workspace, m_files, this};
    Exporter m_exporter{m_workspace, m_files, this};
    Recovery m_recovery{m_workspace.document, m_files, this};
    ViewArea* m_views = nullptr;
    std::unique_ptr<Notices> m_notices;
    std::unique_ptr<Commands> m_commands;
    bool m_closesAfterExport = false;
};

} // namespace poise::ui
