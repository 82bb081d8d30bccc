#include "ui/views/faces_view.h"

#include "ui/text/wording.h"
#include "ui/views/face_drag.h"
#include "ui/views/marks.h"

#include <QMouseEvent>

#include <algorithm>
#include <cmath>

namespace poise::ui {

FacesView::FacesView(Workspace& workspace)
    : SectionView(workspace, SectionPainter::Use::AmongOthers), m_insight(workspace.insight) {
    setAccessibleName(tr("All faces"));
    connect(&m_view, &ViewState::sectionMoved, this, &FacesView::followSection);
    connect(&m_document, &Document::changed, this, &FacesView::followChange);
    for (const auto signal : {&Document::edited, &Document::dragMoved, &Document::previewChanged})
        connect(&m_document, signal, this, [this] { m_loaded.reset(); });
    connect(&m_insight, &Insight::changed, this, [this] {
        if (m_insight.explanation() && !faces().empty())
            m_loaded = loadedFaces(project(), faces(), *m_insight.explanation());
    });
}

void FacesView::followChange(Change change) {
    if (change != Change::Layout) {
        m_loaded.reset();
        refit();
    }
}

void FacesView::followSection() {
    if (m_faceCount != faces().size()) {
        m_loaded.reset();
        refit();
    } else if (!faces().empty()) {
        m_viewport = viewportOf(currentFace());
    }
}

void FacesView::layOut() {
    m_faceCount = faces().size();
    if (faces().empty())
        return;
    m_headingHeight = fontMetrics().height() + 6;
    const QSizeF extent = halfExtent();
    double bestScale = std::numeric_limits<double>::lowest();
    for (std::size_t columns = 1; columns <= m_faceCount; ++columns) {
        const std::size_t rows = (m_faceCount + columns - 1) / columns;
        const QSizeF tile(std::floor(width() / static_cast<double>(columns)),
                          std::floor(height() / static_cast<double>(rows)));
        const double scale =
            std::min(tile.width() / extent.width(), (tile.height() - m_headingHeight) / extent.height());
        if (scale > bestScale) {
            bestScale = scale;
            m_columns = columns;
            m_tile = tile.expandedTo({1, 1});
        }
    }
    m_viewport.resize({m_tile.width(), std::max(1.0, m_tile.height() - m_headingHeight)});
    m_viewport = viewportOf(currentFace());
}

QRectF FacesView::tileOf(std::size_t face) const {
    // The top face comes first.
    const std::size_t place = faces().size() - 1 - face;
    const std::size_t row = place / m_columns;
    return {
        QPointF(static_cast<double>(place % m_columns) * m_tile.width(), static_cast<double>(row) * m_tile.height()),
        m_tile};
}

Viewport FacesView::viewportOf(std::size_t face) const {
    return m_viewport.movedTo(tileOf(face).topLeft() + QPointF(0, m_headingHeight));
}

std::size_t FacesView::faceAt(QPointF pixel) const {
    const auto remoteness = [&](std::size_t face) {
        const QPointF offset = pixel - tileOf(face).center();
        return std::max(std::abs(offset.x()) / m_tile.width(), std::abs(offset.y()) / m_tile.height());
    };
    std::size_t nearest = 0;
    for (std::size_t face = 1; face < faces().size(); ++face)
        nearest = remoteness(face) < remoteness(nearest) ? face : nearest;
    return nearest;
}

SectionView::Picture FacesView::pictureAt(QPointF pixel) const {
    if (faces().empty())
        return SectionView::pictureAt(pixel);
    return {viewportOf(faceAt(pixel)), faces()[faceAt(pixel)].section};
}

QPointF FacesView::pixelOf(const Vec3& point) const {
    return (faces().empty() ? m_viewport : viewportOf(faceNear(project(), faces(), point.z()))).pixelOf(point);
}

void FacesView::showFace(std::size_t face) {
    if (face < faces().size() && faces()[face].section.z() != m_view.sectionZ())
        m_view.setSectionZ(faces()[face].section.z());
}

void FacesView::showEvent(QShowEvent* /*event*/) {
    m_insight.setLive(true);
}

void FacesView::hideEvent(QHideEvent* /*event*/) {
    m_insight.setLive(false);
}

void FacesView::wheelEvent(QWheelEvent* event) {
    m_viewport = pictureAt(event->position()).viewport;
    SectionView::wheelEvent(event);
    followSection();
}

std::shared_ptr<Gesture> FacesView::gestureAt(const Pointer& pointer) {
    if (!onTurnHandle(pointer.pixel))
        showPictureAt(pointer.pixel);
    return SectionView::gestureAt(pointer);
}

std::shared_ptr<Gesture> FacesView::dragOf(std::size_t part, QPointF pixel) {
    return faces().empty() ? SectionView::dragOf(part, pixel) : std::make_shared<FaceDrag>(*this, part, pixel);
}

void FacesView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && !partAt(event->position()) && !fixtureAt(event->position()))
        emit faceChosen();
    else
        mousePressEvent(event);
}

