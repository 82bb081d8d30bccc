#pragma once

#include "core/solver/common/arrangement.h"
#include "core/solver/common/grade.h"
#include "core/solver/common/run.h"
#include "core/solver/common/trace.h"

#include <chrono>
#include <mutex>

namespace poise {

class Referee;

/// One thread's side of a run: its share of the budget, and its own best. It learns nothing from the other threads but
/// when to end, which is what makes a run of so many steps repeatable.
class Runner {
public:
    Runner(Referee& referee, std::size_t number, std::size_t threads);

    std::size_t number() const { return m_number; }
    Random& random() { return m_random; }
    Tracer& tracer() { return m_tracer; }
    std::uint64_t steps() const { return m_steps; }
    void countStep() { ++m_steps; }

    /// The share of the budget that is used, from 0 to 1.
    double spent() const;
    /// Work in hand must be dropped. Running out of steps does not interrupt it.
    bool interrupted() const;
    /// That share of the time is used. Never, if the budget is in steps.
    bool pastTime(double share) const { return !m_stepBudget && spent() >= share; }
    bool running() const { return !interrupted() && spent() < 1; }

    /// Has the judge grade it, and keeps it if it is the best.
    Grade submit(const Arrangement& arrangement);
    Grade submit(const Layout& layout);
    const Grade& best() const { return m_best; }
    /// As the number that the search minimises; infinite unless the layout is valid.
    double costOf(const Grade& grade) const;
    double bestCost() const { return costOf(m_best); }

private:
    Referee& m_referee;
    std::size_t m_number;
    std::optional<std::uint64_t> m_stepBudget;
    std::uint64_t m_steps = 0;
    Tracer m_tracer;
    Random m_random;
    Project m_scratch;
    Grade m_best;
};

/// What the threads of a run share: the clock, the best layout and the listener.
class Referee {
public:
    using Clock = std::chrono::steady_clock;

    Referee(const Project& project, const Problem& problem, const SolveOptions& options, const StopSignal& stop,
            const SolveListener& listener, Clock::time_point started);

    /// The search leaves these shares of the budget unused: once there is a valid layout, and until then.
    void keepBack(double ifValid, double otherwise) { m_keptBack = {otherwise, ifValid}; }

    void traceInto(Trace* trace) { m_trace = trace; }
    /// The best so far, if it is valid, gives way only to a layout that is plainly better, and not to its mirror image.
    void favourBest();
    /// Runs the search on so many threads, this one included, and passes on what any of them throws.
    void run(std::size_t threads, const std::function<void(Runner&)>& search);

    /// Fills in the best layout, the ending, the time and the steps.
    void summarise(SolveSummary& summary) const;
    double elapsed() const;

private:
    friend class Runner;

    void record(const Runner& runner, const Grade& grade, const Layout& layout, std::optional<double> reserve);
    std::optional<Ending> endingAt(const Grade& grade) const;
    bool outOfPatience();

    const Project& m_project;
    const Problem& m_problem;
    const SolveOptions& m_options;
    const StopSignal& m_stop;
    const SolveListener& m_listener;
    Clock::time_point m_started;
    Trace* m_trace = nullptr;
    /// The earliest step at which a thread reached the goal.
    std::atomic<std::uint64_t> m_finalStep = std::numeric_limits<std::uint64_t>::max();
    std::atomic<bool> m_abandoned = false;
    std::atomic<bool> m_anyValid = false;
    std::atomic<double> m_lastGainAt = std::numeric_limits<double>::infinity();
    std::atomic<bool> m_stalled = false;
    std::array<double, 2> m_keptBack{};

    std::mutex m_mutex;
    Solution m_best;
    Grade m_bestGrade;
    Grade m_lastGain;
    std::optional<Grade> m_favoured;
    std::size_t m_bestRunner = 0;
    std::optional<Ending> m_goal;
    std::uint64_t m_steps = 0;
};

} // namespace poise
