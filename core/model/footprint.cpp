#include "core/model/footprint.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace poise {
namespace {

double signOf(double value) {
    return value < 0 ? -1 : 1;
}

/// From the footprint's rectangle, without its radius, to a point.
Gap gapFromRectangle(const Footprint& footprint, const Vec2& point) {
    const Vec2 own = footprint.toOwn(point - footprint.center);
    const Vec2 signs = own.unaryExpr(&signOf);
    const Vec2 beyond = own.cwiseAbs() - footprint.halfSides;
    if (const double distance = beyond.norm(); beyond.minCoeff() > 0 && distance > 0)
        return {distance, footprint.fromOwn(beyond.cwiseProduct(signs) / distance)};
    if (beyond.x() >= beyond.y())
        return {beyond.x(), signs.x() * footprint.axis};
    return {beyond.y(), signs.y() * leftOf(footprint.axis)};
}

Gap reversed(const Gap& gap) {
    return {gap.width, -gap.direction};
}

Gap gapOfRectangles(const Footprint& first, const Footprint& second) {
    const Vec2 offset = first.center - second.center;
    Gap widest{-std::numeric_limits<double>::infinity()};
    for (const Vec2& normal : {first.axis, leftOf(first.axis), second.axis, leftOf(second.axis)}) {
        const double width = std::abs(offset.dot(normal)) - first.toOwn(normal).cwiseAbs().dot(first.halfSides) -
                             second.toOwn(normal).cwiseAbs().dot(second.halfSides);
        if (width > widest.width)
            widest = {width, signOf(offset.dot(normal)) * normal};
    }
    if (widest.width <= 0)
        return widest;
    // Apart, they come nearest at a corner of one of them.
    Gap nearest{std::numeric_limits<double>::infinity()};
    const auto keepNearer = [&](const Gap& gap) { nearest = gap.width < nearest.width ? gap : nearest; };
    for (const Vec2& corner : first.corners())
        keepNearer(gapFromRectangle(second, corner));
    for (const Vec2& corner : second.corners())
        keepNearer(reversed(gapFromRectangle(first, corner)));
    return nearest;
}

/// The stretch across `direction` that the footprint's foremost corners cover, taking those within `depth` of the
/// front.
std::pair<double, double> frontOf(const Footprint& footprint, const Vec2& direction, double depth) {
    // Rounding must not hide a corner of a side that lies flat on the front.
    const double front = footprint.halfWidthAlong(direction) - footprint.radius - 1e-12 * footprint.extent();
    std::pair stretch{std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};
    for (const Vec2& corner : footprint.movedTo(Vec2::Zero()).corners()) {
        const double across = (footprint.center + corner).dot(leftOf(direction));
        if (corner.dot(direction) >= front - depth)
            stretch = {std::min(stretch.first, across), std::max(stretch.second, across)};
    }
    return stretch;
}

} // namespace

double normalAngle(double degrees) {
    const double rest = std::fmod(degrees, 360.0);
    const double angle = rest < 0 ? rest + 360 : rest + 0.0;
    return angle == 360 ? 0 : angle;
}

Vec2 directionAt(double degrees) {
    if (degrees == 0)
        return Vec2::UnitX();
    int quarters = 0;
    const double rest = std::remquo(degrees, 90.0, &quarters) * std::numbers::pi / 180;
    Vec2 direction = rest == 0 ? Vec2(1, rest) : Vec2(std::cos(rest), std::sin(rest));
    for (int quarter = (quarters % 4 + 4) % 4; quarter > 0; --quarter)
        direction = leftOf(direction);
    return direction;
}

std::vector<Vec2> polygonOf(const Outline& outline, double step) {
    std::vector<Vec2> points;
    for (const Arc& arc : outline) {
        const int pieces = arc.radius > 0 ? static_cast<int>(std::ceil(arc.sweep / step)) : 0;
        points.push_back(arc.pointAt(arc.start));
        for (int piece = 1; piece <= (arc.sweep < 360 ? pieces : pieces - 1); ++piece)
            points.push_back(arc.pointAt(arc.start + arc.sweep * piece / pieces));
    }
    return points;
}

double Footprint::area() const {
    return std::numbers::pi * radius * radius + 4 * (halfSides.prod() + radius * halfSides.sum());
}

double Footprint::halfWidthAlong(const Vec2& direction) const {
    return toOwn(direction).cwiseAbs().dot(halfSides) + radius;
}

double Footprint::reach() const {
    const Vec2 farthest = isRound() ? center : toOwn(center).cwiseAbs() + halfSides;
    return std::hypot(farthest.x(), farthest.y()) + radius;
}

Vec2 Footprint::spread() const {
    if (isRound())
        return Vec2::Constant(radius * radius / 4);
    // A bar through the whole, two strips beside it, and the four quarters of a disc.
    const auto along = [&](double a, double b) {
        const double disc = std::numbers::pi * radius * radius;
        return 4 * (b * std::pow(a + radius, 3) + radius * std::pow(a, 3)) / 3 + disc * (a * a + radius * radius / 4) +
               8 * a * std::pow(radius, 3) / 3;
    };
    return Vec2(along(halfSides.x(), halfSides.y()), along(halfSides.y(), halfSides.x())) / area();
}

double Footprint::distanceTo(const Vec2& point) const {
    return gapFromRectangle(*this, point).width - radius;
}

std::array<Vec2, 4> Footprint::corners() const {
    const Vec2 along = halfSides.x() * axis;
    const Vec2 across = halfSides.y() * leftOf(axis);
    return {center + along + across, center - along + across, center - along - across, center + along - across};
}

Outline Footprint::outline() const {
    if (isRound())
        return {{center, radius, 0, 360}};
    Outline arcs;
    const double angle = std::atan2(axis.y(), axis.x()) * 180 / std::numbers::pi;
    for (const Vec2& corner : corners())
        arcs.push_back({corner, radius, angle + 90 * static_cast<double>(arcs.size()), 90});
    return arcs;
}

Gap gapOf(const Footprint& first, const Footprint& second) {
    Gap gap;
    if (first.isRound() && second.isRound()) {
        const Vec2 offset = first.center - second.center;
        gap.width = offset.norm();
        gap.direction = gap.width > 0 ? Vec2(offset / gap.width) : gap.direction;
    } else if (first.isRound()) {
        gap = gapFromRectangle(second, first.center);
    } else if (second.isRound()) {
        gap = reversed(gapFromRectangle(first, second.center));
    } else {
        gap = gapOfRectangles(first, second);
    }
    return {gap.width - first.radius - second.radius, gap.direction};
}

Vec2 meetingPoint(const Footprint& first, const Footprint& second) {
    const Gap gap = gapOf(first, second);
    const double depth = std::max(-gap.width, 0.0) + 1e-3 * std::min(first.innerRadius(), second.innerRadius());
    const auto [firstFrom, firstTo] = frontOf(first, -gap.direction, depth);
    const auto [secondFrom, secondTo] = frontOf(second, gap.direction, depth);
    // The two face each other, so the left of one is the right of the other.
    const double across = (std::max(-firstTo, secondFrom) + std::min(-firstFrom, secondTo)) / 2;
    const double along = second.center.dot(gap.direction) + second.halfWidthAlong(gap.direction) + gap.width / 2;
    return along * gap.direction + across * leftOf(gap.direction);
}

} // namespace poise
