#pragma once

#include "core/solver/common/run.h"
#include "core/solver/common/trace.h"

namespace poise {

/// `solve`, with a record of its search. It leaves out the stages and moves that the trace has switched off.
SolveSummary solveTraced(const Project& project, const SolveOptions& options, const StopSignal& stop,
                         const SolveListener& listener, Trace* trace);

} // namespace poise
