#include "ui/views/viewport.h"

#include "ui/text/numbers.h"

#include <algorithm>

namespace poise::ui {

double Viewport::gridStep() const {
    return roundStep(16 / m_scale);
}

QPointF Viewport::pixelOf(const Vec3& point) const {
    const double* coordinates = point.data();
    return {m_size.width() / 2 + (coordinates[m_across] - m_center.x()) * m_scale,
            m_size.height() / 2 - (coordinates[m_up] - m_center.y()) * m_scale};
}

Vec3 Viewport::pointAt(QPointF pixel) const {
    Vec3 point = Vec3::Zero();
    point[m_across] = m_center.x() + (pixel.x() - m_size.width() / 2) / m_scale;
    point[m_up] = m_center.y() - (pixel.y() - m_size.height() / 2) / m_scale;
    return point;
}

QRectF Viewport::boundsOf(const Solid& solid) const {
    const QPointF half = m_scale * QPointF(solid.radius, m_up == 2 ? solid.height / 2 : solid.radius);
    const QPointF middle = pixelOf(solid.position);
    return {middle - half, middle + half};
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
    return 0.46 * std::min(m_size.width() / halfExtent.width(), m_size.height() / halfExtent.height());
}

void Viewport::fit(QSizeF halfExtent) {
    m_center = {};
    m_scale = m_fitScale = fittingScale(halfExtent);
}

bool Viewport::suits(QSizeF halfExtent) const {
    const double share = m_scale / fittingScale(halfExtent);
    return share > 0.9 && share < 1.06;
}

double drawnRadius(const Project& project) {
    const double radius = containerRadius(project);
    return radius > 0 ? radius : project.container.height / 2;
}

} // namespace poise::ui
