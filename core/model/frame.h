#pragma once

#include "core/model/footprint.h"

namespace poise {

/// An origin and three right-handed unit axes, given in the container's coordinates.
struct Frame {
    Vec3 origin = Vec3::Zero();
    Eigen::Matrix3d axes = Eigen::Matrix3d::Identity(); ///< As columns.

    /// Its third axis points at one who sees `across` run to the right and `up` upwards.
    static Frame spannedBy(const Vec3& across, const Vec3& up, const Vec3& origin = Vec3::Zero()) {
        Frame frame{.origin = origin};
        frame.axes << across, up,
            Vec3(across.y() * up.z() - across.z() * up.y(), across.z() * up.x() - across.x() * up.z(),
                 across.x() * up.y() - across.y() * up.x());
        return frame;
    }

    Vec3 normal() const { return axes.col(2); }
    Vec3 toOwn(const Vec3& point) const { return axes.transpose() * (point - origin); }
    Vec3 fromOwn(const Vec3& point) const { return origin + axes * point; }
};

} // namespace poise
