#include "ui/views/trespass.h"

#include "ui/text/numbers.h"
#include "ui/views/marks.h"

#include <QtMath>

#include <algorithm>

namespace poise::ui {
namespace {

// More would hide the drawing and slow the pointer. The deepest are drawn; the list has them all.
constexpr std::size_t mostHatched = 30;
constexpr std::size_t mostLabelled = 8;

struct Trespass {
    QPainterPath area;
    QPointF label;
};

QPainterPath lensOf(const QRectF& first, const QRectF& second) {
    const QLineF between(first.center(), second.center());
    const double a = first.width() / 2;
    const double b = second.width() / 2;
    const double distance = between.length();
    QPainterPath lens;
    if (distance <= std::abs(a - b)) {
        lens.addEllipse(a < b ? first : second);
    } else if (distance < a + b) {
        const auto opening = [&](double own, double other) {
            const double cosine = (distance * distance + own * own - other * other) / (2 * distance * own);
            return qRadiansToDegrees(std::acos(std::clamp(cosine, -1.0, 1.0)));
        };
        lens.arcMoveTo(first, between.angle() - opening(a, b));
        lens.arcTo(first, between.angle() - opening(a, b), 2 * opening(a, b));
        lens.arcTo(second, between.angle() + 180 - opening(b, a), 2 * opening(b, a));
        lens.closeSubpath();
    }
    return lens;
}

Solid grown(Solid solid, double by) {
    solid.radius += by;
    solid.height += 2 * by;
    return solid;
}

/// What two solids share, or, with `outside`, what the first has beyond the second.
Trespass regionOf(const Viewport& viewport, const Solid& first, const Solid& second, bool outside) {
    const QRectF a = viewport.boundsOf(first);
    const QRectF b = viewport.boundsOf(second);
    const bool round = viewport.up() != 2;
    Trespass region;
    if (round)
        region.area = lensOf(a, b);
    else if (a.intersects(b))
        region.area.addRect(a & b);
    region.label = region.area.isEmpty() ? a.center() : region.area.boundingRect().center();
    if (outside) {
        // The odd-even rule leaves the difference.
        round ? region.area.addEllipse(a) : region.area.addRect(a);
        QLineF outward(b.center(), a.center());
        outward.setLength(outward.length() + a.width() / 2);
        region.label = outward.p2();
    }
    return region;
}

Trespass trespassOf(const Violation& violation, const Viewport& viewport, const Project& project, double radius) {
    const Solid part = solidOf(project.cylinders[violation.cylinder]);
    const double between = project.clearance.between;
    const double height = project.container.height;
    switch (violation.rule) {
    case Rule::Overlap:
        return regionOf(viewport, grown(part, between / 2),
                        grown(solidOf(project.cylinders[violation.other]), between / 2), false);
    case Rule::KeepOut:
        return regionOf(viewport, part, grown(solidOf(project.keepOuts[violation.other]), between), false);
    case Rule::Deck: {
        const Deck& deck = project.decks[violation.other];
        return regionOf(viewport, part, {Vec3(0, 0, deck.z), reachOf(part) + radius, deck.thickness}, false);
    }
    case Rule::Wall:
    case Rule::End:
        return regionOf(viewport, part, {Vec3::Zero(), std::max(0.0, radius - project.clearance.wall), height}, true);
    default:
        return {{}, viewport.pixelOf(part.position)};
    }
}

} // namespace

void paintTrespasses(QPainter& painter, const Viewport& viewport, const Project& project, const Verdict& verdict,
                     const std::function<bool(std::size_t)>& shows, const Colors& colors) {
    std::vector<const Violation*> shown;
    for (const Violation& violation : verdict.violations) {
        if (violation.rule == Rule::Limit || !shows(violation.cylinder) ||
            (violation.rule == Rule::Overlap && !shows(violation.other)))
            continue;
        if (viewport.boundsOf(solidOf(project.cylinders[violation.cylinder])).intersects(viewport.frame()))
            shown.push_back(&violation);
    }
    const std::size_t count = std::min(shown.size(), mostHatched);
    std::partial_sort(shown.begin(), shown.begin() + static_cast<std::ptrdiff_t>(count), shown.end(),
                      [](const Violation* a, const Violation* b) { return a->amount > b->amount; });
    std::vector<QPointF> labels;
    for (std::size_t k = 0; k < count; ++k) {
        const Trespass trespass = trespassOf(*shown[k], viewport, project, verdict.radius);
        paintHatched(painter, trespass.area, colors.bad);
        labels.push_back(trespass.label - QPointF(0, 14));
    }

    std::vector<QPointF> written;
    for (std::size_t k = 0; k < count && written.size() < mostLabelled; ++k) {
        const auto crowds = [&](QPointF other) {
            return std::abs(other.x() - labels[k].x()) < 64 && std::abs(other.y() - labels[k].y()) < 16;
        };
        if (std::any_of(written.begin(), written.end(), crowds))
            continue;
        written.push_back(labels[k]);
        paintTag(painter, labels[k], u'−' + quantityText(shown[k]->amount, Dimension::Length, project.units, 3),
                 colors.bad, colors);
    }
}

} // namespace poise::ui
