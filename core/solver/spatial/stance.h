#pragma once

#include "core/solver/common/arrangement.h"
#include "core/solver/upright/overlap.h"

namespace poise {

struct Stance;

/// A lump as it lies. If it lies along the container's axes, it is given in those.
struct Piece : Lump {
    enum class Role { Solid, Zone, Panel };

    const Stance* stance = nullptr;
    Eigen::Matrix3d axes = Eigen::Matrix3d::Identity();
    bool aligned = true;
    bool upright = false;
    Role role = Role::Solid;
    std::optional<std::size_t> plate{}; ///< That it is, or is mounted on.
    Vec3 bounds = Vec3::Zero();         ///< Half of its widths along x, y and z.
    Footprint footprint{};              ///< Only in a round container.

    double halfWidthAlong(const Vec3& direction) const;
};

/// A body on one mounting at one angle: all of its pose that no descent changes.
struct Stance {
    std::size_t level = 0;
    double angle = 0;
    std::vector<Piece> pieces{};
    Vec3 low = Vec3::Zero(); ///< The box around them, from its middle.
    Vec3 high = Vec3::Zero();

    /// Its middle lies where normal·position = offset + rate·radius. The normal is zero if it floats.
    Vec3 normal = Vec3::Zero();
    double offset = 0;
    double rate = 0;
    Bay heights{};             ///< That its middle may have.
    Vec3 along = Vec3::Zero(); ///< The length of its panel, if it is on one,
    Bay lengths{};             ///< and the range of its middle along that.
    bool fits = true;
    bool fixed = false;                ///< Its body is where it is, whatever these ranges say.
    std::vector<double> wallReaches{}; ///< Beyond its middle, with the clearance.

    Vec3 onFace(const Vec3& position, double radius) const {
        return position + (offset + rate * radius - normal.dot(position)) * normal;
    }
    /// The part of a vector that lies along its face.
    Vec3 inFace(const Vec3& vector) const { return vector - normal.dot(vector) * normal; }
};

/// Works each stance out once.
class Stances {
public:
    using Shared = std::shared_ptr<const Stance>;

    explicit Stances(const Problem& problem)
        : m_problem(problem), m_known(problem.bodies.size()), m_last(m_known.size()) {}

    const Shared& of(std::size_t body, std::size_t level, double angle);
    /// Makes it the stance that the arrangement gives the body. False if it was already.
    bool update(std::size_t body, const Arrangement& arrangement, Shared& stance);

private:
    struct Asked {
        std::size_t level = 0;
        double turn = 0;
        const Stance* stance = nullptr;
    };

    const Problem& m_problem;
    std::vector<std::vector<Shared>> m_known;
    std::vector<Asked> m_last;
};

/// Visits each wall that the body presses into, with the depth, the outward direction, and how fast that wall moves
/// with the radius. It keeps `extra` beyond its clearance.
template <class Visitor>
EIGEN_ALWAYS_INLINE void forEachPressedWall(const Problem& problem, const Stance& stance, const Vec3& position,
                                            double radius, double extra, Visitor visit) {
    const std::vector<WallLine>& walls = problem.bus->walls;
    for (std::size_t index = 0; index < walls.size(); ++index) {
        const WallLine& wall = walls[index];
        const double depth =
            position.head<2>().dot(wall.outwards) + stance.wallReaches[index] + extra - wall.distance * radius;
        if (depth > 0)
            visit(depth, wall.outwards, wall.distance);
    }
    for (std::size_t index = 0; index < stance.pieces.size() && walls.empty(); ++index) {
        const Footprint& footprint = stance.pieces[index].footprint;
        const Gap gap = quickGap(Enclosure(radius), footprint.movedTo(footprint.center + position.head<2>()));
        if (gap.width < extra)
            visit(extra - gap.width, Vec2(-gap.direction), 1.0);
    }
}

} // namespace poise
