#pragma once

#include "core/model/frame.h"

#include <limits>

namespace poise {

/// A solid in any pose: a box, swept by a disc across its own z and by a ball. A cylinder is a line and a disc, and a
/// tank with round ends a line and a ball. A clearance adds to the ball.
struct Convex {
    Frame frame{}; ///< At its middle.
    Vec3 halves = Vec3::Zero();
    double disc = 0;
    double ball = 0;
    /// It stands on its own z with flat ends, and on no wall or panel. Between two such, the gap is the larger of the
    /// radial and the axial one.
    bool upright = false;

    const Vec3& center() const { return frame.origin; }
    /// Half of the sides of the box around it, in its own frame.
    Vec3 halfSides() const { return halves + Vec3(disc + ball, disc + ball, ball); }
    /// Half of its width along a unit vector.
    double halfWidthAlong(const Vec3& direction) const;
    /// Half of its widths along x, y and z.
    Vec3 halfBounds() const;
    /// A point of it that lies farthest along a unit vector.
    Vec3 farthestAlong(const Vec3& direction) const;
    /// How far it reaches from the container's axis.
    double reach() const;
    /// What it covers, seen from above. Where it leans, this is the rectangle around that.
    Footprint footprint() const;

    Convex grown(double margin) const { return {frame, halves, disc, ball + margin}; }
    Convex movedTo(const Vec3& point) const { return {{point, frame.axes}, halves, disc, ball, upright}; }
};

/// Of a part or a keep-out: at the origin, with its own axes along the container's.
template <class Item>
Convex ownConvex(const Item& item) {
    const Footprint footprint = ownFootprint(item);
    if (item.ends == Ends::Round)
        return {.halves = {0, 0, std::max(item.height / 2 - footprint.radius, 0.0)}, .ball = footprint.radius};
    return {.halves = {footprint.halfSides.x(), footprint.halfSides.y(), item.height / 2}, .disc = footprint.radius};
}

/// How two solids stand to each other.
struct SpatialGap {
    double width = 0; ///< Their distance or, where they overlap, minus the shortest shift that parts them.
    Vec3 direction = Vec3::UnitX(); ///< In which a shift of the first widens it fastest.
};

/// The depth of an overlap with a disc may come out too deep. A gap of at least `enough` may stand for a wider one.
SpatialGap gapOf(const Convex& first, const Convex& second, double enough = std::numeric_limits<double>::infinity());

} // namespace poise
