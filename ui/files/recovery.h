#pragma once

#include "ui/files/project_files.h"
#include "ui/look/widgets.h"
#include "ui/search/worker.h"

#include <QDateTime>
#include <QLockFile>

namespace poise::ui {

/// Keeps a copy of unsaved work, and finds the copies that crashed windows left. Each window holds a lock on its own
/// copy, and on the one it offers to recover, so no other window takes them.
class Recovery : public QObject {
    Q_OBJECT

public:
    struct Orphan {
        Origin origin;
        QDateTime written;
        QString stem; ///< Its files' path, less the extension.
        std::shared_ptr<QLockFile> lock;
    };

    Recovery(Document& document, ProjectFiles& files, QWidget* window);
    /// Removes this window's copy: it ends in order.
    ~Recovery() override;

    static QString folder();
    /// The newest, if there is any.
    const std::optional<Orphan>& orphan() const { return m_orphan; }
    void recoverOrphan();
    void discardOrphan();

signals:
    void orphanChanged();
    void failed(const QString& message);

private:
    void findOrphan();
    void keepCopy();

    Document& m_document;
    ProjectFiles& m_files;
    QWidget* m_window;
    QString m_stem;
    QLockFile m_lock;
    std::optional<Orphan> m_orphan;
    std::atomic<int> m_queued = 0;
    bool m_failing = false; ///< For the worker's jobs alone.
    Throttle m_keep{1000, [this] { keepCopy(); }};
    Worker m_worker;
};

} // namespace poise::ui
