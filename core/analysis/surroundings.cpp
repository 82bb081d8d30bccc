#include "core/analysis/surroundings.h"

#include <algorithm>

namespace poise {
namespace {

/// A box around a solid, with the gap that counts as close added on its high sides.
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

double reachTowards(const Convex& solid, const WallLine& wall) {
    const Vec3 outwards(wall.outwards.x(), wall.outwards.y(), 0);
    return solid.center().dot(outwards) + solid.halfWidthAlong(outwards);
}

} // namespace

double beyondWalls(const Enclosure& enclosure, const Convex& solid, const std::optional<Face>& on) {
    if (solid.upright)
        return enclosure.beyond(solid.footprint());
    if (enclosure.isRound())
        return solid.reach() - enclosure.radius();
    double most = -std::numeric_limits<double>::infinity();
    for (std::size_t index = 0; index < enclosure.wallCount(); ++index) {
        const WallLine wall = enclosure.wall(index);
        if (!isOn(on, PlateKind::Wall, index))
            most = std::max(reachTowards(solid, wall) - wall.distance, most);
    }
    return most;
}

double radiusToHold(const Enclosure& enclosure, const Convex& solid, const std::optional<Face>& on, double clearance) {
    if (solid.upright)
        return enclosure.radiusToHold(solid.footprint().grown(clearance));
    double radius = enclosure.isRound() ? solid.reach() + clearance : 0;
    for (std::size_t index = 0; index < enclosure.wallCount(); ++index) {
        const WallLine wall = enclosure.resized(1).wall(index);
        radius = std::max(radius, (reachTowards(solid, wall) + (isOn(on, PlateKind::Wall, index) ? 0 : clearance)) /
                                      wall.distance);
    }
    return radius;
}

double missOfMount(const Project& project, const Enclosure& enclosure, const Part& part, const Pose& pose) {
    if (!pose.face)
        return project.container.height;
    const Frame face = frameOf(project, *pose.face, enclosure);
    const double miss = std::abs((pose.frame.origin - (face.origin + riseOf(part) * face.normal())).dot(face.normal()));
    if (pose.face->kind != PlateKind::Panel)
        return miss;
    const Panel& panel = project.panels[pose.face->plate];
    const Convex solid = convexOf(part, pose);
    const Vec3 offset = face.toOwn(solid.center()).cwiseAbs();
    return std::max({miss, offset.x() + solid.halfWidthAlong(face.axes.col(0)) - panel.length / 2,
                     offset.y() + solid.halfWidthAlong(face.axes.col(1)) - panel.height / 2});
}

void forEachNearPair(std::span<const Convex> solids, double limit,
                     const std::function<bool(std::size_t, std::size_t)>& visit) {
    std::vector<Bounds> all;
    all.reserve(solids.size());
    for (const Convex& solid : solids) {
        const Vec3 half = solid.halfBounds();
        all.push_back({solid.center() - half, solid.center() + half + Vec3::Constant(limit), all.size()});
    }
    const Eigen::Index axis = sortForSweep(all);
    for (auto own = all.begin(); own != all.end(); ++own) {
        for (auto other = own + 1; other != all.end() && other->low[axis] <= own->high[axis]; ++other) {
            if ((other->low - own->high).cwiseMax(own->low - other->high).maxCoeff() <= 0 &&
                !visit(std::min(own->index, other->index), std::max(own->index, other->index)))
                return;
        }
    }
}

} // namespace poise
