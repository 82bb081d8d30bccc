#include "core/analysis/objective_definitions.h"

#include "core/analysis/geometry.h"

namespace poise {

const ObjectiveDefinition& definitionOf(Objective objective) {
    static constexpr auto table = std::to_array<ObjectiveDefinition>({
        {"radius", "R", "the smallest container radius", "Smallest radius", "less radius", Dimension::Length, 1,
         [](const Project&, const Verdict& verdict) { return verdict.radius; }},
        {"smallest gap", "Smallest gap", "the largest clearance", "Widest gaps in this container", "more clearance",
         Dimension::Length, 1, [](const Project& project, const Verdict&) { return smallestGap(project); }},
        {"Jx + Jy + Jz", "Jx + Jy + Jz", "the least Jx + Jy + Jz", "Least inertia in this container", "less inertia",
         Dimension::Moment, 1, [](const Project&, const Verdict& verdict) { return verdict.whole.inertia.sum(); }},
        {"smallest reserve", "Smallest reserve", "the widest smallest reserve", "Most reserve in this container",
         "more reserve", Dimension::Ratio, 2,
         [](const Project&, const Verdict& verdict) { return verdict.leastReserve().value_or(0); }},
    });
    static_assert(table.size() == objectives.size());
    return table.at(static_cast<std::size_t>(objective));
}

double objectiveValue(const Project& project, const Verdict& verdict) {
    return definitionOf(project.objective).value(project, verdict);
}

Dimension objectiveDimension(const Project& project) {
    return definitionOf(project.objective).dimension;
}

} // namespace poise
