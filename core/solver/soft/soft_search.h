#pragma once

#include "core/solver/common/referee.h"

namespace poise {

/// The default method, as one thread runs it. `warm` is the project's own layout, if the search may use it.
void searchSoftly(const Problem& problem, const Arrangement* warm, Start start, Runner& runner);

} // namespace poise
