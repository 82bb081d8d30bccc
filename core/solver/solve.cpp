#include "core/solver/solve.h"

#include "core/analysis/lower_bound.h"
#include "core/analysis/validation.h"
#include "core/solver/placement.h"
#include "core/solver/soft/soft_search.h"

#include <thread>

namespace poise {
namespace {

constexpr unsigned mostThreads = 256;

void validate(const SolveOptions& options) {
    if (!options.steps && !(options.seconds >= 0))
        throw InputError("time: must be zero or more seconds, not " + formatNumber(options.seconds));
    if (options.threads > mostThreads)
        throw InputError("threads: must be at most " + std::to_string(mostThreads) + ", not " + std::to_string(options.threads));
    if (options.stopAt && !std::isfinite(*options.stopAt))
        throw InputError("stop-at: must be a finite number");
}

/// The project with every cylinder somewhere, so that a run has a layout from its first moment.
Project startingPoint(Project project, Start start) {
    for (Cylinder& cylinder : project.cylinders) {
        if (start == Start::Fresh && !cylinder.locked)
            cylinder.position.reset();
    }
    if (project.objective == Objective::Radius)
        project.container.radius.reset();
    return withAllPlaced(std::move(project));
}

bool mostlyPlaced(const Project& project) {
    std::ptrdiff_t balance = 0;
    for (const Cylinder& cylinder : project.cylinders)
        balance += cylinder.locked ? 0 : cylinder.position ? 1 : -1;
    return balance >= 0;
}

/// When no layout can be valid, the search is only for something to show.
SolveOptions briefly(SolveOptions options) {
    options.seconds = std::min(options.seconds, 0.25);
    if (options.steps)
        options.steps = std::min<std::uint64_t>(*options.steps, 200);
    options.method = Method::Auto;
    return options;
}

} // namespace

SolveSummary solve(const Project& project, const SolveOptions& wanted, const StopSignal& stop, const SolveListener& listener) {
    const Referee::Clock::time_point started = Referee::Clock::now();
    validate(project);
    validate(wanted);
    SolveSummary summary{.lowerBound = radiusLowerBound(project), .impossibilities = findImpossibilities(project)};
    const SolveOptions options = summary.impossibilities.empty() ? wanted : briefly(wanted);

    const Project placed = startingPoint(project, options.start);
    const Problem problem = makeProblem(placed, summary.lowerBound);
    const Arrangement given(problem);
    const Arrangement* warm = options.start != Start::Fresh && mostlyPlaced(project) ? &given : nullptr;

    Referee referee(placed, problem, options, stop, listener, started);
    Runner(referee, 0, 1).submit(currentLayout(placed));
    if (problem.movable > 0) {
        const unsigned threads = options.threads > 0 ? options.threads : std::max(std::thread::hardware_concurrency(), 1U);
        referee.run(threads, [&](Runner& runner) { searchSoftly(problem, warm, options.start, runner); });
    }
    referee.summarise(summary);
    if (!summary.impossibilities.empty() && !summary.best.feasible)
        summary.ending = Ending::Impossible;
    return summary;
}

std::string_view keyOf(Method method) {
    constexpr std::array keys{"auto", "ralg", "ipopt"};
    return keys.at(static_cast<std::size_t>(method));
}

} // namespace poise
