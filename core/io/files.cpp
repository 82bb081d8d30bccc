#include "core/io/files.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QScopeGuard>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <optional>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <linux/limits.h>
#include <linux/posix_acl.h>
#include <sys/xattr.h>
#endif

namespace poise {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuseWrite(const QString& path, const QString& cause) {
    throw InputError((path + ": cannot be written: " + cause).toStdString());
}

// Qt takes ".." off a path as it is spelled, which names another file if a link leads to the folder.
fs::path inRealFolder(const fs::path& path) {
    return fs::canonical(fs::absolute(path).parent_path()) / path.filename();
}

/// The file that a write replaces, at the end of all links. It need not exist, but its folder must.
QString targetOf(const QString& path) {
    constexpr int mostLinks = 40;
    try {
        fs::path target = inRealFolder(QFile(path).filesystemFileName());
        for (int links = 0; fs::is_symlink(target); ++links) {
            if (links == mostLinks)
                refuseWrite(path, "its links lead in a circle");
            target = inRealFolder(target.parent_path() / fs::read_symlink(target));
        }
        const QFile file(target);
        if (file.filesystemFileName() != target)
            refuseWrite(path, "it leads to a name that is not valid UTF-8");
        return file.fileName();
    } catch (const fs::filesystem_error& error) {
        refuseWrite(path, QString::fromLocal8Bit(error.code().message().c_str()));
    }
}

void openForSaving(QSaveFile& file, const QString& path) {
    file.setFileName(targetOf(path));
    // Renaming over a device or a pipe would destroy it.
    if (const QFileInfo target(file.fileName()); target.exists() && !target.isFile())
        refuseWrite(path, target.isDir() ? "it is a folder" : "it is not a regular file");
    // Unbuffered, so that a full disk shows in write() and not only when commit() flushes.
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        refuseWrite(path, file.errorString());
}

#ifdef Q_OS_LINUX
/// Gives the new file the old one's access list, or takes away the one that it got from its folder. The file's group
/// keeps no more than `groupRights` in it. Tells whether there is a list, and nothing if it fails.
std::optional<bool> keepAccessList(const char* oldName, int descriptor, mode_t groupRights) {
    constexpr const char* key = "system.posix_acl_access";
    const auto hasNone = [] { return errno == ENODATA || errno == ENOTSUP; };
    std::vector<unsigned char> list(XATTR_SIZE_MAX);
    const ssize_t size = getxattr(oldName, key, list.data(), list.size());
    if (size < 0)
        return hasNone() && (fremovexattr(descriptor, key) == 0 || hasNone()) ? std::optional(false) : std::nullopt;
    list.resize(static_cast<std::size_t>(size));
    // Behind a version come entries of a tag, the rights and an id, with their low bytes first.
    for (std::size_t entry = 4; entry + 8 <= list.size(); entry += 8) {
        if (list[entry] == ACL_GROUP_OBJ)
            list[entry + 2] &= static_cast<unsigned char>(groupRights);
    }
    return fsetxattr(descriptor, key, list.data(), list.size(), 0) == 0 ? std::optional(true) : std::nullopt;
}
#endif

/// Gives the new file the rights of the old one, and its owner and group as far as the system allows. Sets errno if
/// others might get at it.
bool keepAccess([[maybe_unused]] const QSaveFile& file) {
#ifdef Q_OS_UNIX
    const QByteArray oldName = QFile::encodeName(file.fileName());
    struct stat old {};
    if (stat(oldName.data(), &old) != 0)
        return true;
    // Only root may give a file away, but any member may give it to a group.
    const bool sameGroup = fchown(file.handle(), old.st_uid, old.st_gid) == 0 ||
                           fchown(file.handle(), static_cast<uid_t>(-1), old.st_gid) == 0;
    // The members of another group were among the others.
    const mode_t groupRights = sameGroup ? S_IRWXO : old.st_mode & S_IRWXO;
#ifdef Q_OS_LINUX
    // A list sets the mode too.
    if (const std::optional<bool> listed = keepAccessList(oldName.data(), file.handle(), groupRights); listed != false)
        return listed.has_value();
#endif
    // Qt gives the owner whatever the writer may do. File systems without modes refuse this.
    fchmod(file.handle(), old.st_mode & (S_IRWXU | groupRights << 3 | S_IRWXO));
#endif
    return true;
}

/// A network disk may report only now that it is full, and commit() would ignore that. Sets errno if it fails.
bool reachesTheDisk(int descriptor) {
#ifdef Q_OS_WIN
    return _commit(descriptor) == 0;
#else
    while (fsync(descriptor) != 0) {
        // Some file systems have no sync at all.
        if (errno != EINTR)
            return errno == EINVAL || errno == ENOTSUP || errno == ENOSYS;
    }
    return true;
#endif
}

/// Until its folder is on the disk too, a power cut can undo the renaming of a file.
void syncFolderOf([[maybe_unused]] const QSaveFile& file, [[maybe_unused]] const QString& path) {
#ifdef Q_OS_UNIX
    const int folder = open(QFile::encodeName(QFileInfo(file.fileName()).path()).data(), O_RDONLY | O_CLOEXEC);
    // A folder that may be written but not read cannot be synced.
    if (folder < 0)
        return;
    const auto closing = qScopeGuard([&] { close(folder); });
    if (!reachesTheDisk(folder)) {
        const QString cause = qt_error_string(errno);
        throw InputError((path + ": was written, but may not have reached the disk: " + cause).toStdString());
    }
#endif
}

} // namespace

