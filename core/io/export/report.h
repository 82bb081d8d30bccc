#pragma once

#include "core/model/project.h"

#include <QByteArray>

namespace poise {

/// For a design review: the verdict, mass properties and margins, drawings, the parts and mounting sheets.
QByteArray reportPdf(const Project& project, std::optional<Units> momentUnits = {});

} // namespace poise
