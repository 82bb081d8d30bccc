#pragma once

#include "core/model/project.h"
#include "core/solver/stop_signal.h"

namespace poise {

/// Gives each unplaced part a free spot, on a face if it is mounted, and moves no other but with its wall. Limits and
/// distance rules are ignored. Under the radius objective the container grows to hold the newcomers. Quick enough for
/// the GUI thread. Once stopped, it lays the rest in rings around the others.
Project withAllPlaced(Project project, const StopSignal& stop = {});

} // namespace poise