void checkInputSize(qint64 bytes) {
    if (bytes > maxFileBytes)
        throw InputError("larger than the limit of 50 MB");
}

QByteArray readFile(const QString& path) {
    return namingSource(path, [&] {
        if (QFileInfo(path).isDir())
            throw InputError("cannot be read: it is a folder");
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly))
            throw InputError("cannot be read: " + file.errorString().toStdString());
        checkInputSize(file.size());
        // A pipe has no size, so count while reading.
        QByteArray bytes;
        for (QByteArray piece; !(piece = file.read(1 << 20)).isEmpty();) {
            bytes += piece;
            checkInputSize(bytes.size());
        }
        if (file.error() != QFile::NoError)
            throw InputError("cannot be read: " + file.errorString().toStdString());
        return bytes;
    });
}

bool isProjectFile(const QString& path, const QByteArray& bytes) {
    if (path.endsWith(".poise", Qt::CaseInsensitive))
        return true;
    if (path.endsWith(".csv", Qt::CaseInsensitive))
        return false;
    // Passes over byte-order marks and the zeros of wide encodings.
    const auto first = std::find_if(bytes.begin(), bytes.end(), [](char byte) { return byte > ' ' && byte < 0x7F; });
    return first != bytes.end() && *first == '{';
}

QString absolutePathOf(const QString& path) {
    try {
        if (path.contains(".."))
            return QFile(inRealFolder(QFile(path).filesystemFileName())).fileName();
    } catch (const fs::filesystem_error&) {
        return path;
    }
    return QFileInfo(path).absoluteFilePath();
}

bool isSameFile(const QString& first, const QString& second) {
    try {
        std::error_code eitherIsMissing;
        return fs::equivalent(QFile(first).filesystemFileName(), QFile(second).filesystemFileName(), eitherIsMissing) ||
               targetOf(first) == targetOf(second);
    } catch (const InputError&) {
        return false;
    }
}

void writeFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file;
    openForSaving(file, path);
    if (!keepAccess(file))
        refuseWrite(path, "its access list cannot be kept: " + qt_error_string(errno));
    // A write that only partly fits gives no cause; the next one does.
    for (qint64 done = 0, written = 0; done < bytes.size(); done += written) {
        written = file.write(bytes.data() + done, bytes.size() - done);
        if (written <= 0)
            refuseWrite(path, file.errorString());
    }
    if (!reachesTheDisk(file.handle()))
        refuseWrite(path, qt_error_string(errno));
    if (!file.commit())
        refuseWrite(path, file.errorString());
    syncFolderOf(file, path);
}

void checkWritable(const QString& path) {
    QSaveFile file;
    openForSaving(file, path);
}

} // namespace poise
