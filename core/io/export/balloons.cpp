#include "core/io/export/balloons.h"

#include <QHash>
#include <QLineF>

#include <cmath>

namespace poise {
namespace {

/// The discs that a balloon must keep off, by the cells of a grid.
class TakenRoom {
public:
    TakenRoom(const QRectF& field, double largest) : m_field(field), m_largest(largest) {}

    void take(QPointF center, double radius) {
        if (!m_field.contains(center))
            return;
        const QPointF reach = (radius + m_largest + gap) * QPointF(1, 1);
        const QRect cells(cellOf(center - reach), cellOf(center + reach));
        for (int x = cells.left(); x <= cells.right(); ++x) {
            for (int y = cells.top(); y <= cells.bottom(); ++y)
                m_discs[{x, y}].push_back({center, radius});
        }
    }

    bool isFree(QPointF center, double radius) const {
        const auto isClear = [&](const Balloon& disc) {
            return std::hypot(center.x() - disc.center.x(), center.y() - disc.center.y()) > disc.radius + radius + gap;
        };
        return m_field.adjusted(radius, radius, -radius, -radius).contains(center) &&
               std::ranges::all_of(m_discs.value(cellOf(center)), isClear);
    }

private:
    static constexpr double gap = 1;

    QPoint cellOf(QPointF point) const { return ((point - m_field.topLeft()) / (2 * m_largest)).toPoint(); }

    QRectF m_field;
    double m_largest;
    QHash<QPoint, QList<Balloon>> m_discs;
};

/// A footprint in the page's pixels.
struct PagePart {
    PagePart(const Footprint& footprint, const QTransform& toPage)
        : center(toPage.map(QPointF(footprint.center.x(), footprint.center.y()))),
          along(footprint.axis.x(), -footprint.axis.y()), across(along.y(), -along.x()),
          half(toPage.m11() * QSizeF(footprint.halfSides.x(), footprint.halfSides.y())),
          radius(toPage.m11() * footprint.radius) {}

    /// Negative inside.
    double distanceTo(QPointF point) const {
        const double x = std::abs(QPointF::dotProduct(point - center, along)) - half.width();
        const double y = std::abs(QPointF::dotProduct(point - center, across)) - half.height();
        return (x > 0 && y > 0 ? std::hypot(x, y) : std::max(x, y)) - radius;
    }

    QPointF center;
    QPointF along;
    QPointF across;
    QSizeF half;
    double radius;
};

class BalloonPlacer {
public:
    BalloonPlacer(const std::vector<Fitting>& parts, const SheetLayout& layout)
        : m_field(layout.field), m_room(layout.field, SheetLayout::balloonRadius(parts.back().part)) {
        m_room.take({}, 8);
        for (const Fitting& part : parts) {
            const QPointF center = m_parts.emplace_back(part.footprint, layout.toPage).center;
            m_room.take(center, 5);
            if (part.angle)
                m_room.take(center + QLineF::fromPolar(16, *part.angle).p2(), 6);
        }
    }

    Balloon place(std::size_t index, double radius) {
        const PagePart& own = m_parts[index];
        const auto clearOfOthers = [&](QPointF at) {
            return std::ranges::all_of(
                m_parts, [&](const PagePart& other) { return &other == &own || other.distanceTo(at) > radius; });
        };
        const auto inside = [&](QPointF at) { return own.distanceTo(at) < -radius; };
        const auto astride = [&](QPointF at) { return own.distanceTo(at) < -3 && clearOfOthers(at); };
        const auto beside = [&](QPointF at) { return own.distanceTo(at) > radius + 3 && clearOfOthers(at); };
        std::optional<QPointF> at = search(own, radius, 4 * radius, inside);
        at = at ? at : search(own, radius, 4 * radius, astride);
        const bool onPart = at.has_value();
        at = at ? at : search(own, radius, 6 * radius, beside);
        at = at ? at : search(own, radius, m_field.width() + m_field.height(), [](QPointF) { return true; });
        const Balloon balloon{at.value_or(own.center), radius, onPart};
        m_room.take(balloon.center, radius);
        return balloon;
    }

private:
    /// In rings around the part's middle. Each begins aslant, since the ordinates' lines run straight.
    template <class Suits>
    std::optional<QPointF> search(const PagePart& own, double radius, double reach, Suits suits) const {
        for (int ring = 0; ring * radius / 2 < reach; ++ring) {
            const int count = 8 * (1 + ring / 3);
            for (int step = 0; step < count; ++step) {
                const int place = 2 * step % count + 2 * step / count;
                const QPointF way = QLineF::fromPolar((3 + ring) * radius / 2 + 2, 135 + 360.0 * place / count).p2();
                const QPointF at = own.center + way.x() * own.along - way.y() * own.across;
                if (suits(at) && m_room.isFree(at, radius))
                    return at;
            }
        }
        return std::nullopt;
    }

    QRectF m_field;
    TakenRoom m_room;
    std::vector<PagePart> m_parts;
};

} // namespace

std::vector<Balloon> balloonsOf(const std::vector<Fitting>& parts, const SheetLayout& layout) {
    BalloonPlacer placer(parts, layout);
    std::vector<Balloon> balloons;
    balloons.reserve(parts.size());
    for (const Fitting& part : parts)
        balloons.push_back(placer.place(balloons.size(), SheetLayout::balloonRadius(part.part)));
    return balloons;
}

} // namespace poise
