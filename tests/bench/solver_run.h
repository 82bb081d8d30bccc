#pragma once

#include "core/solver/solve.h"

#include <QStringList>

namespace poise::bench {

/// What one run measured. Times are in seconds, and a NaN is something that never happened.
struct RunFigures {
    double radius = 0;
    double firstValid = 0;
    double bestFound = 0;
    double rivalMatched = 0; ///< When it first had a radius as small as the rival's.
    double seconds = 0;
    double steps = 0;
    double peakMegabytes = 0;
};

struct RunRequest {
    QString problem{}; ///< A case's name, or a number of synthetic cylinders.
    Method method = Method::Auto;
    double seconds = 10;
    unsigned threads = 2;
    double stopAt = 0;
    double rivalRadius = 0;
};

/// Radii evenly spread from 0.03 to 0.15, mass by area, and the centre of mass held within 1e-4.
Project projectOf(const QString& problem);

/// Runs it in a process of its own, so that the peak memory is its alone. None if the method refuses the problem.
std::optional<RunFigures> runApart(const RunRequest& request);
/// That process's side.
int serveRun(const QStringList& arguments);

/// The table of first layouts, memory, stopping and threads by problem size.
void printScaling();

} // namespace poise::bench
