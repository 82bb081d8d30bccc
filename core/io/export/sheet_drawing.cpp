#include "core/io/export/sheet_drawing.h"

#include "core/analysis/geometry.h"
#include "core/analysis/regions.h"
#include "core/io/export/figure.h"

namespace poise {
namespace {

constexpr double bearingHeight = 26;

/// The text runs upwards.
void drawUpright(QPainter& painter, const QRectF& box, std::string_view text, const TextStyle& style,
                 Qt::Alignment alignment) {
    painter.save();
    painter.translate(box.bottomLeft());
    painter.rotate(-90);
    drawLine(painter, {0, 0, box.height(), box.width()}, text, style, alignment);
    painter.restore();
}

QPointF pageDirection(const Vec2& direction) {
    return {direction.x(), -direction.y()};
}

} // namespace

SheetDrawing::SheetDrawing(const Project& project, const MountingPlan& plan, const std::vector<Fitting>& parts,
                           double scale, const Digits& digits)
    : m_project(project), m_plan(plan), m_parts(parts),
      m_layout(sheetLayoutOf(plan, parts, windowOf(plan, parts), scale, digits)) {}

Eigen::AlignedBox2d SheetDrawing::windowOf(const MountingPlan& plan, const std::vector<Fitting>& parts) {
    return parts.size() < plan.parts.size() ? boundsOf(parts) : boundsOf(parts).merged(plan.plateBounds());
}

QSizeF SheetDrawing::size() const {
    return m_layout.bounds.size() + 2 * QSizeF(bearingHeight, bearingHeight);
}

void SheetDrawing::paint(QPainter& painter, const QRectF& area, const std::vector<bool>& atFault) const {
    painter.save();
    painter.translate(area.center() - m_layout.bounds.center());
    background(painter);
    for (const Fitting& part : m_parts) {
        const bool bad = atFault[part.part];
        painter.setPen(QPen(QColor(bad ? ink::bad : ink::partEdge), 1.3));
        painter.setBrush(QColor(bad ? ink::badTint : ink::part));
        drawOutline(painter, part.footprint.outline(), m_layout.toPage);
    }
    for (const Fitting& part : m_parts) {
        connectors(painter, part);
        if (!atFault[part.part])
            continue;
        // Again, since it may lie under another.
        setOutlineInk(painter, ink::bad, 1.3);
        drawOutline(painter, part.footprint.outline(), m_layout.toPage);
        hatch(painter, pagePolygon(polygonOf(part.footprint.outline()), m_layout.toPage));
    }
    ordinates(painter);
    axes(painter);
    const std::vector<Balloon> balloons = balloonsOf(m_parts, m_layout);
    for (std::size_t index = 0; index < m_parts.size(); ++index)
        marks(painter, m_parts[index], balloons[index]);
    // Last, so that no leader runs through a number.
    for (std::size_t index = 0; index < m_parts.size(); ++index) {
        const Balloon& balloon = balloons[index];
        const bool facing = std::ranges::any_of(m_parts[index].connectors,
                                                [](const Connector& side) { return side.outwards.z() > 0.5; });
        painter.setPen(facing ? QPen(QColor(ink::zone), 3) : QPen(QColor(ink::text), 0.9));
        painter.setBrush(Qt::white);
        painter.drawEllipse(balloon.center, balloon.radius, balloon.radius);
        drawLine(painter, {balloon.center - QPointF(40, 10), QSizeF(80, 20)}, std::to_string(m_parts[index].part + 1),
                 {SheetLayout::textSize}, Qt::AlignHCenter);
    }
    bearings(painter);
    painter.restore();
}

void SheetDrawing::background(QPainter& painter) const {
    painter.save();
    if (isDetail()) {
        painter.setClipRect(m_layout.field);
        setOutlineInk(painter, ink::faint, 1);
        for (const Fitting& part : m_plan.parts) {
            const Footprint& own = part.footprint;
            const double reach = m_layout.toPage.m11() * (own.halfSides.x() + own.halfSides.y() + own.radius);
            if (m_layout.field.adjusted(-reach, -reach, reach, reach).contains(onPage(own.center)))
                drawOutline(painter, part.footprint.outline(), m_layout.toPage);
        }
    }
    structure(painter);
    setOutlineInk(painter, ink::text, 2);
    drawOutline(painter, m_plan.plate, m_layout.toPage);
    painter.restore();
}

void SheetDrawing::structure(QPainter& painter) const {
    const Eigen::AlignedBox2d bounds = m_plan.plateBounds();
    const Footprint around{bounds.center(), bounds.sizes() / 2};
    const auto draw = [&](const Convex& solid, double depth) {
        const Outline near = figureNear(solid, m_plan.view, around, depth).outline;
        if (near.size() > 2)
            painter.drawPolygon(pagePolygon(overlapOf(polygonOf(near), polygonOf(m_plan.plate)), m_layout.toPage));
        else
            drawOutline(painter, near, m_layout.toPage);
    };
    const double tallest = std::ranges::max_element(m_plan.parts, {}, &Fitting::height)->height;
    painter.setPen(QPen(QColor(ink::muted), 1, Qt::DashLine));
    painter.setBrush(QColor(ink::band));
    for (const KeepOut& keepOut : m_project.keepOuts)
        draw(convexOf(keepOut), tallest);
    // Only the plates that meet this one, as landmarks.
    const double touching = 0.01 * bounds.sizes().maxCoeff();
    painter.setPen(QPen(QColor(ink::muted), 1));
    painter.setBrush(QColor(ink::structure));
    for (std::size_t index = 0; index < m_project.panels.size(); ++index) {
        if (!m_plan.face.sharesPlateWith({.plate = index, .kind = PlateKind::Panel}))
            draw(convexOf(m_project.panels[index]), touching);
    }
    for (const Deck& deck : m_project.decks) {
        const double bottom = std::max(faceHeight(deck, Side::Bottom) - m_plan.view.origin.z(), 0.0);
        const double top = std::min(faceHeight(deck, Side::Top) - m_plan.view.origin.z(), bounds.max().y());
        if (!m_plan.face.isLevel() && bottom <= top)
            painter.drawRect(QRectF(onPage({0, top}), onPage({bounds.max().x(), bottom})));
    }
}

void SheetDrawing::connectors(QPainter& painter, const Fitting& part) const {
    for (const Connector& connector : part.connectors) {
        if (std::abs(connector.outwards.z()) > 0.5)
            continue;
        setZoneInk(painter, false);
        drawOutline(painter, connector.zone.outline(), m_layout.toPage);
        const Vec2 outwards = connector.outwards.head<2>();
        const Vec2 middle = part.footprint.center + part.footprint.halfWidthAlong(outwards) * outwards;
        const Vec2 along = part.footprint.halfWidthAlong(leftOf(outwards)) * leftOf(outwards);
        painter.setPen(QPen(QColor(ink::zone), 4, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(onPage(middle - along), onPage(middle + along));
    }
}

void SheetDrawing::axes(QPainter& painter) const {
    const QRectF field = m_layout.field.adjusted(4, 4, -4, -4);
    // A detail that the datum lies outside of has the directions alone, in the corner between the ordinates.
    const bool shown = field.contains(QPointF());
    const QPointF origin = shown ? QPointF() : field.bottomLeft() + QPointF(-60, 60);
    const QPointF right(shown ? field.right() : origin.x() + 40, origin.y());
    const QPointF top(origin.x(), shown ? field.top() : origin.y() - 40);
    const TextStyle style{15, ink::text, true};
    drawArrow(painter, {origin, right}, QPen(QColor(ink::text), 0.9, Qt::DashDotLine));
    drawArrow(painter, {origin, top}, QPen(QColor(ink::text), 0.9, Qt::DashDotLine));
    drawLine(painter, {right + QPointF(-13, -24), QSizeF(20, 20)}, "U", style);
    drawLine(painter, {top + QPointF(7, -3), QSizeF(20, 20)}, "V", style);
    if (shown)
        drawDatumMark(painter, origin);
}

void SheetDrawing::ordinates(QPainter& painter) const {
    for (const Ordinate& ordinate : m_layout.ordinates) {
        setOutlineInk(painter, ink::muted, 0.6);
        painter.drawPolyline(ordinate.line);
        const QRectF& box = ordinate.box;
        const QPointF end = ordinate.line.back();
        // Wider than it needs, so that no font has it cut short.
        constexpr double spare = 100;
        const TextStyle style{SheetLayout::textSize};
        if (ordinate.axis == 1 && box.left() > end.x())
            drawLine(painter, box.adjusted(0, 0, spare, 0), ordinate.text, style);
        else if (ordinate.axis == 1)
            drawLine(painter, box.adjusted(-spare, 0, 0, 0), ordinate.text, style, Qt::AlignRight);
        else if (box.top() < end.y())
            drawUpright(painter, box.adjusted(0, -spare, 0, 0), ordinate.text, style, Qt::AlignLeft);
        else
            drawUpright(painter, box.adjusted(0, 0, 0, spare), ordinate.text, style, Qt::AlignRight);
    }
}

void SheetDrawing::marks(QPainter& painter, const Fitting& part, const Balloon& balloon) const {
    const QPointF middle = onPage(part.footprint.center);
    setOutlineInk(painter, ink::text, 0.9);
    painter.drawLine(middle - QPointF(5, 0), middle + QPointF(5, 0));
    painter.drawLine(middle - QPointF(0, 5), middle + QPointF(0, 5));
    if (!balloon.onPart)
        painter.drawLine(balloon.center, middle);
    if (part.angle)
        drawArrow(painter, {middle, middle + 22 * pageDirection(directionAt(*part.angle))},
                  QPen(QColor(ink::partEdge), 1.5));
}

void SheetDrawing::bearings(QPainter& painter) const {
    const std::array<std::string, 4> names = bearingsOf(m_project, m_plan);
    const QRectF& field = m_layout.field;
    const QRectF& bounds = m_layout.bounds;
    const TextStyle style{14, ink::muted};
    const QSizeF upright(bearingHeight, field.height());
    const QSizeF level(field.width(), bearingHeight);
    drawUpright(painter, {{bounds.right(), field.top()}, upright}, names[0], style, Qt::AlignHCenter);
    drawLine(painter, {{field.left(), bounds.top() - bearingHeight}, level}, names[1], style, Qt::AlignHCenter);
    drawUpright(painter, {{bounds.left() - bearingHeight, field.top()}, upright}, names[2], style, Qt::AlignHCenter);
    drawLine(painter, {{field.left(), bounds.bottom()}, level}, names[3], style, Qt::AlignHCenter);
}

void drawKeyPlan(QPainter& painter, const QRectF& area, const Project& project, const MountingPlan& plan) {
    const bool level = plan.face.isLevel();
    const Frame view = level ? Frame::spannedBy(Vec3::UnitX(), Vec3::UnitZ()) : Frame();
    const Enclosure enclosure = enclosureOf(project);
    const Eigen::AlignedBox2d plate = plan.plateBounds();
    const auto seen = [&](double u) { return Vec2(view.toOwn(plan.view.fromOwn({u, 0, 0})).head<2>()); };
    const Vec2 from = seen(plate.min().x());
    const Vec2 to = seen(plate.max().x());
    const Footprint side{{(from.x() + to.x()) / 2, 0}, {(to.x() - from.x()) / 2, project.container.height / 2}};
    const Outline outline = level ? side.outline() : enclosure.outline();
    double reach = std::max(from.cwiseAbs().maxCoeff(), to.cwiseAbs().maxCoeff());
    for (const Vec2& corner : polygonOf(outline))
        reach = std::max(reach, corner.cwiseAbs().maxCoeff());
    const double scale = (area.height() / 2 - 10) / reach;
    const QTransform toPage(scale, 0, 0, -scale, area.right() - area.height() / 2, area.center().y());

    setOutlineInk(painter, ink::muted, 1);
    drawOutline(painter, outline, toPage);
    const QPolygonF face = pagePolygon({from, to}, toPage);
    painter.setPen(QPen(QColor(ink::partEdge), 4, Qt::SolidLine, Qt::FlatCap));
    painter.drawPolyline(face);
    const QPointF middle = (face[0] + face[1]) / 2;
    const QPointF normal = pageDirection((view.axes.transpose() * plan.view.normal()).head<2>());
    drawArrow(painter, {middle + 28 * normal, middle + 4 * normal}, QPen(QColor(ink::partEdge), 1.5));

    const QPointF origin = area.bottomLeft() + QPointF(12, -12);
    drawArrow(painter, {origin, origin + QPointF(22, 0)}, QPen(QColor(ink::muted), 1));
    drawArrow(painter, {origin, origin - QPointF(0, 22)}, QPen(QColor(ink::muted), 1));
    drawLine(painter, {origin + QPointF(15, -22), QSizeF(16, 16)}, "x", {12, ink::muted});
    drawLine(painter, {origin + QPointF(-4, -41), QSizeF(16, 16)}, level ? "z" : "y", {12, ink::muted});
}

} // namespace poise
