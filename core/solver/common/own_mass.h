#pragma once

#include "core/model/footprint.h"

namespace poise {

/// What turns with a body of its mass, per unit of that mass and in the search's coordinates.
struct OwnMass {
    Vec3 offset = Vec3::Zero(); ///< Of its centre of mass.
    Vec2 skew = Vec2::Zero();   ///< The means of (x² − y²)/2 and of x·y about that.
    Vec2 lean = Vec2::Zero();   ///< The means of x·z and y·z.
    double axial = 0; ///< The mean of z², less a third of that of x² + y² + z². Only a bus has it turn with a body.

    /// No turn about z changes it.
    bool isRound() const { return offset.head<2>() == Vec2::Zero() && skew == Vec2::Zero() && lean == Vec2::Zero(); }

    OwnMass turnedTo(const Vec2& axis) const {
        const auto turned = [&](const Vec2& vector) { return Vec2(vector.x() * axis + vector.y() * leftOf(axis)); };
        const Vec2 across = turned(offset.head<2>());
        return {{across.x(), across.y(), offset.z()}, turned(turned(skew)), turned(lean), axial};
    }

    bool operator==(const OwnMass&) const = default;
};

} // namespace poise
