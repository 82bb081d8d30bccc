#pragma once

#include "core/solver/common/arrangement.h"

namespace poise {

/// Which plate takes each body's power. Without limits on power it admits everything and costs nothing.
class PowerBudget {
public:
    explicit PowerBudget(const Problem& problem);

    bool binds() const { return m_binds; }
    /// Takes every body's plate from there.
    void read(const Arrangement& arrangement);
    /// By how many times the mean power of a body the plates are overloaded in all.
    double overload() const;

    /// The body has its share on that mounting's plate, or the plate has room for it.
    bool admits(std::size_t body, std::size_t level) const;
    void assign(std::size_t body, std::size_t level);
    /// Gives the first body its share where the second has it, and the second where the first had it or else wherever
    /// there is room. It changes nothing, and says so, if that would add to the overload.
    bool trade(std::size_t first, std::size_t second);
    /// Deals these bodies out anew, so that no plate is overloaded if it can find a way.
    void deal(std::span<const std::size_t> bodies, Random& random);

private:
    std::size_t plateAt(std::size_t level) const {
        return m_problem.bus->mountings[level].plate.value_or(m_loads.size() - 1);
    }
    double powerOf(std::size_t body) const { return m_problem.bodies[body].equipment->power; }

    const Problem& m_problem;
    bool m_binds;
    double m_meanPower = 0;
    std::vector<double> m_most;
    std::vector<double> m_loads; ///< The last is of all that floats.
    std::vector<std::size_t> m_levels;
};

} // namespace poise
