#pragma once

#include "core/solver/soft/selection.h"
#include "core/solver/soft/subproblem.h"

namespace poise {

/// Plays coolings from start to end, and hands their results to the selection.
class Episodes {
public:
    Episodes(const Problem& problem, Selection& selection, Runner& runner)
        : m_problem(problem), m_selection(selection), m_runner(runner), m_random(runner.random()) {}

    /// A valid layout as early as can be, and then a tight one: a single relaxation, hardened in haste.
    void open(const Arrangement& given, bool warm);
    /// From a member of the population, or else afresh.
    void play(Population::Parent parent);

private:
    struct Episode {
        Population::Parent parent;
        bool grouped;
        Population::Member member;
        double heat = 1;
    };

    Episode plan(Population::Parent parent);
    std::size_t drawCore(Population::Parent parent);
    bool drawSquaring(Population::Parent parent);
    void inherit(Episode& episode, const Subproblem& core);
    void startAfresh(Episode& episode, const Subproblem& core, const Budget& budget);
    Arrangement groupedStart(const Budget& budget);
    /// Returns what the core will cost at least.
    double anneal(Episode& episode, const Subproblem& core, const Budget& budget);
    /// False if the episode can no longer join the population.
    bool complete(Episode& episode, const Subproblem& core, double coreCost, const Budget& budget);
    void mend(Arrangement& arrangement);

    double bodies() const { return static_cast<double>(m_problem.movable); }
    bool tight() const { return m_selection.penalties.tight(); }
    double draw(const std::array<double, 2>& range) { return m_random.between(range[0], range[1]); }

    const Problem& m_problem;
    Selection& m_selection;
    Runner& m_runner;
    Random& m_random;
    Adaptation m_ofCores;
    Adaptation m_ofGroups;
    std::size_t m_coresDrawn = 0;
};

} // namespace poise
