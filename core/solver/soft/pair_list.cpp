#include "core/solver/soft/pair_list.h"

namespace poise {
namespace {

constexpr double neverNear = -1e100;
// Below this many bodies a vectorised scan of all beats the grid.
constexpr std::size_t gridFrom = 500;
constexpr std::size_t mostStraysWithGrid = 60;

double medianRadius(const Problem& problem) {
    return problem.movable == 0 ? 1 : problem.bodies[problem.movable / 2].radius;
}

} // namespace

PairList::PairList(const Problem& problem)
    : m_problem(problem),
      m_margin(0.15 * (problem.objective == Objective::Clearance ? 1 : std::min(1.0, 2 * medianRadius(problem)))),
      m_berths(problem.bodies.size()) {
    const std::size_t count = padded(problem.bodies.size());
    m_radii.assign(count, neverNear);
    for (std::size_t body = 0; body < problem.bodies.size(); ++body)
        m_radii[body] = problem.bodies[body].radius;
    m_listedRadii = m_radii;
    m_origins.resize(2 * count);
    m_originZ.resize(count);
    m_leeway.resize(count);
    m_strays.resize(count);
    m_near.resize(count);
    m_isStray.resize(count);
}

void PairList::setBerths(const Arrangement& arrangement) {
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

void PairList::update(const double* xy, const double* z, double growth) {
    if (growth > m_listedGrowth || growth < m_listedGrowth - 3 * m_margin) {
        m_listedGrowth = growth + (m_problem.objective == Objective::Clearance ? m_margin : 0.1 * m_margin);
        m_stale = true;
    }
    const std::size_t strays = m_stale ? 0 : findStrays(xy, z);
    if (m_stale || strays > std::min(m_berths.size() / 3, mostStraysWithGrid))
        listAll(xy, z);
    else if (strays > 0)
        listStrays(strays, xy, z);
    else
        return;
    m_radial.pad();
    m_stackable.pad();
}

std::size_t PairList::findStrays(const double* xy, const double* z) {
    if (m_problem.movesInZ) {
        for (std::size_t body = 0; body < m_problem.movable; ++body)
            m_leeway[body] = std::abs(z[body] - m_originZ[body]) > m_margin ? -1 : m_leeway[body];
    }
    return m_kernels.findStrays(xy, m_origins.data(), m_leeway.data(), m_leeway.size(), m_strays.data());
}

void PairList::settle(std::size_t body, const double* xy, const double* z) {
    m_origins[2 * body] = xy[2 * body];
    m_origins[2 * body + 1] = xy[2 * body + 1];
    m_originZ[body] = z[body];
    m_listedRadii[body] = m_radii[body];
    m_leeway[body] = m_margin;
}

std::size_t PairList::scanAround(std::size_t body, std::size_t count) {
    return m_kernels.findNear(m_origins.data(), m_listedRadii.data(), padded(count), &m_origins[2 * body],
                              m_listedRadii[body] + m_listedGrowth + 2 * m_margin, m_near.data());
}

void PairList::listAll(const double* xy, const double* z) {
    const auto count = static_cast<std::uint32_t>(m_berths.size());
    m_stale = false;
    m_radial.clear();
    m_stackable.clear();
    double extent = 1;
    for (std::size_t body = 0; body < count; ++body) {
        settle(body, xy, z);
        if (body < m_problem.movable)
            extent = std::max({extent, std::abs(xy[2 * body]), std::abs(xy[2 * body + 1])});
    }
    if (count < gridFrom) {
        for (std::uint32_t body = 1; body < count; ++body) {
            const std::size_t found = scanAround(body, std::min<std::size_t>(body, m_problem.movable));
            for (std::size_t k = 0; k < found && m_near[k] < body; ++k)
                add(m_near[k], body);
        }
        return;
    }
    const double padding = m_margin + m_listedGrowth / 2;
    m_grid.reset(extent, 3 * std::max(medianRadius(m_problem) + padding, m_margin), count);
    for (std::uint32_t body = 0; body < count; ++body) {
        const Vec2 center(xy + 2 * std::size_t{body});
        const double reach = std::max(m_radii[body] + padding, 0.0);
        m_grid.forEachNear(center, reach, [&](std::uint32_t other) {
            const double limit = reach + m_radii[other] + padding;
            if ((center - Vec2(xy + 2 * std::size_t{other})).squaredNorm() < limit * limit)
                add(other, body);
        });
        if (body < m_problem.movable)
            m_grid.insert(body, center, reach);
    }
}

void PairList::listStrays(std::size_t count, const double* xy, const double* z) {
    const std::span strays(m_strays.data(), count);
    for (const std::uint32_t body : strays) {
        m_isStray[body] = 1;
        settle(body, xy, z);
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

void PairList::add(std::uint32_t first, std::uint32_t second) {
    if (first >= m_problem.movable)
        return;
    const double reach = m_radii[first] + m_radii[second];
    if (m_problem.flat && second < m_problem.movable)
        return m_radial.add(first, second, reach, 0);
    const Separation separation = m_problem.separation(first, m_berths[first], second, m_berths[second]);
    if (separation == Separation::Always)
        return;
    if (separation == Separation::Radial || m_forbidden.contains({first, second}))
        return m_radial.add(first, second, reach, 0);
    const double axialReach = m_problem.bodies[first].half + m_problem.bodies[second].half;
    if (std::abs(m_originZ[first] - m_originZ[second]) < axialReach + m_listedGrowth + 2 * m_margin)
        m_stackable.add(first, second, reach, axialReach);
}

} // namespace poise
