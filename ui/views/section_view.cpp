#include "ui/views/section_view.h"

#include "ui/views/marks.h"
#include "ui/views/trespass.h"

#include <algorithm>

namespace poise::ui {

SectionView::SectionView(Workspace& workspace) : PlaneView(workspace, 0, 1), m_insight(workspace.insight) {
    setAccessibleName(tr("Cross-section"));
    connect(&m_document, &Document::changed, this, [this] { update(); });
    connect(&m_insight, &Insight::changed, this, [this] { update(); });
}

QSizeF SectionView::halfExtent() const {
    const double radius = drawnRadius(project());
    return {radius, radius};
}

bool SectionView::inSectionBay(const Cylinder& cylinder) const {
    return std::none_of(project().decks.begin(), project().decks.end(), [&](const Deck& deck) {
        return (cylinder.position.value().z() > deck.z) != (m_view.sectionZ() > deck.z);
    });
}

std::optional<std::size_t> SectionView::partAt(QPointF pixel) const {
    // A part that the plane cuts comes before a faint one, and a small one before the large one under it.
    std::optional<std::size_t> best;
    std::pair<bool, double> bestRank;
    for (std::size_t index = 0; index < project().cylinders.size(); ++index) {
        const Cylinder& cylinder = project().cylinders[index];
        const double distance = QLineF(pixel, pixelOf(cylinder.position.value())).length();
        if (distance > std::max(2.0, cylinder.radius * m_viewport.scale()))
            continue;
        const std::pair rank(!m_view.cuts(cylinder), cylinder.radius);
        if ((!rank.first || inSectionBay(cylinder) || m_document.isSelected(index)) && (!best || rank <= bestRank)) {
            best = index;
            bestRank = rank;
        }
    }
    return best;
}

bool SectionView::boxSelects(const Cylinder& cylinder, const QRectF& box) const {
    return m_view.cuts(cylinder) && box.contains(pixelOf(cylinder.position.value()));
}

Vec3 SectionView::snapped(std::size_t part, const Vec3& wanted, const Snapping& snapping) const {
    return snapAcross(project(), part, m_document.held(), wanted, snapping);
}

std::vector<Gap> SectionView::gapsOf(std::size_t part) const {
    return gapsAcross(project(), part, m_document.held());
}

std::optional<Vec3> SectionView::placeAt(QPointF pixel) const {
    return m_viewport.pointAt(pixel) + Vec3(0, 0, m_view.sectionZ());
}

void SectionView::paintDrawing(QPainter& painter, const Colors& colors) {
    Indices cut;
    for (std::size_t index = 0; index < project().cylinders.size(); ++index) {
        const Cylinder& cylinder = project().cylinders[index];
        if (m_view.cuts(cylinder) && boundsOf(cylinder).intersects(m_viewport.frame()))
            cut.push_back(index);
    }
    m_discs.reset(size(), devicePixelRatioF(), colors.canvas);
    m_discs.paint(pixelOf(Vec3::Zero()), drawnRadius(project()) * m_viewport.scale() + 1.6, colors.floor, colors.muted,
                  1.6);
    paintMissedParts(colors);
    paintCutParts(cut, colors);
    painter.drawImage(QPoint(), m_discs.image());
    if (m_view.options().snapToGrid)
        paintGrid(painter, m_viewport, colors);
    paintKeepOuts(painter, colors);
    paintContacts(painter);
    paintNames(painter, cut, colors);
    for (const FixedMass& fixed : project().fixedMasses)
        paintFixedMass(painter, pixelOf(fixed.position), colors);
    paintTrespasses(
        painter, m_viewport, project(), m_document.verdict(),
        [&](std::size_t index) { return inSectionBay(project().cylinders[index]); }, colors);
    paintBalance(painter, m_viewport, project(), m_document.verdict(), colors);
    paintLegend(painter, m_viewport.frame(), m_view.coloring(), colors);
    paintScale(painter, m_viewport, project().units, colors);
    if (project().cylinders.empty()) {
        painter.setFont(font());
        painter.drawText(rect(), Qt::AlignCenter,
                         tr("Add a cylinder,\npaste rows from a spreadsheet,\nor drop a list here."));
    }
}

void SectionView::paintKeepOuts(QPainter& painter, const Colors& colors) const {
    for (const KeepOut& keepOut : project().keepOuts) {
        QPainterPath outline;
        outline.addEllipse(m_viewport.boundsOf(solidOf(keepOut)));
        paintKeepOut(painter, outline, !m_view.cuts(keepOut.position.z(), keepOut.height), colors);
    }
}

void SectionView::paintMissedParts(const Colors& colors) {
    for (std::size_t index = 0; index < project().cylinders.size(); ++index) {
        const Cylinder& cylinder = project().cylinders[index];
        if (m_view.cuts(cylinder))
            continue;
        const bool sameBay = inSectionBay(cylinder);
        QColor rim = withAlpha(colors.muted, sameBay ? 0.45 : 0.13);
        if (m_document.isSelected(index))
            rim = colors.accent;
        else if (m_view.offenders()[index])
            rim = withAlpha(colors.bad, 0.5);
        m_discs.paint(pixelOf(cylinder.position.value()), cylinder.radius * m_viewport.scale(),
                      withAlpha(m_view.coloring().parts[index], sameBay ? 0.16 : 0), rim);
    }
}

void SectionView::paintCutParts(const Indices& parts, const Colors& colors) {
    for (const bool selected : {false, true}) {
        for (const std::size_t index : parts) {
            if (m_document.isSelected(index) != selected)
                continue;
            const QRectF bounds = boundsOf(project().cylinders[index]);
            const QColor& fill = m_view.coloring().parts[index];
            const Outline outline = outlineOf(fill, selected, m_view.offenders()[index], colors);
            m_discs.paint(bounds.center(), bounds.width() / 2, fill, outline.color, outline.width);
        }
    }
}

void SectionView::paintContacts(QPainter& painter) const {
    if (!m_view.options().showContacts || !m_insight.explanation())
        return;
    for (const Contact& contact : m_insight.explanation()->contacts) {
        const Cylinder& part = project().cylinders[contact.cylinder];
        const bool paired = contact.with == Contact::With::Cylinder;
        if (!m_view.cuts(part) && !(paired && m_view.cuts(project().cylinders[contact.other])))
            continue;
        QLineF link(pixelOf(part.position.value()), pixelOf(Vec3::Zero()));
        const double reach = (part.radius + project().clearance.between) * m_viewport.scale();
        if (paired) {
            link.setP2(pixelOf(project().cylinders[contact.other].position.value()));
        } else if (contact.with == Contact::With::KeepOut) {
            link.setP2(pixelOf(project().keepOuts[contact.other].position));
            link.setLength(reach);
        } else {
            link.setLength(-(part.radius + project().clearance.wall) * m_viewport.scale());
        }
        const double boldest = std::clamp(reach / 6, 0.5, 3.5);
        painter.setPen(
            QPen(withAlpha(QColor(0xd9730d), 0.6), 0.8 + boldest * contact.force, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(link);
    }
}

void SectionView::paintNames(QPainter& painter, const Indices& parts, const Colors& colors) {
    painter.setPen(colors.ink);
    for (const std::size_t index : parts) {
        const Cylinder& cylinder = project().cylinders[index];
        const QRectF bounds = boundsOf(cylinder);
        const bool roomy = bounds.width() > 44;
        if (cylinder.locked && bounds.width() > 6) {
            const int side = std::min(12, static_cast<int>(bounds.width()));
            m_lock.paint(&painter,
                         QRect(bounds.center().toPoint() - QPoint(side / 2, roomy ? 23 : side / 2), QSize(side, side)));
        }
        if (!cylinder.locked || roomy)
            m_names.paint(painter, bounds.center(), {bounds.width(), 0.7 * bounds.height()}, cylinder.name);
    }
    painter.setPen(colors.muted);
    for (const KeepOut& keepOut : project().keepOuts) {
        const QRectF bounds = m_viewport.boundsOf(solidOf(keepOut));
        if (m_view.cuts(keepOut.position.z(), keepOut.height))
            m_names.paint(painter, bounds.center() + QPointF(0, bounds.height() / 4),
                          {0.85 * bounds.width(), 0.3 * bounds.height()}, keepOut.name);
    }
}

} // namespace poise::ui
