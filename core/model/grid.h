#pragma once

#include "core/model/face.h"

namespace poise {

/// In which a part on that face slides and has round coordinates. On a wall or a panel it is the face's frame, and else
/// the container's. Where heights count from the bottom, so do these.
Frame gridFrameOf(const Project& project, const std::optional<Face>& face);

/// So many steps, as a person would write it: three times 0.1 is 0.3, and not 0.30000000000000004.
double multipleOf(double count, double step);

} // namespace poise
