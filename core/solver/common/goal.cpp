#include "core/solver/common/goal.h"

#include "core/analysis/geometry.h"
#include "core/solver/common/problem.h"

namespace poise {
namespace {

double costOfAMoment(const Problem& problem) {
    return 1 / (2 * problem.mass().mass * problem.unit() * problem.unit() * problem.likelyRadius);
}

/// No gap exceeds that of the locked parts, or that of the widest part alone on the axis.
double gapCeiling(Project project) {
    const Enclosure enclosure = enclosureOf(project.container);
    double alone = 2 * enclosure.radius();
    for (const Part& part : project.parts()) {
        if (!staysUpright(project, part))
            continue;
        const Footprint footprint = ownFootprint(part);
        alone = std::min({alone, enclosure.radius() - footprint.extent(),
                          enclosure.floor().innerRadius() - footprint.innerRadius()});
    }
    project.erasePartsIf([](const Part& part) { return !part.locked; });
    return project.parts().empty() ? alone : std::min(alone, smallestGap(project));
}

/// The size is the container's radius.
class LeastRadius : public Goal {
public:
    LeastRadius() : Goal(Effects{.shrinksWall = true}) {}

    double costOf(const Problem& problem, double value) const override { return value / problem.unit(); }
    double leastSize(const Problem& problem, const Project& /*project*/, double radiusBound) const override {
        return radiusBound / problem.unit();
    }
    double firstSize(const Problem& /*problem*/, double reach) const override { return reach; }
    double likelyRadius(const Problem& problem, double dense) const override {
        return std::max(dense + problem.wallGap(), problem.leastSize);
    }
    Spacing spacingAt(const Problem& problem, double size) const override {
        return {.wall = size - problem.wallGap(), .wallRate = 1};
    }
    double eased(const Problem& problem, double size, double share) const override {
        return std::max(size, problem.leastSize) * (1 + share);
    }
};

/// The size is minus the smallest gap.
class WidestGap : public Goal {
public:
    WidestGap() : Goal(Effects{.widensGaps = true}) {}

    double costOf(const Problem& problem, double value) const override { return -value / problem.unit(); }
    double leastSize(const Problem& problem, const Project& project, double /*radiusBound*/) const override {
        return -gapCeiling(project) / problem.unit();
    }
    double firstSize(const Problem& problem, double /*reach*/) const override {
        return -std::min(problem.between, problem.wall);
    }
    double likelyRadius(const Problem& problem, double /*dense*/) const override { return problem.givenRadius; }
    // The gap sought takes over from a clearance once it is wider. It stands in for the smaller clearance all along,
    // which spares the search a crease there.
    Spacing spacingAt(const Problem& problem, double size) const override {
        const double gap = -size;
        const double wallRate = gap > problem.wall || problem.wall <= problem.between ? 1 : 0;
        const double growthRate = gap > problem.between || problem.between <= problem.wall ? 1 : 0;
        return {problem.givenRadius - problem.wallGap() - wallRate * (gap - problem.wall),
                growthRate * (gap - problem.between), wallRate, growthRate};
    }
    double contacts(const Problem& problem) const override {
        return std::max(2.0 * static_cast<double>(problem.movable), 1.0);
    }
    double eased(const Problem& problem, double size, double share) const override {
        return std::min(size + share, firstSize(problem, 0));
    }
};

/// The size is minus the smallest reserve, in the problem's `reserveUnit`.
class WidestReserve : public Goal {
public:
    WidestReserve() : Goal(Effects{.tightensLimits = true}) {}

    double costOf(const Problem& problem, double value) const override { return -value * problem.reserveUnit; }
    // No limit with rows gets so far, and without any the size needs an end.
    double leastSize(const Problem& problem, const Project& /*project*/, double /*radiusBound*/) const override {
        return -100 * problem.givenRadius;
    }
    double likelyRadius(const Problem& problem, double /*dense*/) const override { return problem.givenRadius; }
    double contacts(const Problem& /*problem*/) const override { return 2; }
    double eased(const Problem& /*problem*/, double size, double share) const override { return size + share; }
};

} // namespace

MomentVector Goal::momentCosts(const Problem& problem) const {
    MomentVector costs = m_weights;
    for (double& cost : costs)
        cost = cost == 0 ? 0 : cost * costOfAMoment(problem);
    return costs;
}

double Goal::costOf(const Problem& problem, double value) const {
    return value * costOfAMoment(problem);
}

Spacing Goal::spacingAt(const Problem& problem, double /*size*/) const {
    return {.wall = problem.givenRadius - problem.wallGap()};
}

double Goal::contacts(const Problem& problem) const {
    return std::max(2.7 * static_cast<double>(problem.movable) / problem.likelyRadius, 1.0);
}

const Goal& goalOf(Objective objective) {
    static const LeastRadius radius;
    static const WidestGap clearance;
    static const Goal inertia(MomentVector{0, 0, 0, 1, 1, 1});
    static const WidestReserve margin;
    static const std::array goals = std::to_array<const Goal*>({&radius, &clearance, &inertia, &margin});
    static_assert(std::tuple_size_v<decltype(goals)> == objectives.size());
    return *goals.at(static_cast<std::size_t>(objective));
}

} // namespace poise
