#include "core/analysis/access.h"

#include "core/analysis/judge.h"
#include "core/analysis/surroundings.h"

#include <algorithm>

namespace poise {

std::vector<Violation> blockedAccess(const Project& project, const Enclosure& enclosure, double slack) {
    using Owner = std::pair<Intruder, std::size_t>;
    std::vector<Convex> solids;
    std::vector<Owner> owners;
    const auto add = [&](const Convex& solid, Intruder kind, std::size_t index) {
        solids.push_back(solid);
        owners.emplace_back(kind, index);
    };
    for (std::size_t index = 0; index < project.partCount(); ++index) {
        if (const Part& part = project.part(index); part.position && part.needsAccess()) {
            for (const Convex& zone : accessZonesOf(part, poseOf(project, part).frame))
                add(zone, Intruder::Part, index);
        }
    }
    const std::size_t zones = solids.size();
    if (zones == 0)
        return {};
    for (std::size_t index = 0; index < project.partCount(); ++index) {
        if (project.part(index).position)
            add(convexOf(project, project.part(index)), Intruder::Part, index);
    }
    for (std::size_t index = 0; index < project.keepOuts.size(); ++index)
        add(convexOf(project.keepOuts[index]), Intruder::KeepOut, index);
    for (std::size_t index = 0; index < project.panels.size(); ++index)
        add(convexOf(project.panels[index]), Intruder::Panel, index);

    std::map<std::pair<std::size_t, Owner>, double> deepest;
    const auto note = [&](std::size_t zone, Owner intruder, double depth) {
        if (depth <= slack)
            return;
        double& known = deepest[{owners[zone].second, intruder}];
        known = std::max(depth, known);
    };
    for (std::size_t zone = 0; zone < zones; ++zone) {
        const double z = solids[zone].center().z();
        const double half = solids[zone].halfWidthAlong(Vec3::UnitZ());
        note(zone, {Intruder::Container, 0}, beyondWalls(enclosure, solids[zone]));
        note(zone, {Intruder::Container, 0}, std::abs(z) + half - project.container.height / 2);
        for (std::size_t index = 0; index < project.decks.size(); ++index) {
            const Deck& deck = project.decks[index];
            note(zone, {Intruder::Deck, index}, half + deck.thickness / 2 - std::abs(z - deck.z));
        }
    }
    forEachNearPair(solids, -slack, [&](std::size_t zone, std::size_t other) {
        if (zone < zones && other >= zones && owners[zone] != owners[other])
            note(zone, owners[other], -gapOf(solids[zone], solids[other], -slack).width);
        return deepest.size() < maxListedOverlaps;
    });
    std::vector<Violation> violations;
    violations.reserve(deepest.size());
    for (const auto& [pair, depth] : deepest)
        violations.push_back({.rule = Rule::Access,
                              .amount = depth,
                              .cylinder = pair.first,
                              .other = pair.second.second,
                              .intruder = pair.second.first});
    return violations;
}

} // namespace poise
