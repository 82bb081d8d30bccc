#pragma once

#include "core/model/project.h"

#include <array>

namespace poise {

inline constexpr double angleSlackDegrees = 1e-6;

/// The two axes of the planes xy, yz and xz.
inline constexpr std::array<std::array<Eigen::Index, 2>, 3> planeAxes{{{0, 1}, {1, 2}, {0, 2}}};

/// About the centre of mass. Products have the positive (SAWE) sign, Σm·x·y. Angles are in degrees.
struct MassProperties {
    double mass = 0;
    Vec3 center = Vec3::Zero();
    Vec3 inertia = Vec3::Zero();
    Vec3 products = Vec3::Zero();
    Vec3 angles = Vec3::Zero();
    Vec3 principalMoments = Vec3::Zero();                        ///< Ascending.
    Eigen::Matrix3d principalAxes = Eigen::Matrix3d::Identity(); ///< A column for each principal moment.
    double tilt = 0;
    double spinRatio = 0;
};

/// Jx, Jy and Jz about the part's centre of mass, along its own axes.
Vec3 ownInertia(const Part& part);

/// The tensor holds the negatives of the products.
Eigen::Matrix3d inertiaTensor(const Vec3& inertia, const Vec3& products);

/// Of the placed parts and the fixed masses, as given. All zero if nothing weighs.
MassProperties massProperties(const Project& project);

} // namespace poise
