#include "core/solver/upright/pair_list.h"

#include "core/solver/upright/overlap.h"

namespace poise {
namespace {

constexpr double neverNear = -1e100;

double medianRadius(const Problem& problem) {
    return problem.movable == 0 ? 1 : problem.bodies[problem.movable / 2].radius;
}

std::size_t sideCountOf(Outlines outlines) {
    return outlines == Outlines::Round ? 0 : outlines == Outlines::Aligned ? 2 : 4;
}

} // namespace

PairList::PairList(const Problem& problem)
    : m_problem(problem), m_margin(0.15 * (problem.goal->widensGaps() ? 1 : std::min(1.0, 2 * medianRadius(problem)))),
      m_berths(problem.bodies.size()), m_radial(sideCountOf(problem.outlines)),
      m_stackable(sideCountOf(problem.outlines)) {
    const std::size_t count = padded(problem.bodies.size());
    m_radii.assign(count, neverNear);
    for (std::size_t body = 0; body < problem.bodies.size(); ++body)
        m_radii[body] = problem.bodies[body].extent;
    m_listedRadii = m_radii;
    m_listedTurns.resize(problem.outlines == Outlines::Round ? 0 : count);
    m_listedBoxes.resize(m_listedTurns.size());
    m_origins.resize(2 * count);
    m_originZ.resize(count);
    m_leeway.resize(count);
    m_strays.resize(count);
    m_near.resize(count);
    m_isStray.resize(count);
}

void PairList::setPoses(const Arrangement& arrangement) {
    m_mayHaveTurned = m_problem.outlines != Outlines::Round;
    if (m_problem.flat && !m_stale)
        return;
    for (std::size_t body = 0; body < m_berths.size(); ++body) {
        const Berth& berth = arrangement.berth(m_problem, body);
        if (std::exchange(m_berths[body], berth).level != berth.level)
            m_leeway[body] = -1;
    }
}

void PairList::setRadii(const double* radii) {
    for (std::size_t body = 0; body < m_problem.movable; ++body) {
        m_radii[body] = radii[body];
        m_leeway[body] = m_margin - (radii[body] - m_listedRadii[body]);
    }
    m_radial.setRadii(m_radii.data());
    m_stackable.setRadii(m_radii.data());
}

void PairList::forbidStacking(BodyPair pair) {
    m_forbidden.insert(pair);
    m_stale = true;
}

void PairList::allowAllStacking() {
    m_stale = m_stale || !m_forbidden.empty();
    m_forbidden.clear();
}

void PairList::update(const Poses& poses, double growth) {
    if (growth > m_listedGrowth || growth < m_listedGrowth - 3 * m_margin) {
        m_listedGrowth = growth + (m_problem.goal->widensGaps() ? m_margin : 0.1 * m_margin);
        m_stale = true;
    }
    const std::size_t strays = m_stale ? 0 : findStrays(poses);
    if (m_stale || strays > std::min(m_berths.size() / 3, tuning.pairs.mostStraysWithGrid))
        listAll(poses);
    else if (strays > 0)
        listStrays(strays, poses);
    else
        return;
    m_radial.pad();
    m_stackable.pad();
}

std::size_t PairList::findStrays(const Poses& poses) {
    if (m_problem.movesInZ) {
        for (std::size_t body = 0; body < m_problem.movable; ++body)
            m_leeway[body] = std::abs(poses.z[body] - m_originZ[body]) > m_margin ? -1 : m_leeway[body];
    }
    if (std::exchange(m_mayHaveTurned, m_problem.turnsFreely && !m_listedTurns.empty())) {
        for (std::size_t body = 0; body < m_berths.size(); ++body)
            m_leeway[body] = m_leeway[body] < 0 ? -1 : m_margin - std::abs(poses.turns[body] - m_listedTurns[body]);
    }
    return m_kernels.findStrays(poses.xy, m_origins.data(), m_leeway.data(), m_leeway.size(), m_strays.data());
}

void PairList::settle(std::size_t body, const Poses& poses) {
    m_origins[2 * body] = poses.xy[2 * body];
    m_origins[2 * body + 1] = poses.xy[2 * body + 1];
    m_originZ[body] = poses.z[body];
    m_listedRadii[body] = m_radii[body];
    m_leeway[body] = m_margin;
    if (m_listedTurns.empty())
        return;
    m_listedTurns[body] = poses.turns[body];
    const Footprint& shape = m_problem.bodies[body].shape;
    Footprint& box =
        m_listedBoxes[body] = {Vec2(poses.xy + 2 * body), shape.halfSides, shape.radius, Vec2(poses.axes + 2 * body)};
    if (m_problem.outlines == Outlines::Aligned && std::abs(box.axis.x()) < 0.5)
        box.halfSides.reverseInPlace();
}

std::size_t PairList::scanAround(std::size_t body, std::size_t count) {
    return m_kernels.findNear(m_origins.data(), m_listedRadii.data(), padded(count), &m_origins[2 * body],
                              m_listedRadii[body] + m_listedGrowth + 2 * m_margin, m_near.data());
}

void PairList::listAll(const Poses& poses) {
    const auto count = static_cast<std::uint32_t>(m_berths.size());
    const double* xy = poses.xy;
    m_stale = false;
    m_radial.clear();
    m_stackable.clear();
    double extent = 1;
    for (std::size_t body = 0; body < count; ++body) {
        settle(body, poses);
        if (body < m_problem.movable)
            extent = std::max({extent, std::abs(xy[2 * body]), std::abs(xy[2 * body + 1])});
    }
    if (count < tuning.pairs.gridFrom) {
        for (std::uint32_t body = 1; body < count; ++body) {
            const std::size_t found = scanAround(body, std::min<std::size_t>(body, m_problem.movable));
            for (std::size_t k = 0; k < found && m_near[k] < body; ++k)
                add(m_near[k], body);
        }
        return;
    }
    const double padding = m_margin + m_listedGrowth / 2;
    m_grid.reset(extent, 3 * std::max(medianRadius(m_problem) + padding, m_margin), m_problem);
    for (std::uint32_t body = 0; body < count; ++body) {
        const Vec2 center(xy + 2 * std::size_t{body});
        const double reach = std::max(m_radii[body] + padding, 0.0);
        const Vec3 position(center.x(), center.y(), m_berths[body].clamp(poses.z[body]));
        const BodyGrid::Region region{position, reach, m_problem.bodies[body].half + std::max(padding, m_margin)};
        m_grid.forEachNear(region, [&](std::uint32_t other) {
            const double limit = reach + m_radii[other] + padding;
            if ((center - Vec2(xy + 2 * std::size_t{other})).squaredNorm() < limit * limit)
                add(other, body);
        });
        if (body < m_problem.movable)
            m_grid.insert(body, region);
    }
}

void PairList::listStrays(std::size_t count, const Poses& poses) {
    const std::span strays(m_strays.data(), count);
    for (const std::uint32_t body : strays) {
        m_isStray[body] = 1;
        settle(body, poses);
    }
    m_radial.drop(m_isStray.data());
    m_stackable.drop(m_isStray.data());
    for (const std::uint32_t body : strays) {
        const std::size_t found = scanAround(body, m_berths.size());
        for (const std::uint32_t other : std::span(m_near.data(), found)) {
            if (m_isStray[other] == 0)
                add(std::min(body, other), std::max(body, other));
        }
        m_isStray[body] = 0;
    }
}

/// Their discs are near. If they themselves are too, this writes the sides that their kernel reads.
bool PairList::boxesAreNear(std::uint32_t first, std::uint32_t second, PairTable::Sides& sides) const {
    const Footprint& a = m_listedBoxes[first];
    const Footprint& b = m_listedBoxes[second];
    const double near = m_listedGrowth + 2 * m_margin;
    if (m_problem.outlines == Outlines::Aligned) {
        const Vec2 both = a.halfSides + b.halfSides;
        sides = {both.x(), both.y()};
        return ((a.center - b.center).cwiseAbs() - both).cwiseMax(0.0).norm() - a.radius - b.radius <
               std::max(near, 1e-9);
    }
    sides = {a.halfSides.x(), a.halfSides.y(), b.halfSides.x(), b.halfSides.y()};
    return quickGap(a, b).width < near;
}

void PairList::add(std::uint32_t first, std::uint32_t second) {
    if (first >= m_problem.movable)
        return;
    const Separation separation = m_problem.flat && second < m_problem.movable
                                      ? Separation::Radial
                                      : m_problem.separation(first, m_berths[first], second, m_berths[second]);
    PairTable::Sides sides{};
    if (separation == Separation::Always || (!m_listedBoxes.empty() && !boxesAreNear(first, second, sides)))
        return;
    const double reach = m_listedBoxes.empty() ? m_radii[first] + m_radii[second]
                                               : m_listedBoxes[first].radius + m_listedBoxes[second].radius;
    if (separation == Separation::Radial || m_forbidden.contains({first, second}))
        return m_radial.add(first, second, reach, 0, sides);
    const double axialReach = m_problem.bodies[first].half + m_problem.bodies[second].half;
    if (std::abs(m_originZ[first] - m_originZ[second]) < axialReach + m_listedGrowth + 2 * m_margin)
        m_stackable.add(first, second, reach, axialReach, sides);
}

bool PairList::isRightFor(std::size_t body, const Poses& poses, kernels::Growth growth) const {
    std::vector<int> listings(m_berths.size());
    for (const kernels::PairArrays& pairs : {radial(), stackable()}) {
        for (std::size_t pair = 0; pair < pairs.count; ++pair) {
            if (pairs.first[pair] == body || pairs.second[pair] == body)
                ++listings[pairs.first[pair] + pairs.second[pair] - body];
        }
    }
    const auto footprintAt = [&](std::size_t index) {
        const Footprint& shape = m_problem.bodies[index].shape;
        return Footprint{Vec2(poses.xy + 2 * index), shape.halfSides,
                         m_listedBoxes.empty() ? m_radii[index] : shape.radius, Vec2(poses.axes + 2 * index)};
    };
    constexpr double rounding = 1e-7;
    for (std::size_t other = 0; other < m_berths.size(); ++other) {
        const Separation separation = m_problem.separation(body, m_berths[body], other, m_berths[other]);
        const double axialGap =
            std::abs(poses.z[body] - poses.z[other]) - m_problem.bodies[body].half - m_problem.bodies[other].half;
        const bool touches = separation != Separation::Always &&
                             (separation == Separation::Radial || axialGap < growth.axial - rounding) &&
                             gapOf(footprintAt(body), footprintAt(other)).width < growth.radial - rounding;
        if (other != body && (listings[other] > 1 || (touches && listings[other] == 0)))
            return false;
    }
    return true;
}

} // namespace poise
