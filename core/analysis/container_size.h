#pragma once

#include "core/model/project.h"

namespace poise {

/// Makes the container just hold the placed parts. A round one does so by having no radius; any other keeps its
/// proportions, and its size too if no part is placed.
void shrinkWrap(Project& project);

/// A locked part is on a wall, which therefore cannot move.
bool isSizePinned(const Project& project);
/// Gives the container at least this radius, and carries the parts on its walls along. A pinned one gets its own.
void growTo(Project& project, double radius);

/// The size of the project's container at this radius: "412 mm", or "600 × 400 mm" for a box.
std::string describeSize(const Project& project, double radius, int digits = 6);
/// To follow "a container of": "radius 412 mm" or "600 × 400 mm".
std::string describeContainer(const Project& project, double radius, int digits = 6);

} // namespace poise
