#include "core/analysis/geometry.h"
#include "core/analysis/unit_conversion.h"
#include "core/solver/rounding.h"
#include "tests/bench/solver_run.h"

#include <QElapsedTimer>

#include <cstdio>

namespace poise::bench {
namespace {

void printRoundingOf(const char* name, const Project& project) {
    QElapsedTimer clock;
    clock.start();
    const Rounding rounding = roundPositions(inUnits(project, {LengthUnit::Millimetre}), 1);
    const auto milliseconds = static_cast<double>(clock.nsecsElapsed()) / 1e6;
    if (rounding.project) {
        const double growth = containerRadius(inUnits(*rounding.project, project.units)) / containerRadius(project) - 1;
        std::printf("| %s | %zu | %.2f | %.0f |\n", name, project.partCount(), 100 * growth, milliseconds);
    } else {
        std::printf("| %s | %zu | refused | %.0f |\n", name, project.partCount(), milliseconds);
    }
    std::fflush(stdout);
}

} // namespace

void printRounding() {
    std::puts("| On a grid of 1 mm | Parts | Growth, % | Time, ms |\n|---|--:|--:|--:|");
    printRoundingOf("The example satellite-module",
                    projectOf(POISE_TESTS_DIR "/../resources/examples/satellite-module.poise"));
    for (const char* name : {"uncertain-60", "bus-40", "hexagon-32", "whole-bus-56", "mixed-200"}) {
        const Project project = projectOf(name);
        printRoundingOf(name, withLayout(project, solve(project, {.seconds = 2, .threads = 2}).best.layout));
    }
}

} // namespace poise::bench
