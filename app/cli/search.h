#pragma once

#include "app/cli/outcome.h"
#include "app/cli/outputs.h"

#include <QElapsedTimer>

namespace poise::cli {

/// Runs the solver within what is left of --time, ending early at Ctrl+C. `clock` started with the command.
SearchOutcome runSearch(const Request& request, const Project& project, const Outputs& outputs,
                        const QElapsedTimer& clock);

/// Puts the layout on the grid, if one was asked for. Where that fails, the layout stays and a warning is returned.
std::optional<std::string> roundInTime(const Request& request, Project& project, const QElapsedTimer& clock,
                                       SearchOutcome& search);

/// Adds what holds the layout, if that can be found in the time that is left.
void explainInTime(const Request& request, const Project& project, const QElapsedTimer& clock, SearchOutcome& search);

} // namespace poise::cli
