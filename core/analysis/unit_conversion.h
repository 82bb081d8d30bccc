#pragma once

#include "core/model/project.h"

namespace poise {

/// The same module with every number expressed in other units.
Project inUnits(Project project, Units units);

} // namespace poise
