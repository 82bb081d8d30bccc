#include "core/analysis/regions.h"

#include <Eigen/Geometry>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace poise {
namespace {

std::vector<Vec2> polygonWithin(const Footprint& footprint, double tolerance) {
    // A chord over the angle a leaves an arc by about r·a²/8.
    const double step = std::sqrt(8 * tolerance / std::max(footprint.radius, tolerance)) * 180 / std::numbers::pi;
    return polygonOf(footprint.outline(), std::clamp(step, 0.25, 30.0));
}

/// The first t from `from` towards `to` at which the line is in the solid. The distance to it is convex in t, so that
/// Newton's method never steps too far.
std::optional<double> entryInto(const Convex& solid, const Vec3& start, const Vec3& way, double from, double to) {
    const double sense = to < from ? -1 : 1;
    const double hair = 1e-10 * solid.halfSides().sum();
    double along = from;
    for (int step = 0; step < 60 && sense * along <= sense * to; ++step) {
        const Vec3 point = start + along * way;
        const Vec3 rest = nearestPointOf(solid, point) - point;
        if (rest.squaredNorm() <= hair * hair)
            return along;
        if (sense * rest.dot(way) <= 0)
            break;
        along += rest.squaredNorm() / rest.dot(way);
    }
    return std::nullopt;
}

bool hasDomes(const Convex& solid) {
    return solid.disc == 0 && solid.halves.head<2>().isZero(0);
}

/// Adds the ends of what the other solid holds of the edges of one, and of some lines on its round sides.
void addEdgesWithin(const Convex& solid, const Convex& other, std::vector<Vec3>& points) {
    const auto add = [&](const Vec3& from, const Vec3& to) {
        const Vec3 start = solid.frame.fromOwn(from);
        const Vec3 way = solid.frame.axes * (to - from);
        if (const std::optional<Chord> chord = chordOf(other, start, way, {0, 1}))
            points.insert(points.end(), {start + chord->from * way, start + chord->to * way});
    };
    const auto addRings = [&](double radius, double z, bool joined) {
        const Footprint across{.halfSides = solid.halves.head<2>(), .radius = radius};
        const std::vector<Vec2> ring = polygonOf(across.outline(), across.isRound() ? 15 : 90);
        for (std::size_t index = 0; index < ring.size(); ++index) {
            const Vec2& a = ring[index];
            const Vec2& b = ring[(index + 1) % ring.size()];
            add({a.x(), a.y(), z}, {b.x(), b.y(), z});
            add({a.x(), a.y(), -z}, {b.x(), b.y(), -z});
            if (joined)
                add({a.x(), a.y(), -z}, {a.x(), a.y(), z});
        }
    };
    addRings(solid.disc + solid.ball, solid.halves.z(), true);
    if (solid.ball > 0) {
        const Vec2 slope = hasDomes(solid) ? directionAt(45) : Vec2(0, 1);
        addRings(solid.disc + slope.x() * solid.ball, solid.halves.z() + slope.y() * solid.ball, false);
    }
}

/// Adds the middle of the overlap, and its rim as seen from there. This finds what lies between the lines above.
void addLens(const Convex& first, const Convex& second, std::vector<Vec3>& points) {
    const SpatialGap gap = gapOf(first, second);
    const double size = std::min(first.halfSides().norm(), second.halfSides().norm());
    // Well apart, going to and fro between them soon finds where they face each other.
    const Convex away = second.movedTo(second.center() + (gap.width - size) * gap.direction);
    Vec3 middle = first.center();
    for (int round = 0; round < 40; ++round)
        middle = nearestPointOf(first, nearestPointOf(away, middle));
    middle -= gap.width / 2 * gap.direction;
    for (int round = 0; round < 8; ++round)
        middle = nearestPointOf(first, nearestPointOf(second, middle));
    points.push_back(middle);

    const auto addLine = [&](const Vec3& way) {
        const std::optional<Chord> own = chordOf(first, middle, way, {-2 * size, 2 * size});
        if (const std::optional<Chord> both = own ? chordOf(second, middle, way, *own) : own)
            points.insert(points.end(), {middle + both->from * way, middle + both->to * way});
    };
    const Vec3 level = gap.direction.unitOrthogonal();
    addLine(gap.direction);
    for (int degrees = 0; degrees < 180; degrees += 30)
        addLine(directionAt(degrees).x() * level + directionAt(degrees).y() * gap.direction.cross(level));
}

} // namespace

