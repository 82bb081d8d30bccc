#include "core/solver/widening.h"

#include "core/analysis/limit_definitions.h"
#include "core/solver/soft/hardener.h"
#include "core/solver/soft/soft_search.h"
#include "core/solver/workable.h"

namespace poise {
namespace {

// The rest of the budget is for the reserves after the smallest.
constexpr double searchShare = 0.85;
// Reserves this close, in standard deviations, count as level. As much may be given up of one for the sake of the next.
constexpr double levelReserves = 1e-3;
constexpr std::size_t mostRounds = 12;
// The first barely disturbs a jam, which a large layout would not find its way back into. The second lets parts pass.
constexpr std::array polishingDepths{2e-6, 2e-3};
constexpr double firstPolishShare = 0.3;

/// A tolerance of zero is met with no reserve, or not at all.
bool canWiden(const LimitCheck& check) {
    return check.countsInReserve() && (check.bound > 0 || definitionOf(check.id.kind).sense == Sense::AtLeast);
}

std::vector<double> reservesOf(const Verdict& verdict) {
    std::vector<double> reserves;
    for (const LimitCheck& check : verdict.allChecks()) {
        if (canWiden(check))
            reserves.push_back(steadyReserve(check));
    }
    std::ranges::sort(reserves);
    return reserves;
}

/// The first reserve that differs by enough to be worth moving parts for decides. Both are sorted.
bool plainlyWider(const std::vector<double>& reserves, const std::vector<double>& before) {
    constexpr double leastSigmas = 0.05;
    constexpr double leastShare = 0.01;
    for (std::size_t index = 0; index < std::min(reserves.size(), before.size()); ++index) {
        if (std::abs(reserves[index] - before[index]) > std::max(leastSigmas, leastShare * before[index]))
            return reserves[index] > before[index];
    }
    return false;
}

/// The margin objective, with what the project's own has reached made a rule.
class Widener {
public:
    Widener(const Project& project, const Solution& found, const SolveOptions& options, const StopSignal& stop,
            const std::function<void(const Solution&)>& improved)
        : m_project(project), m_held(withLayout(project, found.layout)), m_options(options), m_stop(stop),
          m_improved(improved), m_found(found), m_result{found} {
        m_held.objective = Objective::Margin;
        if (goalOf(project.objective).widensGaps())
            m_held.clearance = {std::max(project.clearance.between, found.value),
                                std::max(project.clearance.wall, found.value)};
        const Verdict verdict = judge(m_held);
        m_reservesFound = reservesOf(verdict);
        for (const LimitCheck& check : verdict.allChecks()) {
            if (!canWiden(check))
                m_floors[{check.state, check.id}] = -levelReserves;
        }
    }

    Widened run() {
        if (!goalOf(m_project.objective).hasSize()) {
            turnAsAWhole();
            return m_result;
        }
        if (!goalOf(m_project.objective).tightensLimits() && elapsed() < 1) {
            round(firstPolishShare, 1, polish);
            round(searchShare, m_options.threads, [](const Problem& problem, Runner& runner) {
                searchSoftly(problem, Arrangement(problem), Start::Continue, runner);
            });
        }
        for (std::size_t count = 0; count < mostRounds && elapsed() < 1 && !m_stop.raised() && freezeSmallest();
             ++count)
            round(1, 1, polish);
        return m_result;
    }

private:
    static void polish(const Problem& problem, Runner& runner) {
        Hardener hardener(problem, runner);
        Arrangement best(problem);
        best.size() = runner.bestCost();
        for (const double depth : polishingDepths) {
            const double before = runner.bestCost();
            Arrangement arrangement = best;
            runner.countStep();
            if (runner.costOf(hardener.harden(arrangement, depth, before)) < before)
                best = std::move(arrangement);
        }
    }

    double seconds() const { return std::chrono::duration<double>(Referee::Clock::now() - m_started).count(); }
    /// The share of the budget that is used.
    double elapsed() const {
        if (m_options.steps)
            return static_cast<double>(m_result.steps + 1) / static_cast<double>(*m_options.steps + 1);
        return m_options.seconds > 0 ? seconds() / m_options.seconds : 1;
    }

