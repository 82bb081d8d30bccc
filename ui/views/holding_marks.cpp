#include "ui/views/holding_marks.h"

#include "core/analysis/center_spread.h"
#include "core/analysis/distances.h"
#include "core/model/pose.h"
#include "ui/text/numbers.h"

#include <algorithm>

namespace poise::ui {
namespace {

constexpr double hairLength = 12;

/// The centre of mass in one state, in the coordinates of a view.
struct Balance {
    Vec3 center = Vec3::Zero();
    std::vector<Vec3> ellipse{};
    Vec3 target = Vec3::Zero();
    std::array<std::optional<double>, 2> tolerances{}; ///< Across and up.
    bool met = true;
    bool shown = true;
};

Balance balanceIn(StateIndex state, const Viewport& viewport, const Project& project, const Verdict& verdict) {
    Readouts readouts = verdict.in(state);
    Balance balance{.center = readouts.whole.center, .target = limitsIn(project, state).centerTarget};
    const std::array axes = viewport.nearestAxes();
    for (const LimitCheck& check : readouts.limits) {
        for (std::size_t place = 0; place < axes.size(); ++place) {
            if (check.id == LimitId{LimitKind::CenterTolerance, static_cast<std::size_t>(axes[place])}) {
                balance.tolerances[place] = check.bound;
                balance.met = balance.met && check.met;
            }
        }
    }
    // The ellipse comes with x across, so the axis that is across here takes the place of x.
    std::swap(readouts.whole.center[0], readouts.whole.center[axes[0]]);
    readouts.centerCovariance.row(0).swap(readouts.centerCovariance.row(axes[0]));
    readouts.centerCovariance.col(0).swap(readouts.centerCovariance.col(axes[0]));
    for (const Vec2& corner : centerEllipse(readouts, static_cast<std::size_t>(axes[1]), ellipseSigmas(project))) {
        Vec3& point = balance.ellipse.emplace_back(Vec3::Zero());
        point[axes[0]] = corner.x();
        point[axes[1]] = corner.y();
    }
    return balance;
}

void paintTolerance(QPainter& painter, const Viewport& viewport, const Balance& balance, double free, bool hairs,
                    const Colors& colors) {
    const auto& [across, up] = balance.tolerances;
    if (!across && !up)
        return;
    const QColor color = balance.met ? colors.good : colors.bad;
    const QPointF target = viewport.pixelOf(balance.target);
    const QPointF half = viewport.scale() * QPointF(across.value_or(free), up.value_or(free));
    painter.setPen(QPen(color, 1));
    painter.setBrush(withAlpha(color, 0.15));
    painter.drawRect(QRectF(target - half, target + half));
    if (!across || !up || !hairs)
        return;
    // The box is often smaller than the mark, so hairs point at it.
    for (const QPointF way : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
        const QPointF edge = target + QPointF(way.x() * half.x(), way.y() * half.y());
        painter.drawLine(edge, edge + hairLength * way);
    }
}

void paintBalances(QPainter& painter, const Viewport& viewport, const std::vector<Balance>& balances, double free,
                   bool inLens, const Colors& colors) {
    QPolygonF travel;
    for (const Balance& balance : balances) {
        travel << viewport.pixelOf(balance.center);
        if (balance.shown)
            paintTolerance(painter, viewport, balance, free, !inLens, colors);
    }
    painter.setPen(QPen(colors.accent, 1));
    painter.setBrush(withAlpha(colors.accent, 0.25));
    for (const Balance& balance : balances) {
        QPolygonF ellipse;
        for (const Vec3& corner : balance.ellipse)
            ellipse << viewport.pixelOf(corner);
        // A smaller one would be hidden by the mark.
        if (const QRectF bounds = ellipse.boundingRect(); balance.shown && bounds.width() + bounds.height() > 6)
            painter.drawPolygon(ellipse);
    }
    paintTravel(painter, travel, colors);
    const auto marked = std::find_if(balances.begin(), balances.end(), [](const Balance& each) { return each.shown; });
    paintCenterMark(painter, viewport.pixelOf(marked->center), colors, inLens ? 3.5 : centerMarkRadius);
}

/// Fits the centres, ellipses and tolerance boxes into a square of that size.
Viewport lensOn(const std::vector<Balance>& balances, const Viewport& viewport, double side) {
    Vec3 low = balances.front().center;
    Vec3 high = low;
    const auto include = [&](const Vec3& point) {
        low = low.cwiseMin(point);
        high = high.cwiseMax(point);
    };
    const std::array axes = viewport.nearestAxes();
    for (const Balance& balance : balances) {
        include(balance.center);
        std::for_each(balance.ellipse.begin(), balance.ellipse.end(), include);
        for (std::size_t place = 0; place < axes.size() && balance.shown; ++place) {
            const std::optional<double>& tolerance = balance.tolerances[place];
            if (!tolerance)
                continue;
            low[axes[place]] = std::min(low[axes[place]], balance.target[axes[place]] - *tolerance);
            high[axes[place]] = std::max(high[axes[place]], balance.target[axes[place]] + *tolerance);
        }
    }
    const double half = 0.58 * std::max({(high - low)[axes[0]], (high - low)[axes[1]], 0.1 / viewport.scale()});
    Viewport lens(viewport.plane());
    lens.resize({side, side});
    lens.fit({half, half});
    lens.pan(lens.frame().center() - lens.pixelOf((low + high) / 2));
    return lens;
}

void paintLens(QPainter& painter, const Viewport& viewport, const std::vector<Balance>& balances, double free,
               TagPlacer& tags, const Colors& colors) {
    constexpr double side = 76;
    const Viewport lens = lensOn(balances, viewport, side);
    const double enlargement = lens.scale() / viewport.scale();
    if (enlargement < 1.2 || std::min(viewport.frame().width(), viewport.frame().height()) < 1.5 * side)
        return;
    tags.keepClear({6, 6, side + 1, side + 16});
    painter.save();
    painter.translate(6.5, 6.5);
    painter.setPen(QPen(colors.line, 1));
    painter.setBrush(colors.canvas);
    painter.drawRect(lens.frame());
    painter.setPen(colors.muted);
    painter.drawText(QPointF(0, side + 12), QObject::tr("Centre ×%1").arg(numberText(enlargement, 2)));
    painter.setClipRect(lens.frame());
    paintBalances(painter, lens, balances, free, true, colors);
    painter.restore();
}

} // namespace

void paintBalance(QPainter& painter, const Viewport& viewport, const Document& document, const ViewState& view,
                  Lens lens, TagPlacer& tags, const Colors& colors) {
    const Project& project = document.project();
    const Verdict& verdict = document.verdict();
    paintFixedMasses(
        painter, project, view.selectedFixtures(), [&](const Vec3& point) { return viewport.pixelOf(point); }, colors);
    for (const FixedMass& fixed : project.fixedMasses)
        tags.keepClearOf(viewport.pixelOf(fixed.position), fixedMassRadius);
    if (verdict.whole.mass <= 0)
        return;
    std::vector<Balance> balances;
    for (std::size_t place = 0; place <= project.states.size(); ++place) {
        const StateIndex state = place == 0 ? StateIndex() : StateIndex(place - 1);
        balances.push_back(balanceIn(state, viewport, project, verdict));
        balances.back().shown = view.showsWorstState() || view.shownState() == state;
        tags.keepClearOf(viewport.pixelOf(balances.back().center), centerMarkRadius + 2);
        if (balances.back().tolerances[0] && balances.back().tolerances[1])
            tags.keepClearOf(viewport.pixelOf(balances.back().target), hairLength);
    }
    const double free = verdict.radius + project.container.height;
    paintBalances(painter, viewport, balances, free, false, colors);
    const auto saysMore = [&](const Balance& balance) {
        return !balance.ellipse.empty() || (balance.center - balances.front().center).norm() > relativeSlack * free;
    };
    if (lens == Lens::Shown && std::ranges::any_of(balances, saysMore))
        paintLens(painter, viewport, balances, free, tags, colors);
}

void paintDistances(QPainter& painter, const Viewport& viewport, const Document& document,
                    const std::function<bool(std::size_t, bool)>& shows, TagPlacer& tags, const Colors& colors) {
    const Project& project = document.project();
    std::vector<double> excesses(project.distances.size());
    for (const Violation& violation : document.verdict().violations) {
        if (violation.rule == Rule::Distance)
            excesses[violation.distance] = violation.amount;
    }
    int tagsLeft = 8;
    for (const Span& span : spansOf(project)) {
        const auto [first, second] = span.parts;
        const bool broken = excesses[span.rule] > 0;
        const bool selected = document.isSelected(first) || document.isSelected(second);
        if (!shows(first, broken) && !shows(second, broken))
            continue;
        const QColor color = broken ? colors.bad : withAlpha(colors.text, selected ? 0.9 : 0.5);
        const QLineF whole(viewport.pixelOf(project.part(first).position.value()),
                           viewport.pixelOf(project.part(second).position.value()));
        // It stops short of the names at the middles.
        const double gap = std::min(0.25, 13 / std::max(1.0, whole.length()));
        const QLineF line(whole.pointAt(gap), whole.pointAt(1 - gap));
        // A cable is drawn whole, and a distance to be kept is dashed.
        painter.setPen(QPen(color, broken ? 2 : 1.2, project.distances[span.rule].max ? Qt::SolidLine : Qt::DashLine));
        painter.drawLine(line);
        painter.setPen(Qt::NoPen);
        painter.setBrush(color);
        for (const QPointF end : {line.p1(), line.p2()})
            painter.drawEllipse(end, 2, 2);
        if (!broken || tagsLeft-- <= 0)
            continue;
        const bool tooNear = lengthOf(span, project) < project.distances[span.rule].min;
        const QString amount = quantityText(excesses[span.rule], Dimension::Length, project.units, 3);
        tags.add({line.center(), (tooNear ? QObject::tr("%1 too near") : QObject::tr("%1 too far")).arg(amount),
                  colors.bad});
    }
}

void paintOwnCenter(QPainter& painter, const Viewport& viewport, const Project& project, const Part& part,
                    TagPlacer& tags, const Colors& colors) {
    if (!part.isUneven())
        return;
    const Vec3& middle = part.position.value();
    const Vec3 center = poseOf(project, part).frame.fromOwn(part.centerOffset);
    // At the middle it would say nothing.
    if (viewport.pixelOf(center) == viewport.pixelOf(middle))
        return;
    constexpr double radius = 3;
    paintCenterMark(painter, viewport.pixelOf(center), colors, radius);
    tags.keepClearOf(viewport.pixelOf(center), radius + 1);
}

} // namespace poise::ui
