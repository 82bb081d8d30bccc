#pragma once

#include "core/model/limits.h"
#include "core/model/shape.h"

#include <vector>

namespace poise {

/// The unit vector at this angle from x. It is exact at multiples of 90°.
Vec2 directionAt(double degrees);
/// The same direction as an angle from 0 up to 360°.
double normalAngle(double degrees);

/// A quarter turn counter-clockwise.
inline Vec2 leftOf(const Vec2& direction) {
    return {-direction.y(), direction.x()};
}

/// A stretch of an outline, counter-clockwise, in degrees. With a radius of 0 it is a sharp corner.
struct Arc {
    Vec2 center = Vec2::Zero();
    double radius = 0;
    double start = 0;
    double sweep = 0;

    Vec2 pointAt(double degrees) const { return center + radius * directionAt(degrees); }
};

/// A closed convex curve: arcs in counter-clockwise order, each joined to the next by a straight line.
using Outline = std::vector<Arc>;

/// Points on the outline, counter-clockwise, with at most this many degrees of an arc between two.
std::vector<Vec2> polygonOf(const Outline& outline, double step = 5);

/// What a solid covers, seen from above: a rectangle, grown all round by a radius. A cylinder has only the radius, a
/// box has only the rectangle, and a clearance adds to the radius.
struct Footprint {
    Vec2 center = Vec2::Zero();
    Vec2 halfSides = Vec2::Zero();
    double radius = 0;
    Vec2 axis = Vec2::UnitX(); ///< Its own x.

    /// A turn changes nothing.
    bool isRound() const { return halfSides.x() == 0 && halfSides.y() == 0; }
    double area() const;
    /// The radius of the smallest disc around it.
    double extent() const { return halfSides.norm() + radius; }
    /// The radius of the largest disc inside it.
    double innerRadius() const { return halfSides.minCoeff() + radius; }
    /// Half of its width along a unit vector.
    double halfWidthAlong(const Vec2& direction) const;
    /// Half of its widths along x and y.
    Vec2 halfBounds() const { return {halfWidthAlong(Vec2::UnitX()), halfWidthAlong(Vec2::UnitY())}; }
    /// How far it reaches from the container's axis.
    double reach() const;
    /// The means of x² and y² over it, in its own frame.
    Vec2 spread() const;

    /// Negative inside.
    double distanceTo(const Vec2& point) const;
    bool contains(const Vec2& point) const { return distanceTo(point) <= 0; }

    /// Those of the rectangle, counter-clockwise from its own (+x, +y).
    std::array<Vec2, 4> corners() const;
    Outline outline() const;

    Footprint grown(double margin) const { return {center, halfSides, radius + margin, axis}; }
    Footprint movedTo(const Vec2& point) const { return {point, halfSides, radius, axis}; }
    Footprint turnedTo(double degrees) const { return {center, halfSides, radius, directionAt(degrees)}; }

    /// Between the container's directions and its own.
    Vec2 toOwn(const Vec2& vector) const { return {axis.dot(vector), leftOf(axis).dot(vector)}; }
    Vec2 fromOwn(const Vec2& vector) const { return vector.x() * axis + vector.y() * leftOf(axis); }
};

/// Of a part or a keep-out: at the origin and not turned.
template <class Item>
Footprint ownFootprint(const Item& item) {
    switch (shapeOf(item)) {
    case Shape::Cylinder:
        break;
    case Shape::Box:
        return {.halfSides = {item.sides->length / 2, item.sides->width / 2}};
    }
    return {.radius = item.radius};
}

/// How two footprints stand to each other.
struct Gap {
    double width = 0; ///< Their distance or, where they overlap, minus the shortest shift that parts them.
    Vec2 direction = Vec2::UnitX(); ///< In which a shift of the first widens it fastest.
};

Gap gapOf(const Footprint& first, const Footprint& second);

/// A point in the middle of where two footprints overlap, touch or come nearest.
Vec2 meetingPoint(const Footprint& first, const Footprint& second);

} // namespace poise
