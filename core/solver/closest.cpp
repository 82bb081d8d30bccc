#include "core/solver/closest.h"

#include "core/analysis/distances.h"
#include "core/analysis/easing.h"
#include "core/solver/soft/soft_search.h"
#include "core/solver/workable.h"

namespace poise {
namespace {

// Of the amount by which a limit is missed. Right at its best, a limit would leave the parts no room to move.
constexpr double leeway = 0.002;

/// With the closest layout, and with each limit and distance rule that it misses eased to what it has. None if it
/// breaks any other rule.
std::optional<Project> easedAround(const Project& project, const Layout& closest) {
    Project eased = withLayout(project, closest);
    const Verdict verdict = judge(eased);
    for (Easing easing : easingsFor(verdict)) {
        easing.to = std::max(easing.to + leeway * (easing.to - easing.from), 0.0);
        ease(eased, easing);
    }
    for (const Violation& violation : verdict.violations) {
        if (violation.rule == Rule::Limit)
            continue;
        if (violation.rule != Rule::Distance)
            return std::nullopt;
        DistanceRule& rule = eased.distances[violation.distance];
        const double length = lengthOf({.parts = {violation.part(), violation.other}}, eased).value_or(0);
        if (length < rule.min.value_or(0))
            rule.min = std::max(length - leeway * violation.amount, 0.0);
        else
            rule.max = length + leeway * violation.amount;
    }
    return eased;
}

} // namespace

void narrowClosest(const Project& project, const SolveOptions& options, const StopSignal& stop, SolveSummary& summary) {
    const std::optional<Project> eased = easedAround(project, summary.best.layout);
    if (!eased)
        return;
    const Problem problem = problemOf(*eased, summary.lowerBound);
    const SolveListener nobody;
    Referee referee(*eased, problem, options, stop, nobody, Referee::Clock::now());
    referee.run(options.threads, [&](Runner& runner) {
        runner.submit(summary.best.layout);
        searchSoftly(problem, Arrangement(problem), Start::Continue, runner);
    });
    SolveSummary narrowed;
    referee.summarise(narrowed);
    summary.steps += narrowed.steps;
    if (!narrowed.best.feasible || narrowed.best.value >= summary.best.value)
        return;
    const Verdict verdict = judge(withLayout(project, narrowed.best.layout));
    summary.best = {narrowed.best.layout, verdict.feasible(), verdict.radius, summary.seconds + narrowed.best.seconds,
                    verdict.leastReserve()};
}

} // namespace poise
