#pragma once

#include "core/solver/soft/geometry.h"

namespace poise {

/// Bodies that stand, hang or float upright, and turn about z alone.
const Geometry& uprightGeometry();

} // namespace poise
