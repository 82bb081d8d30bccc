#include "ui/files/revision/remembered_list.h"

#include "core/io/files.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QGuiApplication>
#include <QSettings>

namespace poise::ui {
namespace {

QString listGroupOf(const QString& projectPath) {
    return "listsOfProjects/" +
           QString::fromLatin1(fingerprintOf(absolutePathOf(projectPath).toUtf8()).toHex().left(24));
}

} // namespace

QByteArray fingerprintOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
}

RememberedList::RememberedList() {
    const auto checkSoon = [this] { m_check.request(); };
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, checkSoon);
    // Spreadsheets save by replacing the file, and a network drive reports nothing at all.
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, checkSoon);
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, checkSoon);
}

void RememberedList::remember(ListRecord record) {
    m_record = std::move(record);
    m_changedAt.reset();
    m_checked = {};
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    m_check.request();
    emit changed();
}

void RememberedList::recallFor(const QString& projectPath) {
    if (projectPath.isEmpty())
        return remember({});
    QSettings settings;
    settings.beginGroup(listGroupOf(projectPath));
    remember({settings.value("path").toString(), settings.value("fingerprint").toByteArray(),
              settings.value("sheet").toString(), settings.value("level").toInt(),
              settings.value("density").toString()});
}

void RememberedList::storeFor(const QString& projectPath) const {
    QSettings settings;
    settings.beginGroup(listGroupOf(projectPath));
    if (m_record.path.isEmpty())
        return settings.remove({});
    settings.setValue("path", m_record.path);
    settings.setValue("fingerprint", m_record.fingerprint);
    settings.setValue("sheet", m_record.sheet);
    settings.setValue("level", m_record.level);
    settings.setValue("density", m_record.density);
}

void RememberedList::check() {
    const QFileInfo file(m_record.path);
    if (!file.isFile())
        return;
    for (const QString& path : {file.filePath(), file.path()}) {
        if (!(m_watcher.files() + m_watcher.directories()).contains(path))
            m_watcher.addPath(path);
    }
    const std::pair stamp(file.lastModified(), file.size());
    if (stamp == m_checked)
        return;
    try {
        const bool same = fingerprintOf(readFile(m_record.path)) == m_record.fingerprint;
        m_checked = stamp;
        if (std::exchange(m_changedAt, same ? std::nullopt : std::optional(stamp.first)) || !same)
            emit changed();
    } catch (const InputError&) {
        // Another program may still be writing it; the next look will tell.
    }
}

} // namespace poise::ui
