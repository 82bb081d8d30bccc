#pragma once

#include "core/model/project.h"

namespace poise {

/// The deck face that the part sits on. If it sits on none that its mount allows, the mount as it was given.
std::optional<Mount> mountInUse(const Project& project, const Part& part, double containerRadius);

/// "top", "bottom" or "any"; empty for a part that floats.
std::string sideText(const std::optional<Mount>& mount);

/// The walls and the sides of panels that carry a placed part, in the order of `forEachFace`.
std::vector<Face> verticalFacesInUse(const Project& project);

/// It gives a centre of mass, moments, products or an uncertainty of its own.
bool hasOwnProperties(const Part& part);

/// Its size across with that key in the project file, such as "radius"; none if its shape has no such size.
std::optional<double> sizeWithKey(const Part& part, std::string_view key);

} // namespace poise
