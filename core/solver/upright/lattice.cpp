#include "core/solver/upright/lattice.h"

namespace poise {

bool suitsLattice(const Problem& problem) {
    return problem.flat && problem.outlines == Outlines::Round && problem.movable >= tuning.lattice.fewestForLattice &&
           problem.bodies[problem.movable * 9 / 10].radius > tuning.lattice.nearlyEqual * problem.bodies.front().radius;
}

Arrangement latticeArrangement(const Problem& problem, Random& random) {
    Arrangement arrangement = randomArrangement(problem, problem.likelyRadius, random);
    const auto count = static_cast<double>(problem.movable);
    const double pitch = problem.goal->widensGaps()
                             ? tuning.lattice.pitchWhenSpread * problem.likelyRadius / std::sqrt(count)
                             : 2 * problem.bodies.front().radius;
    const int lines = 3 + static_cast<int>(std::sqrt(count));
    const Vec2 shift = random.inDisc(pitch);
    std::vector<Vec2> sites;
    for (int row = -lines; row <= lines; ++row) {
        for (int column = -lines; column <= lines; ++column)
            sites.emplace_back(shift + pitch * Vec2(column + (row % 2) / 2.0, row * std::numbers::sqrt3 / 2));
    }
    const auto outwards = [&](const Vec2& site) { return problem.enclosure.radiusToHold({.center = site}); };
    std::stable_sort(sites.begin(), sites.end(),
                     [&](const Vec2& a, const Vec2& b) { return outwards(a) < outwards(b); });
    for (std::size_t body = 0; body < problem.movable; ++body)
        arrangement.xy(body) = sites[body] + random.inDisc(tuning.lattice.latticeJitter);
    if (problem.goal->shrinksWall())
        arrangement.size() = outwards(sites[problem.movable - 1]) + pitch * random.between(0, tuning.lattice.widestRim);
    return arrangement;
}

} // namespace poise
