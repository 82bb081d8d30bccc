#pragma once

#include "core/solver/common/arrangement.h"

namespace poise {

/// Whether most of the bodies are so nearly equal that they crystallise.
bool suitsLattice(const Problem& problem);

/// The movable bodies on the innermost sites of a hexagonal lattice, laid at random.
Arrangement latticeArrangement(const Problem& problem, Random& random);

} // namespace poise
