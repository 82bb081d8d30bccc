#include "ui/views/tag_placer.h"

#include "ui/views/marks.h"

#include <algorithm>

namespace poise::ui {

void TagPlacer::keepClear(const QRectF& area) {
    // Thousands of fixed masses may lie at one place.
    if (area.intersects(m_frame) && (m_taken.empty() || m_taken.back() != area))
        m_taken.push_back(area);
}

void TagPlacer::keepClearOf(QPointF mark, double radius) {
    keepClear({mark - QPointF(radius, radius), mark + QPointF(radius, radius)});
}

bool TagPlacer::isClear(const QRectF& area) const {
    return std::ranges::none_of(m_taken, [&](const QRectF& taken) { return taken.intersects(area); });
}

std::optional<QRectF> TagPlacer::placeFor(QSizeF size, QPointF anchor) const {
    constexpr std::array<QPointF, 8> ways{{{0, -1}, {0, 1}, {1, 0}, {-1, 0}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}};
    for (const double gap : {4, 10, 17, 25}) {
        for (const QPointF way : ways) {
            QRectF place(QPointF(), size);
            place.moveCenter(anchor + QPointF(way.x() * (gap + size.width() / 2), way.y() * (gap + size.height() / 2)));
            if (m_frame.contains(place) && isClear(place.adjusted(-1, -1, 1, 1)))
                return place;
        }
    }
    return std::nullopt;
}

std::vector<Lead> TagPlacer::paint(QPainter& painter, const Colors& colors) {
    std::vector<Lead> leads;
    for (const Tag& tag : m_tags) {
        const std::optional<QRectF> place = placeFor(tagSize(painter, tag.text), tag.anchor);
        if (!place)
            continue;
        keepClear(*place);
        painter.setPen(QPen(tag.ink, 1));
        painter.drawLine(tag.anchor, QPointF(std::clamp(tag.anchor.x(), place->left(), place->right()),
                                             std::clamp(tag.anchor.y(), place->top(), place->bottom())));
        paintTag(painter, place->center(), tag.text, tag.ink, colors);
        if (tag.leadsTo)
            leads.push_back({*place, *tag.leadsTo});
    }
    return leads;
}

} // namespace poise::ui
