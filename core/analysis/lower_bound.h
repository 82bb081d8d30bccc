#pragma once

#include "core/model/project.h"

namespace poise {

/// No valid layout fits a container of smaller radius. Quick at every size.
double radiusLowerBound(const Project& project);

} // namespace poise
