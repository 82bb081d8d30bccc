#pragma once

#include "core/solver/common/arrangement.h"

namespace poise {

/// Whether the bodies are mostly boxes, and none can pass another on its level.
bool suitsShelves(const Problem& problem);

/// Sorts the bodies into rows of about equal depth, the deepest across the middle, in the least container that takes
/// them. Hundreds of boxes lie far closer that way than any cooling from a jumble leaves them.
Arrangement shelfArrangement(const Problem& problem, Random& random);

} // namespace poise
