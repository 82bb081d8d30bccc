#pragma once

#include <QPainter>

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

/// The hatching is drawn as lines, since Qt's SVG and PDF engines turn patterns into bitmaps.
void hatchCircle(QPainter& painter, QPointF center, double radius);
void hatchBox(QPainter& painter, const QRectF& box);

} // namespace poise
