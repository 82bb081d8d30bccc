#include "ui/views/turn_handle.h"

#include "core/model/grid.h"
#include "ui/document/faces.h"
#include "ui/text/numbers.h"
#include "ui/views/marks.h"

#include <cmath>

namespace poise::ui {
namespace {

constexpr double stemLength = 18;

} // namespace

TurnHandle::TurnHandle(const Viewport& viewport, const Project& project, const Part& part, int side)
    : m_angle(part.angle) {
    const Pose pose = poseOf(project, part);
    const Vec3 outwards = gridFrameOf(project, pose.face).axes.leftCols<2>() * directionAt(part.angle + 90 * side);
    const Vec3 root = pose.frame.origin + convexOf(part, pose).halfWidthAlong(outwards) * outwards;
    m_stem = {viewport.pixelOf(root), viewport.pixelOf(root + stemLength / viewport.scale() * outwards)};
}

int TurnHandle::sideInSight(const Viewport& viewport, const Project& project, const Part& part) {
    const QRectF sight = viewport.frame().marginsRemoved(QMarginsF() + knobRadius);
    for (int side = 0; side < 4; ++side) {
        if (sight.contains(TurnHandle(viewport, project, part, side).knob()))
            return side;
    }
    return 0;
}

bool TurnHandle::isAt(QPointF pixel) const {
    return QLineF(pixel, knob()).length() <= knobRadius + 3;
}

void TurnHandle::paint(QPainter& painter, bool held, const Colors& colors) const {
    painter.setPen(QPen(colors.accent, 1.6));
    painter.drawLine(m_stem);
    painter.setBrush(held ? colors.accent : colors.canvas);
    painter.drawEllipse(knob(), knobRadius, knobRadius);
    if (held)
        paintTag(painter, knob() - QPointF(0, 18), quantityText(std::round(10 * m_angle) / 10, Dimension::Angle, {}),
                 colors.accent, colors);
}

} // namespace poise::ui
