#include "core/solver/spatial/power_budget.h"

namespace poise {

PowerBudget::PowerBudget(const Problem& problem)
    : m_problem(problem), m_binds(!problem.bus->powerMax.empty()), m_most(problem.bus->powerMax),
      m_loads(m_most.size() + 1), m_levels(problem.bodies.size()) {
    for (std::size_t body = 0; body < problem.bodies.size(); ++body)
        m_meanPower += powerOf(body) / static_cast<double>(problem.bodies.size());
    m_binds = m_binds && m_meanPower > 0;
    m_most.push_back(std::numeric_limits<double>::infinity());
    // Half of what the judge allows, for the rounding of running sums.
    for (double& most : m_most)
        most += relativeSlack / 2 * (most > 0 ? most : 1e-3 * m_meanPower);
}

void PowerBudget::read(const Arrangement& arrangement) {
    std::ranges::fill(m_loads, 0.0);
    for (std::size_t body = 0; body < m_levels.size() && m_binds; ++body) {
        m_levels[body] = arrangement.berth(m_problem, body).level;
        m_loads[plateAt(m_levels[body])] += powerOf(body);
    }
}

double PowerBudget::overload() const {
    double sum = 0;
    for (std::size_t plate = 0; plate < m_loads.size() && m_binds; ++plate)
        sum += std::max(m_loads[plate] - m_most[plate], 0.0) / m_meanPower;
    return sum;
}

bool PowerBudget::admits(std::size_t body, std::size_t level) const {
    if (!m_binds || powerOf(body) == 0)
        return true;
    const std::size_t plate = plateAt(level);
    return plate == plateAt(m_levels[body]) || m_loads[plate] + powerOf(body) <= m_most[plate];
}

void PowerBudget::assign(std::size_t body, std::size_t level) {
    if (!m_binds)
        return;
    m_loads[plateAt(m_levels[body])] -= powerOf(body);
    m_levels[body] = level;
    m_loads[plateAt(level)] += powerOf(body);
}

bool PowerBudget::trade(std::size_t first, std::size_t second) {
    if (!m_binds)
        return true;
    const double most = overload() * (1 + 1e-12);
    const std::size_t firstLevel = m_levels[first];
    const std::size_t secondLevel = m_levels[second];
    const Body& other = m_problem.bodies[second];
    const auto takes = [&](std::size_t level) {
        assign(second, level);
        return overload() <= most;
    };
    assign(first, secondLevel);
    if ((other.berthOn(firstLevel) && takes(firstLevel)) ||
        std::ranges::any_of(other.berths, [&](const Berth& berth) { return takes(berth.level); }))
        return true;
    assign(first, firstLevel);
    assign(second, secondLevel);
    return false;
}

void PowerBudget::deal(std::span<const std::size_t> bodies, Random& random) {
    // A random walk that never adds to the overload, but now and then while there is one.
    const std::size_t least = m_binds ? tuning.spatial.dealsPerBody * bodies.size() : 0;
    const std::size_t most = std::min(least * bodies.size(), least + tuning.spatial.mostDeals);
    double present = overload();
    for (std::size_t step = 0; step < least || (present > 0 && step < most); ++step) {
        const std::size_t body = bodies[random.below(bodies.size())];
        const std::size_t other = bodies[random.below(bodies.size())];
        const std::size_t level = m_levels[body];
        const std::size_t otherLevel = m_levels[other];
        const std::vector<Berth>& berths = m_problem.bodies[body].berths;
        if (random.chance(0.5) && m_problem.bodies[body].berthOn(otherLevel) &&
            m_problem.bodies[other].berthOn(level)) {
            assign(body, otherLevel);
            assign(other, level);
        } else {
            assign(body, berths[random.below(berths.size())].level);
        }
        const double after = overload();
        if (after <= present + (present > 0 && step > least ? tuning.spatial.dealingHeat * random.exponential() : 0)) {
            present = after;
        } else {
            assign(other, otherLevel);
            assign(body, level);
        }
    }
}

} // namespace poise
