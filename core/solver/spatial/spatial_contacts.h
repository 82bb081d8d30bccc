#pragma once

#include "core/solver/spatial/jam_gauge.h"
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
    std::vector<Touch> touches(const double* values) override;
    std::optional<double> jamCost() override;
    /// Each chain breaks where its bodies are nearest to slipping past each other.
    bool breakJams(const double* values) override;
    void forgetJams() override { m_pairs.allowAll(); }

private:
    Poses posesOf(const double* values) const { return {m_xy.data(), m_z.data(), values + m_order.turns, nullptr}; }
    void note(const BodyPair& bodies, double depth, const Vec3& direction);
    std::span<const Pressing> contacts() const { return {m_contacts.data(), m_contactCount}; }
    void pressWalls(double radius, double extra, double rate, Pressed& pressed);
    void pressPairs(const PiecePair::Growth& growth, const Spacing& spacing, Pressed& pressed);

    const Problem& m_problem;
    ValueOrder m_order;
    Stances m_known;
    NearPairs m_pairs;
    JamGauge m_jams;
    PowerBudget m_power;
    double m_overload = 0;
    std::vector<Stances::Shared> m_stances;

    // Of the last evaluation.
    std::vector<Vec3> m_positions;
    std::vector<Vec3> m_slopes;
    std::vector<double> m_xy;
    std::vector<double> m_z;
    std::vector<Pressing> m_contacts;
    std::size_t m_contactCount = 0;
};

} // namespace poise
