#include "ui/views/footprint_layer.h"

#include "core/analysis/regions.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace poise::ui {
namespace {

/// Lays two colours over a pixel, each by a share of 256. Red and blue are weighed in one multiplication.
inline QRgb overlaid(QRgb pixel, QRgb first, unsigned firstShare, QRgb second, unsigned secondShare) {
    const auto weigh = [&](QRgb mask) {
        const QRgb sum = (pixel & mask) * (256 - firstShare - secondShare) + (first & mask) * firstShare +
                         (second & mask) * secondShare;
        return (sum >> 8) & mask;
    };
    return 0xff000000 | weigh(0xff00ff) | weigh(0x00ff00);
}

// A figure gives the distance of a point from its edge, negative inside, and the stretch of a row that lies within a
// distance. An empty stretch may be anywhere.

struct RoundFigure {
    double centerX;
    double centerY;
    double radius;

    double distanceTo(double x, double y) const {
        return std::sqrt((x - centerX) * (x - centerX) + (y - centerY) * (y - centerY)) - radius;
    }

    Chord rowWithin(double distance, double y) const {
        const double reach = radius + distance;
        const double offset = std::abs(y - centerY);
        const double half = reach > offset ? std::sqrt(reach * reach - offset * offset) : 0;
        return {centerX - half, centerX + half};
    }
};

class CorneredFigure {
public:
    CorneredFigure(const std::vector<Vec2>& corners, double scale) {
        m_edges.reserve(corners.size());
        for (std::size_t index = 0; index < corners.size(); ++index) {
            const Vec2 side = corners[index] - corners[(index + 1) % corners.size()];
            const Vec2 outwards = leftOf(side).normalized();
            if (side.squaredNorm() > 1e-12)
                m_edges.push_back({outwards.x(), outwards.y(), scale * outwards.dot(corners[index]),
                                   std::abs(outwards.x()) > 1e-12 ? 1 / outwards.x() : 0});
        }
    }

    double distanceTo(double x, double y) const {
        double distance = std::numeric_limits<double>::lowest();
        for (const Edge& edge : m_edges)
            distance = std::max(distance, edge.x * x + edge.y * y - edge.offset);
        return distance;
    }

    Chord rowWithin(double distance, double y) const {
        Chord row{std::numeric_limits<double>::lowest(), std::numeric_limits<double>::max()};
        for (const Edge& edge : m_edges) {
            const double room = distance + edge.offset - edge.y * y;
            if (edge.perX > 0)
                row.to = std::min(row.to, room * edge.perX);
            else if (edge.perX < 0)
                row.from = std::max(row.from, room * edge.perX);
            else if (room < 0)
                return {};
        }
        return row.from < row.to ? row : Chord();
    }

private:
    /// Its outward normal, and how far along that it lies.
    struct Edge {
        double x;
        double y;
        double offset;
        double perX; ///< 1 / x, or 0 for a level edge.
    };

    std::vector<Edge> m_edges;
};

/// The first pixel whose middle is not before that place.
int pixelFrom(double place, int count) {
    // A cast rounds down, and is far quicker than `std::ceil`.
    return count - static_cast<int>(std::clamp(count + 0.5 - place, 0.0, 1.0 * count));
}

template <class Edged>
void paintFigure(QImage& image, const Edged& figure, Chord rows, const QColor& fill, const QColor& rim,
                 double rimWidth) {
    const QRgb fillRgb = fill.rgb();
    const QRgb rimRgb = rim.rgb();
    const int fillAlpha = fill.alpha();
    const double fillShare = 256.0 * fillAlpha / 255;
    const double rimShare = 256.0 * rim.alpha() / 255;
    const int width = image.width();
    const int end = pixelFrom(rows.to, image.height());
    for (int y = pixelFrom(rows.from, image.height()); y < end; ++y) {
        auto* line = reinterpret_cast<QRgb*>(image.scanLine(y));
        const auto paintEdge = [&](int from, int to) {
            for (int x = from; x < to; ++x) {
                const double depth = 0.5 - figure.distanceTo(x + 0.5, y + 0.5);
                const double filled = std::clamp(depth - rimWidth, 0.0, 1.0);
                const double rimmed = std::clamp(depth, 0.0, 1.0) - filled;
                line[x] = overlaid(line[x], fillRgb, static_cast<unsigned>(filled * fillShare), rimRgb,
                                   static_cast<unsigned>(rimmed * rimShare));
            }
        };
        const Chord whole = figure.rowWithin(0.5, y + 0.5);
        const Chord core = figure.rowWithin(-0.5 - rimWidth, y + 0.5);
        const int from = pixelFrom(whole.from, width);
        const int to = pixelFrom(whole.to, width);
        const int coreFrom = std::clamp(pixelFrom(core.from, width), from, to);
        const int coreTo = std::clamp(pixelFrom(core.to, width), coreFrom, to);
        paintEdge(from, coreFrom);
        paintEdge(coreTo, to);
        if (fillAlpha == 255) {
            std::fill(line + coreFrom, line + coreTo, fillRgb);
        } else if (fillAlpha > 0) {
            for (int x = coreFrom; x < coreTo; ++x)
                line[x] = overlaid(line[x], fillRgb, static_cast<unsigned>(fillShare), 0, 0);
        }
    }
}

} // namespace

void FootprintLayer::reset(QSize size, double pixelRatio, const QColor& background) {
    const QSize pixels = size * pixelRatio + QSize(1, 1);
    if (m_image.size() != pixels)
        m_image = QImage(pixels, QImage::Format_RGB32);
    m_image.setDevicePixelRatio(pixelRatio);
    m_image.fill(background);
}

void FootprintLayer::paint(const Figure& figure, const QColor& fill, const QColor& rim, double rimWidth) {
    const double ratio = m_image.devicePixelRatio();
    const QRectF bounds = figure.bounds();
    if (ratio * bounds.right() + 0.5 < 0 || ratio * bounds.left() - 0.5 > m_image.width())
        return;
    const Chord rows{ratio * bounds.top() - 0.5, ratio * bounds.bottom() + 0.5};
    const auto paintAs = [&](const auto& edged) { paintFigure(m_image, edged, rows, fill, rim, ratio * rimWidth); };
    const Footprint& room = figure.room;
    if (!figure.corners.empty())
        paintAs(CorneredFigure(figure.corners, ratio));
    else if (room.isRound())
        paintAs(RoundFigure{ratio * room.center.x(), ratio * room.center.y(), ratio * room.radius});
    else if (room.innerRadius() > 1e-3)
        paintAs(
            CorneredFigure(polygonOf(room.outline(), std::clamp(60 / std::sqrt(room.radius + 1), 3.0, 30.0)), ratio));
}

} // namespace poise::ui
