#pragma once

#include "core/model/enclosure.h"
#include "core/model/project.h"

#include <functional>

namespace poise {

/// A `Footprint` with a height: the space that an upright part or keep-out takes, and the prism around any other.
struct Solid {
    Vec3 position = Vec3::Zero();
    double radius = 0;
    double height = 0;
    Vec2 halfSides = Vec2::Zero();
    Vec2 axis = Vec2::UnitX();

    Footprint footprint() const { return {position.head<2>(), halfSides, radius, axis}; }
    /// Half of its width along a unit vector.
    double halfWidthAlong(const Vec3& direction) const;
    double bottom() const { return position.z() - height / 2; }
    double top() const { return position.z() + height / 2; }
};

/// As its pose has it; at the container's middle if it is not placed.
Solid solidOf(const Project& project, const Part& part);
/// Of a placed part that is upright.
Solid solidOf(const Part& part);
Solid solidOf(const KeepOut& keepOut);
/// Of a footprint whose centre is at this height.
Solid solidOf(const Footprint& footprint, double z, double height);

/// As its pose has it.
Footprint footprintOf(const Project& project, const Part& part);
/// Of an upright part: at its angle, and on the axis if it is not placed.
Footprint footprintOf(const Part& part);

/// Between the footprints.
double radialGap(const Solid& a, const Solid& b);
double axialGap(const Solid& a, const Solid& b);
/// The larger of the two: negative where the solids overlap.
double gapBetween(const Solid& a, const Solid& b);

/// How far the solid reaches from the container's axis.
double reachOf(const Solid& solid);

/// The container's side wall, or that around the parts where no radius is given.
Enclosure enclosureOf(const Project& project);

/// The radius of the smallest container of its shape that holds the placed parts with their clearance; 0 if none is
/// placed.
double enclosingRadius(const Project& project);
/// The container's radius, or the enclosing one where the project has none.
double containerRadius(const Project& project);

/// Visits each pair of placed parts whose gap is below `limit`, lower index first, while the visitor says true.
void forEachClosePair(const Project& project, double limit,
                      const std::function<bool(std::size_t first, std::size_t second, double gap)>& visit);

/// The smallest gap of a placed part to another, a keep-out, or a wall or panel but its own; 0 if none is placed.
double smallestGap(const Project& project);

} // namespace poise
