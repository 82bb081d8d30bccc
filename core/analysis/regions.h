#pragma once

#include "core/model/convex.h"

namespace poise {

/// A stretch of a line, in multiples of its direction.
struct Chord {
    double from = 0;
    double to = 0;
};

/// The same solid in the coordinates of a frame. Axes that are parallel but for rounding come out exactly so.
Convex seenFrom(const Frame& frame, const Convex& solid);

/// The point itself, if it lies inside.
Vec3 nearestPointOf(const Convex& solid, const Vec3& point);

/// Where `start + t·way` lies in the solid, for t within that stretch; none if it misses.
std::optional<Chord> chordOf(const Convex& solid, const Vec3& start, const Vec3& way, Chord within);

/// What two convex polygons share. All three run counter-clockwise.
std::vector<Vec2> overlapOf(std::vector<Vec2> first, const std::vector<Vec2>& second);

/// The convex polygon that two footprints share, within `tolerance` of the true curve. Empty if they are apart.
std::vector<Vec2> overlapOf(const Footprint& first, const Footprint& second, double tolerance);

/// Points whose hull is what two overlapping solids share: all of it between boxes, and most of it between others.
std::vector<Vec3> sharedPointsOf(const Convex& first, const Convex& second);

/// All that lies more than `distance` along a unit vector, as far as it matters to that solid.
Convex beyondPlane(const Vec3& outwards, double distance, const Convex& near);

} // namespace poise
