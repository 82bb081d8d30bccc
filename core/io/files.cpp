#include "core/io/files.h"

#include <QFileInfo>
#include <QSaveFile>

#include <algorithm>

namespace poise {
namespace {

[[noreturn]] void refuseWrite(const QString& path, const QString& cause) {
    throw InputError((path + ": cannot be written: " + cause).toStdString());
}

void openForSaving(QSaveFile& file) {
    // Renaming over a device or a pipe would destroy it.
    if (const QFileInfo target(file.fileName()); target.exists() && !target.isFile())
        refuseWrite(file.fileName(), target.isDir() ? "it is a folder" : "it is not a regular file");
    // Unbuffered, so that a full disk shows in write() and not only when commit() flushes.
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        refuseWrite(file.fileName(), file.errorString());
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

void writeFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    openForSaving(file);
    // A write that only partly fits gives no cause; the next one does.
    for (qint64 done = 0, written = 0; done < bytes.size(); done += written) {
        written = file.write(bytes.data() + done, bytes.size() - done);
        if (written <= 0)
            refuseWrite(path, file.errorString());
    }
    if (!file.commit())
        refuseWrite(path, file.errorString());
}

void checkWritable(const QString& path) {
    QSaveFile file(path);
    openForSaving(file);
}

} // namespace poise
