#pragma once

#include "core/solver/common/arrangement.h"

namespace poise {

/// What is added to a weighed row near where it was measured: shift − rate·size + slopes·(Jx, Jy, Jz).
struct RowBackoff {
    double shift = 0;
    double rate = 0;
    Vec3 slopes = Vec3::Zero();
};

/// The room that standard deviations take.
struct Backoffs {
    std::vector<Limits> limits{}; ///< Of each load case, drawn in. They have the same rows as the problem's.
    std::vector<RowBackoff> rows{};

    /// None at all.
    explicit Backoffs(const Problem& problem);
};

/// Turns standard deviations into room that limits must leave. They change slowly with the layout, so they stay out of
/// the gradients and are measured again between stages. Only that of an angle is quick: it has a pole where two moments
/// are equal, and so it gets slopes by them.
class BackoffGauge {
public:
    /// The problem must have its project.
    explicit BackoffGauge(const Problem& problem);

    /// Exact at this arrangement.
    Backoffs measure(const Arrangement& arrangement);
    /// How far one standard deviation draws in a typical row.
    double typicalRate(const Arrangement& arrangement);

private:
    /// Of each load case's limits, the slopes of the logarithm of their standard deviations by Jx, Jy and Jz.
    std::vector<std::vector<Vec3>> growthOfSigmas(const std::vector<Readouts>& readouts);
    std::vector<Readouts> readouts() const;
    void drawIn(std::size_t loadCase, const MassProperties& whole, const LimitCheck& check, const Vec3& growth,
                double sought, std::span<const double>& weights, Backoffs& backoffs) const;

    const Problem& m_problem;
    Project m_project; ///< With a last fixed mass that weighs nothing, to try other moments with.
};

} // namespace poise
