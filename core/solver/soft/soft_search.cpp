#include "core/solver/soft/soft_search.h"

#include "core/solver/soft/annealer.h"
#include "core/solver/soft/breathing.h"
#include "core/solver/soft/columns.h"
#include "core/solver/soft/hardener.h"
#include "core/solver/soft/starts.h"
#include "core/solver/soft/knob.h"
#include <cstdio>

namespace poise {
namespace {

constexpr double noCeiling = std::numeric_limits<double>::infinity();
constexpr std::size_t poolCapacity = 8;
// The top of the pool is hardened even where it cannot win, to give the user alternatives.
constexpr std::size_t alternativesWanted = 4;

/// A soft arrangement that an episode has ended with.
struct Member {
    Arrangement arrangement{};
    double cost = noCeiling;
    bool gapsSufficed = true; ///< The other bodies cost nothing.
    std::size_t core = 0; ///< How many of the widest bodies were arranged before the others were dropped in.
};

/// A tournament of short coolings, called episodes. Fresh ones fill a pool; later ones reheat its best members, of
/// which ever fewer stay in the race.
class SoftSearch {
public:
    SoftSearch(const Problem& problem, Runner& runner)
        : m_problem(problem), m_runner(runner), m_random(runner.random()), m_whole(problem, m_wholeHabits, runner),
          m_hardener(problem, runner) {}

    void run(const Arrangement& given, Start start) {
        const bool mayRestart = start != Start::Continue;
        openQuickly(given, start != Start::Fresh);
        while (m_runner.running() && m_runner.spent() < m_end - 0.003) {
            playTournament(mayRestart);
            m_pool.resize(mayRestart ? 0 : std::min<std::size_t>(m_pool.size(), 1));
        }
    }

private:
    /// A valid layout as early as can be: one relaxation, hardened in haste.
    void openQuickly(const Arrangement& given, bool warm) {
        if (!warm && m_problem.massMatters())
            m_hardener.loosen(given);
        Member member{.arrangement = given, .core = m_problem.movable};
        if (!warm)
            member.arrangement = suitsColumns(m_problem) ? columnStart(Stint(m_runner, 0, m_end)) : freshStart(m_problem);
        nudge(m_problem, member.arrangement, 1e-6, m_random);
        const double begun = m_runner.spent();
        Arrangement hasty = member.arrangement;
        m_hardener.harden(hasty, warm || suitsColumns(m_problem) ? 0.005 : 0.1, noCeiling, Hardener::Care::Hasty);
        reserveTime(2 * (m_runner.spent() - begun));
        m_runner.countStep();
        if (warm)
            admit(std::move(member), std::nullopt);
    }

    Appraisal appraise(Annealer& annealer, Arrangement& arrangement) {
        return annealer.appraise(arrangement, KNOB(D2, 0.0005), std::lerp(std::max(m_runner.spent(), m_end), 1.0, 0.3));
    }

    /// Episodes must end early enough for their hardening.
    void reserveTime(double share) { m_end = std::max(std::min(m_end, 1 - share), 0.7); }

    /// Longer coolings end lower, and more of them give more to choose from. About twenty in a run is the balance.
    double fullEpisodeSteps() const {
        const double stepsInRun = static_cast<double>(m_runner.steps()) / std::max(m_runner.spent(), 1e-9);
        const auto count = static_cast<double>(m_problem.movable);
        return std::clamp(stepsInRun / KNOB(EN, 20), KNOB(EL, 100) * count, (KNOB(EL, 0) ? KNOB(EL, 0) : 100 + KNOB(EM, 30) * count) * count);
    }

    void playTournament(bool mayRestart) {
        const double freshShare = mayRestart ? KNOB(FR, 0.35) : 0;
        const Stint tournament(m_runner, KNOB(CY, 60) * (100 + KNOB(EM, 30) * double(m_problem.movable)) * double(m_problem.movable), m_end);
        for (double progress = 0; progress < 1 && m_runner.spent() < m_end - 0.003; progress = tournament.progress()) {
            // The first episodes are brief, so that there is soon something good to see.
            m_episodeSteps = std::min(m_episodeSteps * (m_problem.movable < 300 ? 1.6 : 4), fullEpisodeSteps());
            const Stint episode(m_runner, m_episodeSteps, std::min(m_runner.spent() + KNOB(ES, 0.4), m_end));
            m_runner.countStep();
            if (progress < freshShare || m_pool.empty() || (mayRestart && m_episodeSteps < 0.5 * fullEpisodeSteps() && progress < 0.6)) {
                playEpisode(episode, std::nullopt);
                continue;
            }
            const double contenders = std::pow(std::min<double>(double(m_pool.size()), KNOB(PW, 16)), (1 - progress) / (1 - freshShare));
            playEpisode(episode, static_cast<std::size_t>(contenders * m_random.uniform()));
        }
    }

