#pragma once

#include "core/analysis/judge.h"
#include "core/io/export/digits.h"
#include "core/io/export/report_pages.h"

namespace poise {

/// The readouts against their limits and, if the project has them, its reserves, states and distance rules.
void writeLimits(const Project& project, const Verdict& verdict, const Digits& digits, ReportPages& pages);

} // namespace poise
