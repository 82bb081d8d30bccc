#include "tests/io/support.h"

#include <QDir>
#include <QScopeGuard>
#include <QTemporaryDir>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

#ifdef Q_OS_LINUX
#include <sys/syscall.h>
#include <sys/xattr.h>

namespace {
int syncFailure = 0;
int folderSyncFailure = 0;
std::function<void(ino_t)> onFolderSync;
} // namespace

/// Stands in for the C library's, as a disk that takes a write and refuses it later.
extern "C" int fsync(int descriptor) {
    struct stat synced {};
    const bool folder = fstat(descriptor, &synced) == 0 && S_ISDIR(synced.st_mode);
    if (folder && onFolderSync)
        onFolderSync(synced.st_ino);
    errno = folder ? folderSyncFailure : syncFailure;
    return errno != 0 ? -1 : static_cast<int>(syscall(SYS_fsync, descriptor));
}
#endif

using namespace poise;
using namespace poise::test;

class FilesTest : public QObject {
    Q_OBJECT

#ifdef Q_OS_UNIX
    static unsigned modeOf(const QString& path) {
        struct stat file {};
        return stat(qPrintable(path), &file) == 0 ? file.st_mode & 0777U : 0U;
    }
#endif

private slots:
    void namesThePathThatFails() {
        const QTemporaryDir folder;
        POISE_MENTIONS(refusalOf([&] { readFile(folder.filePath("none.csv")); }), "none.csv|cannot be read");
        POISE_MENTIONS(refusalOf([&] { readFile(folder.path()); }), "folder");
        POISE_MENTIONS(refusalOf([&] { writeFile(folder.filePath("no/a.csv"), "x"); }), "no/a.csv|cannot be written");
        POISE_MENTIONS(refusalOf([&] { checkWritable(folder.path()); }), "folder");
    }

    void tellsAProjectFromAList() {
        QVERIFY(isProjectFile("a.POISE", "broken"));
        QVERIFY(isProjectFile("a.json", "\xEF\xBB\xBF {"));
        QVERIFY(!isProjectFile("a.txt", "name,r"));
    }

    void checkingLeavesNothingBehind() {
        const QTemporaryDir folder;
        checkWritable(folder.filePath("a.csv"));
        QVERIFY(QDir(folder.path()).isEmpty());
    }

    void readsUpToTheSizeLimit() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("big.csv");
        writeFile(path, {});
        QVERIFY(QFile::resize(path, 50'000'000));
        QCOMPARE(readFile(path).size(), 50'000'000);
        QVERIFY(QFile::resize(path, 50'000'001));
        POISE_MENTIONS(refusalOf([&] { readFile(path); }), "big.csv|50 MB");
    }

