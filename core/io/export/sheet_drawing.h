#pragma once

#include "core/io/export/balloons.h"
#include "core/io/export/canvas.h"

namespace poise {

/// The drawing on a mounting sheet: some or all parts of one face, with their numbers and dimensions.
class SheetDrawing {
public:
    /// With so many pixels to the project's length.
    SheetDrawing(const Project& project, const MountingPlan& plan, const std::vector<Fitting>& parts, double scale,
                 const Digits& digits);

    /// What it shows of the face: all, or as much as those parts need if they are not all.
    static Eigen::AlignedBox2d windowOf(const MountingPlan& plan, const std::vector<Fitting>& parts);

    QSizeF size() const;
    /// In the middle of the area. `atFault` goes by the project's parts.
    void paint(QPainter& painter, const QRectF& area, const std::vector<bool>& atFault) const;

private:
    QPointF onPage(const Vec2& point) const { return m_layout.toPage.map(QPointF(point.x(), point.y())); }
    bool isDetail() const { return m_parts.size() < m_plan.parts.size(); }

    void background(QPainter& painter) const;
    void structure(QPainter& painter) const;
    void connectors(QPainter& painter, const Fitting& part) const;
    void axes(QPainter& painter) const;
    void ordinates(QPainter& painter) const;
    void marks(QPainter& painter, const Fitting& part, const Balloon& balloon) const;
    void bearings(QPainter& painter) const;

    const Project& m_project;
    const MountingPlan& m_plan;
    const std::vector<Fitting>& m_parts;
    SheetLayout m_layout;
};

/// The module in small, with the face in bold and an arrow for the fitter's line of sight.
void drawKeyPlan(QPainter& painter, const QRectF& area, const Project& project, const MountingPlan& plan);

} // namespace poise
