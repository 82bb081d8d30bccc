#pragma once

#include "core/solver/soft/geometry.h"

namespace poise {

/// For bodies in any pose, on decks, walls and panels. It needs a problem with a bus.
const Geometry& spatialGeometry();

} // namespace poise
