#pragma once

#include "core/io/export/export.h"
#include "ui/files/project_files.h"
#include "ui/search/worker.h"
#include "ui/workspace.h"

namespace poise::ui {

/// Writes what the window shows to other formats, on a thread of its own.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter(const Workspace& workspace, const ProjectFiles& files, QWidget* window)
        : m_workspace(workspace), m_files(files), m_window(window) {}

    void exportAs(const ExportFormatInfo& format);
    void exportSummary();
    void exportSheet(const Face& face);
    bool busy() const { return m_unreported > 0; }

signals:
    void noted(const QString& text);
    void warned(const QString& text);
    /// For each export, before a failure is shown. It went well if there is neither that nor a warning.
    void ended(bool well);

private:
    using Writer = std::function<std::vector<std::string>(const QString& path, const Project& project,
                                                          const ExportOptions& options)>;

    void run(const QString& title, const QString& baseName, const QString& suffix, const Writer& write);
    bool mayExport() const;
    void report(const QString& path, const std::optional<QString>& failure, const QStringList& warnings);

    const Workspace& m_workspace;
    const ProjectFiles& m_files;
    QWidget* m_window;
    int m_unreported = 0;
    Worker m_worker;
};

} // namespace poise::ui
