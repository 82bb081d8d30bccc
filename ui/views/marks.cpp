#include "ui/views/marks.h"

#include "ui/text/numbers.h"
#include "ui/text/wording.h"

#include <QPixmapCache>
#include <QWidget>

#include <cmath>

namespace poise::ui {
namespace {

/// A line for each swatch, as far as a third of the frame's height allows.
void paintNamedSwatches(QPainter& painter, const QRectF& frame, const Coloring& coloring, const Colors& colors) {
    const QFontMetricsF metrics(painter.font());
    const double line = metrics.height();
    const auto most = std::max<qsizetype>(2, static_cast<qsizetype>(frame.height() / 3 / line));
    const qsizetype named = coloring.names.size() > most ? most - 1 : coloring.names.size();
    QStringList lines;
    for (const QString& name : coloring.names.first(named))
        lines << metrics.elidedText(name.simplified(), Qt::ElideRight, 110);
    if (named < coloring.names.size())
        lines << QObject::tr("%1 more").arg(coloring.names.size() - named);
    QRectF row(frame.left() + 8, frame.bottom() - 6 - line * static_cast<double>(lines.size()), 0, line);
    painter.setPen(colors.muted);
    for (qsizetype index = 0; index < lines.size(); ++index, row.translate(0, line)) {
        row.setWidth(16 + metrics.horizontalAdvance(lines[index]));
        painter.fillRect(row.adjusted(-3, 0, 0, 0), withAlpha(colors.canvas, 0.8));
        if (index < named)
            painter.fillRect(QRectF(row.left(), row.center().y() - 4.5, 9, 9),
                             coloring.swatches[static_cast<std::size_t>(index)]);
        painter.drawText(row.adjusted(13, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip, lines[index]);
    }
}

/// In the painter's font and pen. It is kept, because Qt is slow to draw text at a slant.
QPixmap slantedText(const QPainter& like, const QString& text, int degrees) {
    const double ratio = like.device()->devicePixelRatioF();
    const QString key = QStringList{text, like.font().key(), like.pen().color().name(), QString::number(degrees),
                                    QString::number(ratio)}
                            .join(u'\n');
    QPixmap label;
    if (QPixmapCache::find(key, &label))
        return label;
    QRectF line(0, 0, like.fontMetrics().horizontalAdvance(text) + 2, like.fontMetrics().height());
    line.moveCenter({});
    const QSize size = QTransform().rotate(degrees).mapRect(line).toAlignedRect().size();
    label = QPixmap(size * ratio);
    label.setDevicePixelRatio(ratio);
    label.fill(Qt::transparent);
    QPainter writer(&label);
    writer.setFont(like.font());
    writer.setPen(like.pen());
    writer.translate(QPoint(size.width() / 2, size.height() / 2));
    writer.rotate(degrees);
    writer.drawText(line, Qt::AlignCenter, text);
    writer.end();
    QPixmapCache::insert(key, label);
    return label;
}

} // namespace

QFont smallFont(QFont font) {
    font.setPixelSize(std::max(10, QFontInfo(font).pixelSize() * 5 / 6));
    return font;
}

QSizeF tagSize(const QPainter& painter, const QString& text) {
    return painter.fontMetrics().size(Qt::TextSingleLine, text) + QSize(8, 2);
}

void paintTag(QPainter& painter, QPointF center, const QString& text, const QColor& ink, const Colors& colors) {
    QRectF plate(QPointF(), tagSize(painter, text));
    plate.moveCenter(center);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(colors.canvas, 0.9));
    painter.drawRoundedRect(plate, 3, 3);
    painter.setPen(ink);
    painter.drawText(plate, Qt::AlignCenter | Qt::TextSingleLine, text);
}

void paintHatched(QPainter& painter, const QPainterPath& area, const QColor& color) {
    painter.setPen(QPen(color, 1));
    painter.setBrush(withAlpha(color, 0.3));
    painter.drawPath(area);
    painter.fillPath(area, QBrush(color, Qt::BDiagPattern));
}

void paintCenterMark(QPainter& painter, QPointF center, const Colors& colors, double radius) {
    const QRectF disc(center - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    painter.setPen(QPen(colors.ink, 1));
    painter.setBrush(Qt::white);
    painter.drawEllipse(disc);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colors.ink);
    for (const int degrees : {0, 180})
        painter.drawPie(disc, degrees * 16, 90 * 16);
}

void paintTravel(QPainter& painter, const QPolygonF& centers, const Colors& colors) {
    painter.setPen(QPen(colors.accent, 1.5));
    painter.drawPolyline(centers);
    painter.setBrush(colors.canvas);
    for (qsizetype place = 0; place < centers.size() && centers.size() > 1; ++place) {
        painter.drawEllipse(centers[place], 2.5, 2.5);
        if (place > 0 && QLineF(centers[place], centers[place - 1]).length() > 6)
            painter.drawText(centers[place] + QPointF(6, 3), QString::number(place));
    }
}

void paintKeepOut(QPainter& painter, const QPainterPath& outline, bool faint, const Colors& colors) {
    painter.setPen(QPen(withAlpha(colors.muted, faint ? 0.4 : 1), 1, Qt::DashLine));
    painter.setBrush(faint ? QBrush() : QBrush(withAlpha(colors.muted, 0.25), Qt::DiagCrossPattern));
    painter.drawPath(outline);
}

void paintFixedMasses(QPainter& painter, const Project& project, const Fixtures& selected,
                      const std::function<QPointF(const Vec3&)>& pixelOf, const Colors& colors) {
    painter.setPen(QPen(colors.canvas, 1));
    for (const bool chosen : {false, true}) {
        const QPointF across(fixedMassRadius + (chosen ? 2 : 0), 0);
        const QPointF up = across.transposed();
        painter.setBrush(chosen ? colors.accent : colors.muted);
        for (std::size_t row = 0; row < project.fixedMasses.size(); ++row) {
            if (selected.contains({Fixture::Kind::FixedMass, row}) == chosen)
                painter.drawPolygon(
                    QPolygonF({across, up, -across, -up}).translated(pixelOf(project.fixedMasses[row].position)));
        }
    }
}

void paintSelectedOutline(QPainter& painter, const QPainterPath& outline, const Colors& colors) {
    painter.setPen(QPen(colors.accent, 2.5));
    painter.setBrush(withAlpha(colors.accent, 0.15));
    painter.drawPath(outline);
}

void paintMoveArrow(QPainter& painter, const QLineF& way, bool dashed, bool bold, const Colors& colors) {
    const QColor color = bold ? colors.accent : withAlpha(colors.text, 0.55);
    // It stops short of the name in the middle.
    constexpr double gap = 9;
    if (way.length() < 4)
        return;
    QLineF line = way;
    line.setLength(std::max(way.length() - gap, way.length() / 2));
    painter.setPen(QPen(color, bold ? 2 : 1, dashed ? Qt::DashLine : Qt::SolidLine));
    painter.drawLine(line);
    const auto barb = [&](double degrees) { return line.p2() + QLineF::fromPolar(7, way.angle() + degrees).p2(); };
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawEllipse(line.p1(), 2, 2);
    painter.drawPolygon(QPolygonF({line.p2(), barb(155), barb(-155)}));
}

void paintGaps(QPainter& painter, const Viewport& viewport, const std::vector<GapLine>& gaps, const Project& project,
               TagPlacer& tags, const Colors& colors) {
    for (const GapLine& gap : gaps) {
        const QLineF line(viewport.pixelOf(gap.from), viewport.pixelOf(gap.to));
        painter.setPen(QPen(colors.accent, 1.2));
        painter.setBrush(colors.accent);
        painter.drawLine(line);
        painter.drawEllipse(line.p1(), 1.5, 1.5);
        painter.drawEllipse(line.p2(), 1.5, 1.5);
        const double shown = std::abs(gap.size) < 1e-7 * project.container.height ? 0 : gap.size;
        const QPointF anchor = line.pointAt(std::min(0.5, 8 / std::max(line.length(), 1.0)));
        tags.add({anchor, quantityText(shown, Dimension::Length, project.units, 3), colors.accent});
    }
}

void paintOrigin(QPainter& painter, QPointF origin, const Colors& colors) {
    constexpr double radius = 3.5;
    painter.setPen(QPen(withAlpha(colors.text, 0.7), 1));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(origin, radius, radius);
    for (const QPointF arm : {QPointF(originMarkRadius, 0), QPointF(0, originMarkRadius)})
        painter.drawLine(origin - arm, origin + arm);
}

void paintGrid(QPainter& painter, const Viewport& viewport, const Vec3& point, std::optional<double> setStep,
               const Colors& colors) {
    constexpr double leastPixels = 8;
    const double fine = setStep.value_or(viewport.gridStep()) * viewport.scale();
    const double step = fine * roundStep(std::max(1.0, leastPixels / fine));
    const QPointF origin = viewport.pixelOf(point);
    const QRectF frame = viewport.frame();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(QPen(withAlpha(colors.muted, 0.15), 0));
    for (int k = 0; k <= std::max(frame.width(), frame.height()) / step + 1; ++k) {
        const double x = std::fmod(origin.x(), step) + k * step;
        const double y = std::fmod(origin.y(), step) + k * step;
        painter.drawLine(QLineF(x, 0, x, frame.height()));
        painter.drawLine(QLineF(0, y, frame.width(), y));
    }
    painter.restore();
}

void paintFocusMark(QPainter& painter, const QWidget& view, const Colors& colors) {
    if (view.hasFocus())
        painter.fillRect(0, 0, view.width(), 2, withAlpha(colors.accent, 0.7));
}

QColor zoneFill(bool blocked, const Colors& colors) {
    return blocked ? withAlpha(colors.bad, 0.16) : withAlpha(colors.good, 0.08);
}

QColor zoneRim(bool blocked, const Colors& colors) {
    return blocked ? withAlpha(colors.bad, 0.85) : withAlpha(colors.good, 0.45);
}

Rim rimOf(const QColor& fill, bool selected, bool offends, const Colors& colors) {
    if (selected)
        return {colors.accent, 3};
    return offends ? Rim{colors.bad, 2} : Rim{blend(fill, Qt::black, 0.33)};
}

void paintLegend(QPainter& painter, const QRectF& frame, const Coloring& coloring, const Colors& colors) {
    if (!coloring.names.isEmpty())
        return paintNamedSwatches(painter, frame, coloring, colors);
    if (coloring.swatches.empty())
        return;
    const QFontMetricsF metrics(painter.font());
    const bool isScale = !coloring.low.isEmpty();
    const double line = metrics.height();
    const double width = std::max(metrics.horizontalAdvance(coloring.title),
                                  metrics.horizontalAdvance(coloring.low + coloring.high) + 12);
    const double height = (isScale ? 2 : 1) * line + 10;
    const QRectF box(frame.left() + 8, frame.bottom() - 6 - height, width, height);
    painter.fillRect(box.adjusted(-3, -2, 3, 2), withAlpha(colors.canvas, 0.8));
    const double each = width / 10;
    for (std::size_t k = 0; k < coloring.swatches.size(); ++k) {
        const QRectF swatch(box.left() + each * static_cast<double>(k), box.top() + line + 2, each + (isScale ? 1 : -1),
                            6);
        painter.fillRect(swatch, coloring.swatches[k]);
    }
    painter.setPen(colors.muted);
    painter.drawText(box, Qt::AlignTop | Qt::TextDontClip, coloring.title);
    painter.drawText(box, Qt::AlignBottom | Qt::AlignLeft, coloring.low);
    painter.drawText(box, Qt::AlignBottom | Qt::AlignRight, coloring.high);
}

void paintScale(QPainter& painter, const Viewport& viewport, Units units, const Colors& colors, bool withAxes) {
    const double length = viewport.gridStep() * viewport.scale();
    const QPointF end = viewport.frame().bottomRight() - QPointF(18.5, 9.5);
    const QPointF corner = end - QPointF(length, 0);
    const auto nameOf = [](const Vec3& direction, Eigen::Index axis) {
        return (direction[axis] < 0 ? QStringLiteral("−") : QString()) + QStringLiteral("xyz").at(axis);
    };
    const auto [across, up] = viewport.nearestAxes();
    painter.setPen(QPen(colors.muted, 1));
    if (withAxes) {
        painter.drawPolyline(QPolygonF({corner - QPointF(0, length), corner, end}));
        painter.drawText(end + QPointF(4, 3), nameOf(viewport.across(), across));
        painter.drawText(corner - QPointF(3, length + 5), nameOf(viewport.up(), up));
    } else {
        painter.drawPolyline(QPolygonF({corner - QPointF(0, 4), corner, end, end - QPointF(0, 4)}));
    }
    const QString step = quantityText(viewport.gridStep(), Dimension::Length, units);
    paintTag(painter, corner - QPointF(tagSize(painter, step).width() / 2 + 2, 3), step, colors.muted, colors);
}

void paintWallNames(QPainter& painter, const Viewport& viewport, const Project& project, const Colors& colors) {
    const Enclosure enclosure = enclosureOf(project.container);
    const double height = painter.fontMetrics().height();
    painter.setPen(colors.muted);
    for (std::size_t index = 0; index < enclosure.wallCount(); ++index) {
        const Frame wall = frameOf(project, Face::ofWall(index));
        const QPointF middle = viewport.pixelOf(wall.origin - (height / 2 + 1) / viewport.scale() * wall.normal());
        const double slant =
            QLineF(viewport.pixelOf(wall.origin), viewport.pixelOf(wall.fromOwn(Vec3::UnitX()))).angle();
        const double length = enclosure.wall(index).length * viewport.scale();
        const QString name = faceName(project, Face::ofWall(index)).simplified();
        // Never upside down, and upwards where it is upright.
        const QPixmap label = slantedText(
            painter, painter.fontMetrics().elidedText(name, Qt::ElideRight, qRound(std::min(length, 1000.0))),
            qRound(-std::remainder(slant - 1, 180) - 1));
        const QSize size = label.deviceIndependentSize().toSize();
        painter.drawPixmap(middle.toPoint() - QPoint(size.width() / 2, size.height() / 2), label);
    }
}

} // namespace poise::ui
