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
/// The new container holds all that the old one did. Under the radius objective it then closes in on the parts.
void reshapeContainer(Project& project, Shape shape);

/// Moves each part to the list of its shape.
void refileParts(Project& project);

/// Whether its angle makes any difference.
template <class Item>
bool canTurn(const Item& item) {
    return !ownFootprint(item).isRound();
}

inline bool canTurn(const Part& part) {
    return part.angleMatters();
}

/// The angle nearest to `wanted` that the optimizer may give the part.
double allowedAngle(const Part& part, double wanted);

} // namespace poise::ui
