#include "core/io/files.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

namespace poise {

void checkInputSize(qint64 bytes) {
    if (bytes > maxFileBytes)
        throw InputError("larger than the limit of 50 MB");
}

QByteArray readFile(const QString& path) {
    return namingFile(path, [&] {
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

void writeFile(const QString& path, const QByteArray& bytes) {
    const auto failure = [&](const QString& cause) {
        return InputError((path + ": cannot be written: " + cause).toStdString());
    };
    // Renaming over a device or a pipe would destroy it.
    if (const QFileInfo target(path); target.exists() && !target.isFile())
        throw failure(target.isDir() ? "it is a folder" : "it is not a regular file");
    QSaveFile file(path);
    // Unbuffered, because QSaveFile in Qt 6.4 commits even if flushing its buffer fails.
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || file.write(bytes) != bytes.size() || !file.commit())
        throw failure(file.errorString());
}

} // namespace poise
