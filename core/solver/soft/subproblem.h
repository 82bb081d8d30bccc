#pragma once

#include "core/solver/common/referee.h"

namespace poise {

/// Some of a problem's movable bodies, as a problem of their own. The others are dropped into its gaps afterwards.
class Subproblem {
public:
    enum class Turning { AsGiven, SquaredUp };

    /// The indices ascend.
    Subproblem(const Problem& whole, std::vector<std::size_t> kept, Turning turning = Turning::AsGiven);
    /// So many of the widest.
    Subproblem(const Problem& whole, std::size_t count, Turning turning);

    const Problem& problem() const { return m_problem; }
    const std::vector<std::size_t>& kept() const { return m_kept; }

    /// What an arrangement of the whole has for these bodies.
    Arrangement takenFrom(const Arrangement& whole) const;
    /// An arrangement of the whole. Bodies that `earlier` has on a level which the core does not use stay there.
    Arrangement filledIn(const Arrangement& core, Runner& runner, const Arrangement* earlier = nullptr) const;

private:
    const Problem& m_whole;
    std::vector<std::size_t> m_kept;
    Problem m_problem;
};

/// How many of the widest bodies remain if the narrowest are left out, up to this share of all the volume.
std::size_t coreCount(const Problem& problem, double leftOut);

/// The bodies that cannot leave the deck faces on which the loads are, if they are few enough to be worth a search of
/// their own; otherwise none.
std::vector<std::size_t> decidingBodies(const Problem& problem, const Arrangement& arrangement,
                                        std::span<const double> loads);

} // namespace poise
