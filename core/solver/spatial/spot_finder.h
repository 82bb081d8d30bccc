#pragma once

#include "core/solver/soft/geometry.h"
#include "core/solver/spatial/piece_pair.h"
#include "core/solver/spatial/power_budget.h"

namespace poise {

/// Finds the face, the angle and the place where a body presses least into the others.
class SpotFinder final : public Placer {
public:
    SpotFinder(const Problem& problem, Random& random);

    void survey(Arrangement& arrangement, std::size_t present, double radius) override;
    void add(std::size_t body) override;
    /// It keeps to plates that can take the body's power, and leaves room for that of the bodies still to come.
    double place(std::size_t body, double radius, std::size_t samples, double enough) override;
    std::uint64_t work() const override { return m_work / 4; }

    /// The body is no obstacle until it is added again.
    void lift(std::size_t body) { m_present[body] = 0; }
    /// Puts a lifted body near that position, at the best of its angles but `shunned`. False if it cannot go there.
    bool placeNear(std::size_t body, std::size_t level, const Vec3& position, std::optional<double> shunned = {});
    PowerBudget& power() { return m_power; }

private:
    struct Spot {
        std::size_t berth = 0;
        double angle = 0;
        Vec3 position = Vec3::Zero();
        double strain = std::numeric_limits<double>::infinity();
    };

    struct Obstacle {
        Vec3 position;
        PiecePair pieces;
    };

    struct Leash {
        Vec3 position;
        double length;
        double sign;
    };

    void resize(double radius);
    void dealPower();
    double drawAngle(std::size_t body);
    /// Gathers what the body can meet in that stance: anywhere on its face, or near a position.
    void aim(std::size_t body, const Stance& stance, const std::optional<Vec3>& near);
    Vec3 drawPosition(const Stance& stance);
    Vec3 inside(const Stance& stance, Vec3 position) const;
    /// The sum of squared depths, and the shift that would lessen it.
    double strainAt(const Stance& stance, const Vec3& position, Vec3& push);
    Spot descend(const Stance& stance, Spot spot, int steps, double hopeless);
    void put(std::size_t body, const Spot& spot);

    const Problem& m_problem;
    Random& m_random;
    Stances m_known;
    PowerBudget m_power;
    bool m_dealt = false;
    Arrangement* m_arrangement = nullptr;
    double m_radius = 0;
    PiecePair::Growth m_growth;
    std::vector<Stances::Shared> m_stances;
    std::vector<Vec3> m_positions;
    std::vector<Eigen::Array4f> m_lows;
    std::vector<Eigen::Array4f> m_highs;
    std::vector<std::uint8_t> m_present;
    std::vector<Obstacle> m_obstacles;
    std::vector<Leash> m_leashes;
    Vec3 m_middle = Vec3::Zero(); ///< Of where the body that is aimed at can be,
    Vec3 m_play = Vec3::Zero();   ///< and how far from there, along the axes of its mounting.
    std::uint64_t m_work = 0;
};

} // namespace poise
