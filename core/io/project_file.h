#pragma once

#include "core/model/input_error.h"
#include "core/model/project.h"

#include <QByteArray>
#include <QString>

namespace poise {

// Each of these throws InputError, whose message gives the line or the key's path, and the file if there is one.

/// The newest version that this release reads and writes.
inline constexpr int projectFileVersion = 3;

/// The oldest version that can hold the project, which is the one that it is saved in.
int fileVersionOf(const Project& project);

/// Reads UTF-8, UTF-16 or UTF-32. The result has no flaw.
Project parseProject(const QByteArray& bytes);
/// UTF-8 that parses to an equal project. A project with a flaw is refused, since it would not open again.
QByteArray serializeProject(const Project& project);

Project readProjectFile(const QString& path);
/// Atomic: a failure leaves the old file whole.
void writeProjectFile(const QString& path, const Project& project);

} // namespace poise
