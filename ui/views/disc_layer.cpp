#include "ui/views/disc_layer.h"

#include <algorithm>
#include <cmath>

namespace poise::ui {
namespace {

/// Lays two colours over a pixel, each by a share of 256. Red and blue are weighed in one multiplication.
QRgb overlaid(QRgb pixel, QRgb first, unsigned firstShare, QRgb second, unsigned secondShare) {
    const auto weigh = [&](QRgb mask) {
        const QRgb sum = (pixel & mask) * (256 - firstShare - secondShare) + (first & mask) * firstShare +
                         (second & mask) * secondShare;
        return (sum >> 8) & mask;
    };
    return 0xff000000 | weigh(0xff00ff) | weigh(0x00ff00);
}

double halfChord(double radius, double offset) {
    return radius > std::abs(offset) ? std::sqrt(radius * radius - offset * offset) : 0;
}

/// The first pixel whose middle is not before that place.
int pixelFrom(double place, int count) {
    return static_cast<int>(std::clamp(std::ceil(place - 0.5), 0.0, 1.0 * count));
}

} // namespace

void DiscLayer::reset(QSize size, double pixelRatio, const QColor& background) {
    const QSize pixels = size * pixelRatio + QSize(1, 1);
    if (m_image.size() != pixels)
        m_image = QImage(pixels, QImage::Format_RGB32);
    m_image.setDevicePixelRatio(pixelRatio);
    m_image.fill(background);
}

void DiscLayer::paint(QPointF center, double radius, const QColor& fill, const QColor& rim, double rimWidth) {
    const double ratio = m_image.devicePixelRatio();
    center *= ratio;
    const double outer = radius * ratio + 0.5;
    const double inner = outer - rimWidth * ratio;
    const QRgb fillRgb = fill.rgb();
    const QRgb rimRgb = rim.rgb();
    const double fillShare = 256.0 * fill.alpha() / 255;
    const double rimShare = 256.0 * rim.alpha() / 255;
    const int width = m_image.width();
    const int end = pixelFrom(center.y() + outer, m_image.height());
    for (int y = pixelFrom(center.y() - outer, m_image.height()); y < end; ++y) {
        auto* line = reinterpret_cast<QRgb*>(m_image.scanLine(y));
        const double dy = y + 0.5 - center.y();
        const auto paintEdge = [&](int from, int to) {
            for (int x = from; x < to; ++x) {
                const double dx = x + 0.5 - center.x();
                const double distance = std::sqrt(dx * dx + dy * dy);
                const double filled = std::clamp(inner - distance, 0.0, 1.0);
                const double rimmed = std::clamp(outer - distance, 0.0, 1.0) - filled;
                line[x] = overlaid(line[x], fillRgb, static_cast<unsigned>(filled * fillShare), rimRgb,
                                   static_cast<unsigned>(rimmed * rimShare));
            }
        };
        const double whole = halfChord(outer, dy);
        const double core = halfChord(inner - 1, dy);
        const int coreFrom = pixelFrom(center.x() - core, width);
        const int coreTo = pixelFrom(center.x() + core, width);
        paintEdge(pixelFrom(center.x() - whole, width), coreFrom);
        paintEdge(coreTo, pixelFrom(center.x() + whole, width));
        if (fill.alpha() == 255) {
            std::fill(line + coreFrom, line + coreTo, fillRgb);
        } else if (fill.alpha() > 0) {
            for (int x = coreFrom; x < coreTo; ++x)
                line[x] = overlaid(line[x], fillRgb, static_cast<unsigned>(fillShare), 0, 0);
        }
    }
}

} // namespace poise::ui
