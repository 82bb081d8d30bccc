#include "ui/scene/camera.h"

#include "core/analysis/regions.h"

#include <QtMath>

#include <algorithm>

namespace poise::ui {

double Camera::scale() const {
    const double tip = qDegreesToRadians(std::abs(elevation));
    const double tall = height * std::cos(tip) + 2 * radius * std::sin(tip);
    return zoom * 0.9 * std::min(size.width() / (2 * radius), size.height() / tall);
}

Eigen::Matrix3d Camera::rotation() const {
    const double a = qDegreesToRadians(azimuth);
    const double e = qDegreesToRadians(elevation);
    return Eigen::Matrix3d{{std::cos(a), std::sin(a), 0},
                           {-std::sin(a) * std::sin(e), std::cos(a) * std::sin(e), std::cos(e)},
                           {std::sin(a) * std::cos(e), -std::cos(a) * std::cos(e), std::sin(e)}};
}

QPointF Camera::pixelOf(const Vec3& point) const {
    const Vec3 seen = rotation() * point;
    return QPointF(size.width(), size.height()) / 2 + shift + scale() * QPointF(seen.x(), -seen.y());
}

Vec3 Camera::pointAt(QPointF pixel) const {
    const QPointF flat = (pixel - pixelOf(Vec3::Zero())) / scale();
    return rotation().transpose() * Vec3(flat.x(), -flat.y(), 0);
}

std::optional<double> Camera::hit(const Convex& solid, QPointF pixel) const {
    const Vec3 way = rotation().row(2);
    const double middle = solid.center().dot(way);
    const double half = 2 * solid.halfSides().norm();
    const std::optional<Chord> chord = chordOf(solid, pointAt(pixel), way, {middle - half, middle + half});
    return chord ? std::optional(chord->to) : std::nullopt;
}

QMatrix4x4 Camera::view() const {
    const Eigen::Matrix3d rows = rotation();
    QMatrix4x4 matrix;
    for (int row = 0; row < 3; ++row) {
        for (int column = 0; column < 3; ++column)
            matrix(row, column) = static_cast<float>(rows(row, column));
    }
    return matrix;
}

QMatrix4x4 Camera::projection() const {
    const QPointF origin = pixelOf(Vec3::Zero());
    const auto inRadii = [&](double pixels) { return static_cast<float>(pixels / scale() / radius); };
    const auto depth = static_cast<float>(10 + 2 * height / radius);
    QMatrix4x4 matrix;
    matrix.ortho(inRadii(-origin.x()), inRadii(size.width() - origin.x()), inRadii(origin.y() - size.height()),
                 inRadii(origin.y()), -depth, depth);
    return matrix;
}

} // namespace poise::ui
