#pragma once

#include "core/model/pose.h"

#include <functional>
#include <span>

namespace poise {

// How a solid in any pose stands to the container and to other solids. `on` is the face that it is mounted on, from
// whose plate it keeps no clearance.

/// How far it reaches through the side wall; negative if it keeps clear.
double beyondWalls(const Enclosure& enclosure, const Convex& solid, const std::optional<Face>& on = {});
/// The least radius at which this shape holds it where it is, with the clearance.
double radiusToHold(const Enclosure& enclosure, const Convex& solid, const std::optional<Face>& on, double clearance);
/// By how much its lowest point misses the plane of its face, or its outline passes that of its panel.
double missOfMount(const Project& project, const Enclosure& enclosure, const Part& part, const Pose& pose);

inline bool isOn(const std::optional<Face>& on, PlateKind kind, std::size_t plate) {
    return on && on->kind == kind && on->plate == plate;
}

/// Visits each pair whose bounding boxes are at most `limit` apart, lower index first, while the visitor says true.
void forEachNearPair(std::span<const Convex> solids, double limit,
                     const std::function<bool(std::size_t first, std::size_t second)>& visit);

} // namespace poise
