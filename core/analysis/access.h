#pragma once

#include "core/analysis/violation.h"
#include "core/model/enclosure.h"

namespace poise {

/// For each part and each thing in its access zones, the deepest intrusion, if that is over `slack`.
std::vector<Violation> blockedAccess(const Project& project, const Enclosure& enclosure, double slack);

} // namespace poise