Convex seenFrom(const Frame& frame, const Convex& solid) {
    const auto cleaned = [](double value) { return std::abs(value) < 1e-12 ? 0 : value; };
    const Eigen::Matrix3d axes = frame.axes.transpose() * solid.frame.axes;
    return {{frame.toOwn(solid.center()), axes.unaryExpr(cleaned)},
            solid.halves,
            solid.disc,
            solid.ball,
            solid.upright && std::abs(frame.normal().z()) == 1};
}

Vec3 nearestPointOf(const Convex& solid, const Vec3& point) {
    const Vec3 own = solid.frame.toOwn(point);
    Vec3 rest = own - own.cwiseMax(-solid.halves).cwiseMin(solid.halves);
    if (solid.disc > 0)
        rest.head<2>() *= 1 - solid.disc / std::max(rest.head<2>().norm(), solid.disc);
    if (solid.ball > 0)
        rest *= 1 - solid.ball / std::max(rest.norm(), solid.ball);
    return point - solid.frame.axes * rest;
}

std::optional<Chord> chordOf(const Convex& solid, const Vec3& start, const Vec3& way, Chord within) {
    const std::optional<double> from = entryInto(solid, start, way, within.from, within.to);
    if (!from)
        return std::nullopt;
    return Chord{*from, entryInto(solid, start, way, within.to, *from).value_or(*from)};
}

std::vector<Vec2> overlapOf(const Footprint& first, const Footprint& second, double tolerance) {
    if (second.innerRadius() <= 0 || gapOf(first, second).width >= 0)
        return {};
    return overlapOf(polygonWithin(first, tolerance), polygonWithin(second, tolerance));
}

std::vector<Vec2> overlapOf(std::vector<Vec2> first, const std::vector<Vec2>& second) {
    if (second.size() < 3)
        return {};
    std::vector<Vec2> kept;
    for (std::size_t side = 0; side < second.size(); ++side) {
        const Vec2 inwards = leftOf(second[(side + 1) % second.size()] - second[side]);
        kept.clear();
        for (std::size_t index = 0; index < first.size(); ++index) {
            const Vec2& from = first[index];
            const Vec2& to = first[(index + 1) % first.size()];
            const double fromDepth = inwards.dot(from - second[side]);
            const double toDepth = inwards.dot(to - second[side]);
            if (fromDepth >= 0)
                kept.push_back(from);
            if ((fromDepth >= 0) != (toDepth >= 0))
                kept.emplace_back(from + (to - from) * fromDepth / (fromDepth - toDepth));
        }
        first.swap(kept);
    }
    return first;
}

std::vector<Vec3> sharedPointsOf(const Convex& first, const Convex& second) {
    std::vector<Vec3> points;
    addEdgesWithin(first, second, points);
    addEdgesWithin(second, first, points);
    if (points.empty() || hasDomes(first) || hasDomes(second))
        addLens(first, second, points);
    return points;
}

Convex beyondPlane(const Vec3& outwards, double distance, const Convex& near) {
    const double ahead = distance - near.center().dot(outwards);
    const double half = 2 * near.halfSides().norm() + std::abs(ahead);
    const Vec3 across = outwards.unitOrthogonal();
    return {Frame::spannedBy(across, outwards.cross(across), near.center() + (ahead + half) * outwards),
            Vec3::Constant(half)};
}

} // namespace poise
