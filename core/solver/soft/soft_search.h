#pragma once

#include "core/solver/common/referee.h"

namespace poise {

/// The default method, as one thread runs it. `given` is the project's layout, with any unplaced parts dropped in.
void searchSoftly(const Problem& problem, const Arrangement& given, Start start, Runner& runner);

} // namespace poise