    Arrangement freshStart(const Problem& problem) {
        if (suitsLattice(problem) && m_random.chance(problem.movable > 150 ? 0.9 : 0.5))
            return latticeArrangement(problem, m_random);
        return randomArrangement(problem, problem.likelyRadius, m_random);
    }

    std::size_t drawCore(std::optional<std::size_t> parent) {
        if (parent) {
            const Member& member = m_pool[*parent];
            const bool widened = !member.gapsSufficed && m_random.chance(KNOB(WI, 0.6));
            return member.core + (widened ? m_random.below(m_problem.movable - member.core + 1) / 2 : 0);
        }
        const bool usual = m_episodeSteps > 0.3 * fullEpisodeSteps() && m_random.chance(m_problem.flat ? KNOB(US, 0.85) : KNOB(US3, 0.3));
        if (usual || m_problem.movable > 300)
            return coreCount(m_problem, KNOB(LO, 0.012) * m_random.logBetween(0.7, 1.4));
        return coreCount(m_problem, m_random.logBetween(KNOB(LL, 0.03), KNOB(LH, 0.5)));
    }

    Ramp depthsFor(const Problem& problem) const {
        const double softest = std::clamp(KNOB(D0, 1.5) / static_cast<double>(problem.movable), problem.flat ? KNOB(DL, 0.01) : KNOB(DL3, 0.02), KNOB(DH, 0.05));
        return {softest, softest / KNOB(D1, 3)};
    }

    /// A heat of 1 is a whole cooling, and less is only the end of one.
    void cool(const Problem& problem, Annealer& annealer, Arrangement& arrangement, const Stint& stint, double heat) {
        const double breathingShare = std::min(KNOB(BR, 0.005) * static_cast<double>(problem.movable), 0.9);
        if (suitsBreathing(problem) && (heat == 1 || m_random.chance(KNOB(RB, 1) * breathingShare)))
            breathe(problem, arrangement, stint.part(breathingShare), heat, m_runner);
        annealer.cool(arrangement, stint.part(1), depthsFor(problem).tail(heat), Ramp{KNOB(A0, 0.05), KNOB(A1, 0.015)}.tail(heat));
    }

    Arrangement columnStart(const Stint& stint) {
        const Columns columns(m_problem, m_random);
        const Problem& flat = columns.flatProblem();
        Arrangement arrangement = freshStart(flat);
        Annealer annealer(flat, m_columnHabits, m_runner);
        cool(flat, annealer, arrangement, stint, 1);
        return columns.unstacked(arrangement);
    }

