#pragma once

#include "core/analysis/jet.h"
#include "core/analysis/mass_properties.h"

namespace poise::test {

/// The judge's readouts, in the order that the solvers keep them in.
inline MomentVector momentVector(const MassProperties& whole) {
    MomentVector moments{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        moments[axis] = whole.center[axis];
        moments[3 + axis] = whole.inertia[axis];
        moments[6 + axis] = whole.products[axis];
    }
    return moments;
}

} // namespace poise::test
