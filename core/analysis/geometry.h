#pragma once

#include "core/model/project.h"

#include <functional>

namespace poise {

/// The space that a placed cylinder or a keep-out takes.
struct Solid {
    Vec3 position = Vec3::Zero();
    double radius = 0;
    double height = 0;
};

/// The cylinder must be placed.
Solid solidOf(const Cylinder& cylinder);
Solid solidOf(const KeepOut& keepOut);

double radialGap(const Solid& a, const Solid& b);
double axialGap(const Solid& a, const Solid& b);
/// The larger of the two: negative where the solids overlap.
double gapBetween(const Solid& a, const Solid& b);

/// How far the solid reaches from the container's axis.
double reachOf(const Solid& solid);

/// The smallest container radius that holds the placed cylinders with their clearance; 0 if none is placed.
double enclosingRadius(const Project& project);
/// The container's radius, or the enclosing one where the project has none.
double containerRadius(const Project& project);

/// Visits each pair of placed cylinders whose gap is below `limit`, lower index first, while the visitor says true.
void forEachClosePair(const Project& project, double limit,
                      const std::function<bool(std::size_t first, std::size_t second, double gap)>& visit);

/// The smallest gap of a placed cylinder to another, a keep-out or the side wall; 0 if none is placed.
double smallestGap(const Project& project);

} // namespace poise
