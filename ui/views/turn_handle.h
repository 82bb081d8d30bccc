#pragma once

#include "ui/look/theme.h"
#include "ui/views/viewport.h"

#include <QPainter>

namespace poise::ui {

/// The knob on a stem by which a part is turned, in a view along the axis of its turn.
class TurnHandle {
public:
    static constexpr double knobRadius = 5;

    /// It stands on one of the part's four sides, counted counter-clockwise from its own +x.
    TurnHandle(const Viewport& viewport, const Project& project, const Part& part, int side);
    /// The first side on which it is in sight.
    static int sideInSight(const Viewport& viewport, const Project& project, const Part& part);

    QPointF knob() const { return m_stem.p2(); }
    bool isAt(QPointF pixel) const;
    /// While it is held, it shows the part's angle.
    void paint(QPainter& painter, bool held, const Colors& colors) const;

private:
    QLineF m_stem;
    double m_angle;
};

} // namespace poise::ui
