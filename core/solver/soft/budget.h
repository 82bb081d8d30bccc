#pragma once

#include "core/solver/common/referee.h"

namespace poise {

/// A stretch of work that ends after so many steps, or at a share of the run's budget if that comes first.
class Budget {
public:
    Budget(const Runner& runner, double steps, double deadline)
        : m_runner(runner), m_steps(steps), m_deadline(deadline), m_firstStep(runner.steps()), m_begun(runner.spent()) {
    }

    /// From 0 to 1.
    double progress() const {
        const double spent = m_runner.spent();
        const auto done = static_cast<double>(m_runner.steps() - m_firstStep);
        if (done >= m_steps || spent >= m_deadline || m_runner.interrupted())
            return 1;
        return std::max(done / m_steps, (spent - m_begun) / (m_deadline - m_begun));
    }

    /// Begins now, and takes this share of what is left.
    Budget part(double share) const {
        const auto done = static_cast<double>(m_runner.steps() - m_firstStep);
        return {m_runner, share * (m_steps - done), std::lerp(m_runner.spent(), m_deadline, share)};
    }

    double deadline() const { return m_deadline; }

private:
    const Runner& m_runner;
    double m_steps;
    double m_deadline;
    std::uint64_t m_firstStep;
    double m_begun;
};

} // namespace poise
