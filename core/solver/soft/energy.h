#pragma once

#include "core/solver/soft/lbfgs.h"
#include "core/solver/soft/pair_list.h"

namespace poise {

/// How the parts of the energy are weighed.
struct Softness {
    double pressure = 0;    ///< On the objective.
    double limits = 1;      ///< On the squared excess of each limit row.
    double padding = 0;     ///< Extra distance that bodies keep sideways, and from the wall.
    double limitMargin = 0; ///< Extra distance kept from each limit.
    double tether = 0;      ///< On each body's squared distance from its anchor.
    bool sizeHeld = false;
    std::vector<double> rowFactors{}; ///< On `limits`, row by row. Empty if all are 1.
};

/// The last evaluation, by part. All but the cost are sums of squared depths.
struct EnergyParts {
    double cost = 0; ///< What the pressure acts on.
    double radial = 0;
    double axial = 0;
    double limits = 0; ///< Weighed.

    double strain() const { return radial + axial + limits; }
};

/// Two bodies, or a body and the wall, that press into each other.
struct Touch {
    static constexpr std::uint32_t wall = std::numeric_limits<std::uint32_t>::max();

    BodyPair pair{};
    double radialDepth = 0;
    double axialDepth = std::numeric_limits<double>::infinity();

    double depth() const { return std::min(radialDepth, axialDepth); }
    bool stacked() const { return axialDepth < radialDepth; }
};

/// The soft-body energy: squared penetration depths, squared limit excesses, and pressure times the objective.
class Energy : public Landscape {
public:
    explicit Energy(const Problem& problem);

    Softness softness;

    /// Call before evaluating an arrangement whose berths may have changed.
    void setBerths(const Arrangement& arrangement) { m_pairs.setBerths(arrangement); }
    void setAnchors(const Arrangement& anchors) { m_anchors = anchors.values; }
    /// Lets the movable bodies act wider or narrower than they are.
    void setRadii(const double* radii);
    /// Costs are counted from here, so that rounding does not drown the energy when the pressure is tiny.
    void setCostOrigin(double cost) { m_costOrigin = cost; }
    void setLeastSize(double size) { m_leastSize = size; }
    PairList& pairs() { return m_pairs; }

    /// How many of an arrangement's values are variables.
    std::size_t variableCount() const;
    double evaluate(const double* values, double* gradient) override;

    // These describe the last evaluation, and take the values that it had.
    const EnergyParts& parts() const { return m_parts; }
    /// Adds how hard each movable body is pressed. Where nothing stacks, that is the energy's slope by its radius.
    void addLoads(const double* values, double* loads);
    std::vector<Touch> touches(const double* values);
    /// Each limit row times its weight: positive where it is broken.
    std::vector<double> limitExcesses() const;
    const MomentVector& moments() const { return m_moments; }

private:
    double pressOnSize(double size, double& slope) const;
    double wallDepth(std::size_t body, const double* values) const;
    void pressBerths(const double* z, double* zGradient);
    void pressLimits(const double* values, double* gradient);
    double pullToAnchors(const double* values, double* gradient) const;

    const Problem& m_problem;
    const kernels::Table& m_kernels = kernels::table();
    std::size_t m_sizeIndex;
    std::size_t m_zIndex;
    std::size_t m_valueCount;
    PairList m_pairs;
    std::vector<double> m_wallRadii;
    std::vector<double> m_shares;
    std::vector<double> m_anchors;
    std::vector<Jet<1>> m_rows;
    double m_leastSize;
    double m_costOrigin = 0;

    Spacing m_spacing;
    MomentVector m_moments{};
    EnergyParts m_parts;
};

} // namespace poise
