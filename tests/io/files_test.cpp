#include "tests/io/support.h"

#include <QDir>
#include <QScopeGuard>
#include <QTemporaryDir>

#ifdef Q_OS_UNIX
#include <csignal>
#include <sys/resource.h>
#include <sys/stat.h>
#endif

using namespace poise;
using namespace poise::test;

class FilesTest : public QObject {
    Q_OBJECT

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

    void doesNotReplaceAPipe() {
        const QTemporaryDir folder;
        QCOMPARE(mkfifo(qPrintable(folder.filePath("pipe.csv")), 0600), 0);
        POISE_MENTIONS(refusalOf([&] { writeFile(folder.filePath("pipe.csv"), "x"); }), "not a regular file");
    }
#endif
};

POISE_SUITE(FilesTest)
#include "files_test.moc"
