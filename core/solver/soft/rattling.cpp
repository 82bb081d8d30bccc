#include "core/solver/soft/rattling.h"

namespace poise {

bool suitsRattling(const Problem& problem) {
    return problem.turnsFreely && problem.movable <= tuning.hopping.mostRattled;
}

void rattle(const Problem& problem, Arrangement& best, const Stint& stint, Hardener& hardener, Runner& runner) {
    Random& random = runner.random();
    while (stint.progress() < 1) {
        runner.countStep();
        Arrangement trial = best;
        const double strength = random.logBetween(tuning.hopping.rattleStrength[0], tuning.hopping.rattleStrength[1]);
        const Vec2 center = trial.xy(random.below(problem.movable));
        const double reach = random.logBetween(tuning.hopping.leastRattledReach,
                                               tuning.hopping.leastRattledReach + 2 * problem.likelyRadius);
        for (std::size_t body = 0; body < problem.movable; ++body) {
            if ((trial.xy(body) - center).norm() > reach)
                continue;
            trial.xy(body) += random.inDisc(strength);
            trial.turn(problem, body, trial.angle(problem, body) + strength * random.between(-0.5, 0.5));
        }
        const double ceiling = runner.bestCost() - tuning.hopping.leastRattlingGain;
        if (runner.costOf(hardener.harden(
                trial, random.logBetween(tuning.hopping.rattleDepth[0], tuning.hopping.rattleDepth[1]), ceiling)) <
            ceiling)
            best = std::move(trial);
    }
}

} // namespace poise
