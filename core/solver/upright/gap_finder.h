#pragma once

#include "core/solver/common/body_grid.h"
#include "core/solver/soft/geometry.h"

namespace poise {

/// Looks for the roomiest place for a body among the others, by sampling and then climbing.
class GapFinder final : public Placer {
public:
    GapFinder(const Problem& problem, Random& random);

    void survey(Arrangement& arrangement, std::size_t present, double radius) override;
    void add(std::size_t body) override;
    double place(std::size_t body, double radius, std::size_t samples, double enough) override;
    std::uint64_t work() const override { return m_work; }

private:
    struct Spot {
        Vec3 position = Vec3::Zero();
        std::size_t berth = 0;
        double angle = 0;
        Vec2 axis = Vec2::UnitX();
        double depth = std::numeric_limits<double>::infinity();
    };

    struct Obstacle {
        Vec3 position;
        double radialReach; ///< Between the discs around the two.
        double axialReach;  ///< Infinite if the body cannot pass it in z.
        std::size_t body;
    };

    /// A distance bound to a body that is present.
    struct Leash {
        Vec3 anchor;
        double length;
        double sign;
    };

    void gatherLeashes(std::size_t body);
    void gather(std::size_t body, const Spot& spot, double reach);
    /// Sets the spot's depth, and returns the direction away from what it overlaps most.
    Vec3 sound(std::size_t body, Spot& spot, double deepEnough) const;
    Vec3 soundDiscs(std::size_t body, Spot& spot, double deepEnough) const;
    Vec3 soundShapes(std::size_t body, Spot& spot, double deepEnough) const;
    void drawAngle(std::size_t body, Spot& spot, bool mayTurn);
    Spot climb(std::size_t body, Spot spot);

    const Problem& m_problem;
    Random& m_random;
    Arrangement* m_arrangement = nullptr;
    bool m_discsInCircle;
    Enclosure m_enclosure;
    double m_clearOfWall = 0;            ///< A body that reaches no further from the axis is.
    std::vector<Footprint> m_footprints; ///< Of the obstacles, unless all are discs.
    BodyGrid m_grid;
    std::uint64_t m_work = 0;
    std::vector<bool> m_present;
    std::vector<Obstacle> m_obstacles;
    std::vector<Leash> m_leashes;
};

} // namespace poise
