#pragma once

#include "core/solver/common/arrangement.h"

namespace poise {

/// The paper's function (17): the objective, plus a weight times every amount by which a rule is broken. With a large
/// enough weight its minima are those of the constrained problem.
class ExactPenalty {
public:
    /// The berths stay those of `start`.
    ExactPenalty(const Problem& problem, const Arrangement& start);

    double weight = 4;

    /// The variables of the start: the size, and each movable body's coordinates that are free.
    Eigen::VectorXd variables() const;
    const Arrangement& arrangementAt(const Eigen::VectorXd& variables);
    double evaluate(const Eigen::VectorXd& variables, Eigen::VectorXd& subgradient);

private:
    struct Pair {
        std::size_t first;
        std::size_t second;
        bool stackable;
    };

    double pairExcesses(const Spacing& spacing);
    double containerExcesses(const Spacing& spacing);
    /// With the inertia objective's cost, divided by the weight.
    double limitExcesses();

    const Problem& m_problem;
    Arrangement m_point;
    Arrangement m_slopes;
    std::vector<std::size_t> m_free; ///< Where each variable stands among an arrangement's values.
    std::vector<Pair> m_pairs;
    std::vector<Jet<1>> m_rows;
};

} // namespace poise
