#include "ui/files/recovery.h"

#include "core/io/files.h"
#include "core/io/project_file.h"
#include "ui/look/dialogs.h"
#include "ui/text/wording.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>
#include <QUuid>

namespace poise::ui {
namespace {

void removeCopy(const QString& stem) {
    QFile::remove(stem + ".poise");
    QFile::remove(stem + ".ini");
}

void writeCopy(const QString& stem, const Project& project, const Origin& origin) {
    QSettings note(stem + ".ini", QSettings::IniFormat);
    note.setValue("name", origin.name);
    note.setValue("path", origin.path);
    note.setValue("fingerprint", origin.fingerprint);
    note.sync();
    writeProjectFile(stem + ".poise", project);
}

Origin originOfCopy(const QString& stem) {
    const QSettings note(stem + ".ini", QSettings::IniFormat);
    return {note.value("name", QObject::tr("Untitled")).toString(), note.value("path").toString(),
            note.value("fingerprint").toByteArray()};
}

// A lock is stale when its process is gone, never because of its age. What the file says cannot tell that if it is
// empty or names another host, but a living process also holds the system's lock on it, and then it cannot be removed.
bool seize(QLockFile& lock) {
    lock.setStaleLockTime(0);
    return lock.tryLock(0) || (!lock.isLocked() && lock.removeStaleLockFile() && lock.tryLock(0));
}

} // namespace

QString Recovery::folder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

Recovery::Recovery(Document& document, ProjectFiles& files, QWidget* window)
    : m_document(document), m_files(files), m_window(window),
      m_stem(folder() + u'/' + QUuid::createUuid().toString(QUuid::Id128)), m_lock(m_stem + ".lock") {
    // Taking and dropping a stale lock removes it.
    for (const QFileInfo& file : QDir(folder()).entryInfoList({"*.lock"}, QDir::Files)) {
        QLockFile lock(file.filePath());
        seize(lock);
    }
    findOrphan();
    connect(&document, &Document::changed, this, [this] { m_keep.request(); });
    connect(&document, &Document::historyChanged, this,
            [this] { m_document.modified() ? m_keep.request() : keepCopy(); });
}

Recovery::~Recovery() {
    m_worker.post([stem = m_stem] { removeCopy(stem); });
}

void Recovery::findOrphan() {
    m_orphan.reset();
    for (const QFileInfo& file : QDir(folder()).entryInfoList({"*.poise"}, QDir::Files, QDir::Time)) {
        const QString stem = file.path() + u'/' + file.completeBaseName();
        const auto lock = std::make_shared<QLockFile>(stem + ".lock");
        // On a full disk no lock can be made, and the work must be offered all the same.
        const bool unclaimed = stem != m_stem && (seize(*lock) || lock->error() != QLockFile::LockFailedError);
        if (unclaimed && QFileInfo::exists(file.filePath())) {
            m_orphan = Orphan{originOfCopy(stem), file.lastModified(), stem, lock};
            break;
        }
    }
    emit orphanChanged();
}

void Recovery::keepCopy() {
    if (!m_document.modified()) {
        m_worker.post([stem = m_stem] { removeCopy(stem); });
        return;
    }
    if (m_queued > 0) {
        m_keep.request();
        return;
    }
    if (!m_lock.isLocked() && QDir().mkpath(folder()))
        seize(m_lock);
    ++m_queued;
    m_worker.post([this, project = m_document.withoutPreview(), origin = m_files.origin()] {
        try {
            writeCopy(m_stem, project, origin);
            m_failing = false;
        } catch (const std::exception& error) {
            if (!std::exchange(m_failing, true))
                emit failed(tr("Unsaved work would not survive a crash. %1").arg(fromCore(error.what())));
        }
        --m_queued;
    });
}

void Recovery::recoverOrphan() {
    if (!m_orphan || !m_files.mayDiscard())
        return;
    try {
        m_files.adopt(readProjectFile(m_orphan->stem + ".poise"), m_orphan->origin);
    } catch (const InputError& error) {
        showError(m_window, tr("The work could not be recovered."), fromCore(error.what()));
        return;
    }
    m_document.markModified();
    // The orphan goes only once this window's own copy stands in for it.
    seize(m_lock);
    m_worker.post([this, orphan = *m_orphan] {
        removeCopy(m_stem);
        for (const char* extension : {".ini", ".poise"})
            QFile::rename(orphan.stem + extension, m_stem + extension);
    });
    findOrphan();
}

void Recovery::discardOrphan() {
    if (m_orphan)
        removeCopy(m_orphan->stem);
    findOrphan();
}

} // namespace poise::ui
