#pragma once

#include "core/model/enclosure.h"
#include "core/model/project.h"
#include "core/model/sizes.h"

namespace poise::ui {

/// The container's wall, in a size to draw while the project gives it none.
Enclosure drawnEnclosure(const Project& project);

// A change of shape keeps the place and the width across: a cylinder becomes the square round it, and a box the
// cylinder whose diameter is its longer side.

/// The part may then be in the wrong list, until `refileParts`.
void reshape(Part& part, Shape shape);
void reshape(KeepOut& keepOut, Shape shape);
/// The new container holds all that the old one did, unless it only has other corners. Under the radius objective it
/// then closes in on the parts. Those on a wall go to the one that faces most nearly the same way.
void reshapeContainer(Project& project, Shape shape, std::optional<std::size_t> corners = {});
/// Gives the container the least size that holds every part. Walls carry their parts, and stop before those collide.
void fitToParts(Project& project);

/// Moves each part to the list of its shape.
void refileParts(Project& project);

/// Whether its angle makes any difference.
inline bool canTurn(const KeepOut& keepOut) {
    return !ownFootprint(keepOut).isRound() || keepOut.up != Up::Z;
}

inline bool canTurn(const Panel& /*panel*/) {
    return true;
}

inline bool canTurn(const Part& part) {
    return part.angleMatters();
}

/// The angle nearest to `wanted` that the optimizer may give the part.
double allowedAngle(const Part& part, double wanted);

} // namespace poise::ui
