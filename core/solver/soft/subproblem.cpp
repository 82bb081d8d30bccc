#include "core/solver/soft/subproblem.h"

#include "core/solver/soft/geometry.h"

#include <map>
#include <numeric>
#include <set>

namespace poise {
namespace {

std::vector<std::size_t> firstIndices(std::size_t count) {
    std::vector<std::size_t> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
}

void copyPose(const Problem& from, const Arrangement& source, std::size_t original, const Problem& to,
              Arrangement& target, std::size_t body) {
    target.xy(body) = source.xy(original);
    target.turn(to, body, source.angle(from, original));
    target.seat(to, body, source.berths[original], source.z(original));
}

} // namespace

Subproblem::Subproblem(const Problem& whole, std::vector<std::size_t> kept, Turning turning)
    : m_whole(whole), m_kept(std::move(kept)), m_problem(subsetOf(whole, m_kept)) {
    if (turning == Turning::SquaredUp)
        m_problem = squaredUp(std::move(m_problem));
}

Subproblem::Subproblem(const Problem& whole, std::size_t count, Turning turning)
    : Subproblem(whole, firstIndices(count), turning) {}

Arrangement Subproblem::takenFrom(const Arrangement& whole) const {
    Arrangement core(m_problem);
    core.size() = whole.size();
    for (std::size_t body = 0; body < m_kept.size(); ++body)
        copyPose(m_whole, whole, m_kept[body], m_problem, core, body);
    return core;
}

Arrangement Subproblem::filledIn(const Arrangement& core, Runner& runner, const Arrangement* earlier) const {
    Arrangement whole(m_whole);
    whole.size() = core.size();
    const double radius = radiusOf(m_whole, whole);
    const std::unique_ptr<Placer> gaps = m_whole.geometry->placer(m_whole, runner.random());
    gaps->survey(whole, 0, radius);
    std::set<std::size_t> levels;
    for (std::size_t body = 0; body < m_kept.size(); ++body) {
        copyPose(m_problem, core, body, m_whole, whole, m_kept[body]);
        levels.insert(core.berth(m_problem, body).level);
        gaps->add(m_kept[body]);
    }
    std::vector<std::size_t> homeless;
    for (std::size_t body = 0; body < m_whole.movable; ++body) {
        if (std::ranges::binary_search(m_kept, body))
            continue;
        if (earlier == nullptr || levels.contains(earlier->berth(m_whole, body).level)) {
            homeless.push_back(body);
            continue;
        }
        copyPose(m_whole, *earlier, body, m_whole, whole, body);
        gaps->add(body);
    }
    const std::size_t samples =
        std::min(tuning.subproblems.samplesPerBody * m_whole.movable,
                 tuning.subproblems.leastSamples + tuning.subproblems.samplesInAll / (homeless.size() + 1));
    for (const std::size_t body : homeless) {
        if (runner.interrupted())
            break;
        gaps->place(body, radius, samples, -std::numeric_limits<double>::infinity());
        gaps->add(body);
    }
    return whole;
}

std::size_t coreCount(const Problem& problem, double leftOut) {
    const auto volumeOf = [&](std::size_t body) {
        return std::pow(problem.bodies[body].radius, 2) * problem.bodies[body].half;
    };
    double volume = 0;
    double weightedRadius = 0;
    for (std::size_t body = 0; body < problem.movable; ++body) {
        volume += volumeOf(body);
        weightedRadius += volumeOf(body) * problem.bodies[body].radius;
    }
    const double widestLeftOut =
        std::min(tuning.subproblems.narrowestGap + 2 * leftOut, tuning.subproblems.widestGap) * weightedRadius / volume;
    std::size_t count = problem.movable;
    double remaining = leftOut * volume;
    for (std::size_t body = problem.movable; body-- > 1 && problem.bodies[body].radius < widestLeftOut;) {
        if ((remaining -= volumeOf(body)) < 0)
            break;
        if (problem.bodies[body].radius < problem.bodies[body - 1].radius)
            count = body;
    }
    return count;
}

std::vector<std::size_t> decidingBodies(const Problem& problem, const Arrangement& arrangement,
                                        std::span<const double> loads) {
    const auto levelOf = [&](std::size_t body) { return arrangement.berth(problem, body).level; };
    std::map<std::size_t, double> levelLoads;
    double heaviest = 0;
    for (std::size_t body = 0; body < problem.movable; ++body)
        heaviest = std::max(heaviest, levelLoads[levelOf(body)] += loads[body]);
    // What such a level holds depends on the other face of its deck, where its bodies may go instead.
    std::set<std::size_t> levels;
    for (std::size_t body = 0; body < problem.movable; ++body) {
        const std::vector<Berth>& berths = problem.bodies[body].berths;
        if (levelLoads[levelOf(body)] > tuning.subproblems.decidingLoad * heaviest && berths.size() <= 2)
            levels.insert({berths.front().level, berths.back().level});
    }
    std::vector<std::size_t> confined;
    const auto decides = [&](const Berth& berth) { return levels.contains(berth.level); };
    for (std::size_t body = 0; body < problem.movable; ++body) {
        if (std::ranges::all_of(problem.bodies[body].berths, decides))
            confined.push_back(body);
    }
    const bool few = static_cast<double>(confined.size()) <=
                     tuning.subproblems.mostDecidingBodies * static_cast<double>(problem.movable);
    return few && confined.size() > 1 ? confined : std::vector<std::size_t>();
}

} // namespace poise
