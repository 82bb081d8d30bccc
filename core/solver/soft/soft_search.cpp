#include "core/solver/soft/soft_search.h"

#include "core/solver/soft/annealer.h"
#include "core/solver/soft/hardener.h"
#include "core/solver/soft/knob.h"
#include <cstdio>

namespace poise {

void searchSoftly(const Problem& problem, const Arrangement* warm, Start, Runner& runner) {
    Annealer annealer(problem, runner);
    Hardener hardener(problem, runner);
    const auto ceiling = [&] { return runner.best().feasible() ? problem.costOf(signedByObjective(problem.objective, runner.best().cost)) : 1e300; };
    double steps = KNOB(L0, 20);
    while (runner.running()) {
        Arrangement arrangement = warm ? *warm : randomArrangement(problem, problem.likelyRadius, runner.random());
        warm = nullptr;
        annealer.cool(arrangement, {std::uint64_t(steps), 0.97, KNOB(D0, 0.01), KNOB(D1, 0.003), KNOB(A0, 0.1), KNOB(A1, 0.005)}, {});
        const Grade grade = hardener.harden(arrangement, KNOB(D1, 0.003), KNOB(V, 0) ? 1e300 : ceiling());
        if (KNOB(V, 0))
            std::printf("episode %.0f at %.3f: %g %g %.9f\n", steps, runner.spent(), grade.intrusion, grade.miss, grade.cost);
        steps = std::min(steps * 2, KNOB(LMAX, 1e9));
        if (runner.spent() >= 0.97) break;
    }
}

} // namespace poise
