#include "core/solver/soft/soft_search.h"

#include "core/solver/soft/basin_hopping.h"
#include "core/solver/soft/bottleneck_search.h"
#include "core/solver/soft/population.h"

namespace poise {
namespace {

constexpr double noCeiling = std::numeric_limits<double>::infinity();

Plan planFor(const Problem& problem) {
    const auto count = static_cast<double>(problem.movable);
    if (problem.geometry->canCross(problem))
        return {500, 0.2, 40, count * count / tuning.episodes.cubedBodiesPerBreedingStep};
    return problem.turnsFreely && problem.movable <= tuning.episodes.mostBodiesSampled ? tuning.episodes.samplingPlan
                                                                                       : tuning.episodes.usualPlan;
}

/// A tournament of coolings, called episodes. Fresh ones fill a population; later ones reheat or cross its best
/// members, of which ever fewer stay in the race.
class SoftSearch {
public:
    SoftSearch(const Problem& problem, Runner& runner)
        : m_problem(problem), m_count(static_cast<double>(problem.movable)), m_runner(runner),
          m_random(runner.random()), m_breeds(problem.geometry->canCross(problem)), m_plan(planFor(problem)),
          m_penalties(problem), m_whole(problem, m_ofWhole, m_penalties, runner), m_faces(problem, runner),
          m_hardener(problem, runner),
          m_population(m_plan.populationSize, tuning.episodes.leastGain * problem.likelyRadius) {}

    void run(const Arrangement& given, Start start) {
        const bool mayRestart = start != Start::Continue;
        openQuickly(given, start != Start::Fresh);
        while (timeIsLeft()) {
            playTournament(mayRestart);
            m_population.keepBest(mayRestart ? 0 : 1);
        }
    }

private:
    /// A valid layout as early as can be, and then a tight one: a single relaxation, hardened in haste.
    void openQuickly(const Arrangement& given, bool warm) {
        if (!warm && m_problem.massMatters())
            m_hardener.loosen(given);
        if (m_runner.interrupted())
            return;
        const bool inColumns = !warm && m_problem.geometry->canGroup(m_problem);
        Population::Member member{.arrangement = given, .core = m_problem.movable};
        if (!warm)
            member.arrangement = inColumns ? columnStart(Budget(m_runner, 0, m_end))
                                           : m_problem.geometry->freshStart(m_problem, m_runner);
        nudge(m_problem, member.arrangement, 1e-6, m_random);
        const double begun = m_runner.spent();
        Arrangement hasty = member.arrangement;
        const double depth = warm || inColumns || m_problem.geometry->startsInOrder(m_problem)
                                 ? tuning.episodes.depthOfAnOrder
                                 : tuning.episodes.depthOfAJumble;
        m_hardener.harden(hasty, depth, noCeiling, Hardener::Care::Hasty);
        reserveTime(2 * (m_runner.spent() - begun));
        m_runner.countStep();
        if (warm)
            admit(std::move(member), std::nullopt);
    }

    /// Episodes must end early enough for their hardening.
    void reserveTime(double share) { m_end = std::max(std::min(m_end, 1 - share), tuning.episodes.earliestEnd); }
    bool timeIsLeft() const {
        return m_runner.running() && m_runner.spent() < m_end &&
               !m_runner.pastTime(m_end - tuning.episodes.shortestEpisodeShare);
    }

    double longestEpisode() const {
        return (tuning.episodes.usualPlan.leastStepsPerBody + tuning.episodes.mostStepsPerPair * m_count) * m_count;
    }

    double fullEpisode() const {
        const double stepsInRun = static_cast<double>(m_runner.steps()) / std::max(m_runner.spent(), 1e-9);
        return std::clamp(stepsInRun / m_plan.episodesPerRun, m_plan.leastStepsPerBody * m_count, longestEpisode());
    }

    Budget nextEpisode() const {
        return {m_runner, m_episodeSteps, std::min(m_runner.spent() + tuning.episodes.longestEpisodeShare, m_end)};
    }

