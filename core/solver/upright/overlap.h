#pragma once

#include "core/model/enclosure.h"

namespace poise {

// Quick gaps for the search. None is wider than the true gap, and they are exact but between two corners of boxes that
// stand askew.

/// From a rectangle about the origin, which lies along the axes, to a point.
EIGEN_ALWAYS_INLINE Gap gapToPoint(const Vec2& halfSides, const Vec2& point) {
    const Vec2 beyond = point.cwiseAbs() - halfSides;
    const Vec2 signs(std::copysign(1.0, point.x()), std::copysign(1.0, point.y()));
    if (beyond.minCoeff() > 1e-100)
        return {beyond.norm(), beyond.normalized().cwiseProduct(signs)};
    return beyond.x() > beyond.y() ? Gap{beyond.x(), {signs.x(), 0}} : Gap{beyond.y(), {0, signs.y()}};
}

/// The host's half-sides, plus those of the rectangle around the guest's that is parallel to them.
EIGEN_ALWAYS_INLINE Vec2 halfSidesOfBoth(const Footprint& host, const Footprint& guest) {
    const Vec2 turn = host.toOwn(guest.axis).cwiseAbs();
    return host.halfSides + Vec2(turn.dot(guest.halfSides), turn.reverse().dot(guest.halfSides));
}

EIGEN_ALWAYS_INLINE Gap gapInFrameOf(const Footprint& host, const Footprint& guest) {
    const Gap gap = gapToPoint(halfSidesOfBoth(host, guest), host.toOwn(host.center - guest.center));
    return {gap.width - host.radius - guest.radius, host.fromOwn(gap.direction)};
}

inline Gap quickGap(const Footprint& first, const Footprint& second) {
    const Gap own = gapInFrameOf(first, second);
    const Gap other = gapInFrameOf(second, first);
    return own.width >= other.width ? own : Gap{other.width, -other.direction};
}

inline Gap quickGap(const Enclosure& enclosure, const Footprint& footprint) {
    if (!enclosure.isRound())
        return enclosure.gapOf(footprint);
    const Vec2 own = footprint.toOwn(footprint.center);
    const Vec2 farthest =
        own + Vec2(std::copysign(footprint.halfSides.x(), own.x()), std::copysign(footprint.halfSides.y(), own.y()));
    const double reach = farthest.norm() + 1e-100;
    return {enclosure.radius() - footprint.radius - reach, footprint.fromOwn(farthest) / -reach};
}

} // namespace poise
