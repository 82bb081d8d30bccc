#pragma once

#include "core/analysis/section.h"
#include "ui/views/viewport.h"

#include <QPainterPath>

namespace poise::ui {

/// A convex shape in a view's pixels.
struct Figure {
    Footprint room{};            ///< The shape itself, unless it has corners. Then it is about as large, for a name.
    std::vector<Vec2> corners{}; ///< In the order of a footprint's.

    /// A tiny one is hit from a little farther away.
    bool isAt(QPointF pixel) const;
    QRectF bounds() const;
    QPainterPath path() const;
    /// It fills its bounds.
    bool isLevelRectangle() const;
    /// At least as thick as a line.
    Figure thickened() const;
};

/// Of a convex polygon that lies in the viewport's plane, in either order.
Figure figureOf(const Viewport& viewport, const std::vector<Vec2>& polygon);
/// What the solid covers, seen along the viewport's normal.
Figure shadowIn(const Viewport& viewport, const Convex& solid);

// For a view along z.

Figure cutIn(const Viewport& viewport, const Section& section, const Convex& solid);
/// With a margin outside, in pixels.
Figure floorIn(const Viewport& viewport, const Enclosure& enclosure, double margin = 0);

} // namespace poise::ui