    void playTournament(bool mayRestart) {
        const double freshUntil = mayRestart ? m_plan.freshShare : 0;
        const double episodes = tuning.episodes.longestEpisodesPerTournament * (m_breeds ? 2 : 1);
        const Budget tournament(m_runner, episodes * longestEpisode(), m_end);
        for (double progress = 0; progress < 1 && timeIsLeft(); progress = tournament.progress()) {
            const double growth = m_problem.movable < tuning.episodes.manyBodies ? tuning.episodes.episodeGrowth
                                                                                 : tuning.episodes.episodeGrowthOfMany;
            m_episodeSteps = std::min(m_episodeSteps * growth, fullEpisode());
            const bool stillBrief = m_episodeSteps < fullEpisode() / 2 && progress < tuning.episodes.latestBriefEpisode;
            m_runner.countStep();
            Population::Parent parent;
            if (progress >= freshUntil && m_population.size() > 0 && !(mayRestart && stillBrief)) {
                const double contenders =
                    std::pow(static_cast<double>(m_population.size()), (1 - progress) / (1 - freshUntil));
                parent = static_cast<std::size_t>(contenders * m_random.uniform());
            }
            const double begun = m_runner.spent();
            if (!(mayRestart && progress > tuning.episodes.earliestFaceEpisode && playFaceEpisode()))
                playEpisode(parent);
            if (m_incumbent && suitsBasinHopping(m_problem) && progress > tuning.episodes.earliestHopping) {
                const Budget budget(
                    m_runner, std::min(tuning.episodes.hopsPerStep * m_episodeSteps, tuning.episodes.mostHops),
                    std::min(m_runner.spent() + tuning.episodes.longestHopping * (m_runner.spent() - begun), m_end));
                hopBasins(m_problem, *m_incumbent, budget, m_hardener, m_runner);
            }
        }
    }

    /// Cools the widest bodies alone, drops the others into the gaps, and cools all together if that cost anything.
    void playEpisode(Population::Parent parent) {
        const double columnChance = std::min(m_penalties.tight() ? 1 : m_count / tuning.episodes.bodiesForColumnsAlways,
                                             tuning.episodes.mostColumnChance);
        const bool inColumns = !parent && m_problem.geometry->canGroup(m_problem) && m_random.chance(columnChance);
        Population::Member member{.core = inColumns || m_penalties.tight() ? m_problem.movable : drawCore(parent),
                                  .squaredUp = !inColumns && drawSquaring(parent)};
        const Subproblem core(m_problem, member.core,
                              member.squaredUp ? Subproblem::Turning::SquaredUp : Subproblem::Turning::AsGiven);
        double heat = 1;
        if (parent)
            member.arrangement = offspringOf(*parent, core, heat);
        const Budget episode = nextEpisode();
        if (inColumns) {
            member.arrangement = columnStart(episode.part(m_problem.movable > tuning.episodes.manyBodies
                                                              ? tuning.episodes.columnShareOfMany
                                                              : tuning.episodes.columnShare));
            heat = draw(tuning.episodes.reheat);
        } else if (!parent) {
            member.arrangement = m_problem.geometry->freshStart(core.problem(), m_runner);
        }
        const double coreShare =
            std::clamp(2 * std::pow(static_cast<double>(member.core) / m_count, 2), tuning.episodes.leastCoreShare,
                       member.squaredUp ? tuning.episodes.mostSquaredCoreShare : tuning.episodes.mostCoreShare);
        Cooler cooler(core.problem(), m_ofCores, m_penalties, m_runner);
        cooler.cool(member.arrangement, episode.part(coreShare), heat);

        const double coreCost = cooler.appraise(member.arrangement, m_end).least;
        const bool onlyLeftOut = member.core < m_problem.movable && !member.squaredUp;
        if (m_runner.interrupted() || (onlyLeftOut && coreCost >= m_population.costToJoin(parent)))
            return;
        if (onlyLeftOut || member.squaredUp)
            member.arrangement = core.filledIn(member.arrangement, m_runner);
        const auto gapsSuffice = [&] {
            return m_whole.appraise(member.arrangement, m_end).likely <
                   coreCost + tuning.episodes.costOfSufficientGaps * m_problem.likelyRadius;
        };
        if (!onlyLeftOut || !gapsSuffice()) {
            m_whole.finish(member.arrangement, episode.part(1));
            member.gapsSufficed = gapsSuffice();
        }
        if (deservesMending(member.arrangement))
            m_whole.mend(member.arrangement, nextEpisode().part(tuning.episodes.mendingShare));
        admit(std::move(member), parent);
    }

