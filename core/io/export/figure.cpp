#include "core/io/export/figure.h"

#include "core/analysis/outlines.h"
#include "core/analysis/regions.h"

namespace poise {
namespace {

constexpr double parallel = 1 - 1e-12;

/// The room is the rectangle around it along that axis, less as much as it leaves empty.
Figure polygonFigure(const std::vector<Vec2>& corners, const Vec2& axis) {
    if (corners.size() < 2)
        return {};
    Figure figure{.room = {.axis = axis}};
    Vec2 low = figure.room.toOwn(corners[0]);
    Vec2 high = low;
    double area = 0;
    for (std::size_t index = 0; index < corners.size(); ++index) {
        figure.outline.push_back({corners[index]});
        low = low.cwiseMin(figure.room.toOwn(corners[index]));
        high = high.cwiseMax(figure.room.toOwn(corners[index]));
        area += leftOf(corners[index] - corners[0]).dot(corners[(index + 1) % corners.size()] - corners[0]) / 2;
    }
    figure.room.center = figure.room.fromOwn((low + high) / 2);
    if (area > 0)
        figure.room.halfSides = (high - low) / 2 * area / (high - low).prod();
    return figure;
}

/// The direction of its own axis that shows longest, of those that lie in the view's plane if any does.
Vec2 mainAxisOf(const Convex& solid, const Frame& view) {
    const Eigen::Matrix3d seen = view.axes.transpose() * solid.frame.axes;
    Eigen::Index axis = 0;
    seen.row(2).cwiseAbs().minCoeff(&axis);
    return seen.col(axis).head<2>().normalized();
}

} // namespace

Panel trimmedPanel(Panel panel, const Enclosure& enclosure, double containerHeight) {
    Footprint above = convexOf(panel).footprint();
    above.halfSides.y() += 1e-6 * panel.length;
    Chord along{panel.length, -panel.length};
    for (const Vec2& point : overlapOf(polygonOf(above.outline()), polygonOf(enclosure.outline()))) {
        const double own = above.toOwn(point - above.center).x();
        along = {std::min(along.from, own), std::max(along.to, own)};
    }
    const double bottom = std::max(panel.position.z() - panel.height / 2, -containerHeight / 2);
    const double top = std::min(panel.position.z() + panel.height / 2, containerHeight / 2);
    if (along.from >= along.to || bottom >= top)
        return panel;
    panel.position << above.center + (along.from + along.to) / 2 * above.axis, (bottom + top) / 2;
    panel.length = along.to - along.from;
    panel.height = top - bottom;
    return panel;
}

Figure shadowFigure(const Convex& solid, const Frame& view) {
    const Eigen::Matrix3d seen = view.axes.transpose() * solid.frame.axes;
    Footprint exact{view.toOwn(solid.center()).head<2>(), {0, 0}, solid.ball, mainAxisOf(solid, view)};
    const bool endOn = std::abs(seen(2, 2)) > parallel;
    const bool flatOn = solid.disc > 0 ? std::abs(seen(2, 2)) < 1e-12 : seen.row(2).cwiseAbs().minCoeff() < 1e-12;
    if (solid.ball > 0 && !endOn) {
        exact.axis = seen.col(2).head<2>().normalized();
        exact.halfSides.x() = solid.halves.z() * seen.col(2).head<2>().norm();
    } else if (endOn) {
        exact = {exact.center, solid.halves.head<2>(), solid.disc + solid.ball, seen.col(0).head<2>()};
    } else if (flatOn) {
        exact.axis = solid.disc > 0 ? Vec2(seen.col(2).head<2>()) : exact.axis;
        for (const Eigen::Index side : {0, 1})
            exact.halfSides[side] = solid.halfWidthAlong(view.axes.leftCols<2>() * exact.fromOwn(Vec2::Unit(side)));
    } else {
        return polygonFigure(shadowOf(solid, view), exact.axis);
    }
    return {exact.outline(), exact};
}

Figure cutFigure(const Convex& solid, const Section& plane) {
    if (!plane.cuts(solid))
        return {};
    const Eigen::RowVector3d rises = solid.frame.axes.row(2).cwiseAbs();
    const bool prism = solid.ball == 0 && (solid.disc > 0 ? rises.z() : rises.maxCoeff()) > parallel;
    return prism ? shadowFigure(solid, {}) : polygonFigure(plane.outlineOf(solid), mainAxisOf(solid, {}));
}

std::vector<Figure> slantedSides(const Convex& solid, const Frame& view) {
    std::vector<Figure> sides;
    for (Eigen::Index axis = solid.disc > 0 ? 2 : 0; axis < 3 && solid.ball == 0; ++axis) {
        const double facing = solid.frame.axes.col(axis).dot(view.normal());
        if (std::abs(facing) < 1e-3 || std::abs(facing) > parallel)
            continue;
        Convex side =
            solid.movedTo(solid.center() + std::copysign(solid.halves[axis], facing) * solid.frame.axes.col(axis));
        side.halves[axis] = 0;
        sides.push_back(shadowFigure(side, view));
    }
    return sides;
}

Figure figureNear(const Convex& solid, const Frame& face, const Footprint& plate, double depth) {
    constexpr int slices = 8;
    const double middle = face.toOwn(solid.center()).z();
    // A little less, so that what only touches the plane or the depth stays out.
    const double half = 0.999 * solid.halfWidthAlong(face.normal());
    const double from = std::max(middle - half, 0.0);
    const double to = std::min(middle + half, depth);
    if (from > to || to <= 0)
        return {};
    std::vector<Vec2> points = half == 0 ? shadowOf(solid, face) : std::vector<Vec2>();
    for (int slice = 0; slice <= slices; ++slice) {
        const Frame plane{face.fromOwn({0, 0, from + (to - from) * slice / slices}), face.axes};
        std::ranges::copy(sectionOf(solid, plane), std::back_inserter(points));
    }
    return polygonFigure(overlapOf(hullOf(std::move(points)), polygonOf(plate.outline())), Vec2::UnitX());
}

} // namespace poise
