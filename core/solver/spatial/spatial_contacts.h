#pragma once

#include "core/solver/spatial/near_pairs.h"
#include "core/solver/spatial/power_budget.h"

namespace poise {

/// A mounted body keeps all three coordinates among the values, but only those along its face are variables. The third
/// follows from the face, and so for a wall from the size.
class SpatialContacts final : public Contacts {
public:
    explicit SpatialContacts(const Problem& problem);

    Poses setPoses(const Arrangement& arrangement) override;
    void invalidate() override {}
    Pressed press(const double* values, double padding, double* gradient) override;
    double confine(const double* values, double* gradient) override;
    void settle(Arrangement& arrangement) const override;
    void addLoads(const double* values, double* loads) override;
    std::vector<Touch> touches(const double* /*values*/) override { return m_touches; }
    bool breakJams(const double* /*values*/) override { return false; }
    void forgetJams() override {}

private:
    Poses posesOf(const double* values) const { return {m_xy.data(), m_z.data(), values + m_order.turns, nullptr}; }
    bool isRigid(const BodyPair& bodies, const Vec3& direction) const;
    void pressWalls(double radius, double extra, double rate, Pressed& pressed);
    void pressPairs(const PiecePair::Growth& growth, const Spacing& spacing, Pressed& pressed);

    const Problem& m_problem;
    ValueOrder m_order;
    Stances m_known;
    NearPairs m_pairs;
    PowerBudget m_power;
    double m_overload = 0;
    std::vector<Stances::Shared> m_stances;

    // Of the last evaluation.
    std::vector<Vec3> m_positions;
    std::vector<Vec3> m_slopes;
    std::vector<double> m_xy;
    std::vector<double> m_z;
    std::vector<Touch> m_touches;
};

} // namespace poise
