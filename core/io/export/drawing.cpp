#include "core/io/export/drawing.h"

#include "core/analysis/center_spread.h"
#include "core/analysis/distances.h"
#include "core/analysis/geometry.h"
#include "core/io/export/center_chart.h"
#include "core/io/export/fonts.h"
#include "core/io/summary.h"

namespace poise {

/// Maps the project's lengths into an area of the painter.
struct Drawing::Frame {
    static constexpr double border = 34;

    Frame(const QRectF& where, double halfWidth, double halfHeight)
        : area(where),
          scale(std::min((where.width() / 2 - border) / halfWidth, (where.height() / 2 - border) / halfHeight)) {}

    QPointF point(double right, double up) const { return area.center() + scale * QPointF(right, -up); }

    QRectF box(double right, double up, double halfWidth, double halfHeight) const {
        return {point(right - halfWidth, up + halfHeight), point(right + halfWidth, up - halfHeight)};
    }

    QTransform toPage() const { return {scale, 0, 0, -scale, area.center().x(), area.center().y()}; }

    void draw(QPainter& painter, const Footprint& footprint) const {
        drawOutline(painter, footprint.outline(), toPage());
    }

    QPolygonF polygon(const Footprint& footprint) const {
        QPolygonF points;
        for (const Vec2& corner : polygonOf(footprint.outline()))
            points << point(corner.x(), corner.y());
        return points;
    }

    QRectF fromSide(const Solid& solid) const {
        return box(solid.position.x(), solid.position.z(), solid.footprint().halfBounds().x(), solid.height / 2);
    }

    /// With the upright edges that face the viewer, which show how it is turned.
    void drawFromSide(QPainter& painter, const Solid& solid) const {
        painter.drawRect(fromSide(solid));
        const Footprint footprint = solid.footprint();
        const QPen outer = painter.pen();
        painter.setPen(QPen(outer.color(), 0.5, outer.style()));
        for (const Arc& arc : footprint.outline()) {
            const Vec2 offset = arc.center - footprint.center;
            if (arc.radius == 0 && offset.y() < 0 && std::abs(offset.x()) < 0.999 * footprint.halfBounds().x())
                painter.drawLine(point(arc.center.x(), solid.bottom()), point(arc.center.x(), solid.top()));
        }
        painter.setPen(outer);
    }

