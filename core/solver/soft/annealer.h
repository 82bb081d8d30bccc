#pragma once

#include "core/solver/common/referee.h"
#include "core/solver/soft/moves.h"

namespace poise {

/// One cooling. Values between its ends are interpolated geometrically.
struct Schedule {
    std::uint64_t steps = 0;
    double deadline = 1; ///< As a share of the run's budget. The cooling speeds up to end by then.
    double firstDepth = 0;
    double lastDepth = 0;
    /// The temperature is steered so that this share of the uphill moves is taken.
    double firstAcceptance = 0;
    double lastAcceptance = 0;
};

/// Simulated annealing over resting arrangements: move, relax, and keep or drop.
class Annealer {
public:
    /// Told of each arrangement that is the best so far at its pressure, with the least that it will cost when hard.
    using Watcher = std::function<void(const Arrangement& arrangement, double depth, double leastCost)>;

    Annealer(const Problem& problem, Runner& runner);

    /// Leaves the best arrangement of the last stage.
    void cool(Arrangement& arrangement, const Schedule& schedule, const Watcher& watcher);
    std::uint64_t evaluations() { return m_relaxer.lbfgs().evaluations(); }
    void report() const;

private:
    struct State {
        Arrangement arrangement;
        double energy = 0;
        double score = 0; ///< The energy and a charge for stacks that are too tall.
        double leastCost = 0;
    };

    /// Recent fall in energy and work spent, by which the moves share the time.
    struct Record {
        double gain = 0;
        double work = 0;
        double tries = 0;
        double weight = 0;
        double total = 0, taken = 0, allWork = 0;
    };

    void rest(State& state, double hurdle);
    void beginStage(double depth);
    void reweighMoves();
    Move drawMove();
    void readLoads();
    /// True if it found a new best.
    bool step(double acceptance);

    const Problem& m_problem;
    Runner& m_runner;
    Relaxer m_relaxer;
    Moves m_moves;
    std::array<Record, moveCount> m_records{};
    State m_current;
    State m_trial;
    State m_best;
    std::vector<double> m_loads;
    double m_depth = 0;
    double m_temperature = 0;
};

} // namespace poise
