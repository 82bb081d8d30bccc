#pragma once

#include "core/analysis/geometry.h"
#include "core/model/frame.h"

#include <QRectF>

#include <cmath>

namespace poise::ui {

/// Maps the plane of a frame to pixels: its first axis runs to the right, and its second upwards.
class Viewport {
public:
    /// From above, unless another frame is given.
    explicit Viewport(Frame plane = {}) : m_plane(std::move(plane)) {}

    const Frame& plane() const { return m_plane; }
    void setPlane(const Frame& plane) { m_plane = plane; }
    Vec3 across() const { return m_plane.axes.col(0); }
    Vec3 up() const { return m_plane.axes.col(1); }
    /// From above or below.
    bool alongZ() const { return std::abs(m_plane.normal().z()) == 1; }
    /// The container's axes that lie nearest to `across` and `up`.
    std::array<Eigen::Index, 2> nearestAxes() const;
    /// Pixels for one unit of length.
    double scale() const { return m_scale; }
    QRectF frame() const { return m_frame; }
    /// A round length that is 16 to 40 pixels long.
    double gridStep() const;
    double nudgeStep() const { return gridStep() / 10; }

    QPointF pixelOf(const Vec3& point) const;
    /// It lies in the plane.
    Vec3 pointAt(QPointF pixel) const;
    /// The rectangle round a solid.
    QRectF boundsOf(const Solid& solid) const;
    /// The same in pixels, for a view along z.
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

    Frame m_plane;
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
