#pragma once

#include "core/solver/common/run.h"

namespace poise {

/// Puts the unlocked parts on the grid, and steps them from point to point until no rule is broken or a fixed amount of
/// work is spent. Rules that stay broken weigh more and more, until the neighbours give way. The container and the
/// angles stay. False if the grid is too coarse even to try.
bool searchGrid(Project& project, double step, const StopSignal& stop);

} // namespace poise
