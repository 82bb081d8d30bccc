#pragma once

#include "core/analysis/violation.h"
#include "ui/look/theme.h"

#include <QPainter>

#include <optional>

namespace poise::ui {

/// A place in a view where a click goes to a violation.
struct Lead {
    QRectF area;
    Violation violation;
};

/// Knows where the marks and names of a drawing are, and writes short remarks where they hide none of those.
class TagPlacer {
public:
    struct Tag {
        QPointF anchor;
        QString text;
        QColor ink;
        std::optional<Violation> leadsTo{};
    };

    explicit TagPlacer(const QRectF& frame) : m_frame(frame) {}

    void keepClear(const QRectF& area);
    /// Of a round mark there.
    void keepClearOf(QPointF mark, double radius);
    bool isClear(const QRectF& area) const;

    /// The first added get the best places.
    void add(Tag tag) { m_tags.push_back(std::move(tag)); }
    /// Each close to its anchor, with a line to it. One that finds no room is left out.
    std::vector<Lead> paint(QPainter& painter, const Colors& colors);

private:
    std::optional<QRectF> placeFor(QSizeF size, QPointF anchor) const;

    QRectF m_frame;
    std::vector<QRectF> m_taken;
    std::vector<Tag> m_tags;
};

} // namespace poise::ui
