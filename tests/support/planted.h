#pragma once

#include "core/analysis/berths.h"
#include "core/analysis/geometry.h"
#include "core/analysis/limit_definitions.h"

#include <random>

namespace poise::test {

/// Seeded projects that use every key and come with a valid layout: parts are dropped where they fit, and the limits
/// are then set a little looser than that layout's readouts.
class Planter {
public:
    explicit Planter(unsigned seed) : m_random(seed) {}

    Project plant(std::size_t count, Objective objective = Objective::Radius) {
        Project project{.objective = objective, .container = {.height = between(2, 3)}};
        if (chance(0.6))
            project.clearance = {between(0, 0.1), between(0, 0.1)};
        if (chance(0.6))
            project.decks = {{"Deck", between(-0.1, 0.1), 0.05}};
        if (chance(0.5))
            project.keepOuts = {{"Tube", between(0.1, 0.4), between(0.5, 3), {between(-0.3, 0.3), 0, 0}}};
        if (chance(0.5))
            project.fixedMasses = {{"Frame", 2, {0.1, -0.1, 0.2}, {1, 1.2, 1.5}, {0.1, 0, -0.05}}};
        while (project.cylinders.size() < count)
            drop(project);
        project.container.radius = enclosingRadius(project);
        setLimits(project);
        return project;
    }

private:
    double between(double low, double high) { return std::uniform_real_distribution(low, high)(m_random); }
    bool chance(double probability) { return between(0, 1) < probability; }

    void drop(Project& project) {
        const double tallest = project.decks.empty() ? project.container.height : 0.8;
        Cylinder part{"P" + std::to_string(project.cylinders.size()),
                      between(0.2, 0.7),
                      between(0.2, tallest),
                      {between(0.5, 3)}};
        if (!project.decks.empty() && chance(0.6))
            part.mount = Mount{.side = chance(0.5) ? std::optional(Side::Top) : std::nullopt};
        const std::vector<Berth> berths = berthsOf(project, part);
        const auto blocks = [&](const auto& other) {
            return gapBetween(solidOf(part), solidOf(other)) < project.clearance.between;
        };
        double reach = 0.1;
        do {
            reach *= 1.05;
            const Berth& berth = berths[m_random() % berths.size()];
            part.position = Vec3(between(-reach, reach), between(-reach, reach),
                                 berth.low + between(0, 1) * (berth.high - berth.low));
        } while (std::any_of(project.cylinders.begin(), project.cylinders.end(), blocks) ||
                 std::any_of(project.keepOuts.begin(), project.keepOuts.end(), blocks));
        part.locked = !project.cylinders.empty() && chance(0.12);
        project.cylinders.push_back(part);
    }

    void setLimits(Project& project) {
        const MassProperties whole = massProperties(project);
        project.limits.centerTarget = whole.center + Vec3::Constant(0.01);
        for (const LimitDefinition& limit : limitDefinitions()) {
            for (std::size_t axis = 0; axis < quantityOf(limit.kind).axisCount; ++axis) {
                const double value = limitedValue({limit.kind, axis}, project.limits, whole);
                if (chance(0.3))
                    project.limits.set({limit.kind, axis}, value * (limit.sense == Sense::AtLeast ? 0.8 : 1.2));
            }
        }
    }

    std::mt19937 m_random;
};

} // namespace poise::test
