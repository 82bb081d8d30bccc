#include "core/solver/ralg/ralg_search.h"

#include "core/solver/common/multistart.h"
#include "core/solver/ralg/exact_penalty.h"
#include "core/solver/ralg/r_algorithm.h"

namespace poise {

void searchWithRalg(const Problem& problem, const Arrangement& given, Start start, Runner& runner) {
    multistart(problem, given, start, runner, [&](Arrangement& arrangement) {
        ExactPenalty penalty(problem, arrangement);
        Eigen::VectorXd variables = penalty.variables();
        const auto function = [&](const Eigen::VectorXd& point, Eigen::VectorXd& slope) {
            return penalty.evaluate(point, slope);
        };
        const RAlgorithmOptions options{.iterations = 1000 + 150 * static_cast<std::size_t>(variables.size()),
                                        .interrupted = [&] { return runner.interrupted(); }};
        Grade grade;
        // The weight that makes the penalty exact is not known beforehand.
        for (int round = 0; round < 3 && !grade.feasible() && !runner.interrupted(); ++round, penalty.weight *= 10) {
            minimiseByRAlgorithm(function, variables, options);
            arrangement = penalty.arrangementAt(variables);
            grade = runner.submit(arrangement);
        }
        return grade;
    });
}

} // namespace poise