    bool deservesMending(Arrangement& arrangement) {
        if (!m_penalties.tight() || m_runner.best().feasible() || m_episodeSteps <= fullEpisode() / 2 || !timeIsLeft())
            return false;
        return m_population.rankOf(m_whole.appraise(arrangement, m_end).likely) < tuning.episodes.ranksMended;
    }

    /// False if it played none, by chance or because no deck decides.
    bool playFaceEpisode() {
        if (!m_incumbent || m_problem.flat || !m_problem.goal->packs() ||
            !m_random.chance(tuning.episodes.faceEpisodeChance))
            return false;
        Arrangement pressed = *m_incumbent;
        m_whole.appraise(pressed, m_end);
        if (!m_faces.aimAt(pressed, m_whole.loadsOf(pressed), m_end))
            return false;
        m_faces.search(nextEpisode().part(m_faces.isAhead() ? tuning.episodes.faceShareWhenAhead : 1), m_episodeSteps);
        if (m_faces.isAhead() && timeIsLeft()) {
            Population::Member member{.arrangement = m_faces.completedFrom(pressed), .core = m_problem.movable};
            m_whole.finish(member.arrangement, nextEpisode().part(1 - tuning.episodes.faceShareWhenAhead));
            admit(std::move(member), std::nullopt);
        }
        return true;
    }

    double draw(const std::array<double, 2>& range) { return m_random.between(range[0], range[1]); }

    /// A member's core, or its cross with another's, and the heat that suits that.
    Arrangement offspringOf(std::size_t parent, const Subproblem& core, double& heat) {
        Arrangement own = core.takenFrom(m_population[parent].arrangement);
        if (!m_breeds || m_population.size() < 2 || m_penalties.tight() ||
            !m_random.chance(tuning.episodes.crossingChance)) {
            heat = draw(m_penalties.tight() ? tuning.episodes.reheatWhenTight : tuning.episodes.reheat);
            return own;
        }
        heat = draw(tuning.episodes.reheatOfChild);
        const std::size_t mate = (parent + 1 + m_random.below(m_population.size() - 1)) % m_population.size();
        return m_problem.geometry->cross(core.problem(), own, core.takenFrom(m_population[mate].arrangement),
                                         nextEpisode(), m_runner);
    }

    /// Free turns are mostly searched as quarter turns first, which is quicker and seldom worse.
    bool drawSquaring(Population::Parent parent) {
        if (!m_problem.turnsFreely || (parent && !m_population[*parent].squaredUp))
            return false;
        return m_random.chance(std::min(parent ? 1 : m_count / tuning.episodes.bodiesForSquaringAlways,
                                        tuning.episodes.mostSquaringChance));
    }

    std::size_t drawCore(Population::Parent parent) {
        if (parent) {
            const Population::Member& member = m_population[*parent];
            const bool widened = !member.gapsSufficed && m_random.chance(tuning.episodes.widerCoreChance);
            return member.core + (widened ? m_random.below(m_problem.movable - member.core + 1) / 2 : 0);
        }
        if (m_population.size() > 1 && m_random.chance(tuning.episodes.inheritedCoreChance))
            return m_population[m_random.below(2)].core;
        // Brief episodes take turns, so that a short run tries both.
        const bool brief = m_episodeSteps < tuning.episodes.briefForCores * fullEpisode();
        const bool graded = m_problem.movable > tuning.episodes.manyBodies ||
                            (brief ? m_problem.flat && m_coresDrawn++ % 2 == 0
                                   : m_random.chance(m_problem.flat ? tuning.episodes.gradedChanceWhenFlat
                                                                    : 1 - tuning.episodes.gradedChanceWhenFlat));
        const auto [least, most] = graded ? tuning.episodes.leftOutOfGraded : tuning.episodes.leftOutOfLevels;
        return coreCount(m_problem, m_random.logBetween(least, most));
    }

