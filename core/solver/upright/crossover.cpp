#include "core/solver/upright/crossover.h"

#include "core/solver/soft/relaxer.h"

namespace poise {
namespace {

constexpr Descent briefDescent{.iterations = 300, .gradient = tuning.crossover.cuttingDepth / 4, .patience = 10};

struct Place {
    Vec2 xy;
    double radius;
    double beyondCut;
};

} // namespace

bool suitsCrossover(const Problem& problem) {
    return problem.flat && !problem.hasAngles && problem.enclosure.isRound() && problem.goal->shrinksWall() &&
           problem.distanceBounds.empty() && problem.movable >= tuning.crossover.fewestCrossed &&
           problem.movable <= tuning.crossover.mostCrossed;
}

Arrangement crossed(const Problem& problem, const Arrangement& first, const Arrangement& second, const Budget& budget,
                    Runner& runner) {
    Random& random = runner.random();
    Relaxer relaxer(problem, [&runner] { return runner.interrupted(); });
    relaxer.pressTo(tuning.crossover.cuttingDepth);
    relaxer.energy().softness.rows.stiffness = std::numeric_limits<double>::min();
    Descent descent = briefDescent;
    Arrangement best = first;
    Arrangement child;
    std::vector<Place> places;
    for (std::size_t cut = 0; cut < tuning.crossover.cutsPerBody * problem.movable && budget.progress() < 1; ++cut) {
        const Vec2 normal = axisAt(random.angle());
        const Footprint turn{.axis = axisAt(random.angle())};
        const Vec2 mirror(1, random.chance(0.5) ? 1 : -1);
        const double at = first.size() * random.between(0, tuning.crossover.farthestCut);
        places.clear();
        for (std::size_t body = 0; body < problem.movable; ++body) {
            const Vec2 turned = turn.fromOwn(second.xy(body).cwiseProduct(mirror));
            places.push_back({first.xy(body), problem.bodies[body].radius, normal.dot(first.xy(body)) - at});
            places.push_back({turned, problem.bodies[body].radius, at - normal.dot(turned)});
        }
        std::ranges::stable_sort(places, {}, &Place::beyondCut);
        places.resize(problem.movable);
        std::ranges::stable_sort(places, std::greater(), &Place::radius);
        child = first;
        for (std::size_t body = 0; body < problem.movable; ++body)
            child.xy(body) = places[body].xy;
        runner.countStep();
        if (const double energy = relaxer.relax(child, descent); energy < descent.hurdle) {
            descent.hurdle = energy;
            std::swap(best, child);
        }
    }
    return best;
}

} // namespace poise
