#pragma once

#include "core/analysis/limit_rows.h"
#include "core/analysis/mass_properties.h"
#include "core/solver/common/own_mass.h"

#include <span>

namespace poise {

/// Sums over bodies of share·p and share·p·pᵀ, in the search's coordinates. A share is a part of the whole mass.
struct MassSums {
    Vec3 first = Vec3::Zero();
    Eigen::Matrix3d second = Eigen::Matrix3d::Zero();

    void add(double share, const Vec3& position) {
        first += share * position;
        second += share * position * position.transpose();
    }

    /// `own` is turned already.
    void add(double share, const Vec3& position, const OwnMass& own) {
        add(share, position + own.offset);
        addSpread(share * own.skew, share * own.lean, share * own.axial);
    }

    void addSpread(const Vec2& skew, const Vec2& lean, double axial) {
        second += Eigen::Matrix3d{{skew.x() - axial / 2, skew.y(), lean.x()},
                                  {skew.y(), -skew.x() - axial / 2, lean.y()},
                                  {lean.x(), lean.y(), axial}};
    }
};

/// The gradient of a function of the moments, at a body: share·(constant + linear·position).
struct MassPull {
    Vec3 constant = Vec3::Zero();
    Eigen::Matrix3d linear = Eigen::Matrix3d::Zero();

    Vec3 at(double share, const Vec3& position) const { return share * (constant + linear * position); }
    /// The slope by the angle of a body whose centre of mass is there. `own` is turned already.
    double torque(double share, const Vec3& center, const OwnMass& own) const {
        const double ofSkew = 2 * linear(0, 1) * own.skew.x() - (linear(0, 0) - linear(1, 1)) * own.skew.y();
        const double ofLean = linear(1, 2) * own.lean.x() - linear(0, 2) * own.lean.y();
        return share * (ofSkew + ofLean) + at(share, center).head<2>().dot(leftOf(own.offset.head<2>()));
    }
};

/// Links the search's coordinates to the limits, which stay in the project's units. There is one for the project as
/// given and one for each state, called its load cases.
struct MassModel {
    Limits limits{};
    Vec3 scale = Vec3::Ones(); ///< Project units per unit of the search, by axis.
    double mass = 1;
    MassSums resting{}; ///< Of all that the search does not move.
    Vec3 ownInertia = Vec3::Zero();
    Vec3 ownProducts = Vec3::Zero();
    /// How much each of the nine moments typically changes when the layout moves a unit distance.
    MomentVector sensitivity{};
    /// Each turns a limit row into about the distance that the layout has to move to meet it.
    std::vector<double> rowWeights{};
    bool needsInertia = false; ///< Otherwise only the centre matters.

    /// `moving` holds the movable bodies alone.
    MomentVector moments(const MassSums& moving) const;
    /// From the function's slopes by the nine moments.
    MassPull pull(const MomentVector& moments, const MomentVector& slopes) const;

    /// Sets the sensitivity and the weights, for movable bodies of these shares spread over about this distance.
    void weighRows(std::span<const double> shares, double spread);
};

} // namespace poise
