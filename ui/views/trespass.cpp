#include "ui/views/trespass.h"

#include "core/analysis/regions.h"
#include "core/io/export/outline_path.h"
#include "ui/text/numbers.h"
#include "ui/text/wording.h"
#include "ui/views/figure.h"
#include "ui/views/marks.h"

#include <algorithm>
#include <cmath>

namespace poise::ui {
namespace {

constexpr std::size_t mostLabelled = 8;
constexpr double squarePixelsPerLabel = 25000;

struct Region {
    QPainterPath area;
    QPointF label;
};

/// What two solids share.
Region sharedBy(const Viewport& viewport, const Solid& first, const Solid& second) {
    QPolygonF shared;
    for (const Vec2& point : overlapOf(first.footprint(), second.footprint(), 0.1 / viewport.scale()))
        shared << viewport.pixelOf({point.x(), point.y(), 0});
    Region region{{}, viewport.pixelOf(first.position)};
    const QRectF both = viewport.boundsOf(first) & viewport.boundsOf(second);
    if (shared.isEmpty() || both.isEmpty())
        return region;
    if (viewport.alongZ())
        region.area.addPolygon(shared << shared.front());
    else
        region.area.addRect(shared.boundingRect().left(), both.top(), shared.boundingRect().width(), both.height());
    region.label = region.area.boundingRect().center();
    return region;
}

/// What a part has beyond the room that the container gives it.
Region beyondContainer(const Viewport& viewport, const Solid& part, const Project& project, Rule rule) {
    const Enclosure wall = enclosureOf(project);
    const Solid room = solidOf(wall.hull(project.clearance.wall), 0, project.container.height);
    // The odd-even rule leaves the difference.
    Region region = sharedBy(viewport, part, room);
    if (viewport.alongZ())
        region.area.addPath(pathOf(viewport.pixelsOf(part.footprint()).outline()));
    else
        region.area.addRect(viewport.boundsOf(part));
    Vec3 farthest = part.position;
    if (rule == Rule::End) {
        farthest.z() += std::copysign(part.height / 2, farthest.z());
    } else {
        const Gap gap = wall.gapOf(part.footprint());
        farthest.head<2>() = wall.meetingPoint(part.footprint()) + gap.width * gap.direction;
    }
    region.label = viewport.pixelOf(farthest);
    return region;
}

Region sharedBy(const Viewport& viewport, const Convex& first, const Convex& second, const Section* section) {
    const auto prismOf = [](const Convex& solid) {
        return solidOf(solid.footprint(), solid.center().z(), 2 * solid.halves.z());
    };
    if (first.upright && second.upright)
        return sharedBy(viewport, prismOf(first), prismOf(second));
    std::vector<Vec2> seen;
    const auto add = [&](const Vec3& point) { seen.emplace_back(viewport.plane().toOwn(point).head<2>()); };
    if (section) {
        for (const Vec2& point : overlapOf(section->outlineOf(first), section->outlineOf(second)))
            add({point.x(), point.y(), 0});
    }
    // Those outlines are polygons, and may miss a shallow clash.
    if (seen.empty())
        std::ranges::for_each(sharedPointsOf(first, second), add);
    const Figure figure = figureOf(viewport, seen);
    return {figure.path(), figure.bounds().center()};
}

Region regionOf(const Violation& violation, const Viewport& viewport, const Project& project, const Section* section) {
    if (const auto pair = clashingSolids(violation, project))
        return sharedBy(viewport, pair->front(), pair->back(), section);
    const Solid part = solidOf(project, project.part(violation.part()));
    switch (violation.rule) {
    case Rule::Deck: {
        const Deck& deck = project.decks[violation.other];
        return sharedBy(viewport, part, solidOf(Enclosure(2 * reachOf(part)).floor(), deck.z, deck.thickness));
    }
    case Rule::Wall:
    case Rule::End:
        return beyondContainer(viewport, part, project, violation.rule);
    default:
        return {{}, viewport.pixelOf(part.position)};
    }
}

} // namespace

std::vector<Trespass> trespassesIn(const Viewport& viewport, const Project& project,
                                   std::vector<const Violation*> violations, const Section* section, std::size_t most) {
    std::erase_if(violations, [&](const Violation* violation) {
        return partsOf(*violation).empty() || violation->rule == Rule::Distance ||
               !viewport.boundsOf(solidOf(project, project.part(violation->part()))).intersects(viewport.frame());
    });
    const std::size_t count = std::min(violations.size(), most);
    std::partial_sort(violations.begin(), violations.begin() + static_cast<std::ptrdiff_t>(count), violations.end(),
                      [](const Violation* a, const Violation* b) { return a->amount > b->amount; });
    const auto room =
        static_cast<std::size_t>(viewport.frame().width() * viewport.frame().height() / squarePixelsPerLabel);
    std::vector<Trespass> trespasses;
    for (std::size_t k = 0; k < count; ++k) {
        const Region region = regionOf(*violations[k], viewport, project, section);
        trespasses.push_back({*violations[k], region.area, region.label, k < std::min(mostLabelled, room + 1)});
    }
    return trespasses;
}

void markTrespass(QPainter& painter, const Trespass& trespass, const QString& where, const Project& project,
                  TagPlacer& tags, const Colors& colors) {
    TagPlacer::Tag tag{trespass.anchor,
                       u'−' + quantityText(trespass.violation.amount, Dimension::Length, project.units, 3), colors.bad};
    if (!where.isEmpty()) {
        painter.strokePath(trespass.area, QPen(colors.bad, 1, Qt::DashLine));
        tag.text += u' ' + where;
        tag.leadsTo = trespass.violation;
    }
    if (trespass.labelled)
        tags.add(std::move(tag));
}

std::vector<Lead> paintElsewhere(QPainter& painter, const QRectF& frame, const std::vector<Elsewhere>& violations,
                                 TagPlacer& tags, const Colors& colors) {
    struct Way {
        QString text;
        std::size_t count = 0;
        double distance = std::numeric_limits<double>::infinity();
        Violation nearest{};
    };
    std::array ways{Way{QObject::tr("▲ %1 above")}, Way{QObject::tr("▼ %1 below")}};
    for (const auto& [violation, rise] : violations) {
        Way& way = ways.at(rise > 0 ? 0 : 1);
        ++way.count;
        if (std::abs(rise) < way.distance) {
            way.distance = std::abs(rise);
            way.nearest = *violation;
        }
    }
    std::vector<Lead> leads;
    QPointF corner = frame.topRight() + QPointF(-6.5, 5.5);
    for (const Way& way : ways) {
        if (way.count == 0)
            continue;
        const QString text = way.text.arg(violationCount(way.count));
        QRectF plate(QPointF(), tagSize(painter, text) + QSizeF(4, 2));
        plate.moveTopRight(corner);
        painter.setBrush(colors.canvas);
        painter.setPen(QPen(colors.bad, 1));
        painter.drawRoundedRect(plate, 3, 3);
        painter.drawText(plate, Qt::AlignCenter | Qt::TextSingleLine, text);
        tags.keepClear(plate);
        leads.push_back({plate, way.nearest});
        corner.ry() += plate.height() + 3;
    }
    return leads;
}

} // namespace poise::ui
