#include "ui/panels/progress_plot.h"

#include "core/analysis/geometry.h"
#include "ui/text/numbers.h"
#include "ui/text/wording.h"
#include "ui/views/marks.h"

#include <algorithm>
#include <cmath>

namespace poise::ui {
namespace {

struct PlotScale {
    QRectF area;
    double seconds;
    double low;
    double high;

    double x(double time) const { return area.left() + area.width() * time / seconds; }
    double y(double value) const { return area.bottom() - area.height() * (value - low) / (high - low); }
};

PlotScale plotScaleFor(const QRectF& area, const std::vector<ProgressPoint>& history, double seconds,
                       std::optional<double> bound) {
    // The first rough layouts would flatten the rest of the curve, so they may run off the top.
    const double last = history.back().value;
    double low = std::min(last, bound.value_or(last));
    double high = std::max(last, bound.value_or(last));
    for (std::size_t k = 0; k + 1 < history.size(); ++k) {
        if (history[k + 1].seconds > seconds / 20) {
            low = std::min(low, history[k].value);
            high = std::max(high, history[k].value);
        }
    }
    const double padding = std::max({0.15 * (high - low), 1e-3 * std::abs(high), 1e-30});
    return {area, seconds, low - padding, high + padding};
}

/// `factor` turns a value into the number that is written.
void paintPlotAxes(QPainter& painter, const PlotScale& scale, double factor, const Colors& colors) {
    const double valueStep =
        roundStep(factor * (scale.high - scale.low) * 20 / std::max(scale.area.height(), 40.0)) / factor;
    const double first = std::ceil(scale.low / valueStep);
    for (int k = 0; (first + k) * valueStep <= scale.high; ++k) {
        const double value = (first + k) * valueStep;
        const double y = std::round(scale.y(value));
        painter.fillRect(QRectF(scale.area.left(), y, scale.area.width(), 1), withAlpha(colors.line, 0.6));
        painter.drawText(QRectF(0, y - 8, scale.area.left() - 6, 16), Qt::AlignRight | Qt::AlignVCenter,
                         numberText(factor * value));
    }
    const double timeStep = roundStep(scale.seconds * 70 / std::max(scale.area.width(), 70.0));
    for (int k = 0; k * timeStep <= scale.seconds; ++k)
        painter.drawText(QRectF(scale.x(k * timeStep) - 30, scale.area.bottom() + 3, 60, 16), Qt::AlignCenter,
                         QObject::tr("%1 s").arg(numberText(k * timeStep)));
}

} // namespace

ProgressPlot::ProgressPlot(const Workspace& workspace) : m_workspace(workspace) {
    setAccessibleName(tr("Progress plot"));
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    connect(&workspace.optimizer, &Optimizer::progressed, this, [this] { update(); });
    connect(&workspace.document, &Document::changed, this, [this](Change change) {
        if (change == Change::Notation)
            update();
    });
}

void ProgressPlot::paintEvent(QPaintEvent* /*event*/) {
    const Colors colors(palette());
    const Optimizer& optimizer = m_workspace.optimizer;
    const Project& project = m_workspace.document.project();
    const std::vector<ProgressPoint>& history = optimizer.history();
    QPainter painter(this);
    painter.fillRect(rect(), colors.canvas);
    painter.setPen(colors.muted);
    if (history.empty()) {
        painter.drawText(rect(), Qt::AlignCenter,
                         optimizer.running() ? tr("No valid layout yet.") : tr("Press F5 to optimize."));
        return;
    }
    // A weak bound would flatten the curve.
    const double least = m_workspace.insight.lowerBound();
    const bool telling =
        project.objective == Objective::Radius && history.back().value <= least * (1 + Insight::tellingExcess);
    const auto bound = telling ? std::optional(least) : std::nullopt;
    const double seconds = optimizer.historySeconds();
    const PlotScale scale =
        plotScaleFor(QRectF(rect()).adjusted(64, 22, -24, -22), history, std::max(1.0, seconds), bound);
    painter.setFont(smallFont(font()));
    const Notation notation = m_workspace.document.notation();
    paintPlotAxes(painter, scale, notation.shown(1, objectiveDimension(project)), colors);
    const QRectF title(scale.area.left(), 2, scale.area.width(), 18);
    if (bound) {
        painter.drawText(title, Qt::AlignRight | Qt::AlignVCenter,
                         tr("- - Lower bound %1").arg(quantityText(*bound, Dimension::Length, project.units)));
        painter.setPen(QPen(colors.muted, 1, Qt::DashLine));
        painter.drawLine(QLineF(scale.x(0), scale.y(*bound), scale.area.right(), scale.y(*bound)));
    }
    painter.setPen(colors.accent);
    QString best = objectiveText(project, history.back().value, notation);
    if (project.objective == Objective::Radius && !enclosureOf(project.container).isRound())
        best =
            tr("%1, half-diagonal %2").arg(best, quantityText(history.back().value, Dimension::Length, project.units));
    painter.drawText(title, Qt::AlignVCenter, tr("— Best: %1").arg(best));

    painter.setClipRect(scale.area.adjusted(-4, 0, 4, 0));
    painter.setRenderHint(QPainter::Antialiasing);
    QPolygonF curve;
    for (const ProgressPoint& point : history) {
        const QPointF at(scale.x(point.seconds), std::clamp(scale.y(point.value), -10.0, height() + 10.0));
        if (!curve.isEmpty())
            curve.append({at.x(), curve.back().y()});
        curve.append(at);
        if (point.resumed)
            painter.fillRect(QRectF(at.x() - 1, 0, 2, height()), withAlpha(colors.warning, 0.35));
    }
    curve.append({scale.x(seconds), curve.back().y()});
    painter.setPen(QPen(colors.accent, 2));
    painter.drawPolyline(curve);
}

} // namespace poise::ui