    void playEpisode(const Stint& episode, std::optional<std::size_t> parent) {
        const auto count = static_cast<double>(m_problem.movable);
        const bool inColumns = !parent && suitsColumns(m_problem) && m_random.chance(std::min(count / KNOB(CP, 60), 0.95));
        Member member{.core = inColumns ? m_problem.movable : drawCore(parent)};
        const Problem core = widestOf(m_problem, member.core);
        const double heat = parent || inColumns ? m_random.between(KNOB(H0, 0.3), std::min(1.0, KNOB(H1, 1))) : 1;
        if (inColumns)
            member.arrangement = columnStart(episode.part(count > 300 ? 0.9 : KNOB(CSH, 0.4)));
        else
            member.arrangement = parent ? coreOf(core, m_pool[*parent].arrangement) : freshStart(core);
        // A small core needs fewer steps.
        const double coreShare = static_cast<double>(member.core) / count;
        Annealer annealer(core, m_coreHabits, m_runner);
        cool(core, annealer, member.arrangement, episode.part(std::clamp(2 * coreShare * coreShare, KNOB(CS, 0.3), 0.92)), heat);

        const double coreCost = appraise(annealer, member.arrangement).least;
        if (KNOB(V, 0))
            std::printf("\n%.3f steps %.0f core %zu parent %d heat %.2f warmth %.2f core %.7f ev/st %.0f", m_runner.spent(), m_episodeSteps, member.core, parent ? int(*parent) : -1, heat, m_coreHabits.warmth, coreCost * m_problem.unit(), m_coreHabits.work / m_coreHabits.steps);
        if (member.core < m_problem.movable) {
            if (coreCost >= costToJoin(parent))
                return;
            member.arrangement = filledIn(m_problem, member.arrangement, member.core, m_runner);
        }
        const auto gapsSuffice = [&] { return appraise(m_whole, member.arrangement).likely < coreCost + 1e-5 * m_problem.likelyRadius; };
        if (member.core == m_problem.movable || !gapsSuffice()) {
            m_whole.cool(member.arrangement, episode.part(1), {depthsFor(m_problem).last * KNOB(D3, 0.5), KNOB(D4, 0.001)}, {KNOB(A2, 0.01), KNOB(A2, 0.01) / 3});
            member.gapsSufficed = gapsSuffice();
        }
        admit(std::move(member), parent);
        if (KNOB(V, 0))
            std::printf(" best %.7f ", m_runner.best().feasible() ? m_runner.best().cost : -1);
    }

    /// A child replaces its parent or nobody, which keeps the pool diverse.
    double costToJoin(std::optional<std::size_t> parent) const {
        if (parent)
            return m_pool[*parent].cost - 1e-7 * m_problem.likelyRadius;
        return m_pool.size() < poolCapacity ? noCeiling : m_pool.back().cost;
    }

    double hardCostOf(const Grade& grade) const {
        return grade.feasible() ? m_problem.costOf(signedByObjective(m_problem.objective, grade.cost)) : noCeiling;
    }

    std::size_t rankOf(double cost) const {
        const auto cheaper = [&](const Member& other) { return other.cost <= cost; };
        return static_cast<std::size_t>(std::count_if(m_pool.begin(), m_pool.end(), cheaper));
    }

    void admit(Member member, std::optional<std::size_t> parent) {
        const Appraisal appraisal = appraise(m_whole, member.arrangement);
        if (KNOB(V, 0))
            std::printf(" whole %.7f %.7f", appraisal.least * m_problem.unit(), appraisal.likely * m_problem.unit());
        member.cost = appraisal.likely;
        const double bestCost = hardCostOf(m_runner.best());
        const bool hopeful = appraisal.least < costToJoin(parent);
        const bool alternative = rankOf(member.cost) < alternativesWanted && m_problem.movable <= 300;
        if (hopeful && (appraisal.least < bestCost || alternative)) {
            const double begun = m_runner.spent();
            Arrangement hard = member.arrangement;
            const double ceiling = bestCost + (alternative ? 0.03 * m_problem.likelyRadius : 0);
            // It comes out below the likely cost only if a stack was mended.
            if (const double cost = hardCostOf(m_hardener.harden(hard, KNOB(D2, 0.0005), ceiling)); cost < member.cost) {
                member.arrangement = std::move(hard);
                member.cost = cost;
            }
            reserveTime(m_runner.spent() - begun);
        }
        if (member.cost >= costToJoin(parent))
            return;
        if (parent)
            m_pool.erase(m_pool.begin() + static_cast<std::ptrdiff_t>(*parent));
        m_pool.insert(m_pool.begin() + static_cast<std::ptrdiff_t>(rankOf(member.cost)), std::move(member));
        m_pool.resize(std::min(m_pool.size(), poolCapacity));
    }

    const Problem& m_problem;
    Runner& m_runner;
    Random& m_random;
    Habits m_coreHabits;
    Habits m_wholeHabits;
    Habits m_columnHabits;
    Annealer m_whole;
    Hardener m_hardener;
    std::vector<Member> m_pool; ///< The best first.
    double m_episodeSteps = 20;
    double m_end = 1; ///< The share of the budget by which episodes end.
};

} // namespace

void searchSoftly(const Problem& problem, const Arrangement& given, Start start, Runner& runner) {
    SoftSearch(problem, runner).run(given, start);
}

} // namespace poise
