#include "core/io/export/module_picture.h"

#include "core/analysis/geometry.h"
#include "core/analysis/outlines.h"
#include "core/io/export/center_chart.h"
#include "core/io/export/figure.h"
#include "core/io/export/mounting_plan.h"

#include <numeric>

namespace poise {
namespace {

/// More solids are small in the picture: they need no shading, and the order of their middles will do.
constexpr std::size_t mostDetailed = 500;

Eigen::AlignedBox2d seenBounds(const Convex& solid, const Frame& view) {
    return boundsOf(Footprint{view.toOwn(solid.center()).head<2>(),
                              {solid.halfWidthAlong(view.axes.col(0)), solid.halfWidthAlong(view.axes.col(1))}});
}

/// At an angle from which no wall of a usual bus is seen edge on.
Frame slantedView() {
    const Vec2 across = directionAt(37);
    const Vec2 rise = directionAt(24);
    return Frame::spannedBy({across.x(), across.y(), 0}, {-rise.y() * across.y(), rise.y() * across.x(), rise.x()});
}

class ModulePicture {
public:
    ModulePicture(QPainter& painter, const Project& project, const Verdict& verdict)
        : m_painter(painter), m_project(project), m_verdict(verdict), m_enclosure(enclosureOf(project)),
          m_floor(polygonOf(m_enclosure.outline())), m_half(project.container.height / 2) {
        const std::vector<bool> atFault = partsAtFault(project, verdict);
        for (std::size_t index = 0; index < project.partCount(); ++index) {
            if (project.part(index).position)
                add(convexOf(project, project.part(index)), atFault[index] ? Kind::PartAtFault : Kind::Part);
        }
        for (const KeepOut& keepOut : project.keepOuts)
            add(convexOf(keepOut), Kind::KeepOut);
        for (const Panel& panel : project.panels)
            add(convexOf(trimmedPanel(panel, m_enclosure, 2 * m_half)), Kind::Panel);
        for (const Convex& solid : m_solids)
            m_bounds.extend(seenBounds(solid, m_view));
        for (const Deck& deck : project.decks)
            add({{{0, 0, deck.z}}, {verdict.radius, verdict.radius, deck.thickness / 2}}, Kind::Deck);
        for (const double z : {-m_half, m_half}) {
            for (const Vec2& point : ringAt(z))
                m_bounds.extend(point);
        }
    }

    void paint(const QRectF& area) {
        const Vec2 room(area.width() - 200, area.height() - 30);
        const double scale = room.cwiseQuotient(m_bounds.sizes()).minCoeff();
        m_toPage = {scale,
                    0,
                    0,
                    -scale,
                    area.center().x() - scale * m_bounds.center().x(),
                    area.center().y() + scale * m_bounds.center().y()};
        std::vector<Vec2> corners = ringAt(-m_half);
        std::ranges::copy(ringAt(m_half), std::back_inserter(corners));
        const QPolygonF silhouette = pagePolygon(hullOf(corners), m_toPage);
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(QColor(ink::band));
        m_painter.drawPolygon(silhouette);
        edges(false);
        for (const std::size_t index : backToFront(m_solids, m_view))
            m_kinds[index] == Kind::Deck ? deck(m_solids[index]) : solid(m_solids[index], m_kinds[index]);
        edges(true);
        m_painter.drawPolygon(silhouette);
        m_painter.drawPolygon(pagePolygon(ringAt(m_half), m_toPage));
        if (const QPointF center = onPage(m_verdict.whole.center); m_verdict.whole.mass > 0 && area.contains(center))
            drawCenterMark(m_painter, center);
        drawDatumMark(m_painter, onPage({0, 0, datumOf(m_project)}));
        axes({area.center().x() - scale * m_bounds.sizes().x() / 2 - 80, area.bottom() - 50});
    }

private:
    enum class Kind { Part, PartAtFault, KeepOut, Panel, Deck };

    void add(const Convex& solid, Kind kind) {
        m_solids.push_back(solid);
        m_kinds.push_back(kind);
    }

    QPointF onPage(const Vec3& point) const { return pagePolygon({m_view.toOwn(point).head<2>()}, m_toPage).front(); }

    std::vector<Vec2> ringAt(double z) const {
        std::vector<Vec2> ring;
        ring.reserve(m_floor.size());
        for (const Vec2& point : m_floor)
            ring.emplace_back(m_view.toOwn({point.x(), point.y(), z}).head<2>());
        return ring;
    }

    /// Those of the walls that face the viewer, or of the others.
    void edges(bool near) {
        setOutlineInk(m_painter, near ? ink::muted : ink::faint, 1);
        for (std::size_t index = 0; index < m_floor.size(); ++index) {
            const Vec2& from = m_floor[index];
            const Vec2& to = m_floor[(index + 1) % m_floor.size()];
            if ((leftOf(to - from).dot(m_view.normal().head<2>()) < 0) != near)
                continue;
            m_painter.drawLine(onPage({from.x(), from.y(), -m_half}), onPage({to.x(), to.y(), -m_half}));
            if (!m_enclosure.isRound())
                m_painter.drawLine(onPage({from.x(), from.y(), -m_half}), onPage({from.x(), from.y(), m_half}));
        }
    }

    void setGlassInk(Qt::PenStyle style) {
        QColor glass(ink::muted);
        glass.setAlphaF(0.11F);
        m_painter.setPen(QPen(QColor(ink::muted), 0.6, style));
        m_painter.setBrush(glass);
    }

