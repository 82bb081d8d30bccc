#pragma once

#include "core/model/project.h"

namespace poise::ui {

/// Gives each part that has no position a free one, in round numbers where there is room for that. The face that such a
/// part names is tried first.
void placeRoundly(Project& project);

/// A placed part that needs another face, or is to float.
struct Arrival {
    std::size_t part = 0;
    std::optional<Face> face{}; ///< To be tried first.
    bool insists = false;       ///< On that face, even if it is full.
};

/// Moves each straight across if there is room, and else to a free spot. If the project has a flaw, they stay unplaced.
void moveToFreeSpots(Project& project, const std::vector<Arrival>& arrivals);

} // namespace poise::ui
