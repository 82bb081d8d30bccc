#include "core/solver/common/grade.h"

#include <cmath>

namespace poise {
namespace {

// Missing fewer limits is closer, unless they are missed by much more.
constexpr double chargePerLimit = 0.05;

/// What a miss is measured against. Not the bound, which may be zero.
double yardstickOf(const Violation& violation, const Verdict& verdict) {
    switch (dimensionOf(violation)) {
    case Dimension::Length:
        return verdict.radius;
    case Dimension::Moment:
        return verdict.whole.inertia.sum() / 3;
    case Dimension::Mass:
        return verdict.whole.mass;
    case Dimension::Angle:
        return 180;
    default:
        return 1;
    }
}

/// Misses that differ by less than a part in 100,000 count as equal, so that the objective decides between them.
double coarsely(double amount) {
    return amount > 0 ? std::exp(std::ceil(std::log(amount) * 1e5) / 1e5) : amount;
}

} // namespace

double signedByObjective(Objective objective, double value) {
    return objective == Objective::Clearance ? -value : value;
}

Grade gradeOf(const Project& project, const Verdict& verdict) {
    Grade grade{0, 0, signedByObjective(project.objective, objectiveValue(project, verdict))};
    for (const Violation& violation : verdict.violations) {
        if (violation.rule == Rule::Missing || !std::isfinite(violation.amount))
            return {};
        if (violation.rule == Rule::Limit)
            grade.miss += chargePerLimit + violation.amount / yardstickOf(violation, verdict);
        else
            grade.intrusion += violation.amount;
    }
    return {coarsely(grade.intrusion), coarsely(grade.miss), grade.cost};
}

} // namespace poise
