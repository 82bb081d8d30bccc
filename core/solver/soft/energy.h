#pragma once

#include "core/solver/soft/geometry.h"
#include "core/solver/soft/lbfgs.h"
#include "core/solver/soft/limit_term.h"

namespace poise {

/// How the parts of the energy are weighed.
struct Softness {
    double pressure = 0; ///< On the objective.
    double padding = 0;  ///< Extra distance that bodies keep sideways, and from the wall.
    double tether = 0;   ///< On each body's squared distance from its anchor.
    bool sizeHeld = false;
    RowSoftness rows{};
};

/// The last evaluation, by part. All but the cost are sums of squared depths.
struct EnergyParts {
    double cost = 0; ///< What the pressure acts on.
    double radial = 0;
    double axial = 0;
    double limits = 0; ///< Weighed.
    double ends = 0;   ///< The part of `axial` that is against a deck or an end of the container.

    double strain() const { return radial + axial + limits; }
};

/// The soft-body energy: squared penetration depths, squared limit excesses, and pressure times the objective.
class Energy : public SmoothFunction {
public:
    explicit Energy(const Problem& problem);

    Softness softness;

    /// Call before evaluating an arrangement whose berths or angles may have changed.
    void setPoses(const Arrangement& arrangement);
    void setAnchors(const Arrangement& anchors) { m_anchors = anchors.values; }
    /// Costs are counted from here, so that rounding does not drown the energy when the pressure is tiny.
    void setCostOrigin(double cost) { m_costOrigin = cost; }
    void setLeastSize(double size) { m_leastSize = size; }
    Contacts& contacts() { return *m_contacts; }
    LimitTerm& limits() { return m_limits; }

    /// How many of an arrangement's values are variables.
    std::size_t variableCount() const { return m_order.variableCount; }
    double evaluate(const double* values, double* gradient) override;

    /// Of the last evaluation.
    const EnergyParts& parts() const { return m_parts; }
    /// For assertions: its contacts and moments are those of this arrangement, worked out with nothing kept.
    bool describes(const Arrangement& arrangement) const;

private:
    double pressOnSize(double size, double& slope) const;
    double pullToAnchors(const Poses& poses, double* gradient) const;

    const Problem& m_problem;
    ValueOrder m_order;
    std::unique_ptr<Contacts> m_contacts;
    LimitTerm m_limits;
    std::vector<double> m_anchors;
    double m_leastSize;
    double m_costOrigin = 0;

    EnergyParts m_parts;
};

} // namespace poise
