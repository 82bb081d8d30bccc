#pragma once

#include "core/analysis/flaw_finder.h"

namespace poise {

/// The container's corners and walls, the panels, and the names that they share with the decks.
void checkPlates(const Project& project, FlawFinder& finder);

/// The mount and the face of the part that the finder has entered, and whether it is small enough for any of its faces.
void checkMount(const Project& project, const Part& part, FlawFinder& finder);

} // namespace poise
