#include "ui/views/viewport.h"

#include "ui/text/numbers.h"

#include <algorithm>

namespace poise::ui {

double Viewport::gridStep() const {
    return roundStep(16 / m_scale);
}

std::array<Eigen::Index, 2> Viewport::nearestAxes() const {
    std::array<Eigen::Index, 2> axes{};
    across().cwiseAbs().maxCoeff(&axes.front());
    Vec3 rest = up().cwiseAbs();
    rest[axes.front()] = -1;
    rest.maxCoeff(&axes.back());
    return axes;
}

QPointF Viewport::pixelOf(const Vec3& point) const {
    const Vec3 own = m_plane.toOwn(point);
    return m_frame.center() + QPointF(own.x() - m_center.x(), m_center.y() - own.y()) * m_scale;
}

Vec3 Viewport::pointAt(QPointF pixel) const {
    const QPointF offset = (pixel - m_frame.center()) / m_scale;
    return m_plane.fromOwn({m_center.x() + offset.x(), m_center.y() - offset.y(), 0});
}

QRectF Viewport::boundsOf(const Solid& solid) const {
    const QPointF half = m_scale * QPointF(solid.halfWidthAlong(across()), solid.halfWidthAlong(up()));
    const QPointF middle = pixelOf(solid.position);
    return {middle - half, middle + half};
}

Footprint Viewport::pixelsOf(const Footprint& footprint) const {
    return {toVector(pixelOf({footprint.center.x(), footprint.center.y(), 0})),
            m_scale * footprint.halfSides,
            m_scale * footprint.radius,
            {footprint.axis.dot(across().head<2>()), -footprint.axis.dot(up().head<2>())}};
}

Viewport Viewport::movedTo(QPointF corner) const {
    Viewport moved = *this;
    moved.m_frame.moveTopLeft(corner);
    return moved;
}

void Viewport::pan(QPointF pixels) {
    m_center += QPointF(-pixels.x(), pixels.y()) / m_scale;
}

void Viewport::zoom(double factor, QPointF anchor) {
    const Vec3 fixed = pointAt(anchor);
    m_scale = std::clamp(m_scale * factor, m_fitScale / 20, m_fitScale * 500);
    pan(anchor - pixelOf(fixed));
}

double Viewport::fittingScale(QSizeF halfExtent) const {
    return 0.46 *
           std::min((m_frame.width() - m_rightMargin) / halfExtent.width(), m_frame.height() / halfExtent.height());
}

void Viewport::fit(QSizeF halfExtent) {
    m_scale = m_fitScale = fittingScale(halfExtent);
    const double beside = m_frame.width() / 2 - m_scale * halfExtent.width();
    m_center = {std::max(0.0, m_rightMargin - beside) / m_scale, 0};
}

bool Viewport::suits(QSizeF halfExtent) const {
    const double share = m_scale / fittingScale(halfExtent);
    return share > 0.9 && share < 1.06;
}

} // namespace poise::ui
