#pragma once

#include "core/model/project.h"

namespace poise {

/// Gives each unplaced cylinder a free spot, on a seat if it is mounted, and moves no other. Limits are ignored.
/// Under the radius objective the container grows to hold the newcomers. Quick enough for the GUI thread.
Project withAllPlaced(Project project);

} // namespace poise
