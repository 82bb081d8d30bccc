#include "core/analysis/geometry.h"

#include "core/analysis/surroundings.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace poise {
namespace {

Solid prismAround(const Convex& solid) {
    return solidOf(solid.footprint(), solid.center().z(), 2 * solid.halfWidthAlong(Vec3::UnitZ()));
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
    return prismAround(convexOf(project, part));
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
    return prismAround(convexOf(keepOut));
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

Enclosure enclosureOf(const Project& project) {
    const Enclosure given = enclosureOf(project.container);
    return given.radius() != 0 ? given : given.resized(enclosingRadius(project));
}

double enclosingRadius(const Project& project) {
    const Enclosure enclosure = enclosureOf(project.container);
    double radius = 0;
    for (const Part& part : project.parts()) {
        if (!part.position)
            continue;
        const Pose pose = poseOf(project, part);
        radius = std::max(radius, radiusToHold(enclosure, convexOf(part, pose), pose.face, project.clearance.wall));
    }
    return radius;
}

double containerRadius(const Project& project) {
    return enclosureOf(project).radius();
}

void forEachClosePair(const Project& project, double limit,
                      const std::function<bool(std::size_t, std::size_t, double)>& visit) {
    std::vector<Convex> solids;
    std::vector<std::size_t> indices;
    solids.reserve(project.partCount());
    for (std::size_t index = 0; index < project.partCount(); ++index) {
        if (!project.part(index).position)
            continue;
        solids.push_back(convexOf(project, project.part(index)));
        indices.push_back(index);
    }
    forEachNearPair(solids, limit, [&](std::size_t first, std::size_t second) {
        const double gap = gapOf(solids[first], solids[second], limit).width;
        return !(gap < limit) || visit(indices[first], indices[second], gap);
    });
}

double smallestGap(const Project& project) {
    const Enclosure enclosure = enclosureOf(project);
    double smallest = std::numeric_limits<double>::infinity();
    for (const Part& part : project.parts()) {
        if (!part.position)
            continue;
        const Pose pose = poseOf(project, part);
        const Convex solid = convexOf(part, pose);
        smallest = std::min(smallest, -beyondWalls(enclosure, solid, pose.face));
        for (const KeepOut& keepOut : project.keepOuts)
            smallest = std::min(smallest, gapOf(solid, convexOf(keepOut), smallest).width);
        for (std::size_t panel = 0; panel < project.panels.size(); ++panel) {
            if (!isOn(pose.face, PlateKind::Panel, panel))
                smallest = std::min(smallest, gapOf(solid, convexOf(project.panels[panel]), smallest).width);
        }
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
