#include "core/solver/common/referee.h"

#include <future>

namespace poise {
namespace {

// As shares of the objective: what renews the patience, and what is more than the noise of two searches.
constexpr double gainWorthWaitingFor = 1e-4;
constexpr double gainWorthMovingFor = 1e-5;

} // namespace

Runner::Runner(Referee& referee, std::size_t number, std::size_t threads)
    : m_referee(referee), m_number(number), m_tracer(referee.m_trace, m_steps),
      m_random(referee.m_options.seed, number), m_scratch(referee.m_project) {
    if (const std::optional<std::uint64_t> total = referee.m_options.steps)
        m_stepBudget = *total / threads + (number < *total % threads ? 1 : 0);
}

double Runner::spent() const {
    // With a step budget, a thread must not depend on what the others have found.
    const bool valid = m_stepBudget ? m_best.feasible() : m_referee.m_anyValid.load(std::memory_order_relaxed);
    const double budget = (1 - m_referee.m_keptBack[valid ? 1 : 0]) *
                          (m_stepBudget ? static_cast<double>(*m_stepBudget) : m_referee.m_options.seconds);
    const double used = m_stepBudget ? static_cast<double>(m_steps) : m_referee.elapsed();
    return used >= budget ? 1 : used / budget;
}

bool Runner::interrupted() const {
    if (m_referee.m_stop.raised() || m_referee.m_abandoned || m_referee.outOfPatience())
        return true;
    // With a step budget a slower thread catches up, since it might have reached the goal in fewer steps.
    const std::uint64_t finalStep = m_referee.m_finalStep.load(std::memory_order_relaxed);
    if (m_stepBudget)
        return m_steps > finalStep;
    return finalStep != std::numeric_limits<std::uint64_t>::max() || spent() >= 1;
}

double Runner::costOf(const Grade& grade) const {
    const Problem& problem = m_referee.m_problem;
    return grade.feasible() ? problem.costOf(signedByObjective(m_scratch.objective, grade.cost))
                            : std::numeric_limits<double>::infinity();
}

Grade Runner::submit(const Arrangement& arrangement) {
    return submit(layoutOf(m_referee.m_project, m_referee.m_problem, arrangement));
}

Grade Runner::submit(const Layout& layout) {
    applyLayout(layout, m_scratch);
    const Verdict verdict = judge(m_scratch);
    const Grade grade = gradeOf(m_scratch, verdict, m_referee.m_problem.floors);
    if (m_best.feasible() && grade < m_best)
        m_tracer.credit((m_best.cost - grade.cost) / std::max(std::abs(m_best.cost), std::abs(grade.cost)));
    m_best = std::min(m_best, grade);
    m_referee.record(*this, grade, layout, verdict.leastReserve());
    return grade;
}

Referee::Referee(const Project& project, const Problem& problem, const SolveOptions& options, const StopSignal& stop,
                 const SolveListener& listener, Clock::time_point started)
    : m_project(project), m_problem(problem), m_options(options), m_stop(stop), m_listener(listener),
      m_started(started) {}

double Referee::elapsed() const {
    return std::chrono::duration<double>(Clock::now() - m_started).count();
}

bool Referee::outOfPatience() {
    if (m_options.patience && elapsed() - m_lastGainAt > *m_options.patience)
        m_stalled = true;
    return m_stalled;
}

void Referee::favourBest() {
    if (m_bestGrade.feasible())
        m_favoured = m_bestGrade;
}

void Referee::run(std::size_t threads, const std::function<void(Runner&)>& search) {
    if (m_goal)
        return;
    const auto work = [&](std::size_t number) {
        try {
            Runner runner(*this, number, threads);
            search(runner);
            const std::scoped_lock lock(m_mutex);
            m_steps += runner.steps();
            if (m_trace)
                runner.tracer().addTo(*m_trace);
        } catch (...) {
            m_abandoned = true;
            throw;
        }
    };
    std::vector<std::future<void>> others;
    for (std::size_t number = 1; number < threads; ++number)
        others.push_back(std::async(std::launch::async, work, number));
    work(0);
    for (std::future<void>& other : others)
        other.get();
}

std::optional<Ending> Referee::endingAt(const Grade& grade) const {
    if (!grade.feasible())
        return std::nullopt;
    const double least = m_problem.leastSize * m_problem.unit();
    const Goal& goal = goalOf(m_project.objective);
    if (m_problem.movable == 0 || (goal.tightensLimits() && m_problem.rows.size() == m_problem.distanceBounds.size()) ||
        (goal.packs() && grade.cost <= least + 1e-8 * std::abs(least)))
        return Ending::Optimal;
    if (m_options.stopAt && grade.cost <= signedByObjective(m_project.objective, *m_options.stopAt))
        return Ending::TargetReached;
    return std::nullopt;
}

void Referee::record(const Runner& runner, const Grade& grade, const Layout& layout, std::optional<double> reserve) {
    const std::scoped_lock lock(m_mutex);
    const Solution solution{layout, grade.feasible(), signedByObjective(m_project.objective, grade.cost), elapsed(),
                            reserve};
    m_anyValid = m_anyValid || solution.feasible;
    if (gainsOn(grade, m_lastGain, gainWorthWaitingFor, m_project.objective)) {
        m_lastGain = grade;
        m_lastGainAt = solution.seconds;
    }
    const std::optional<Ending> goal = endingAt(grade);
    const bool first = m_best.layout.positions.size() != layout.positions.size();
    // Ties go by thread number and goals by step, never by who came first on the clock.
    bool wins = first || std::pair(grade, runner.number()) < std::pair(m_bestGrade, m_bestRunner);
    if (m_favoured && !goal)
        wins = wins && gainsOn(grade, *m_favoured, gainWorthMovingFor, m_project.objective);
    if (m_goal && m_options.steps)
        wins = goal && std::pair(runner.steps(), runner.number()) < std::pair(m_finalStep.load(), m_bestRunner);

    if (m_listener.improved && (first || grade < m_bestGrade) && wins)
        m_listener.improved(solution);
    else if (m_listener.alternative && solution.feasible)
        m_listener.alternative(solution);
    if (!wins && !layout.positions.empty())
        return;
    m_best = solution;
    m_bestGrade = grade;
    m_bestRunner = runner.number();
    if (goal) {
        m_goal = goal;
        m_finalStep = runner.steps();
    }
}

void Referee::summarise(SolveSummary& summary) const {
    summary.best = m_best;
    const Ending byItself = m_stalled ? Ending::Stalled : Ending::BudgetSpent;
    summary.ending = m_goal.value_or(m_stop.raised() ? Ending::Stopped : byItself);
    summary.seconds = elapsed();
    summary.steps = m_steps;
}

} // namespace poise
