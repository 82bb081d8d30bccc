#pragma once

#include "core/solver/soft/budget.h"
#include "core/solver/soft/hardener.h"

namespace poise {

bool suitsBasinHopping(const Problem& problem);

/// Boxes that turn freely have many optima within a hair of each other, which differ in how their faces lean, and which
/// no cooling tells apart. This shakes the runner's best arrangement and hardens it, and keeps what gains.
void hopBasins(const Problem& problem, Arrangement& best, const Budget& budget, Hardener& hardener, Runner& runner);

} // namespace poise
