#pragma once

#include "core/analysis/mass_properties.h"
#include "core/analysis/violation.h"

namespace poise {

/// A heap of parts overlaps in N² ways; the list stops here.
inline constexpr std::size_t maxListedOverlaps = 100000;

struct LimitCheck {
    LimitId id{};
    double bound = 0;
    double value = 0;  ///< What the bound is compared with; see `limitedValue`.
    double margin = 0; ///< Negative beyond the bound.
    bool met = false;

    /// The margin as a share of the bound. A bound of zero gives 0 if met and −1 if not.
    double relativeMargin() const;
};

struct Verdict {
    double radius = 0;
    MassProperties whole{};
    std::vector<LimitCheck> limits{};
    std::vector<Violation> violations{};
    bool overlapsCutShort = false;

    bool feasible() const { return violations.empty(); }
    std::optional<LimitCheck> check(LimitId id) const;
};

/// The one place that says whether a layout is right.
Verdict judge(const Project& project);

/// The container radius, the smallest gap or Jx + Jy + Jz, as the project's objective asks.
double objectiveValue(const Project& project, const Verdict& verdict);

} // namespace poise
