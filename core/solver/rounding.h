#pragma once

#include "core/solver/common/run.h"

namespace poise {

struct Rounding {
    std::optional<Project> project{}; ///< With a valid layout, if one was found.
    std::string obstacle{};           ///< Otherwise why not, as a sentence without its full stop.
};

/// Of a box container that grows: as the radius objective keeps them, or with its width made round like its length.
enum class Proportions { Kept, Rounded };

/// Throws InputError unless the project can have a grid of this step.
void checkGridStep(const Project& project, double step);

/// Moves the unlocked parts of a valid layout along their faces to nearby multiples of the step, counted in
/// `gridFrameOf`, and turns them to whole degrees unless they never turn. Under the radius objective the container
/// grows to the first round size that allows it. The same project always gives the same result.
Rounding roundPositions(const Project& project, double step, const StopSignal& stop = {},
                        Proportions proportions = Proportions::Kept);

} // namespace poise
