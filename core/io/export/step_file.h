#pragma once

#include "core/model/project.h"

#include <QByteArray>

namespace poise {

/// An assembly with a named solid for each cylinder, in millimetres. Throws InputError if one is not placed.
QByteArray stepFile(const Project& project);

} // namespace poise
