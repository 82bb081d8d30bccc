#pragma once

#include "ui/look/widgets.h"

#include <QDateTime>
#include <QFileSystemWatcher>

#include <optional>

namespace poise::ui {

/// A list as it was last taken into the project, and how.
struct ListRecord {
    QString path{}; ///< Empty if there is none.
    QByteArray fingerprint{};
    QString sheet{};
    int level = 0; ///< Of an assembly; 0 for the lowest.
    QString density{};
};

QByteArray fingerprintOf(const QByteArray& bytes);

/// Knows the open project's list, and watches that file. It is kept in the settings and not in the project, whose file
/// goes to people who have other folders.
class RememberedList : public QObject {
    Q_OBJECT

public:
    RememberedList();

    const ListRecord& record() const { return m_record; }
    /// When the file was written, if it is not as it was taken.
    const std::optional<QDateTime>& changedAt() const { return m_changedAt; }

    void remember(ListRecord record);
    /// The list of that project file, as of its last save.
    void recallFor(const QString& projectPath);
    void storeFor(const QString& projectPath) const;

signals:
    void changed();

private:
    void check();

    ListRecord m_record;
    std::optional<QDateTime> m_changedAt;
    std::pair<QDateTime, qint64> m_checked; ///< The file's time and size, which spare reading it.
    QFileSystemWatcher m_watcher;
    Throttle m_check{300, [this] { check(); }};
};

} // namespace poise::ui