    void deck(const Convex& plate) {
        setGlassInk(Qt::SolidLine);
        const double top = std::clamp(plate.center().z() + plate.halves.z(), -m_half, m_half);
        m_painter.drawPolygon(pagePolygon(ringAt(top), m_toPage));
    }

    void solid(const Convex& body, Kind kind) {
        if (kind == Kind::KeepOut || kind == Kind::Panel) {
            setGlassInk(kind == Kind::KeepOut ? Qt::DashLine : Qt::SolidLine);
            return drawOutline(m_painter, shadowFigure(body, m_view).outline, m_toPage);
        }
        const bool bad = kind == Kind::PartAtFault;
        const QColor color = bad ? QColor(0xE5, 0x8A, 0x82) : QColor(0x8F, 0xB6, 0xDE);
        m_painter.setPen(QPen(QColor(bad ? ink::bad : ink::partEdge), 0.7, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin));
        m_painter.setBrush(color);
        drawOutline(m_painter, shadowFigure(body, m_view).outline, m_toPage);
        if (m_solids.size() > mostDetailed)
            return;
        const Vec3 light = Vec3(-0.1, -0.45, 0.89);
        for (Eigen::Index axis = body.disc > 0 ? 2 : 0; axis < 3 && body.ball == 0; ++axis) {
            const Vec3 own = body.frame.axes.col(axis);
            const Vec3 normal = own.dot(m_view.normal()) < 0 ? Vec3(-own) : own;
            Convex side = body.movedTo(body.center() + body.halves[axis] * normal);
            side.halves[axis] = 0;
            m_painter.setBrush(color.lighter(qRound(92 + 34 * normal.dot(light))));
            drawOutline(m_painter, shadowFigure(side, m_view).outline, m_toPage);
        }
        // A round body has no edges to show its form, so it gets a sheen.
        for (int step = 1; step <= 4 && body.ball > 0; ++step) {
            Convex sheen = body.movedTo(body.center() + 0.11 * step * body.ball * light);
            sheen.ball *= 1 - 0.19 * step;
            m_painter.setPen(Qt::NoPen);
            m_painter.setBrush(color.lighter(100 + 6 * step));
            drawOutline(m_painter, shadowFigure(sheen, m_view).outline, m_toPage);
        }
    }

    void axes(const QPointF& origin) {
        for (Eigen::Index axis = 0; axis < 3; ++axis) {
            const QPointF way(m_view.axes(axis, 0), -m_view.axes(axis, 1));
            drawArrow(m_painter, {origin, origin + 48 * way}, QPen(QColor(ink::muted), 1.2));
            drawLine(m_painter, {origin + 60 * way - QPointF(10, 10), QSizeF(20, 20)}, std::string(1, "xyz"[axis]),
                     {15, ink::muted}, Qt::AlignHCenter);
        }
    }

    QPainter& m_painter;
    const Project& m_project;
    const Verdict& m_verdict;
    Enclosure m_enclosure;
    std::vector<Vec2> m_floor;
    double m_half;
    Frame m_view = slantedView();
    std::vector<Convex> m_solids;
    std::vector<Kind> m_kinds;
    Eigen::AlignedBox2d m_bounds;
    QTransform m_toPage;
};

} // namespace

std::vector<std::size_t> backToFront(const std::vector<Convex>& solids, const Frame& view) {
    std::vector<std::size_t> byDepth(solids.size());
    std::iota(byDepth.begin(), byDepth.end(), std::size_t{0});
    std::ranges::stable_sort(byDepth, {}, [&](std::size_t index) { return solids[index].center().dot(view.normal()); });
    if (solids.size() > mostDetailed)
        return byDepth;

    // Of two that overlap in the picture, the one on the viewer's side of the plane between them is in front.
    std::vector<Convex> shrunk;
    std::vector<Eigen::AlignedBox2d> bounds;
    for (const Convex& solid : solids) {
        shrunk.push_back({solid.frame, 0.999 * solid.halves, 0.999 * solid.disc, 0.999 * solid.ball});
        bounds.push_back(seenBounds(solid, view));
    }
    const auto swept = [&](const Convex& solid, const Vec3& across) {
        return std::pair(solid.center().dot(across), solid.halfWidthAlong(across));
    };
    const auto overlapInPicture = [&](std::size_t first, std::size_t second) {
        bool overlap = bounds[first].intersects(bounds[second]);
        for (int degrees = 0; degrees < 180 && overlap; degrees += 6) {
            const Vec3 across = view.axes.leftCols<2>() * directionAt(degrees);
            const auto [middle, half] = swept(shrunk[first], across);
            const auto [otherMiddle, otherHalf] = swept(shrunk[second], across);
            overlap = std::abs(middle - otherMiddle) < half + otherHalf;
        }
        return overlap;
    };
    std::vector<std::size_t> order;
    std::vector<bool> begun(solids.size());
    const auto visit = [&](const auto& self, std::size_t index) -> void {
        begun[index] = true;
        for (const std::size_t other : byDepth) {
            if (begun[other] || !overlapInPicture(index, other))
                continue;
            // What runs through another has no side of it.
            if (const SpatialGap gap = gapOf(shrunk[index], shrunk[other]);
                gap.width >= 0 && gap.direction.dot(view.normal()) > 0)
                self(self, other);
        }
        order.push_back(index);
    };
    for (const std::size_t index : byDepth) {
        if (!begun[index])
            visit(visit, index);
    }
    return order;
}

void drawModule(QPainter& painter, const QRectF& area, const Project& project, const Verdict& verdict) {
    ModulePicture(painter, project, verdict).paint(area);
}

} // namespace poise
