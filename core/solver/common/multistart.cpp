#include "core/solver/common/multistart.h"

namespace poise {

void multistart(const Problem& problem, const Arrangement& given, Start start, Runner& runner,
                const std::function<Grade(Arrangement&)>& descend) {
    Random& random = runner.random();
    Arrangement best = given;
    const double radius = problem.radiusAt(1.2 * problem.likelyRadius);
    for (bool first = true; runner.running(); first = false) {
        const bool fromBest = start == Start::Continue || (start == Start::Warm && first && runner.number() == 0);
        Arrangement arrangement = fromBest ? best : randomArrangement(problem, radius, random);
        if (fromBest)
            nudge(problem, arrangement, first ? 1e-6 : 1, random);
        runner.countStep();
        const Grade before = runner.best();
        if (descend(arrangement) < before)
            best = std::move(arrangement);
    }
}

} // namespace poise
