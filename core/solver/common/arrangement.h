#pragma once

#include "core/solver/common/problem.h"
#include "core/solver/common/random.h"

namespace poise {

/// Arrays that vector kernels read are padded to a multiple of this.
inline constexpr std::size_t paddingUnit = 8;

constexpr std::size_t padded(std::size_t count) {
    return (count + paddingUnit - 1) / paddingUnit * paddingUnit;
}

/// Where each block begins among the values of an arrangement, after x and y of each body in turn. The blocks that are
/// variables come first, which lets a minimiser leave out the others.
struct ValueOrder {
    std::size_t size = 0;
    std::size_t z = 0;
    std::size_t turns = 0; ///< Each body's angle times its lever. The block is empty if no angle matters.
    std::size_t variableCount = 0;
    std::size_t count = 0;

    ValueOrder() = default;
    explicit ValueOrder(const Problem& problem);
};

/// A point of the search: a place, an angle and a berth for each body of a problem, and the size.
struct Arrangement {
    ValueOrder order{};
    std::vector<double> values{};
    std::vector<std::uint32_t> berths{};

    Arrangement() = default;
    /// Every body where the project has it, in the nearest berth.
    explicit Arrangement(const Problem& problem);

    std::size_t sizeIndex() const { return order.size; }
    std::size_t zIndex() const { return order.z; }

    Eigen::Map<Vec2> xy(std::size_t body) { return Eigen::Map<Vec2>(&values[2 * body]); }
    Vec2 xy(std::size_t body) const { return {values[2 * body], values[2 * body + 1]}; }
    double& z(std::size_t body) { return values[zIndex() + body]; }
    double z(std::size_t body) const { return values[zIndex() + body]; }
    Vec3 position(std::size_t body) const { return {values[2 * body], values[2 * body + 1], z(body)}; }
    /// See `Goal`.
    double& size() { return values[sizeIndex()]; }
    double size() const { return values[sizeIndex()]; }

    /// Unless the container is given.
    void setRadius(const Problem& problem, double radius) { size() = problem.goal->shrinksWall() ? radius : size(); }
    const Berth& berth(const Problem& problem, std::size_t body) const {
        return problem.bodies[body].berths[berths[body]];
    }

    double angle(const Problem& problem, std::size_t body) const {
        return problem.hasAngles ? values[order.turns + body] / problem.bodies[body].lever : 0;
    }
    /// In degrees, and as near to the part's own angle as the body's symmetry allows.
    double partAngle(const Problem& problem, std::size_t body) const;
    /// Of a movable body whose part has a mount.
    std::optional<Face> face(const Problem& problem, std::size_t body) const;
    Footprint footprint(const Problem& problem, std::size_t body) const;

    /// Turns the body as near to that angle as it may.
    void turn(const Problem& problem, std::size_t body, double angle);
    /// Puts the body in that berth, as near to that height as the berth allows.
    void seat(const Problem& problem, std::size_t body, std::size_t berth, double height);
    /// Puts the body at a random height in a random berth.
    void seatAtRandom(const Problem& problem, std::size_t body, Random& random);
};

/// The container's radius at this point of the search.
double radiusOf(const Problem& problem, const Arrangement& arrangement);

MomentVector momentsOf(const Problem& problem, const Arrangement& arrangement);

/// Shifts each movable body at random, by up to this share of its radius. Bodies on one axis or on one line need that,
/// or they have no direction to part in.
void nudge(const Problem& problem, Arrangement& arrangement, double share, Random& random);

/// Any of the angles that the body may have.
double randomAngle(const Body& body, Random& random);

/// Movable bodies anywhere in a container of this radius.
Arrangement randomArrangement(const Problem& problem, double radius, Random& random);

/// In the project's units, in the smallest container that holds it unless the container is given.
Layout layoutOf(const Project& project, const Problem& problem, const Arrangement& arrangement);

/// The layout that the project has. Every part must be placed.
Layout currentLayout(const Project& project);

} // namespace poise
