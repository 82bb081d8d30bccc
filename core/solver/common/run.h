#pragma once

#include "core/analysis/impossibility.h"

#include <atomic>
#include <cstdint>
#include <functional>

namespace poise {

/// Asks a search to end. Safe to raise from any thread and from a signal handler.
class StopSignal {
public:
    void raise() { m_raised.store(true, std::memory_order_relaxed); }
    bool raised() const { return m_raised.load(std::memory_order_relaxed); }

private:
    std::atomic<bool> m_raised = false;
};

enum class Method { Auto, Ralg, Ipopt };

/// What the search makes of the positions that the project already has.
enum class Start {
    /// They are one start among others, and the result is never worse than they are. Only the margin objective may give
    /// up 0.001 σ, to widen the next smallest reserve. If they are valid, they stay unless the run gains 0.001%.
    Warm,
    Fresh,    ///< Only those of locked parts count.
    Continue, ///< The search goes on from them and never restarts elsewhere.
};

inline constexpr unsigned maxThreads = 256;

struct SolveOptions {
    Method method = Method::Auto;
    Start start = Start::Warm;
    double seconds = 10; ///< Wall time. Ignored if `steps` is set.
    /// Bounds the work instead, in local optimisations over all threads. The same seed, steps and thread count give
    /// the same layout.
    std::optional<std::uint64_t> steps{};
    unsigned threads = 0; ///< 0 stands for `usableCores`.
    std::uint64_t seed = 1;
    std::optional<double> stopAt{}; ///< Ends the run at a valid layout whose objective value is this good.
    /// Ends a run that has a valid layout and has not bettered it by 0.01% in so many seconds.
    std::optional<double> patience{};
};

/// A layout with what the judge said of it.
struct Solution {
    Layout layout{};
    bool feasible = false;
    double value = 0;                ///< See `objectiveValue`.
    double seconds = 0;              ///< When it was found.
    std::optional<double> reserve{}; ///< The smallest, in standard deviations, if any limit has one.
};

/// Called on the search's threads, one call at a time. Keep them short.
struct SolveListener {
    /// A new best: the closest layout until a valid one is found, and from then on better valid ones. At the end
    /// of a run, better is the same value with wider margins.
    std::function<void(const Solution&)> improved{};
    /// A valid layout that does not beat the best.
    std::function<void(const Solution&)> alternative{};
};

enum class Ending {
    BudgetSpent,
    Stopped,
    TargetReached, ///< `stopAt`.
    Optimal,       ///< The lower bound is reached, or nothing is free to move.
    Impossible,    ///< See `impossibilities`. The layout is the closest after a brief search.
    Stalled,       ///< `patience`.
};

struct SolveSummary {
    Solution best{}; ///< Always a whole layout. If it is not feasible, it is the closest that was found.
    Ending ending = Ending::BudgetSpent;
    double lowerBound = 0; ///< On the container radius.
    double seconds = 0;
    std::uint64_t steps = 0;
    std::vector<Impossibility> impossibilities{};
};

} // namespace poise