    Arrangement columnStart(const Budget& budget) {
        const auto columns =
            m_problem.geometry->group(m_problem, m_penalties.tight() || !m_problem.goal->hasSize(), m_random);
        const Problem& flat = columns->problem();
        Arrangement arrangement = m_problem.geometry->freshStart(flat, m_runner);
        const Penalties none(flat);
        Cooler(flat, m_ofGroups, none, m_runner).cool(arrangement, budget, 1);
        return columns->ungrouped(arrangement);
    }

    /// Corrects the member's cost by what it comes to when hard. True if a limit had been giving way in its appraisal.
    bool harden(Population::Member& member, double ceiling) {
        const double begun = m_runner.spent();
        const double bestCost = m_runner.bestCost();
        Arrangement hard = member.arrangement;
        const double cost =
            m_runner.costOf(m_hardener.harden(hard, Tuning::appraisalDepth * m_penalties.relief(), ceiling));
        reserveTime(m_runner.spent() - begun);
        if (cost < bestCost)
            m_incumbent = hard;
        // It comes out below the likely cost only if a stack was mended.
        if (cost < member.cost) {
            member.arrangement = std::move(hard);
            member.cost = cost;
        }
        // Far above it, the member must not keep better ones out. Prices see to that by themselves.
        const double reached = std::isfinite(cost) ? cost : ceiling;
        const bool farAbove =
            std::min(cost, ceiling) > member.cost + tuning.episodes.farAboveAppraisal * m_problem.likelyRadius;
        if (farAbove && std::isfinite(reached) && !m_penalties.anyPrice())
            member.cost = reached;
        return farAbove && std::isfinite(ceiling);
    }

    /// Hardens it if it may be worth showing, learns from its limits, and offers it to the population.
    void admit(Population::Member member, Population::Parent parent) {
        const Appraisal appraisal = m_whole.appraise(member.arrangement, m_end);
        member.cost = appraisal.likely;
        const bool alternative = m_population.rankOf(member.cost) < tuning.episodes.alternativesWanted &&
                                 m_problem.movable <= tuning.episodes.manyBodies;
        const double ceiling =
            m_runner.bestCost() + (alternative ? tuning.episodes.dearestAlternative * m_problem.likelyRadius : 0);
        const bool worthHardening =
            appraisal.least < m_population.costToJoin(parent) && (appraisal.least < m_runner.bestCost() || alternative);
        const bool limitGaveWay = worthHardening && harden(member, ceiling);
        m_penalties.learnFactors(appraisal.limitExcesses, limitGaveWay ? 0 : tuning.episodes.tolerableExcess);
        m_population.offer(std::move(member), parent);

        const bool anyValid = m_runner.best().feasible();
        const bool telling =
            !anyValid || m_penalties.anyPrice() || m_episodeSteps > tuning.episodes.stepsPerBodyToSetPrices * m_count;
        if (telling && m_penalties.learnPrices(appraisal.multipliers, anyValid))
            m_population.reappraise(
                [&](Arrangement& arrangement) { return m_whole.appraise(arrangement, m_end).likely; });
    }

    const Problem& m_problem;
    double m_count;
    Runner& m_runner;
    Random& m_random;
    bool m_breeds;
    Plan m_plan;
    Adaptation m_ofCores;
    Adaptation m_ofWhole;
    Adaptation m_ofGroups;
    Penalties m_penalties;
    Cooler m_whole;
    BottleneckSearch m_faces;
    Hardener m_hardener;
    Population m_population;
    std::optional<Arrangement> m_incumbent; ///< The best hard one.
    std::size_t m_coresDrawn = 0;
    double m_episodeSteps = tuning.episodes.firstEpisode;
    double m_end = 1; ///< The share of the budget by which episodes end.
};

} // namespace

void searchSoftly(const Problem& problem, const Arrangement& given, Start start, Runner& runner) {
    SoftSearch(problem, runner).run(given, start);
}

} // namespace poise
