#include "core/analysis/geometry.h"

#include "core/model/pose.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace poise {
namespace {

/// A box around a part, with the gap that counts as close added on its high sides.
struct Bounds {
    Vec3 low;
    Vec3 high;
    std::size_t index;
};

/// Sorts them, and returns how many pairs a sweep along that axis has to look at.
std::size_t sortAlong(Eigen::Index axis, std::vector<Bounds>& all) {
    const auto low = [axis](const Bounds& bounds) { return bounds.low[axis]; };
    std::ranges::stable_sort(all, {}, low);
    std::size_t pairs = 0;
    for (auto own = all.begin(); own != all.end(); ++own)
        pairs += static_cast<std::size_t>(std::ranges::upper_bound(own + 1, all.end(), own->high[axis], {}, low) - own);
    return pairs;
}

/// Along x, unless the parts stand in a tower or a wall across it.
Eigen::Index sortForSweep(std::vector<Bounds>& all) {
    std::array<std::size_t, 3> pairs{sortAlong(0, all)};
    if (pairs[0] <= 200 * all.size())
        return 0;
    pairs = {pairs[0], sortAlong(1, all), sortAlong(2, all)};
    const Eigen::Index axis = std::ranges::min_element(pairs) - pairs.begin();
    sortAlong(axis, all);
    return axis;
}

} // namespace

Solid solidOf(const Footprint& footprint, double z, double height) {
    const Vec3 position(footprint.center.x(), footprint.center.y(), z);
    return {position, footprint.radius, height, footprint.halfSides, footprint.axis};
}

double Solid::halfWidthAlong(const Vec3& direction) const {
    const Vec2 flat = direction.head<2>();
    return footprint().toOwn(flat).cwiseAbs().dot(halfSides) + radius * flat.norm() +
           std::abs(direction.z()) * height / 2;
}

Solid solidOf(const Project& project, const Part& part) {
    const Frame frame = poseOf(project, part).frame;
    const Footprint own = ownFootprint(part);
    return {frame.origin, own.radius, part.height, own.halfSides, frame.axes.col(0).head<2>()};
}

Footprint footprintOf(const Project& project, const Part& part) {
    return solidOf(project, part).footprint();
}

Footprint footprintOf(const Part& part) {
    return ownFootprint(part).turnedTo(part.angle).movedTo(part.position.value_or(Vec3::Zero()).head<2>());
}

Solid solidOf(const Part& part) {
    return solidOf(footprintOf(part), part.position.value().z(), part.height);
}

Solid solidOf(const KeepOut& keepOut) {
    const Footprint footprint = ownFootprint(keepOut).turnedTo(keepOut.angle).movedTo(keepOut.position.head<2>());
    return solidOf(footprint, keepOut.position.z(), keepOut.height);
}

double radialGap(const Solid& a, const Solid& b) {
    return gapOf(a.footprint(), b.footprint()).width;
}

double axialGap(const Solid& a, const Solid& b) {
    return std::abs(a.position.z() - b.position.z()) - (a.height + b.height) / 2;
}

double gapBetween(const Solid& a, const Solid& b) {
    return std::max(radialGap(a, b), axialGap(a, b));
}

double reachOf(const Solid& solid) {
    return solid.footprint().reach();
}

Enclosure enclosureOf(const Container& container) {
    switch (shapeOf(container)) {
    case Shape::Cylinder:
        break;
    case Shape::Box:
        return Enclosure(*container.sides);
    }
    return Enclosure(container.radius.value_or(0));
}

Enclosure enclosureOf(const Project& project) {
    const Enclosure given = enclosureOf(project.container);
    return given.radius() != 0 ? given : given.resized(enclosingRadius(project));
}

double enclosingRadius(const Project& project) {
    const Enclosure enclosure = enclosureOf(project.container);
    double radius = 0;
    for (const Part& part : project.parts()) {
        if (part.position)
            radius = std::max(radius, enclosure.radiusToHold(footprintOf(project, part).grown(project.clearance.wall)));
    }
    return radius;
}

double containerRadius(const Project& project) {
    return enclosureOf(project).radius();
}

void forEachClosePair(const Project& project, double limit,
                      const std::function<bool(std::size_t, std::size_t, double)>& visit) {
    const PartRange parts = project.parts();
    std::vector<Solid> solids(parts.size());
    std::vector<Bounds> all;
    all.reserve(parts.size());
    for (std::size_t index = 0; index < parts.size(); ++index) {
        if (!parts[index].position)
            continue;
        const Solid& solid = solids[index] = solidOf(project, parts[index]);
        const Vec2 across = solid.footprint().halfBounds();
        const Vec3 half(across.x(), across.y(), solid.height / 2);
        all.push_back({solid.position - half, solid.position + half + Vec3::Constant(limit), index});
    }
    const Eigen::Index axis = sortForSweep(all);
    for (auto own = all.begin(); own != all.end(); ++own) {
        for (auto other = own + 1; other != all.end() && other->low[axis] <= own->high[axis]; ++other) {
            if ((other->low - own->high).cwiseMax(own->low - other->high).maxCoeff() > 0)
                continue;
            const auto [first, second] = std::minmax(own->index, other->index);
            const double gap = gapBetween(solids[first], solids[second]);
            if (gap < limit && !visit(first, second, gap))
                return;
        }
    }
}

double smallestGap(const Project& project) {
    const Enclosure enclosure = enclosureOf(project);
    double smallest = std::numeric_limits<double>::infinity();
    for (const Part& part : project.parts()) {
        if (!part.position)
            continue;
        const Solid solid = solidOf(project, part);
        smallest = std::min(smallest, -enclosure.beyond(solid.footprint()));
        for (const KeepOut& keepOut : project.keepOuts)
            smallest = std::min(smallest, gapBetween(solid, solidOf(keepOut)));
    }
    if (std::isinf(smallest))
        return 0;
    forEachClosePair(project, smallest, [&](std::size_t, std::size_t, double gap) {
        smallest = std::min(smallest, gap);
        return true;
    });
    return smallest;
}

} // namespace poise
