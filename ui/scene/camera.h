#pragma once

#include "core/model/convex.h"

#include <QMatrix4x4>

namespace poise::ui {

/// Looks at the scene without perspective, as engineering drawings do. Lengths are in the project's units.
struct Camera {
    double azimuth = 30; ///< Degrees; at 0 the eye is on −y, so x runs right.
    double elevation = 24;
    double zoom = 1;
    QPointF shift;     ///< In pixels.
    double radius = 1; ///< Of the upright cylinder that fills the picture at zoom 1.
    double height = 1;
    QSizeF size{1, 1};

    /// Pixels for one unit of length.
    double scale() const;
    /// The rows are right, up and towards the eye.
    Eigen::Matrix3d rotation() const;
    QPointF pixelOf(const Vec3& point) const;
    /// In the plane through the origin that faces the eye.
    Vec3 pointAt(QPointF pixel) const;
    /// How near to the eye the line of sight through that pixel meets the solid; none if it misses.
    std::optional<double> hit(const Convex& solid, QPointF pixel) const;

    /// For OpenGL, which gets lengths as multiples of `radius` to stay within the range of floats.
    QMatrix4x4 view() const;
    QMatrix4x4 projection() const;
};

} // namespace poise::ui