    QRectF area;
    double scale;
};

namespace {

void setKeepOutInk(QPainter& painter, bool filled) {
    painter.setPen(QPen(QColor(filled ? ink::muted : ink::faint), 1.2, Qt::DashLine));
    painter.setBrush(filled ? QBrush(QColor(ink::structure)) : QBrush());
}

void setOutlineInk(QPainter& painter, QRgb color, double width) {
    painter.setPen(QPen(QColor(color), width));
    painter.setBrush(Qt::NoBrush);
}

TextBox upperPartOf(const TextBox& whole) {
    QRectF box = whole.box.adjusted(0, 0, 0, -whole.box.height() / 2 - 8);
    box.moveCenter(whole.box.center() + QTransform().rotate(whole.turn).map(box.center() - whole.box.center()));
    return {box, whole.turn};
}

/// Qt's SVG engine does not clip, and a wild uncertainty must not cover the page.
bool spreadFits(const QRectF& area, const QTransform& toPage, const Project& project, const Verdict& verdict,
                std::size_t upAxis) {
    std::vector<Vec2> points = centerEllipse(verdict.in(std::nullopt), upAxis, ellipseSigmas(project));
    for (const Readouts& state : verdict.states)
        std::ranges::copy(centerEllipse(state, upAxis, ellipseSigmas(project)), std::back_inserter(points));
    std::ranges::copy(centerTravel(verdict, upAxis), std::back_inserter(points));
    return std::ranges::all_of(points,
                               [&](const Vec2& at) { return area.contains(toPage.map(QPointF(at.x(), at.y()))); });
}

} // namespace

Drawing::Drawing(const Project& project, const Verdict& verdict, Use use)
    : m_project(project), m_verdict(verdict), m_use(use), m_floor(enclosureOf(project).floor()),
      m_atFault(project.partCount()), m_reach(m_floor.halfBounds()), m_rise(project.container.height / 2) {
    const auto include = [&](const Solid& solid) {
        m_reach = m_reach.cwiseMax(solid.position.head<2>().cwiseAbs() + solid.footprint().halfBounds());
        m_rise = std::max(m_rise, std::abs(solid.position.z()) + solid.height / 2);
    };
    for (std::size_t index = 0; index < project.partCount(); ++index) {
        if (project.part(index).position) {
            m_placed.push_back(index);
            include(solidOf(project, project.part(index)));
        }
    }
    for (const KeepOut& keepOut : project.keepOuts)
        include(solidOf(keepOut));
    if (m_reach.minCoeff() <= 0)
        m_reach.setConstant(m_rise);
    for (const Violation& violation : verdict.violations) {
        for (const std::size_t index : partsOf(violation))
            m_atFault[index] = true;
    }
}

void Drawing::setPartInk(QPainter& painter, std::size_t index, bool atFaultHere) const {
    painter.setBrush(QColor(atFaultHere ? ink::badTint : ink::part));
    QPen pen(QColor(m_atFault[index] ? ink::bad : ink::partEdge), m_project.part(index).locked ? 3.5 : 1.2);
    if (m_atFault[index] && !atFaultHere)
        pen.setStyle(Qt::DashLine);
    painter.setPen(pen);
}

void Drawing::label(QPainter& painter, const std::vector<TextBox>& choices, std::size_t index) const {
    const std::string& name = m_project.part(index).name;
    if ((m_use == Use::Alone || canDraw(name)) && drawFitted(painter, choices, printable(name)))
        return;
    if (m_use == Use::InReport)
        drawFitted(painter, choices, "#" + QString::number(index + 1));
    else
        drawStub(painter, choices, name);
}

std::string Drawing::furtherLegend() const {
    std::string text;
    if (std::ranges::count(m_atFault, true) > 0)
        text += "Dashed red: breaks one out of sight. ";
    if (!m_project.distances.empty())
        text += "Violet: distance rule, red if broken; a hollow end is at another height. ";
    if (statesUncertainty(m_project))
        text += "Orange: the centre's ellipse. ";
    if (!m_project.states.empty())
        text += "Black line: the centre's travel.";
    return text;
}

void Drawing::distanceRules(QPainter& painter, const Frame& frame, const std::optional<Section>& plane) const {
    const std::vector<DistanceRow> rows = distanceRows(m_project, m_verdict);
    const auto shown = [&](std::size_t index) { return !plane || plane->cuts(m_project.part(index)); };
    const auto endAt = [&](std::size_t index) {
        const Vec3 position = m_project.part(index).position.value();
        return frame.point(position.x(), plane ? position.y() : position.z());
    };
    for (const Span& span : spansOf(m_project)) {
        const DistanceRow& row = rows[span.rule];
        if (!row.length || std::ranges::none_of(span.parts, shown))
            continue;
        const QLineF whole(endAt(span.parts[0]), endAt(span.parts[1]));
        // Short of the name in a part's middle.
        const double gap = 16 / std::max(whole.length(), 64.0);
        const std::array ends{whole.pointAt(shown(span.parts[0]) ? gap : 0),
                              whole.pointAt(shown(span.parts[1]) ? 1 - gap : 1)};
        const QColor color(row.broken ? ink::bad : ink::rule);
        painter.setPen(QPen(color, row.broken ? 2.6 : 1.1));
        painter.drawLine(ends[0], ends[1]);
        for (std::size_t end = 0; end < ends.size(); ++end) {
            painter.setBrush(shown(span.parts[end]) ? color : QColor(Qt::white));
            painter.drawEllipse(ends[end], 2.5, 2.5);
        }
    }
}

void Drawing::centerOfMass(QPainter& painter, const Frame& frame, std::size_t upAxis) const {
    if (m_verdict.whole.mass <= 0)
        return;
    const Limits& limits = m_project.limits;
    const auto across = limits.bound({LimitKind::CenterTolerance, 0});
    const auto up = limits.bound({LimitKind::CenterTolerance, upAxis});
    setOutlineInk(painter, ink::good, 1.2);
    if (across && up)
        painter.drawRect(frame.box(limits.centerTarget.x(), limits.centerTarget[upAxis], *across, *up) & frame.area);
    const QPointF center = frame.point(m_verdict.whole.center.x(), m_verdict.whole.center[upAxis]);
    if (!frame.area.contains(center))
        return;
    if (spreadFits(frame.area, frame.toPage(), m_project, m_verdict, upAxis))
        drawCenterSpread(painter, m_project, m_verdict, upAxis, frame.toPage());
    drawCenterMark(painter, center);
}

void Drawing::axesAndScale(QPainter& painter, const Frame& frame, QSizeF half, std::string_view upName) const {
    constexpr double overhang = 12;
    const TextStyle style{15, ink::muted};
    const QPointF center = frame.area.center();
    const QPointF right(frame.scale * half.width() + overhang, 0);
    const QPointF up(0, -frame.scale * half.height() - overhang);
    painter.setPen(QPen(QColor(ink::faint), 1, Qt::DashDotLine));
    painter.drawLine(center - right, center + right);
    painter.drawLine(center - up, center + up);
    drawLine(painter, {center + right + QPointF(4, -10), QSizeF(20, 20)}, "x", style);
    drawLine(painter, {center + up + QPointF(-10, -22), QSizeF(20, 20)}, upName, style, Qt::AlignHCenter);

    const double length = roundBelow(0.15 * frame.area.width() / frame.scale);
    const QPointF start = frame.area.bottomLeft() + QPointF(0, -8);
    const QPointF end = start + QPointF(length * frame.scale, 0);
    setOutlineInk(painter, ink::text, 1.5);
    painter.drawPolyline(QPolygonF({start - QPointF(0, 6), start, end, end - QPointF(0, 6)}));
    drawLine(painter, {end + QPointF(8, -13), QSizeF(200, 20)},
             formatQuantity(length, Dimension::Length, m_project.units), style);
}

void Drawing::section(QPainter& painter, const QRectF& area, const Section& plane) const {
    const Frame frame(area, m_reach.x(), m_reach.y());
    axesAndScale(painter, frame, {m_reach.x(), m_reach.y()}, "y");
    std::vector<std::size_t> cut;
    setOutlineInk(painter, ink::faint, 0.7);
    for (const std::size_t index : m_placed) {
        if (plane.cuts(m_project.part(index)))
            cut.push_back(index);
        else if (m_use == Use::Alone)
            frame.draw(painter, footprintOf(m_project, m_project.part(index)));
    }
    for (const KeepOut& keepOut : m_project.keepOuts) {
        const bool met = plane.cuts(keepOut);
        const Footprint footprint = solidOf(keepOut).footprint();
        setKeepOutInk(painter, met);
        frame.draw(painter, footprint);
        if (!met)
            continue;
        std::vector<TextBox> choices = textBoxesIn(footprint, frame.toPage());
        // Beside the middle, where the centre of mass tends to be.
        if (footprint.contains(m_verdict.whole.center.head<2>()))
            std::transform(choices.begin(), choices.end(), choices.begin(), upperPartOf);
        drawFitted(painter, choices, printable(keepOut.name));
    }
    std::vector<bool> atFaultHere(m_project.partCount());
    for (const Violation& violation : m_verdict.violations) {
        for (const std::size_t index : partsOf(violation))
            atFaultHere[index] = atFaultHere[index] || plane.shows(violation, m_project);
    }
    for (const std::size_t index : cut) {
        setPartInk(painter, index, atFaultHere[index]);
        frame.draw(painter, footprintOf(m_project, m_project.part(index)));
    }
    // Afterwards, so that a part which lies under another keeps its outline.
    for (const std::size_t index : cut) {
        if (!atFaultHere[index])
            continue;
        setOutlineInk(painter, ink::bad, 1.2);
        frame.draw(painter, footprintOf(m_project, m_project.part(index)));
        hatch(painter, frame.polygon(footprintOf(m_project, m_project.part(index))));
    }
    distanceRules(painter, frame, plane);
    for (const std::size_t index : cut)
        label(painter, textBoxesIn(footprintOf(m_project, m_project.part(index)), frame.toPage()), index);
    setOutlineInk(painter, ink::text, 2);
    frame.draw(painter, m_floor);
    centerOfMass(painter, frame, 1);
}

void Drawing::sideView(QPainter& painter, const QRectF& area) const {
    const TextStyle nameStyle{15, ink::muted};
    const QFontMetricsF metrics(nameStyle.font(), painter.device());
    double deckNameWidth = 130;
    for (const Deck& deck : m_project.decks)
        deckNameWidth = std::max(deckNameWidth, metrics.horizontalAdvance(printable(deck.name)));
    deckNameWidth = std::min(deckNameWidth, 0.4 * area.width());
    const Frame frame(area.adjusted(deckNameWidth, 0, -130, 0), m_reach.x(), m_rise);
    axesAndScale(painter, frame, {m_reach.x(), m_rise}, "z");
    setKeepOutInk(painter, true);
    for (const KeepOut& keepOut : m_project.keepOuts)
        frame.drawFromSide(painter, solidOf(keepOut));

    std::vector<std::size_t> farFirst = m_placed;
    std::stable_sort(farFirst.begin(), farFirst.end(), [&](std::size_t a, std::size_t b) {
        return m_project.part(a).position->y() > m_project.part(b).position->y();
    });
    std::vector<QRectF> boxes;
    for (const std::size_t index : farFirst) {
        const Solid solid = solidOf(m_project, m_project.part(index));
        boxes.push_back(frame.fromSide(solid));
        setPartInk(painter, index, m_atFault[index]);
        frame.drawFromSide(painter, solid);
        if (m_atFault[index])
            hatch(painter, boxes.back());
    }
    painter.setPen(QPen(QColor(ink::bad), 1.2, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    for (std::size_t place = 0; place < boxes.size(); ++place) {
        if (m_atFault[farFirst[place]])
            painter.drawRect(boxes[place]);
    }
    distanceRules(painter, frame, std::nullopt);
    for (std::size_t place = 0; place < boxes.size(); ++place)
        label(painter, {{uncovered(boxes, place)}}, farFirst[place]);
    for (const Deck& deck : m_project.decks) {
        const QRectF plate = frame.box(0, deck.z, m_floor.halfBounds().x(), std::min(deck.thickness / 2, m_rise));
        painter.setPen(QPen(QColor(ink::text), 1));
        painter.setBrush(QColor(ink::muted));
        painter.drawRect(plate);
        drawLine(painter, {area.left(), plate.center().y() - 10, plate.left() - area.left() - 16, 20}, deck.name,
                 nameStyle, Qt::AlignRight);
    }
    setOutlineInk(painter, ink::text, 2);
    frame.drawFromSide(painter, solidOf(m_floor, 0, m_project.container.height));
    centerOfMass(painter, frame, 2);
}

} // namespace poise
