#include "core/solver/soft/energy.h"

namespace poise {

Energy::Energy(const Problem& problem)
    : m_problem(problem), m_order(problem), m_contacts(problem.geometry->contacts(problem)), m_limits(problem),
      m_leastSize(problem.leastSize) {}

void Energy::setPoses(const Arrangement& arrangement) {
    m_limits.setPoses(arrangement, m_contacts->setPoses(arrangement).axes);
}

// The pressure fades out at the least size. Squeezing further would only strain layouts that are already optimal.
double Energy::pressOnSize(double size, double& slope) const {
    const double fade = softness.pressure / 20;
    const double above = size - m_leastSize;
    if (above >= fade) {
        slope = 1;
        return size - fade / 2;
    }
    slope = fade > 0 ? above / fade : 0;
    return m_leastSize + above * slope / 2;
}

double Energy::pullToAnchors(const Poses& poses, double* gradient) const {
    double energy = 0;
    const auto pull = [&](std::size_t index, double value, double weight) {
        const double offset = value - m_anchors[index];
        energy += weight * offset * offset;
        gradient[index] += 2 * weight * offset;
    };
    for (std::size_t body = 0; body < m_problem.movable; ++body) {
        pull(2 * body, poses.xy[2 * body], softness.tether);
        pull(2 * body + 1, poses.xy[2 * body + 1], softness.tether);
        pull(m_order.z + body, poses.z[body], softness.tether / (m_problem.stretch() * m_problem.stretch()));
        if (m_problem.bodies[body].turns == Turns::Free)
            pull(m_order.turns + body, poses.turns[body], softness.tether);
    }
    return energy;
}

double Energy::evaluate(const double* values, double* gradient) {
    std::fill(gradient + m_order.size, gradient + variableCount(), 0.0);
    const Contacts::Pressed strain = m_contacts->press(values, softness.padding, gradient);
    LimitTerm::Strain limits;
    if (m_problem.massMatters())
        limits = m_limits.press(strain.poses, values[m_order.size], softness.rows, softness.pressure, strain.slopes);
    m_parts = {limits.cost, strain.radial, strain.axial, limits.rows};
    const double tethers = softness.tether > 0 ? pullToAnchors(strain.poses, gradient) : 0;

    if (m_problem.goal->hasSize()) {
        double slope = 0;
        m_parts.cost = pressOnSize(values[m_order.size], slope);
        gradient[m_order.size] = softness.pressure * slope + strain.sizeSlope + limits.sizeSlope;
    }
    m_parts.ends = m_contacts->confine(values, gradient);
    if (softness.sizeHeld)
        gradient[m_order.size] = 0;
    m_parts.axial += m_parts.ends;
    return m_parts.strain() + tethers + softness.pressure * (m_parts.cost - m_costOrigin);
}

bool Energy::describes(const Arrangement& arrangement) const {
    const std::unique_ptr<Contacts> fresh = m_problem.geometry->contacts(m_problem);
    std::vector<double> gradient(arrangement.values.size());
    fresh->setPoses(arrangement);
    const Contacts::Pressed pressed = fresh->press(arrangement.values.data(), softness.padding, gradient.data());
    const double strain = pressed.radial + pressed.axial + fresh->confine(arrangement.values.data(), gradient.data());
    if (std::abs(strain - m_parts.radial - m_parts.axial) > 1e-6 * strain + 1e-18)
        return false;
    if (!m_problem.massMatters() || m_problem.limitsMuted())
        return true;
    const MassModel& model = m_problem.loadCases.front();
    const MomentVector moments = momentsOf(m_problem, arrangement);
    for (std::size_t k = 0; k < (model.needsInertia ? momentCount : 3); ++k) {
        if (std::abs(moments[k] - m_limits.moments(0)[k]) > 1e-6 * (model.sensitivity[k] + std::abs(moments[k])))
            return false;
    }
    return true;
}

} // namespace poise
