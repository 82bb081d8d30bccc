#include "ui/document/comparison.h"

#include "core/analysis/geometry.h"
#include "ui/document/shaping.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace poise::ui {
namespace {

bool sameProportions(const Container& first, const Container& second) {
    const auto floorOf = [](const Container& container) { return enclosureOf(container).resized(1).floor(); };
    // Scaling rounds each side on its own.
    return floorOf(first).halfSides.isApprox(floorOf(second).halfSides, 1e-10);
}

} // namespace

bool sameProblem(const Project& first, const Project& second) {
    if (!sameNumbering(first, second))
        return false;
    // It is given as much of the second's layout as a search could give it.
    Project moved = first;
    for (std::size_t index = 0; index < moved.partCount(); ++index) {
        Part& part = moved.part(index);
        if (!part.locked) {
            part.position = second.part(index).position;
            part.face = second.part(index).face;
        }
        part.angle = allowedAngle(part, second.part(index).angle);
    }
    if (first.objective == Objective::Radius && sameProportions(first.container, second.container)) {
        moved.container.radius = second.container.radius;
        moved.container.sides = second.container.sides;
    }
    return moved == second;
}

bool sameNumbering(const Project& first, const Project& second) {
    return std::all_of(shapes.begin(), shapes.end(),
                       [&](Shape shape) { return first.partsOf(shape).size() == second.partsOf(shape).size(); });
}

const Part* movedLockedPart(const Project& before, const Project& after) {
    if (before.units != after.units || !sameNumbering(before, after))
        return nullptr;
    for (std::size_t index = 0; index < before.partCount(); ++index) {
        const Part& was = before.part(index);
        const Part& now = after.part(index);
        std::optional<Vec3> place = was.position;
        // It has not moved if it keeps its height above the datum.
        if (place && before.container.height != after.container.height)
            place->z() = (place->z() - datumOf(before)) + datumOf(after);
        if (was.locked && now.locked && (place != now.position || was.angle != now.angle))
            return &was;
    }
    return nullptr;
}

std::vector<std::size_t> sameParts(const Project& before, const std::vector<std::size_t>& indices,
                                   const Project& after) {
    std::unordered_set<std::string_view> names;
    for (const std::size_t index : indices)
        names.insert(before.part(index).name);
    std::vector<std::size_t> found;
    for (std::size_t index = 0; index < after.partCount(); ++index) {
        if (names.contains(after.part(index).name))
            found.push_back(index);
    }
    return found;
}

} // namespace poise::ui
