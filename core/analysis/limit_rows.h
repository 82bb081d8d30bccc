#pragma once

#include "core/analysis/jet.h"
#include "core/model/limits.h"

#include <vector>

namespace poise {

// The solvers' view of the table in limit_definitions.cpp. A row is a smooth function that must not exceed zero.

/// Replaces `rows` by those of every limit, in the order of `limits.bounds`.
void writeLimitRows(const Limits& limits, const MomentVector& moments, std::vector<Jet<1>>& rows);
void writeLimitRows(const Limits& limits, const MomentVector& moments, std::vector<Jet<2>>& rows);

/// The limit that each of those rows belongs to.
std::vector<LimitId> limitRowOwners(const Limits& limits);

} // namespace poise
