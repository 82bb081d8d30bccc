#pragma once

#include "core/model/input_error.h"

#include <QByteArray>
#include <QString>

namespace poise {

inline constexpr qint64 maxFileBytes = 50'000'000;

/// Throws InputError if that is more than `maxFileBytes`.
void checkInputSize(qint64 bytes);

/// Throws InputError, with the path, if the file cannot be read or is too large.
QByteArray readFile(const QString& path);

/// Whether to open these bytes as a project and not as a list: by the path's extension, or else by how they begin.
bool isProjectFile(const QString& path, const QByteArray& bytes);

/// Names the same file from any working folder, even if the path has ".." behind a link.
QString absolutePathOf(const QString& path);

/// Whether writing to one would replace the other. They need not exist yet.
bool isSameFile(const QString& first, const QString& second);

/// Replaces the file in one step, or throws InputError and leaves the old one whole. Links are followed, and who may
/// use the file stays the same where the system allows. It also throws if the disk fails to confirm the replacement.
void writeFile(const QString& path, const QByteArray& bytes);

/// Throws the InputError that `writeFile` would, as far as can be told without writing.
void checkWritable(const QString& path);

/// Runs `work`, and puts a path or a flag in front of any InputError.
template <class Work>
auto namingSource(const QString& source, Work work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw InputError(source.toStdString() + ": " + error.what());
    }
}

} // namespace poise
