#include "core/io/export/canvas.h"

#include "core/io/text/words.h"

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

void hatchCircle(QPainter& painter, QPointF center, double radius) {
    const QPointF along = QPointF(1, -1) / std::numbers::sqrt2;
    const QPointF across = QPointF(1, 1) / std::numbers::sqrt2;
    const int count = static_cast<int>(radius / hatchSpacing);
    painter.setPen(hatchPen());
    for (int line = -count; line <= count; ++line) {
        const double offset = line * hatchSpacing;
        const QPointF half = along * std::sqrt(std::max(0.0, radius * radius - offset * offset));
        painter.drawLine(center + offset * across - half, center + offset * across + half);
    }
}

void hatchBox(QPainter& painter, const QRectF& box) {
    const double step = hatchSpacing * std::numbers::sqrt2;
    painter.setPen(hatchPen());
    for (int line = 1; line * step < box.width() + box.height(); ++line) {
        const double sum = line * step;
        const double right = std::min(sum, box.width());
        const double down = std::min(sum, box.height());
        painter.drawLine(box.topLeft() + QPointF(right, sum - right), box.topLeft() + QPointF(sum - down, down));
    }
}

} // namespace poise
