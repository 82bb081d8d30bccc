#include "core/io/export/canvas.h"

#include "core/io/export/outline_path.h"
#include "core/io/text/words.h"

#include <QBuffer>
#include <QRegularExpression>
#include <QSvgGenerator>

#include <cmath>
#include <numbers>

namespace poise {
namespace {

constexpr double hatchSpacing = 9;

QPen hatchPen() {
    QColor color(ink::bad);
    color.setAlphaF(0.45F);
    return {color, 0.8};
}

} // namespace

QFont TextStyle::font() const {
    QFont font("Sans Serif");
    font.setStyleHint(QFont::SansSerif);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setPixelSize(size);
    font.setBold(bold);
    return font;
}

QString printable(std::string_view text) {
    constexpr std::size_t longest = 2000;
    QString plain = QString::fromStdString(withoutControls(text.substr(0, longest)));
    plain.removeIf([](QChar letter) { return letter.isNonCharacter(); });
    return plain;
}

void drawLine(QPainter& painter, const QRectF& box, std::string_view text, const TextStyle& style,
              Qt::Alignment alignment) {
    painter.setFont(style.font());
    painter.setPen(QColor(style.color));
    const QFontMetricsF metrics(painter.font(), painter.device());
    const QString line = metrics.elidedText(printable(text), Qt::ElideRight, box.width());
    const double room = box.width() - metrics.horizontalAdvance(line);
    const double shift = alignment & Qt::AlignRight ? room : alignment & Qt::AlignHCenter ? room / 2 : 0;
    painter.drawText(QPointF(box.left() + shift, box.center().y() + metrics.capHeight() / 2), line);
}

void drawShrunk(QPainter& painter, const QRectF& box, std::string_view text, TextStyle style, Qt::Alignment alignment) {
    const QString plain = printable(text);
    while (style.size > 7 && QFontMetricsF(style.font(), painter.device()).horizontalAdvance(plain) > box.width())
        --style.size;
    drawLine(painter, box, text, style, alignment);
}

void setOutlineInk(QPainter& painter, QRgb color, double width) {
    painter.setPen(QPen(QColor(color), width));
    painter.setBrush(Qt::NoBrush);
}

void setZoneInk(QPainter& painter, bool blocked) {
    QColor color(blocked ? ink::bad : ink::zone);
    painter.setPen(QPen(color, blocked ? 1.4 : 0.8, Qt::DotLine));
    color.setAlphaF(blocked ? 0.3F : 0.1F);
    painter.setBrush(color);
}

void drawArrow(QPainter& painter, const QLineF& line, const QPen& pen) {
    const QPointF along = (line.p2() - line.p1()) / line.length();
    const QPointF neck = line.p2() - 9 * along;
    const QPointF barb = 3.2 * QPointF(along.y(), -along.x());
    painter.setPen(pen);
    painter.drawLine(line.p1(), neck);
    painter.setPen(Qt::NoPen);
    painter.setBrush(pen.color());
    painter.drawPolygon(QPolygonF({line.p2(), neck + barb, neck - barb}));
}

void drawDatumMark(QPainter& painter, QPointF center) {
    painter.setPen(QPen(QColor(ink::text), 1.5));
    painter.setBrush(Qt::white);
    painter.drawEllipse(center, 6, 6);
    painter.setBrush(QColor(ink::text));
    painter.drawEllipse(center, 1.5, 1.5);
}

QPolygonF pagePolygon(const std::vector<Vec2>& corners, const QTransform& toPage) {
    QPolygonF polygon;
    for (const Vec2& corner : corners)
        polygon << toPage.map(QPointF(corner.x(), corner.y()));
    return polygon;
}

double roundBelow(double value) {
    const double decade = std::pow(10.0, std::floor(std::log10(value)));
    return decade * (value >= 5 * decade ? 5 : value >= 2 * decade ? 2 : 1);
}

double scaleOf(const QTransform& toPage) {
    return std::hypot(toPage.m11(), toPage.m12());
}

void drawOutline(QPainter& painter, const Outline& outline, const QTransform& toPage) {
    if (outline.empty())
        return;
    if (outline.size() != 1)
        return painter.drawPath(toPage.map(pathOf(outline)));
    const Arc& circle = outline.front();
    const double radius = circle.radius * scaleOf(toPage);
    painter.drawEllipse(toPage.map(QPointF(circle.center.x(), circle.center.y())), radius, radius);
}

void hatch(QPainter& painter, const QPolygonF& polygon) {
    const QRectF bounds = polygon.boundingRect();
    // Each line keeps x + y constant.
    const double step = hatchSpacing * std::numbers::sqrt2;
    painter.setPen(hatchPen());
    for (int line = 1; line * step < bounds.width() + bounds.height(); ++line) {
        const double sum = bounds.left() + bounds.top() + line * step;
        QPolygonF crossings;
        for (qsizetype index = 0; index < polygon.size(); ++index) {
            const QPointF from = polygon[index];
            const QPointF to = polygon[(index + 1) % polygon.size()];
            const double before = from.x() + from.y() - sum;
            const double after = to.x() + to.y() - sum;
            if ((before < 0) != (after < 0))
                crossings << from + (to - from) * before / (before - after);
        }
        if (!crossings.isEmpty())
            painter.drawLine(crossings.front(), crossings.back());
    }
}

QByteArray svgOf(const char* title, QSize size, SvgUnit unit, const std::function<void(QPainter&)>& paint) {
    const bool metric = unit == SvgUnit::Millimetre;
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    // The resolution is a whole number to the inch, and 254 makes ten to the millimetre.
    svg.setSize(metric ? 10 * size : size);
    svg.setResolution(metric ? 254 : 144);
    svg.setViewBox(QRect({}, size));
    svg.setTitle(title);
    svg.setDescription("Drawn by Poise");
    QPainter painter(&svg);
    painter.fillRect(QRect({}, size), Qt::white);
    paint(painter);
    painter.end();
    // Qt writes its own name for the font, which no browser knows. In the user's text, quotation marks are escaped.
    const QRegularExpression family(R"(font-family="[^"]*")");
    return QString::fromUtf8(buffer.data()).replace(family, R"(font-family="sans-serif")").toUtf8();
}

} // namespace poise
