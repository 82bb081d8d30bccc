#pragma once

#include "core/model/footprint.h"

#include <QPainter>

#include <functional>
#include <string_view>

namespace poise {

/// Exports are for paper, so their colours do not follow the screen's palette.
namespace ink {
inline constexpr QRgb text = 0xFF1F2933;
inline constexpr QRgb muted = 0xFF5F6B76;
inline constexpr QRgb faint = 0xFFC9D0D6;
inline constexpr QRgb band = 0xFFF1F4F6;
inline constexpr QRgb structure = 0xFFDDE1E5;
inline constexpr QRgb part = 0xFFD3E5F7;
inline constexpr QRgb partEdge = 0xFF2F6299;
inline constexpr QRgb zone = 0xFF2A8C82;
inline constexpr QRgb rule = 0xFF7A4FB0;
inline constexpr QRgb scatter = 0xFFB86A00;
inline constexpr QRgb good = 0xFF1E6B3A;
inline constexpr QRgb goodTint = 0xFFE2F3E7;
inline constexpr QRgb bad = 0xFFB3261E;
inline constexpr QRgb badTint = 0xFFFBE4E2;
} // namespace ink

struct TextStyle {
    int size = 16; ///< In the painter's pixels.
    QRgb color = ink::text;
    bool bold = false;

    QFont font() const;
};

/// Plain text on one line, without the characters that XML forbids.
QString printable(std::string_view text);

/// One line, cut short to fit the box.
void drawLine(QPainter& painter, const QRectF& box, std::string_view text, const TextStyle& style,
              Qt::Alignment alignment = Qt::AlignLeft);

/// The same in smaller type if need be, since a number cut short would be a wrong number.
void drawShrunk(QPainter& painter, const QRectF& box, std::string_view text, TextStyle style,
                Qt::Alignment alignment = Qt::AlignLeft);

void setOutlineInk(QPainter& painter, QRgb color, double width);
void setZoneInk(QPainter& painter, bool blocked);

/// With its head at the line's second point.
void drawArrow(QPainter& painter, const QLineF& line, const QPen& pen);
/// A ring with a dot.
void drawDatumMark(QPainter& painter, QPointF center);

QPolygonF pagePolygon(const std::vector<Vec2>& corners, const QTransform& toPage);

/// 1, 2 or 5 times a power of ten, and no more than the value.
double roundBelow(double value);

/// Of a mapping that keeps shapes.
double scaleOf(const QTransform& toPage);

/// A whole circle is drawn as one, so that it stays one for a program that opens the SVG.
void drawOutline(QPainter& painter, const Outline& outline, const QTransform& toPage);

/// Of a convex polygon. The hatching is drawn as lines, since Qt's SVG and PDF engines turn patterns into bitmaps.
void hatch(QPainter& painter, const QPolygonF& polygon);

enum class SvgUnit { Pixel, Millimetre };

/// On white. The title is not escaped, so it must not be the user's text.
QByteArray svgOf(const char* title, QSize size, SvgUnit unit, const std::function<void(QPainter&)>& paint);

} // namespace poise
