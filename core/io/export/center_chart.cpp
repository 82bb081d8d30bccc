#include "core/io/export/center_chart.h"

#include "core/analysis/center_spread.h"

#include <Eigen/Geometry>

namespace poise {
namespace {

QPointF onPage(const QTransform& toPage, const Vec2& point) {
    return toPage.map(QPointF(point.x(), point.y()));
}

std::vector<StateIndex> givenAndStates(const Project& project) {
    std::vector<StateIndex> all{std::nullopt};
    for (std::size_t state = 0; state < project.states.size(); ++state)
        all.emplace_back(state);
    return all;
}

void drawStateMark(QPainter& painter, QPointF center, std::size_t state) {
    painter.setPen(QPen(QColor(ink::text), 1));
    painter.setBrush(Qt::white);
    painter.drawEllipse(center, 8, 8);
    drawLine(painter, {center - QPointF(12, 8), QSizeF(24, 16)}, std::to_string(state + 1), {11}, Qt::AlignHCenter);
}

/// One view. Each axis has its own scale, since the centre often travels far along z and hardly across.
class CenterPlot {
public:
    CenterPlot(const QRectF& area, const Project& project, const Verdict& verdict, std::size_t upAxis)
        : m_box(area.adjusted(72, 28, -14, -30)), m_project(project), m_verdict(verdict), m_axes{0, upAxis} {
        for (const Vec2& center : centerTravel(verdict, upAxis))
            m_range.extend(center);
        for (const StateIndex state : givenAndStates(project)) {
            for (const Vec2& corner : centerEllipse(verdict.in(state), upAxis, ellipseSigmas(project)))
                m_range.extend(corner);
            m_range.extend(toleranceIn(state, Eigen::AlignedBox2d(m_range.center())));
        }
        // A centre that stays put still needs a range, and one whose ticks differ in their printed digits.
        const double least = 1e-4 * std::max({verdict.radius, project.container.height, m_range.center().norm()});
        const Vec2 half = (0.6 * m_range.sizes()).cwiseMax(least);
        m_range = Eigen::AlignedBox2d(Vec2(m_range.center() - half), Vec2(m_range.center() + half));
        m_toPage.translate(m_box.left(), m_box.bottom());
        m_toPage.scale(m_box.width() / m_range.sizes().x(), -m_box.height() / m_range.sizes().y());
        m_toPage.translate(-m_range.min().x(), -m_range.min().y());
    }

    void draw(QPainter& painter) const {
        drawLine(painter, {m_box.left(), m_box.top() - 28, m_box.width(), 24},
                 std::string(m_axes[1] == 1                     ? "From above: y"
                             : m_project.datum == Datum::Bottom ? "From the side: height"
                                                                : "From the side: z") +
                     " against x, in " + symbolOf(Dimension::Length, m_project.units),
                 {15});
        grid(painter, 0);
        grid(painter, 1);
        painter.setBrush(Qt::NoBrush);
        const Eigen::AlignedBox2d given = toleranceIn(std::nullopt, m_range);
        for (const StateIndex state : givenAndStates(m_project)) {
            const Eigen::AlignedBox2d tolerance = toleranceIn(state, m_range);
            painter.setPen(QPen(QColor(ink::good), 1.6, state ? Qt::DashLine : Qt::SolidLine));
            if (!tolerance.isApprox(m_range) && !(state && tolerance.isApprox(given)))
                painter.drawRect(
                    QRectF(onPage(m_toPage, tolerance.min()), onPage(m_toPage, tolerance.max())).normalized());
        }
        painter.setPen(QPen(QColor(ink::muted), 1.6));
        painter.drawRect(m_box);
        drawCenterSpread(painter, m_project, m_verdict, m_axes[1], m_toPage);
        const std::vector<Vec2> centers = centerTravel(m_verdict, m_axes[1]);
        for (std::size_t state = 0; state + 1 < centers.size(); ++state)
            drawStateMark(painter, onPage(m_toPage, centers[state + 1]), state);
        drawCenterMark(painter, onPage(m_toPage, centers[0]));
    }

private:
    /// As `free` along an axis that has none.
    Eigen::AlignedBox2d toleranceIn(StateIndex state, Eigen::AlignedBox2d free) const {
        const Limits limits = limitsIn(m_project, state);
        for (std::size_t side = 0; side < 2; ++side) {
            if (const std::optional<double> bound = limits.bound({LimitKind::CenterTolerance, m_axes[side]})) {
                free.min()[side] = limits.centerTarget[m_axes[side]] - *bound;
                free.max()[side] = limits.centerTarget[m_axes[side]] + *bound;
            }
        }
        return free;
    }

