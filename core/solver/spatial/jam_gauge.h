#pragma once

#include "core/solver/soft/geometry.h"
#include "core/solver/spatial/stance.h"

namespace poise {

/// Two bodies that press into each other.
struct Pressing {
    BodyPair bodies;
    double depth;
    Vec3 direction; ///< In which the first is pushed.
};

/// Finds chains of bodies that are too long for the two things that they are wedged between: a stack between two decks,
/// or a row between two panels. A wider container gives those no room, and squared depths make them look cheap.
class JamGauge {
public:
    struct Jams {
        double count = 0;
        double excess = 0; ///< Of their lengths, together.
    };

    /// Where two bodies of such a chain meet.
    struct Joint {
        BodyPair bodies;
        Eigen::Index axis;
        bool last; ///< Of its chain.
    };

    explicit JamGauge(const Problem& problem)
        : m_problem(problem), m_shifts(problem.bodies.size()), m_below(m_shifts.size()) {}

    /// Along x, y and z.
    Jams measure(std::span<const Pressing> contacts, std::span<const Stances::Shared> stances,
                 std::span<const Vec3> positions);
    /// Those of the chains that it found last.
    std::span<const Joint> joints() const { return m_joints; }

private:
    struct Link {
        double start;
        std::uint32_t lower;
        std::uint32_t upper;
        double depth;
    };

    /// How far the body can shift along the axis.
    Bay playOf(std::size_t body, const Stance& stance, const Vec3& position, Eigen::Index axis) const;

    void noteChain(const Link& top, Eigen::Index axis);

    const Problem& m_problem;
    std::vector<Link> m_links;
    std::vector<double> m_shifts;
    std::vector<std::uint32_t> m_below; ///< The body that holds each up.
    std::vector<Joint> m_joints;
};

} // namespace poise
