#include "core/solver/common/grade.h"

#include "core/solver/common/goal.h"

#include <cmath>

namespace poise {
namespace {

// Missing fewer limits is closer, unless they are missed by much more.
constexpr double chargePerLimit = 0.05;
// A limit that is out of reach can often be neared without end by a wider container. Twice the radius must gain about
// 1%.
constexpr double chargePerGrowth = 0.02;

/// Of a cylinder as high as the container and as large as all the parts.
double solidRadius(const Project& project) {
    double volume = 0;
    for (const Part& part : project.parts())
        volume += part.volume();
    return std::sqrt(volume / project.container.height / std::numbers::pi) + std::numeric_limits<double>::min();
}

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
    case Dimension::Power:
        return 100;
    default:
        return 1;
    }
}

/// Misses that differ by less than a part in 100,000 count as equal, so that the objective decides between them.
double coarsely(double amount) {
    return amount > 0 ? std::exp(std::ceil(std::log(amount) * 1e5) / 1e5) : amount;
}

Grade gradeAbove(const ReserveFloors& floors, const Verdict& verdict) {
    double miss = 0;
    std::optional<double> least;
    for (const LimitCheck& check : verdict.allChecks()) {
        if (!check.countsInReserve())
            continue;
        const double reserve = steadyReserve(check);
        if (const auto floor = floors.find({check.state, check.id}); floor != floors.end())
            miss += std::max(floor->second - reserve, 0.0);
        else
            least = std::min(least.value_or(reserve), reserve);
    }
    return {0, miss, -least.value_or(0)};
}

} // namespace

double steadyReserve(const LimitCheck& check) {
    return std::round(check.reserve().value_or(0) * 0x1p28) / 0x1p28;
}

bool gainsOn(const Grade& grade, const Grade& other, double share, Objective objective) {
    constexpr double leastReserveGain = 0.01;
    const double least =
        std::max(share * std::abs(other.cost), goalOf(objective).tightensLimits() ? leastReserveGain : 0);
    return grade.feasible() && (!other.feasible() || grade.cost < other.cost - least);
}

double signedByObjective(Objective objective, double value) {
    return isMaximised(objective) ? -value : value;
}

Grade gradeOf(const Project& project, const Verdict& verdict, const ReserveFloors& floors) {
    Grade grade = goalOf(project.objective).tightensLimits()
                      ? gradeAbove(floors, verdict)
                      : Grade{0, 0, signedByObjective(project.objective, objectiveValue(project, verdict))};
    for (const Violation& violation : verdict.violations) {
        if (violation.rule == Rule::Missing || !std::isfinite(violation.amount))
            return {};
        if (violation.rule == Rule::Limit || violation.rule == Rule::Distance || violation.rule == Rule::Power)
            grade.miss += chargePerLimit + violation.amount / yardstickOf(violation, verdict);
        else
            grade.intrusion += violation.amount;
    }
    if (grade.miss > 0 && goalOf(project.objective).shrinksWall())
        grade.miss += chargePerGrowth * std::log1p(verdict.radius / solidRadius(project));
    return {coarsely(grade.intrusion), coarsely(grade.miss), grade.cost};
}

} // namespace poise
