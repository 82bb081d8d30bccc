#pragma once

#include "core/model/project.h"

namespace poise {

/// Whether the parts lie in a heap, as from a list with zeros for positions. A heap says nothing of where parts belong,
/// and relaxing one would take quadratic time and memory.
bool isHeap(const Project& project);

/// With no position for any cylinder that is not locked.
Project withNonePlaced(Project project);

/// With every cylinder placed, and a heap spread out.
Project workable(const Project& project);

} // namespace poise
