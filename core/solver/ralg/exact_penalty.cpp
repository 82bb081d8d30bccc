#include "core/solver/ralg/exact_penalty.h"

namespace poise {

ExactPenalty::ExactPenalty(const Problem& problem, const Arrangement& start)
    : m_problem(problem), m_point(start), m_slopes(start) {
    if (problem.goal->hasSize())
        m_free.push_back(start.sizeIndex());
    for (std::size_t body = 0; body < problem.movable; ++body) {
        const Berth& berth = start.berth(problem, body);
        m_free.insert(m_free.end(), {2 * body, 2 * body + 1});
        if (berth.high > berth.low)
            m_free.push_back(start.zIndex() + body);
        for (std::size_t other = body + 1; other < problem.bodies.size(); ++other) {
            const Separation separation = problem.separation(body, berth, other, start.berth(problem, other));
            if (separation != Separation::Always)
                m_pairs.push_back({body, other, separation == Separation::RadialOrAxial});
        }
    }
}

Eigen::VectorXd ExactPenalty::variables() const {
    Eigen::VectorXd variables(m_free.size());
    for (std::size_t index = 0; index < m_free.size(); ++index)
        variables[index] = m_point.values[m_free[index]];
    return variables;
}

const Arrangement& ExactPenalty::arrangementAt(const Eigen::VectorXd& variables) {
    for (std::size_t index = 0; index < m_free.size(); ++index)
        m_point.values[m_free[index]] = variables[index];
    return m_point;
}

double ExactPenalty::pairExcesses(const Spacing& spacing) {
    double total = 0;
    for (const auto& [first, second, stackable] : m_pairs) {
        const Vec2 offset = m_point.xy(first) - m_point.xy(second);
        const double reach = m_problem.bodies[first].radius + m_problem.bodies[second].radius + spacing.growth;
        if (offset.squaredNorm() >= reach * std::abs(reach))
            continue;
        const double rise = m_point.z(first) - m_point.z(second);
        const double radial = reach - offset.norm();
        const double axial =
            m_problem.bodies[first].half + m_problem.bodies[second].half + spacing.growth - std::abs(rise);
        if (stackable && axial <= 0)
            continue;
        if (stackable && axial < radial) {
            total += axial;
            m_slopes.z(first) -= std::copysign(1.0, rise);
            m_slopes.z(second) += std::copysign(1.0, rise);
        } else {
            total += radial;
            m_slopes.xy(first) -= offset.normalized();
            m_slopes.xy(second) += offset.normalized();
        }
        m_slopes.size() -= spacing.growthRate;
    }
    return total;
}

double ExactPenalty::containerExcesses(const Spacing& spacing) {
    double total = 0;
    for (std::size_t body = 0; body < m_problem.movable; ++body) {
        if (const double excess = m_point.xy(body).norm() + m_problem.bodies[body].radius - spacing.wall; excess > 0) {
            total += excess;
            m_slopes.xy(body) += m_point.xy(body).normalized();
            m_slopes.size() -= spacing.wallRate;
        }
        const double beyond = m_point.z(body) - m_point.berth(m_problem, body).clamp(m_point.z(body));
        total += std::abs(beyond);
        m_slopes.z(body) += beyond == 0 ? 0 : std::copysign(1.0, beyond);
    }
    if (m_problem.goal->hasSize() && m_point.size() < m_problem.leastSize) {
        total += m_problem.leastSize - m_point.size();
        m_slopes.size() -= 1;
    }
    return total;
}

double ExactPenalty::limitExcesses() {
    const MassModel& mass = m_problem.mass();
    const MomentVector moments = momentsOf(m_problem, m_point);
    writeLimitRows(mass.limits, moments, m_rows);
    Jet<1> total;
    for (std::size_t row = 0; row < m_rows.size(); ++row) {
        if (m_rows[row].value > 0)
            total = total + mass.rowWeights[row] * m_rows[row];
    }
    const MomentVector costs = m_problem.goal->momentCosts(m_problem);
    for (std::size_t k = 0; k < momentCount; ++k) {
        if (costs[k] != 0)
            total = total + costs[k] / weight * Jet<1>::variable(moments[k], k);
    }

    const MassPull pull = mass.pull(moments, total.gradient);
    for (std::size_t body = 0; body < m_problem.movable; ++body) {
        const Vec3 slope = pull.at(m_problem.bodies[body].share, m_point.position(body));
        m_slopes.xy(body) += slope.head<2>();
        m_slopes.z(body) += slope.z();
    }
    return total.value;
}

double ExactPenalty::evaluate(const Eigen::VectorXd& variables, Eigen::VectorXd& subgradient) {
    const double size = arrangementAt(variables).size();
    const Spacing spacing = m_problem.spacingAt(size);
    std::fill(m_slopes.values.begin(), m_slopes.values.end(), 0.0);
    double total = pairExcesses(spacing);
    total += containerExcesses(spacing);
    if (m_problem.massMatters())
        total += limitExcesses();
    for (std::size_t index = 0; index < m_free.size(); ++index)
        subgradient[index] = weight * m_slopes.values[m_free[index]];
    if (!m_problem.goal->hasSize())
        return weight * total;
    subgradient[0] += 1;
    return size + weight * total;
}

} // namespace poise