    void grid(QPainter& painter, Eigen::Index side) const {
        constexpr int mostLines = 8;
        const double step = roundBelow(m_range.sizes()[side] / 2.5);
        const double datum = m_axes.at(static_cast<std::size_t>(side)) == 2 ? datumOf(m_project) : 0;
        const double first = std::ceil((m_range.min()[side] - datum) / step);
        for (int line = 0; line < mostLines && datum + (first + line) * step <= m_range.max()[side]; ++line) {
            const double value = (first + line) * step;
            const QPointF at = onPage(m_toPage, Vec2::Constant(datum + value));
            painter.setPen(QPen(QColor(ink::faint), 0.7));
            painter.drawLine(side == 0 ? QLineF(at.x(), m_box.top(), at.x(), m_box.bottom())
                                       : QLineF(m_box.left(), at.y(), m_box.right(), at.y()));
            drawLine(painter,
                     side == 0 ? QRectF(at.x() - 45, m_box.bottom() + 4, 90, 20)
                               : QRectF(m_box.left() - 96, at.y() - 10, 90, 20),
                     formatNumber(value), {12, ink::muted}, side == 0 ? Qt::AlignHCenter : Qt::AlignRight);
        }
    }

    QRectF m_box;
    const Project& m_project;
    const Verdict& m_verdict;
    std::array<std::size_t, 2> m_axes;
    Eigen::AlignedBox2d m_range;
    QTransform m_toPage;
};

} // namespace

bool hasCenterSpread(const Project& project) {
    return !project.states.empty() || statesUncertainty(project);
}

void drawCenterMark(QPainter& painter, QPointF center) {
    constexpr double radius = 8;
    const QRectF disc(center - QPointF(radius, radius), QSizeF(2 * radius, 2 * radius));
    painter.setPen(QPen(QColor(ink::text), 1));
    painter.setBrush(Qt::white);
    painter.drawEllipse(disc);
    painter.setBrush(QColor(ink::text));
    for (const int start : {0, 180})
        painter.drawPie(disc, start * 16, 90 * 16);
}

void drawCenterSpread(QPainter& painter, const Project& project, const Verdict& verdict, std::size_t upAxis,
                      const QTransform& toPage) {
    QColor tint(ink::scatter);
    tint.setAlpha(30);
    painter.setPen(QPen(QColor(ink::scatter), 1.4));
    painter.setBrush(tint);
    for (const StateIndex state : givenAndStates(project)) {
        QPolygonF ellipse;
        for (const Vec2& corner : centerEllipse(verdict.in(state), upAxis, ellipseSigmas(project)))
            ellipse << onPage(toPage, corner);
        if (!ellipse.isEmpty())
            painter.drawPolygon(ellipse);
    }
    painter.setPen(QPen(QColor(ink::text), 1.4));
    painter.setBrush(QColor(ink::text));
    const std::vector<Vec2> centers = centerTravel(verdict, upAxis);
    for (const Vec2& center : std::span(centers).subspan(1)) {
        painter.drawLine(onPage(toPage, centers[0]), onPage(toPage, center));
        painter.drawEllipse(onPage(toPage, center), 2, 2);
    }
}

void drawCenterChart(QPainter& painter, const QRectF& area, const Project& project, const Verdict& verdict) {
    constexpr double lineHeight = 18;
    const double keyWidth = project.states.empty() ? 0 : 190;
    const QSizeF plot((area.width() - keyWidth) / 2, area.height());
    CenterPlot({area.topLeft(), plot}, project, verdict, 1).draw(painter);
    CenterPlot({area.topLeft() + QPointF(plot.width(), 0), plot}, project, verdict, 2).draw(painter);
    if (project.states.empty())
        return;
    QPointF mark(area.right() - keyWidth + 14, area.top() + 30);
    for (const StateIndex state : givenAndStates(project)) {
        if (state)
            drawStateMark(painter, mark, *state);
        else
            drawCenterMark(painter, mark);
        drawLine(painter, {mark + QPointF(14, -lineHeight / 2), QSizeF(keyWidth - 28, lineHeight)},
                 state ? project.states[*state].name : "As given", {13});
        mark.ry() += lineHeight;
    }
}

std::string centerChartLegend(const Project& project) {
    std::string legend = "The centre of mass, enlarged. Green: its tolerance";
    legend += project.states.empty() ? "." : ", dashed where a state has its own.";
    if (statesUncertainty(project))
        legend += " Orange: its ellipse at " + formatNumber(ellipseSigmas(project)) + " σ.";
    return legend;
}

} // namespace poise