#ifdef Q_OS_UNIX
    /// A file size limit fails a write part of the way, as a full disk does, and needs no privileges.
    void aFullDiskLeavesTheOldFileWhole() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.csv");
        writeFile(path, "old");
        for (const int size : {101, 5000, 1000000}) {
            QString refusal;
            {
                rlimit before{};
                getrlimit(RLIMIT_FSIZE, &before);
                const rlimit full{100, before.rlim_max};
                const auto handler = std::signal(SIGXFSZ, SIG_IGN);
                const auto restore = qScopeGuard([&] {
                    setrlimit(RLIMIT_FSIZE, &before);
                    std::signal(SIGXFSZ, handler);
                });
                setrlimit(RLIMIT_FSIZE, &full);
                refusal = refusalOf([&] { writeFile(path, QByteArray(size, 'n')); });
            }
            POISE_MENTIONS(refusal, "a.csv|cannot be written|" + qt_error_string(EFBIG));
            QCOMPARE(readFile(path), "old");
            QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"a.csv"});
        }
    }

    void keepsLinksAndPermissions() {
        const QTemporaryDir folder;
        const QString real = folder.filePath("real.csv");
        writeFile(real, "old");
        QVERIFY(QFile::setPermissions(real, QFile::ReadOwner | QFile::WriteOwner));
        QVERIFY(QFile::link(real, folder.filePath("link.csv")));
        writeFile(folder.filePath("link.csv"), "new");
        QCOMPARE(readFile(real), "new");
        QVERIFY(!QFile::permissions(real).testFlag(QFile::ReadOther));
    }

    void followsALinkFromTheFolderThatReallyHoldsIt() {
        const QTemporaryDir folder;
        const auto at = [&](const char* name) { return folder.filePath(name); };
        QVERIFY(QDir().mkpath(at("home")) && QDir().mkpath(at("store/p")));
        for (const auto& [link, target] : {std::pair{"home/p", "../store/p"},
                                           {"store/p/m.poise", "../master.poise"},
                                           {"home/chain.poise", "p/m.poise"},
                                           {"store/p/new.poise", "../fresh.poise"}})
            QCOMPARE(symlink(target, qPrintable(at(link))), 0);
        writeFile(at("home/master.poise"), "unrelated");
        for (const char* path : {"home/p/m.poise", "home/chain.poise", "home/p/../master.poise"}) {
            writeFile(at(path), path);
            QCOMPARE(readFile(at("store/master.poise")), path);
            QCOMPARE(readFile(absolutePathOf(at(path))), path);
            QVERIFY(isSameFile(at(path), at("store/master.poise")) && !isSameFile(at(path), at("home/master.poise")));
        }
        QCOMPARE(readFile(at("home/master.poise")), "unrelated");
        QVERIFY(isSameFile(at("home/p/new.poise"), at("store/fresh.poise")));
        writeFile(at("home/p/new.poise"), "new");
        QCOMPARE(readFile(at("store/fresh.poise")), "new");
    }

    void refusesLinksThatLeadNowhere() {
        const QTemporaryDir folder;
        for (const auto& [target, cause] :
             {std::pair{"a.csv", "circle"}, {"gone/b.csv", "cannot be written"}, {"\xFC.csv", "UTF-8"}}) {
            QFile::remove(folder.filePath("a.csv"));
            QCOMPARE(symlink(target, qPrintable(folder.filePath("a.csv"))), 0);
            POISE_MENTIONS(refusalOf([&] { writeFile(folder.filePath("a.csv"), "x"); }), QString("a.csv|") + cause);
        }
    }

    void keepsTheOwnerAndTheGroup() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.csv");
        writeFile(path, "old");
        // Anyone but root can choose only among their own groups.
        std::array<gid_t, 256> groups{};
        const int count = getgroups(groups.size(), groups.data());
        const bool root = geteuid() == 0;
        const uid_t owner = root ? 1234 : geteuid();
        const gid_t group = root ? 1235 : groups.at(groups[0] == getegid() && count > 1 ? 1 : 0);
        if (group == getegid() || chown(qPrintable(path), owner, group) != 0)
            QSKIP("This user cannot give a file to another group.");
        writeFile(path, "new");
        QCOMPARE(std::pair(QFileInfo(path).ownerId(), QFileInfo(path).groupId()), std::pair(owner, group));
    }

    void givesNobodyMoreRights() {
        if (geteuid() != 0)
            QSKIP("Only root can act as other users.");
        const QTemporaryDir folder;
        const QByteArray path = folder.filePath("a.csv").toUtf8();
        writeFile(path, "old");
        QCOMPARE(chmod(path.data(), 0444), 0);
        writeFile(path, "by root");
        QCOMPARE(modeOf(path), 0444U);
        // Its owner is not in its group, so the new file cannot be either.
        QVERIFY(chown(qPrintable(folder.path()), 1234, 0) == 0 && chown(path.data(), 1234, 1235) == 0);
        QCOMPARE(chmod(path.data(), 0664), 0);
        QCOMPARE(seteuid(1234), 0);
        const QString refusal = refusalOf([&] { writeFile(path, "by its owner"); });
        QCOMPARE(seteuid(0), 0);
        QVERIFY2(readFile(path) == "by its owner", qPrintable(refusal));
        QCOMPARE(modeOf(path), 0644U);
    }

    void doesNotReplaceAPipe() {
        const QTemporaryDir folder;
        QCOMPARE(mkfifo(qPrintable(folder.filePath("pipe.csv")), 0600), 0);
        POISE_MENTIONS(refusalOf([&] { writeFile(folder.filePath("pipe.csv"), "x"); }), "not a regular file");
    }
