#pragma once

#include "core/solver/common/referee.h"

namespace poise {

/// Calls `descend` on one start after another, a step each: the given layout if the start is warm, and then random
/// points with random seats. `descend` submits what it finds, and returns the grade of where it left the arrangement.
/// Under `Start::Continue` the starts are shaken copies of the best so far instead.
void multistart(const Problem& problem, const Arrangement& given, Start start, Runner& runner,
                const std::function<Grade(Arrangement&)>& descend);

} // namespace poise
