#include "core/model/enclosure.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace poise {

Enclosure::Enclosure(const Sides& sides)
    : m_radius(std::hypot(sides.length, sides.width) / 2), m_corner(Vec2(sides.length, sides.width) / (2 * m_radius)) {}

Enclosure Enclosure::resized(double radius) const {
    Enclosure enclosure = *this;
    enclosure.m_radius = radius;
    return enclosure;
}

Footprint Enclosure::floor(double margin) const {
    if (m_corner)
        return {.halfSides = (m_radius * *m_corner - Vec2::Constant(margin)).cwiseMax(0.0)};
    return {.radius = std::max(m_radius - margin, 0.0)};
}

double Enclosure::beyond(const Footprint& footprint) const {
    if (m_corner)
        return (footprint.center.cwiseAbs() + footprint.halfBounds() - m_radius * *m_corner)
            .maxCoeff<Eigen::PropagateNaN>();
    return footprint.reach() - m_radius;
}

Gap Enclosure::gapOf(const Footprint& footprint) const {
    Vec2 outwards = Vec2::Zero();
    if (m_corner) {
        Eigen::Index axis = 0;
        (footprint.center.cwiseAbs() + footprint.halfBounds() - m_radius * *m_corner).maxCoeff(&axis);
        outwards[axis] = footprint.center[axis] < 0 ? -1 : 1;
    } else {
        for (const Vec2& corner : footprint.corners())
            outwards = corner.squaredNorm() > outwards.squaredNorm() ? corner : outwards;
    }
    return {-beyond(footprint), outwards.squaredNorm() > 0 ? Vec2(-outwards.normalized()) : Vec2(-1, 0)};
}

Vec2 Enclosure::meetingPoint(const Footprint& footprint) const {
    const Vec2 outwards = -gapOf(footprint).direction;
    if (!m_corner)
        return m_radius * outwards;
    const Footprint inside = floor();
    const Footprint wall = inside.movedTo(2 * inside.halfWidthAlong(outwards) * outwards);
    const Vec2 beyond = poise::meetingPoint(footprint, wall) + 2 * m_radius * outwards;
    return beyond.cwiseMax(-inside.halfSides).cwiseMin(inside.halfSides);
}

Vec2 Enclosure::nearestInside(const Footprint& footprint) const {
    if (beyond(footprint) <= 0)
        return footprint.center;
    if (m_corner) {
        const Vec2 play = (m_radius * *m_corner - footprint.halfBounds()).cwiseMax(0.0);
        return footprint.center.cwiseMax(-play).cwiseMin(play);
    }
    if (footprint.extent() >= m_radius)
        return Vec2::Zero();
    // The farthest corner slides on a circle, until a second corner meets that.
    const double room = m_radius - footprint.radius;
    const Vec2 own = footprint.toOwn(footprint.center);
    const Vec2& half = footprint.halfSides;
    Vec2 corner = (own.cwiseAbs() + half).normalized() * room;
    if (corner.x() < half.x())
        corner = {half.x(), std::sqrt(room * room - half.x() * half.x())};
    else if (corner.y() < half.y())
        corner = {std::sqrt(room * room - half.y() * half.y()), half.y()};
    return footprint.fromOwn(
        {std::copysign(corner.x() - half.x(), own.x()), std::copysign(corner.y() - half.y(), own.y())});
}

double Enclosure::radiusToHold(const Footprint& footprint) const {
    if (m_corner)
        return (footprint.center.cwiseAbs() + footprint.halfBounds()).cwiseQuotient(*m_corner).maxCoeff();
    return footprint.reach();
}

double Enclosure::radiusForArea(double area, double margin) const {
    if (!m_corner)
        return std::sqrt(area / std::numbers::pi) + margin;
    // The larger root of 4·(R·a − margin)·(R·b − margin) = area.
    const double product = m_corner->prod();
    const double unevenness = margin * (m_corner->x() - m_corner->y());
    return (margin * m_corner->sum() + std::sqrt(unevenness * unevenness + product * area)) / (2 * product);
}

} // namespace poise
