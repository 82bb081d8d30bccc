#pragma once

#include "core/analysis/judge.h"

namespace poise {

/// A missed limit, and a round value of it that the layout meets.
struct Easing {
    LimitId limit{};
    double from = 0;
    double to = 0;
};

std::vector<Easing> easingsFor(const Verdict& verdict);

/// The value rounded to four digits, in the direction that loosens a limit of this kind.
double looserRoundValue(LimitKind kind, double value);

} // namespace poise
