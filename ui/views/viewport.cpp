#include "ui/views/viewport.h"

#include "ui/text/numbers.h"

#include <algorithm>

namespace poise::ui {

double Viewport::gridStep() const {
    return roundStep(16 / m_scale);
}

QPointF Viewport::pixelOf(const Vec3& point) const {
    const double* coordinates = point.data();
    return {m_frame.center().x() + (coordinates[m_across] - m_center.x()) * m_scale,
            m_frame.center().y() - (coordinates[m_up] - m_center.y()) * m_scale};
}

Vec3 Viewport::pointAt(QPointF pixel) const {
    Vec3 point = Vec3::Zero();
    point[m_across] = m_center.x() + (pixel.x() - m_frame.center().x()) / m_scale;
    point[m_up] = m_center.y() - (pixel.y() - m_frame.center().y()) / m_scale;
    return point;
}

QRectF Viewport::boundsOf(const Solid& solid) const {
    const Vec2 flat = solid.footprint().halfBounds();
    const QPointF half = m_scale * QPointF(flat[m_across], fromAbove() ? flat.y() : solid.height / 2);
    const QPointF middle = pixelOf(solid.position);
    return {middle - half, middle + half};
}

Footprint Viewport::pixelsOf(const Footprint& footprint) const {
    return {toVector(pixelOf({footprint.center.x(), footprint.center.y(), 0})),
            m_scale * footprint.halfSides,
            m_scale * footprint.radius,
            {footprint.axis.x(), -footprint.axis.y()}};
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
