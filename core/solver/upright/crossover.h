#pragma once

#include "core/solver/soft/budget.h"

namespace poise {

/// Whether the bodies are discs in one plane, and so few that a run can breed hundreds of generations.
bool suitsCrossover(const Problem& problem);

/// The places of the first on one side of a line, and those of the second, turned or mirrored, on the other. The widest
/// body takes the widest place, and so on. It is the best of many such cuts.
Arrangement crossed(const Problem& problem, const Arrangement& first, const Arrangement& second, const Budget& budget,
                    Runner& runner);

} // namespace poise
