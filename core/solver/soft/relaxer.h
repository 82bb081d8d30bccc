#pragma once

#include "core/solver/soft/energy.h"

namespace poise {

/// Lets an arrangement of soft bodies come to rest.
class Relaxer {
public:
    Relaxer(const Problem& problem, std::function<bool()> interrupted)
        : m_problem(problem), m_energy(problem), m_lbfgs(std::move(interrupted)) {}

    /// Sets the pressure under which a typical contact sinks in this deep.
    void pressTo(double depth) { m_energy.softness.pressure = 2 * depth * m_problem.goal->contacts(m_problem); }

    /// Relative to a coordinate, which has two or three contacts.
    double sizeStiffness() const { return std::max(1.0, m_problem.goal->contacts(m_problem) / 2.5); }

    void renewBackoffs(const Arrangement& arrangement) { m_energy.limits().renewBackoffs(arrangement); }

    double relax(Arrangement& arrangement, const Descent& descent) {
        m_energy.setPoses(arrangement);
        m_lbfgs.setStiffVariable(arrangement.sizeIndex(), sizeStiffness());
        const double energy = m_lbfgs.minimise(m_energy, arrangement.values, m_energy.variableCount(), descent);
        m_energy.contacts().settle(arrangement);
        return energy;
    }

    /// What an arrangement that has just come to rest will cost at least once it is hard, if its stacks can be mended.
    double leastHardCost(const Arrangement& arrangement) const {
        const EnergyParts& parts = m_energy.parts();
        const double cost = m_problem.goal->hasSize() ? arrangement.size() : parts.cost;
        return cost + (parts.radial + parts.limits) / pressure();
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
