#pragma once

#include "core/solver/upright/contact_kernels.h"
#include "core/solver/upright/pair_list.h"

namespace poise {

class UprightContacts final : public Contacts {
public:
    explicit UprightContacts(const Problem& problem);

    /// Lets movable discs act wider or narrower than they are.
    void setRadii(const double* radii);

    Poses setPoses(const Arrangement& arrangement) override;
    void invalidate() override { m_pairs.invalidate(); }
    Pressed press(const double* values, double padding, double* gradient) override;
    double confine(const double* values, double* gradient) override;
    void addLoads(const double* values, double* loads) override;
    std::vector<Touch> touches(const double* values) override;
    /// Stacks that are too tall break up where their parts are nearest to slipping past each other.
    bool breakJams(const double* values) override;
    void forgetJams() override { m_pairs.allowAllStacking(); }

private:
    Poses posesOf(const double* values) const {
        return {values, values + m_order.z, values + m_order.turns, m_axes.data()};
    }
    kernels::Penetration pressWall(const double* values, double padding, double* gradient);
    kernels::Penetration pressPolygon(const double* values, double* gradient);
    double wallDepth(std::size_t body, const double* values) const;
    Footprint footprintAt(std::size_t body, const double* values) const;

    const Problem& m_problem;
    ValueOrder m_order;
    const kernels::ContactTable& m_kernels = kernels::contactTable();
    kernels::PairKernels m_press;
    bool m_discsInCircle;
    PairList m_pairs;
    [[maybe_unused]] std::size_t m_presses = 0; ///< Assertions look at a sample of them.
    Spacing m_spacing;
    std::vector<WallLine> m_polygon; ///< At a radius of 1; empty for other shapes.

    // By body. The radii are hugely negative for those that the wall does not hold.
    std::vector<double> m_radii;
    std::vector<double> m_halfLengths;
    std::vector<double> m_halfWidths;
    std::vector<double> m_inverseLevers;
    std::vector<double> m_freedoms; ///< The inverse lever of a body that turns freely, and otherwise 0.
    std::vector<double> m_axes;
    std::vector<double> m_torques;
    std::vector<double> m_wallDepths;
};

} // namespace poise
