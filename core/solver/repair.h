#pragma once

#include "core/solver/solve.h"

namespace poise {

/// Removes the violations while moving parts as little as possible. Under the radius objective the container grows
/// only if it has to. Where that fails, the solution is not feasible and is the closest found.
Solution repair(const Project& project, const StopSignal& stop = {});

} // namespace poise
