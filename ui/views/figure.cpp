#include "ui/views/figure.h"

#include "core/analysis/outlines.h"
#include "core/analysis/regions.h"
#include "core/io/export/outline_path.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace poise::ui {
namespace {

/// The rectangle along the longest side, shrunk to lie about inside.
Footprint roomWithin(const std::vector<Vec2>& corners) {
    Vec2 longest = Vec2::Zero();
    double area = 0;
    for (std::size_t index = 0; index < corners.size(); ++index) {
        const Vec2 side = corners[(index + 1) % corners.size()] - corners[index];
        longest = side.squaredNorm() > longest.squaredNorm() ? side : longest;
        area += leftOf(corners[index] - corners.front()).dot(side) / 2;
    }
    Footprint room{.axis = longest.normalized()};
    Vec2 low = room.toOwn(corners.front());
    Vec2 high = low;
    for (const Vec2& corner : corners) {
        low = low.cwiseMin(room.toOwn(corner));
        high = high.cwiseMax(room.toOwn(corner));
    }
    room.center = room.fromOwn((low + high) / 2);
    room.halfSides = (high - low) / 2 * area / (high - low).prod();
    return room;
}

/// Without the corners that stand out by less than can be seen. A small disc needs few.
std::vector<Vec2> thinned(const std::vector<Vec2>& corners) {
    constexpr double unseen = 0.06;
    std::vector<Vec2> kept;
    for (std::size_t index = 0; index < corners.size(); ++index) {
        const Vec2& last = kept.empty() ? corners.back() : kept.back();
        const Vec2 chord = corners[(index + 1) % corners.size()] - last;
        if (std::abs(leftOf(chord).dot(corners[index] - last)) >= unseen * chord.norm())
            kept.push_back(corners[index]);
    }
    return kept.size() < 3 ? corners : kept;
}

std::vector<Vec2> inPlaneOf(const Viewport& viewport, std::vector<Vec2> level) {
    for (Vec2& point : level)
        point = viewport.plane().toOwn({point.x(), point.y(), 0}).head<2>();
    return level;
}

} // namespace

bool Figure::isAt(QPointF pixel) const {
    double distance = corners.empty() ? room.distanceTo(toVector(pixel)) : std::numeric_limits<double>::lowest();
    for (std::size_t index = 0; index < corners.size(); ++index) {
        const Vec2 outwards = leftOf(corners[index] - corners[(index + 1) % corners.size()]).normalized();
        distance = std::max(distance, outwards.dot(toVector(pixel) - corners[index]));
    }
    return distance <= std::max(0.0, 2 - room.innerRadius());
}

QRectF Figure::bounds() const {
    Vec2 low = corners.empty() ? Vec2(room.center - room.halfBounds()) : corners.front();
    Vec2 high = corners.empty() ? Vec2(room.center + room.halfBounds()) : corners.front();
    for (const Vec2& corner : corners) {
        low = low.cwiseMin(corner);
        high = high.cwiseMax(corner);
    }
    return {toPoint(low), toPoint(high)};
}

QPainterPath Figure::path() const {
    if (corners.empty())
        return pathOf(room.outline());
    QPainterPath path(toPoint(corners.back()));
    for (const Vec2& corner : corners)
        path.lineTo(toPoint(corner));
    return path;
}

bool Figure::isLevelRectangle() const {
    return corners.empty() && room.radius == 0 && room.axis.prod() == 0;
}

Figure Figure::thickened() const {
    Figure thick = *this;
    thick.room.halfSides = room.halfSides.cwiseMax(0.75);
    return thick;
}

Figure figureOf(const Viewport& viewport, const std::vector<Vec2>& polygon) {
    // On a grid, so that no side is so short that its direction is rounding alone.
    constexpr double stepsPerPixel = 16;
    const Vec2 origin = toVector(viewport.pixelOf(viewport.plane().origin));
    std::vector<Vec2> pixels;
    pixels.reserve(polygon.size());
    for (const Vec2& point : polygon) {
        const Vec2 pixel(origin.x() + viewport.scale() * point.x(), origin.y() - viewport.scale() * point.y());
        pixels.emplace_back(std::round(stepsPerPixel * pixel.x()) / stepsPerPixel,
                            std::round(stepsPerPixel * pixel.y()) / stepsPerPixel);
    }
    std::vector<Vec2> corners = thinned(hullOf(pixels));
    if (corners.size() < 3)
        return {{.center = pixels.empty() ? Vec2(-1e6, -1e6) : pixels.front()}};
    const Footprint room = roomWithin(corners);
    return {room, std::move(corners)};
}

Figure shadowIn(const Viewport& viewport, const Convex& solid) {
    const Convex seen = seenFrom(viewport.plane(), solid);
    const Vec3 tilt = seen.frame.axes.row(2).cwiseAbs();
    const bool round = solid.halves.head<2>().isZero(0);
    Footprint own;
    if (round && solid.disc == 0) {
        const Vec2 axis = solid.halves.z() * seen.frame.normal().head<2>();
        own = {.halfSides = {axis.norm(), 0},
               .radius = solid.ball,
               .axis = axis.isZero(0) ? Vec2(1, 0) : axis.normalized()};
    } else if (round ? tilt.z() == 0 || tilt.head<2>().isZero(0) : tilt.minCoeff() == 0) {
        own = seen.footprint();
    } else {
        return figureOf(viewport, shadowOf(solid, viewport.plane()));
    }
    return {{toVector(viewport.pixelOf(solid.center())),
             viewport.scale() * own.halfSides,
             viewport.scale() * own.radius,
             {own.axis.x(), -own.axis.y()}}};
}

Figure cutIn(const Viewport& viewport, const Section& section, const Convex& solid) {
    const Vec3 tilt = solid.frame.axes.row(2).cwiseAbs();
    const bool isPrism = solid.ball == 0 && (solid.disc > 0 ? tilt.z() : tilt.maxCoeff()) == 1;
    if (isPrism)
        return shadowIn(viewport, solid);
    const bool standsOrLies = tilt.z() == 1 || tilt.z() == 0 || solid.halves.isZero(0);
    if (solid.ball == 0 || !standsOrLies)
        return figureOf(viewport, inPlaneOf(viewport, section.outlineOf(solid)));
    // A tank is cut like a slimmer one.
    const double beyond = std::max(0.0, std::abs(section.z() - solid.center().z()) - tilt.z() * solid.halves.z());
    Convex slimmer = solid;
    slimmer.ball = std::sqrt(std::max(0.0, solid.ball * solid.ball - beyond * beyond));
    return shadowIn(viewport, slimmer);
}

Figure floorIn(const Viewport& viewport, const Enclosure& enclosure, double margin) {
    if (!enclosure.isPolygon())
        return {viewport.pixelsOf(enclosure.floor(-margin / viewport.scale()))};
    return figureOf(viewport, inPlaneOf(viewport, polygonOf(enclosure.outline(-margin / viewport.scale()))));
}

} // namespace poise::ui