    void adopt(const Layout& layout) {
        applyLayout(layout, m_held);
        const Project laidOut = withLayout(m_project, layout);
        const Verdict verdict = judge(laidOut);
        if (m_result.best.layout == m_found.layout && !plainlyWider(reservesOf(verdict), m_reservesFound))
            return;
        const double value =
            goalOf(m_project.objective).shrinksWall() ? m_found.value : objectiveValue(laidOut, verdict);
        m_result.best = {layout, verdict.feasible(), value, m_found.seconds + seconds(), verdict.leastReserve()};
        if (m_improved)
            m_improved(m_result.best);
    }

    /// Widens the smallest reserve that has no floor, until this share of the budget is used.
    void round(double until, unsigned threads, const std::function<void(const Problem&, Runner&)>& search) {
        const Project start = m_held;
        Problem problem = problemOf(start, 0);
        problem.floors = m_floors;
        SolveOptions options{.seconds = until * m_options.seconds, .seed = m_options.seed};
        if (m_options.steps)
            options.steps =
                static_cast<std::uint64_t>(std::max(until - elapsed(), 0.0) * static_cast<double>(*m_options.steps));
        const SolveListener nobody;
        Referee referee(start, problem, options, m_stop, nobody, m_started);
        const Layout before = currentLayout(start);
        referee.run(threads, [&](Runner& runner) {
            runner.submit(before);
            search(problem, runner);
        });
        SolveSummary summary;
        referee.summarise(summary);
        m_result.steps += summary.steps;
        summary.best.layout.radius = m_found.layout.radius;
        if (summary.best.feasible &&
            (summary.best.layout.positions != before.positions || summary.best.layout.angles != before.angles))
            adopt(summary.best.layout);
    }

    /// Gives a floor to the smallest reserves that have none. False if no other is left.
    bool freezeSmallest() {
        std::vector<LimitCheck> open = judge(m_held).allChecks();
        std::erase_if(open, [&](const LimitCheck& check) {
            return !canWiden(check) || m_floors.contains({check.state, check.id});
        });
        std::ranges::stable_sort(open, {}, steadyReserve);
        if (open.size() < 2)
            return false;
        // One that is level with it may only seem to be held; it is frozen in its turn if it does not rise.
        const double reserve = steadyReserve(open.front());
        m_floors[{open.front().state, open.front().id}] = reserve - levelReserves;
        return true;
    }

    /// Any shift changes Jx + Jy + Jz, but a turn about the axis does not.
    void turnAsAWhole() {
        const Project start = m_held;
        std::vector<double> best = reservesOf(judge(start));
        for (int degrees = 5; degrees < 360 && elapsed() < 1 && !m_stop.raised(); degrees += 5) {
            Project turned = start;
            const Footprint frame{.axis = directionAt(degrees)};
            for (Part& part : turned.parts()) {
                if (part.locked)
                    continue;
                part.position.value().head<2>() = frame.fromOwn(part.position.value().head<2>());
                const bool follows = part.turns == Turns::Free || (part.turns == Turns::Quarter && degrees % 90 == 0);
                if (follows && part.angleMatters())
                    part.angle = normalAngle(part.angle + degrees);
            }
            const Verdict verdict = judge(turned);
            const std::vector<double> reserves = reservesOf(verdict);
            if (verdict.feasible() && verdict.whole.inertia.sum() <= m_found.value * (1 + 1e-12) && reserves > best) {
                best = reserves;
                adopt(currentLayout(turned));
            }
        }
    }

    const Project& m_project;
    Project m_held;
    const SolveOptions& m_options;
    const StopSignal& m_stop;
    const std::function<void(const Solution&)>& m_improved;
    const Solution& m_found;
    std::vector<double> m_reservesFound;
    Widened m_result;
    ReserveFloors m_floors;
    Referee::Clock::time_point m_started = Referee::Clock::now();
};

} // namespace

bool hasMarginsToWiden(const Project& project) {
    return std::ranges::any_of(judge(project).allChecks(), canWiden);
}

Widened widenMargins(const Project& project, const Solution& found, const SolveOptions& options, const StopSignal& stop,
                     const std::function<void(const Solution&)>& improved) {
    return Widener(project, found, options, stop, improved).run();
}

} // namespace poise
