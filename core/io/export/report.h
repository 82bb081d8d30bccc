#pragma once

#include "core/model/project.h"

#include <QByteArray>

namespace poise {

/// For a design review: the verdict, mass properties and margins, drawings, and the parts.
QByteArray reportPdf(const Project& project);

} // namespace poise