std::vector<FacesView::Standing> FacesView::standings() const {
    if (faces().empty())
        return {};
    const std::vector<std::size_t> parts = partCountsOn(project(), faces());
    const std::vector<std::size_t> violations = violationCountsOn(project(), faces(), m_document.verdict());
    const std::vector<bool> deciding = m_loaded ? *m_loaded : widestFaces(project(), faces());
    const bool sized = project().objective == Objective::Radius && m_document.verdict().feasible();
    std::vector<Standing> all;
    for (std::size_t face = 0; face < faces().size(); ++face)
        all.push_back({parts[face], violations[face], sized && deciding.at(face)});
    return all;
}

QString FacesView::remarkOn(const Standing& standing) const {
    if (standing.violations > 0)
        return QStringLiteral("✕ ") + violationCount(standing.violations);
    if (standing.decides)
        return enclosureOf(project().container).isRound() ? tr("decides the radius") : tr("decides the size");
    return partCount(standing.parts);
}

QStringList FacesView::remarks() const {
    QStringList all;
    for (const Standing& standing : standings())
        all << remarkOn(standing);
    return all;
}

void FacesView::paintHeading(QPainter& painter, std::size_t face, const Standing& standing,
                             const Colors& colors) const {
    const QColor tint = standing.violations > 0 ? colors.bad : colors.warning;
    const bool marked = standing.violations > 0 || standing.decides;
    const QRectF band(2, 2, m_tile.width() - 4, m_headingHeight - 2);
    painter.fillRect(band, marked ? blend(colors.canvas, tint, 0.16) : colors.floor);
    const QRectF line = band.adjusted(5, 0, -5, 0);
    const auto write = [&](const QString& text, double room, Qt::Alignment side) {
        const QString fitted = painter.fontMetrics().elidedText(text.simplified(), Qt::ElideRight, qRound(room));
        painter.drawText(line, static_cast<int>(side | Qt::AlignVCenter), fitted);
        return painter.fontMetrics().horizontalAdvance(fitted);
    };
    painter.setPen(face == currentFace() ? colors.accent : colors.text);
    const int taken = write(faces()[face].name, line.width(), Qt::AlignLeft);
    painter.setPen(marked ? tint : colors.muted);
    write(remarkOn(standing), line.width() - taken - 8, Qt::AlignRight);
    if (marked) {
        painter.setPen(QPen(withAlpha(tint, 0.6), 1));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(QPointF(), m_tile).adjusted(2.5, 2.5, -2.5, -2.5));
    }
}

std::vector<Lead> FacesView::paintDrawing(QPainter& painter, const Colors& colors) {
    const std::vector<Standing> all = standings();
    const Viewport picture = m_viewport.movedTo({});
    std::vector<Lead> leads;
    for (std::size_t face = 0; face < faces().size(); ++face) {
        painter.save();
        painter.translate(viewportOf(face).frame().topLeft());
        painter.setClipRect(picture.frame());
        for (const Lead& lead : m_painter.paint(painter, picture, faces()[face].section,
                                                face == currentFace() ? extras() : SectionPainter::Extras(), colors))
            leads.push_back({lead.area.translated(viewportOf(face).frame().topLeft()), lead.violation});
        painter.setClipping(false);
        painter.translate(0, -m_headingHeight);
        paintHeading(painter, face, all[face], colors);
        painter.restore();
    }
    if (m_view.options().colorMode != ColorMode::Part)
        paintLegend(painter, rect(), m_view.coloring(), colors);
    paintScale(painter, m_viewport.movedTo(QPointF(width(), height()) - picture.frame().bottomRight()), project().units,
               colors);
    return leads;
}

} // namespace poise::ui
