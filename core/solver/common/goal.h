#pragma once

#include "core/analysis/limit_rows.h"
#include "core/model/project.h"

namespace poise {

struct Problem;

/// What a size means for the distances that bodies keep.
struct Spacing {
    double wall = 0;   ///< The container's radius, less what bodies keep from its wall.
    double growth = 0; ///< Kept between bodies, beyond the clearance.
    /// How fast each tightens as the size falls.
    double wallRate = 0;
    double growthRate = 0;
};

/// An objective as the solvers see it. They minimise either one more variable, the size, or a weighted sum of the
/// moments and products of inertia. This class itself is for the second kind, in a container of the given size.
class Goal {
public:
    /// What a smaller size does.
    struct Effects {
        bool shrinksWall = false;
        bool widensGaps = false;
        bool tightensLimits = false;
    };

    explicit Goal(Effects effects) : m_effects(effects) {}
    explicit Goal(const MomentVector& weights) : m_weights(weights) {}
    virtual ~Goal() = default;

    bool shrinksWall() const { return m_effects.shrinksWall; }
    bool widensGaps() const { return m_effects.widensGaps; }
    bool tightensLimits() const { return m_effects.tightensLimits; }
    /// Contacts decide the cost, and not masses.
    bool packs() const { return shrinksWall() || widensGaps(); }
    bool hasSize() const { return packs() || tightensLimits(); }

    /// The cost of a unit of each moment, which like a size changes by about 1 when the outer bodies move by 1.
    MomentVector momentCosts(const Problem& problem) const;
    /// An objective value, in the project's units, as the number that is minimised.
    virtual double costOf(const Problem& problem, double value) const;
    /// `radiusBound` is in the project's units.
    virtual double leastSize(const Problem& /*problem*/, const Project& /*project*/, double /*radiusBound*/) const {
        return 0;
    }
    /// Of a layout that has just been read, and reaches so far from the axis.
    virtual double firstSize(const Problem& /*problem*/, double /*reach*/) const { return 0; }
    /// How far a good layout reaches, if a dense one reaches so far.
    virtual double likelyRadius(const Problem& /*problem*/, double dense) const { return dense; }
    virtual Spacing spacingAt(const Problem& problem, double size) const;
    /// About how many contacts push against the cost.
    virtual double contacts(const Problem& problem) const;
    /// The size that gives this share more room, for the last overlaps to come out in.
    virtual double eased(const Problem& /*problem*/, double size, double /*share*/) const { return size; }

private:
    Effects m_effects{};
    MomentVector m_weights{};
};

const Goal& goalOf(Objective objective);

} // namespace poise
