#pragma once

#include "core/solver/soft/energy.h"

namespace poise {

/// Lets an arrangement of soft bodies come to rest.
class Relaxer {
public:
    Relaxer(const Problem& problem, std::function<bool()> interrupted)
        : m_problem(problem), m_energy(problem), m_lbfgs(std::move(interrupted)) {}

    /// Sets the pressure under which a typical contact sinks in this deep.
    void pressTo(double depth) {
        const auto count = static_cast<double>(m_problem.movable);
        const double contacts = m_problem.objective == Objective::Clearance ? 2 * count : 2.7 * count / m_problem.likelyRadius;
        m_energy.softness.pressure = 2 * depth * std::max(contacts, 1.0);
    }

    double relax(Arrangement& arrangement, const Descent& descent) {
        m_energy.setBerths(arrangement);
        return m_lbfgs.minimise(m_energy, arrangement.values, m_energy.variableCount(), descent);
    }

    /// What the objective of an arrangement that has just come to rest will be at least, once it is hard.
    double leastHardCost(const Arrangement& arrangement) const {
        const double cost = m_problem.objective == Objective::Inertia ? m_energy.parts().cost : arrangement.size();
        return cost + m_energy.parts().strain() / pressure();
    }

    double pressure() const { return m_energy.softness.pressure; }
    Energy& energy() { return m_energy; }
    Lbfgs& lbfgs() { return m_lbfgs; }

private:
    const Problem& m_problem;
    Energy m_energy;
    Lbfgs m_lbfgs;
};

} // namespace poise
