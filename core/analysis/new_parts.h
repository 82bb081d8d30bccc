#pragma once

#include "core/model/pose.h"

namespace poise {

/// That of a new part.
std::optional<Mount> usualMount(const Project& project);

/// The seats that the part fits, or all if it fits none.
std::vector<Seat> usableSeats(const Project& project, const Part& part);

/// The centre height nearest to `z` at which the part may rest: on a usable seat or, if it floats, anywhere between the
/// container's ends.
double restingHeight(const Project& project, const Part& part, double z);

/// One of so many equal parts of that shape and mount, which replace a fixed mass. A single one keeps the moments, and
/// the place too if one was given.
Part pieceOf(const FixedMass& whole, Part shape, std::size_t count, const Project& project);

} // namespace poise
