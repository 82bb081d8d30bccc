#pragma once

#include "core/analysis/validation.h"

namespace poise {

/// Values that can be judged but can hardly be meant, such as moments that no body has. A project with them still
/// opens.
std::vector<Flaw> warningsOf(const Project& project);

} // namespace poise
