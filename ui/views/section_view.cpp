#include "ui/views/section_view.h"

#include "ui/document/shaping.h"
#include "ui/text/numbers.h"
#include "ui/views/marks.h"

#include <algorithm>

namespace poise::ui {

SectionView::SectionView(Workspace& workspace, SectionPainter::Use use)
    : PlaneView(workspace, {}), m_painter(workspace, use) {
    setAccessibleName(tr("Cross-section"));
    connect(&m_document, &Document::changed, this, [this] { update(); });
    connect(&workspace.insight, &Insight::changed, this, [this] { update(); });
}

QSizeF SectionView::halfExtent() const {
    const Vec2 half = drawnEnclosure(project()).floor().halfBounds();
    return {half.x(), half.y()};
}

std::optional<std::size_t> SectionView::partAt(QPointF pixel) const {
    const auto [viewport, section] = pictureAt(pixel);
    // A part that the plane cuts comes before a faint one, and a small one before the large one under it.
    std::optional<std::size_t> best;
    std::pair<bool, double> bestRank;
    for (std::size_t index = 0; index < project().partCount(); ++index) {
        const Part& part = project().part(index);
        const Footprint drawn = viewport.pixelsOf(footprintOf(project(), part));
        if (!m_view.shows(index) || drawn.distanceTo(toVector(pixel)) > std::max(0.0, 2 - drawn.innerRadius()))
            continue;
        const std::pair rank(!section.cuts(part), drawn.area());
        const bool inSight = !rank.first || m_painter.hints(section, index);
        if (inSight && (!best || rank <= bestRank)) {
            best = index;
            bestRank = rank;
        }
    }
    return best;
}

std::optional<Fixture> SectionView::fixtureAt(QPointF pixel) const {
    const std::optional<Fixture> mass = PartView::fixtureAt(pixel);
    const auto [viewport, section] = pictureAt(pixel);
    const std::optional<std::size_t> part = partAt(pixel);
    const bool covered = part && section.cuts(project().part(*part));
    for (std::size_t row = project().keepOuts.size(); row-- > 0;) {
        const KeepOut& keepOut = project().keepOuts[row];
        const Fixture fixture{Fixture::Kind::KeepOut, row};
        const bool inSight =
            m_view.selectedFixtures().contains(fixture) || (!mass && !covered && section.cuts(keepOut));
        if (inSight && viewport.pixelsOf(solidOf(keepOut).footprint()).contains(toVector(pixel)))
            return fixture;
    }
    return mass;
}

QPointF SectionView::pixelNear(const Vec3& point, QPointF pointer) const {
    return pictureAt(pointer).viewport.pixelOf(point);
}

bool SectionView::boxSelects(const Part& part, const QRectF& box) const {
    return m_view.cuts(part) && box.contains(m_viewport.pixelOf(part.position.value()));
}

Vec3 SectionView::snapped(std::size_t part, const Vec3& wanted, const Snapping& snapping) const {
    return snapAcross(project(), part, m_document.held(), wanted, snapping);
}

std::vector<GapLine> SectionView::gapsOf(std::size_t part) const {
    return gapsAcross(project(), part, m_document.held());
}

std::optional<Vec3> SectionView::placeAt(QPointF pixel) const {
    const Picture picture = pictureAt(pixel);
    const Snapping round{.grid = picture.viewport.gridStep() / 2};
    const Vec3 point = picture.viewport.pointAt(pixel);
    return Vec3(round.toGrid(point.x()), round.toGrid(point.y()),
                tidyLength(picture.section.z(), project().container.height));
}

SectionPainter::Extras SectionView::extras() const {
    const std::optional<TurnHandle> handle = turnHandle();
    return {shownGaps(), handle ? std::optional(handle->knob() - m_viewport.frame().topLeft()) : std::nullopt};
}

std::vector<Lead> SectionView::paintDrawing(QPainter& painter, const Colors& colors) {
    std::vector<Lead> leads = m_painter.paint(painter, m_viewport, m_view.section(), extras(), colors);
    paintLegend(painter, m_viewport.frame(), m_view.coloring(), colors);
    paintScale(painter, m_viewport, project().units, colors);
    if (project().parts().empty()) {
        painter.setFont(font());
        const QString hint = project().fixedMasses.empty()
                                 ? tr("Add a cylinder or a box,\npaste rows from a spreadsheet,\nor drop a list here.")
                                 : tr("Nothing has a size yet.\nGive the fixed masses below a size\nto lay them out.");
        // Clear of the marks in the middle.
        painter.drawText(rect().adjusted(0, 0, 0, -height() / 2 - 16), Qt::AlignHCenter | Qt::AlignBottom, hint);
    }
    return leads;
}

} // namespace poise::ui
