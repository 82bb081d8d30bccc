#pragma once

#include "core/analysis/geometry.h"

#include <QRectF>

namespace poise::ui {

/// Maps two of the project's axes to pixels.
class Viewport {
public:
    Viewport(Eigen::Index across, Eigen::Index up) : m_across(across), m_up(up) {}

    Eigen::Index across() const { return m_across; }
    Eigen::Index up() const { return m_up; }
    bool fromAbove() const { return m_up != 2; }
    void setAcross(Eigen::Index axis) { m_across = axis; }
    /// Pixels for one unit of length.
    double scale() const { return m_scale; }
    QRectF frame() const { return m_frame; }
    /// A round length that is 16 to 40 pixels long.
    double gridStep() const;
    double nudgeStep() const { return gridStep() / 10; }

    QPointF pixelOf(const Vec3& point) const;
    /// Its third coordinate is 0.
    Vec3 pointAt(QPointF pixel) const;
    /// The rectangle round a solid.
    QRectF boundsOf(const Solid& solid) const;
    /// The same in pixels, for a view from above.
    Footprint pixelsOf(const Footprint& footprint) const;

    void resize(QSizeF size) { m_frame.setSize(size); }
    /// In pixels: what `fit` leaves free at the right.
    double rightMargin() const { return m_rightMargin; }
    void setRightMargin(double margin) { m_rightMargin = margin; }
    /// The same picture, with its top left corner there.
    Viewport movedTo(QPointF corner) const;
    void pan(QPointF pixels);
    void zoom(double factor, QPointF anchor);
    /// Centres a box of that half-size round the origin.
    void fit(QSizeF halfExtent);
    /// The box is neither cut off nor much smaller than it could be.
    bool suits(QSizeF halfExtent) const;

private:
    double fittingScale(QSizeF halfExtent) const;

    Eigen::Index m_across;
    Eigen::Index m_up;
    QRectF m_frame{0, 0, 100, 100};
    QPointF m_center;
    double m_rightMargin = 0;
    double m_scale = 1;
    double m_fitScale = 1;
};

inline QPointF toPoint(const Vec2& vector) {
    return {vector.x(), vector.y()};
}

inline Vec2 toVector(QPointF point) {
    return {point.x(), point.y()};
}

} // namespace poise::ui
