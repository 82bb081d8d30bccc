#pragma once

#include "core/analysis/judge.h"

#include <limits>

namespace poise {

/// Orders layouts, the best first: valid ones by their objective, then those that only miss limits, then the rest.
struct Grade {
    double intrusion = std::numeric_limits<double>::infinity(); ///< Summed depth of overlaps and the like.
    double miss = 0;                                            ///< Summed relative misses of limits.
    double cost = 0;                                            ///< The objective value, negated if more is better.

    bool feasible() const { return intrusion == 0 && miss == 0; }
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads a defaulted <=>.
    auto operator<=>(const Grade&) const = default;
};

/// The reserves that some limits must keep. The margin objective then counts only the others.
using ReserveFloors = std::map<std::pair<StateIndex, LimitId>, double>;

Grade gradeOf(const Project& project, const Verdict& verdict, const ReserveFloors& floors = {});

/// Whether a valid layout betters another by more than this share of its cost. Reserves are rougher than that.
bool gainsOn(const Grade& grade, const Grade& other, double share, Objective objective);

/// Rounded, so that the order in which the judge adds up the parts does not steer a search.
double steadyReserve(const LimitCheck& check);

/// Turns an objective value into a cost, and back.
double signedByObjective(Objective objective, double value);

} // namespace poise
