#include "app/cli/search.h"

#include "app/cli/console.h"
#include "app/cli/signals.h"
#include "core/io/files.h"
#include "core/solver/rounding.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace poise::cli {
namespace {

constexpr double longestExplanation = 2;
/// What rounding gets even when the time is up, since a layout off the grid is of no use to one who asks for it.
constexpr double leastRoundingSeconds = 3;

double secondsOn(const QElapsedTimer& clock) {
    return static_cast<double>(clock.nsecsElapsed()) * 1e-9;
}

/// Calls a function on a thread of its own, again and again after that pause, until it is destroyed.
class Ticker {
public:
    Ticker(double pauseSeconds, std::function<void()> tick)
        : m_thread([this, pauseSeconds, tick = std::move(tick)] {
              std::unique_lock lock(m_mutex);
              while (!m_wake.wait_for(lock, std::chrono::duration<double>(pauseSeconds), [&] { return m_done; }))
                  tick();
          }) {}

    ~Ticker() {
        {
            const std::lock_guard lock(m_mutex);
            m_done = true;
        }
        m_wake.notify_one();
        m_thread.join();
    }

private:
    std::mutex m_mutex;
    std::condition_variable m_wake;
    bool m_done = false;
    std::thread m_thread;
};

bool boundByTime(const Request& request) {
    return request.timeGiven || !request.search.steps;
}

/// What the search may take, after setting time aside to write and to explain.
double searchSeconds(const Request& request, const Project& project, const Outputs& outputs, double spent) {
    const double left = request.search.seconds - spent;
    const auto parts = static_cast<double>(project.partCount());
    const double explaining = std::min(0.03 * left, 0.01 + 5e-4 * parts);
    const double rounding = request.grid ? std::min(0.4 * left, 0.2 + 3e-3 * parts) : 0;
    return std::max({left - outputs.secondsToWrite(project) - std::max(explaining, rounding), 0.25 * left, 0.001});
}

} // namespace

SearchOutcome runSearch(const Request& request, const Project& project, const Outputs& outputs,
                        const QElapsedTimer& clock) {
    SolveOptions options = request.search;
    options.seconds = searchSeconds(request, project, outputs, secondsOn(clock));
    if (request.stopAt)
        options.stopAt = flagQuantity("--stop-at", *request.stopAt, objectiveDimension(project), project.units);
    SearchOutcome search{options};
    if (request.grid) {
        search.grid = flagQuantity("--grid", *request.grid, Dimension::Length, project.units);
        namingSource("--grid", [&] { checkGridStep(project, *search.grid); });
    }
    catchSignals();

    std::atomic<bool> valid = false;
    std::atomic<double> best = 0;
    const SolveListener listener{[&](const Solution& solution) {
        best = solution.value;
        valid = solution.feasible;
    }};
    std::atomic<bool> timeRanOut = false;
    {
        const Ticker progress(0.2, [&] {
            const std::string state = valid ? "best " + objectiveText(best, project) : "no valid layout yet";
            showProgress(QString::number(secondsOn(clock), 'f', 1).toStdString() + " s: " + state +
                         "; Ctrl+C keeps the best so far");
        });
        // The solver ignores its time when it has steps.
        std::optional<Ticker> deadline;
        if (options.steps && request.timeGiven)
            deadline.emplace(options.seconds, [&] {
                if (!searchStop().raised())
                    timeRanOut = true;
                searchStop().raise();
            });
        search.summary = namingSource(request.input, [&] { return solve(project, options, searchStop(), listener); });
    }
    showProgress({});
    if (timeRanOut && search.summary.ending == Ending::Stopped)
        search.summary.ending = Ending::BudgetSpent;
    return search;
}

std::optional<std::string> roundInTime(const Request& request, Project& project, const QElapsedTimer& clock,
                                       SearchOutcome& search) {
    if (!search.grid)
        return std::nullopt;
    const double started = secondsOn(clock);
    StopSignal stop;
    const Ticker watch(0.05, [&] {
        const double now = secondsOn(clock);
        const bool late = searchStop().raised() || (boundByTime(request) && now > request.search.seconds);
        if (late && now - started > leastRoundingSeconds)
            stop.raise();
    });
    Rounding rounding = roundPositions(project, *search.grid, stop);
    search.onGrid = rounding.project.has_value();
    if (!rounding.project)
        return "--grid: the layout is not rounded. " + (stop.raised() ? "No time was left" : rounding.obstacle) + ".";
    project = std::move(*rounding.project);
    return std::nullopt;
}

void explainInTime(const Request& request, const Project& project, const QElapsedTimer& clock, SearchOutcome& search) {
    double allowed = searchStop().raised() ? 0.1 : longestExplanation;
    if (boundByTime(request))
        allowed = std::clamp(request.search.seconds - secondsOn(clock), 0.01, allowed);
    // Nothing presses on a rounded layout.
    if (search.summary.best.feasible && !search.onGrid) {
        StopSignal stop;
        const Ticker deadline(allowed, [&] { stop.raise(); });
        search.explanation = explain(project, stop);
    }
    search.seconds = secondsOn(clock);
}

} // namespace poise::cli