#endif

#ifdef Q_OS_LINUX
    void aFailedSyncLeavesTheOldFileWhole() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.csv");
        writeFile(path, "old");
        const auto restore = qScopeGuard([] { syncFailure = 0; });
        for (const int cause : {ENOSPC, EDQUOT, EIO}) {
            syncFailure = cause;
            POISE_MENTIONS(refusalOf([&] { writeFile(path, "new"); }), "a.csv|" + qt_error_string(cause));
            QCOMPARE(readFile(path), "old");
            QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList{"a.csv"});
        }
        syncFailure = EINVAL; // A file system that has no sync.
        writeFile(path, "new");
        QCOMPARE(readFile(path), "new");
    }

    void syncsTheRealFolderOnceTheFileHasItsName() {
        const QTemporaryDir folder;
        const QString real = folder.filePath("store/a.csv");
        struct stat store {};
        QVERIFY(QDir().mkpath(folder.filePath("store")) && stat(qPrintable(folder.filePath("store")), &store) == 0);
        writeFile(real, "old");
        QVERIFY(QFile::link(real, folder.filePath("link.csv")));
        const auto restore = qScopeGuard([] {
            onFolderSync = nullptr;
            folderSyncFailure = 0;
        });
        std::pair<ino_t, QByteArray> seen;
        onFolderSync = [&](ino_t synced) { seen = {synced, readFile(real)}; };
        writeFile(folder.filePath("link.csv"), "new");
        QCOMPARE(seen, std::pair(store.st_ino, QByteArray("new")));
        folderSyncFailure = EIO;
        POISE_MENTIONS(refusalOf([&] { writeFile(real, "newer"); }), "a.csv|may not have reached the disk");
        folderSyncFailure = EINVAL;
        writeFile(real, "newest");
    }

    void onlyANewFileTakesOnItsFoldersAccessList() {
        const QTemporaryDir folder;
        const QByteArray old = folder.filePath("old.csv").toUtf8();
        writeFile(old, "old");
        QCOMPARE(chmod(old.data(), 0640), 0);
        // User 1234 may read and write whatever is made here.
        const QByteArray list = QByteArray::fromHex("02000000 01000700ffffffff 02000600d2040000 04000000ffffffff "
                                                    "10000600ffffffff 20000000ffffffff");
        if (setxattr(qPrintable(folder.path()), "system.posix_acl_default", list.data(),
                     static_cast<std::size_t>(list.size()), 0) != 0)
            QSKIP("This file system has no access lists.");
        const auto hasList = [](const QString& path) {
            return getxattr(qPrintable(path), "system.posix_acl_access", nullptr, 0) > 0;
        };
        writeFile(old, "new");
        writeFile(folder.filePath("new.csv"), "new");
        QVERIFY(!hasList(old) && hasList(folder.filePath("new.csv")));
        QCOMPARE(modeOf(old), 0640U);
    }

    void keepsTheAccessList() {
        const QTemporaryDir folder;
        const QByteArray path = folder.filePath("a.csv").toUtf8();
        writeFile(path, "old");
        // The owner and user 1234 may read and write, and nobody else anything.
        const QByteArray list = QByteArray::fromHex("02000000 01000600ffffffff 02000600d2040000 04000000ffffffff "
                                                    "10000600ffffffff 20000000ffffffff");
        const auto size = static_cast<std::size_t>(list.size());
        if (setxattr(path.data(), "system.posix_acl_access", list.data(), size, 0) != 0)
            QSKIP("This file system has no access lists.");
        writeFile(path, "new");
        QByteArray kept(list.size(), '\0');
        getxattr(path.data(), "system.posix_acl_access", kept.data(), size);
        QCOMPARE(kept, list);
    }
#endif
};

POISE_SUITE(FilesTest)
#include "files_test.moc"
