#pragma once

#include "core/model/project.h"

namespace poise {

/// The deck face that the cylinder sits on. If it sits on none that its mount allows, the mount as it was given.
std::optional<Mount> mountInUse(const Project& project, const Cylinder& cylinder, double containerRadius);

/// "top", "bottom" or "any"; empty for a cylinder that floats.
std::string sideText(const std::optional<Mount>& mount);

} // namespace poise
