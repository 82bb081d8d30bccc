#pragma once

#include "core/solver/soft/budget.h"

namespace poise {

/// Whether the radii are many, finely graded and free to change places.
bool suitsRadiusRelaxation(const Problem& problem);

/// Thousands of swaps at once. Radii become variables, so that crowded bodies shrink and loose ones swell; then the
/// true radii are dealt out again by rank. The radii stiffen round by round; a `heat` below 1 skips the softest.
void relaxRadii(const Problem& problem, Arrangement& arrangement, const Budget& budget, double heat, Runner& runner);

} // namespace poise
