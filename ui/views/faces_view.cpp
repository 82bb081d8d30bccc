#include "ui/views/faces_view.h"

#include "core/analysis/features.h"
#include "ui/document/shaping.h"
#include "ui/text/numbers.h"
#include "ui/text/wording.h"
#include "ui/views/face_drag.h"
#include "ui/views/marks.h"
#include "ui/views/tiling.h"

#include <QMouseEvent>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace poise::ui {
namespace {

/// The walls as one inside sees them on turning right, then the panels, and the decks from the top down.
Indices readingOrderOf(const std::vector<FaceCut>& faces) {
    Indices order(faces.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t index) {
        const Face& face = faces[index].face;
        const std::size_t backwards = faces.size() - index;
        if (face.kind == PlateKind::Wall)
            return std::pair(0, face.plate == 0 ? 0 : backwards);
        return face.isLevel() ? std::pair(2, backwards) : std::pair(1, index);
    });
    return order;
}

QString loadText(const PlateLoad& load) {
    if (!load.most)
        return quantityText(load.watts, Dimension::Power, {}, 4);
    return QObject::tr("%1 of %2").arg(numberText(load.watts, 4), quantityText(*load.most, Dimension::Power, {}, 4));
}

} // namespace

FacesView::FacesView(Workspace& workspace) : SectionView(workspace), m_insight(workspace.insight) {
    setAccessibleName(tr("All faces"));
    connect(&m_view, &ViewState::sectionMoved, this, &FacesView::followSection);
    connect(&m_document, &Document::changed, this, &FacesView::followChange);
    for (const auto signal : {&Document::edited, &Document::dragMoved, &Document::previewChanged})
        connect(&m_document, signal, this, [this] { m_loaded.reset(); });
    connect(&m_insight, &Insight::changed, this, [this] {
        if (m_insight.explanation() && !faces().empty() && !m_view.usesWalls())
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
    if (m_tiles.size() != faces().size()) {
        m_loaded.reset();
        refit();
    } else if (isLaidOut()) {
        m_viewport = viewportOf(m_view.currentFace());
    }
}

QSizeF FacesView::halfPictureOf(std::size_t face, const Enclosure& enclosure) const {
    const Face& shown = faces()[face].face;
    const Patch patch = patchOf(project(), enclosure, shown);
    Vec2 half = patch.half + (patch.middle - m_middles.at(face)).cwiseAbs();
    // The names of the walls stand around a deck, and even a narrow plate needs room for its heading.
    if (m_view.usesWalls())
        half = shown.isLevel() ? Vec2(1.12 * half) : half.cwiseMax(Vec2(enclosure.radius() / 2, 0));
    return {half.x(), half.y()};
}

void FacesView::layOut() {
    m_showsLoads = uses(project(), Feature::Power) || uses(project(), Feature::PowerLimits);
    m_headingHeight = fontMetrics().height() + 6 + (m_showsLoads ? QFontMetrics(smallFont(font())).height() + 1 : 0);
    const Enclosure enclosure = drawnEnclosure(project());
    m_middles.clear();
    for (const FaceCut& cut : faces())
        m_middles.push_back(patchOf(project(), enclosure, cut.face).middle);
    const Indices order = readingOrderOf(faces());
    std::vector<QSizeF> sizes;
    sizes.reserve(order.size());
    for (const std::size_t face : order)
        sizes.push_back(halfPictureOf(face, enclosure));
    const std::vector<QRectF> tiles = tilesFor(sizes, size(), m_headingHeight);
    m_tiles.resize(tiles.size());
    m_headings.assign(tiles.size(), {});
    for (std::size_t place = 0; place < tiles.size(); ++place)
        m_tiles[order[place]] = tiles[place];
    if (isLaidOut())
        m_viewport = viewportOf(m_view.currentFace());
}

void FacesView::zoomToFit() {
    // A search changes the walls, but not the panels.
    layOut();
    SectionView::zoomToFit();
}

QSizeF FacesView::halfExtent() const {
    if (!isLaidOut())
        return SectionView::halfExtent();
    // In the current tile, as much as the face that has the least room needs in its own.
    const Enclosure enclosure = drawnEnclosure(project());
    double most = 0;
    for (std::size_t face = 0; face < faces().size(); ++face) {
        const QSizeF half = halfPictureOf(face, enclosure);
        const QSizeF room = viewportOf(face).frame().size();
        most = std::max({most, half.width() / room.width(), half.height() / room.height()});
    }
    return most * m_viewport.frame().size();
}

Frame FacesView::planeOf(std::size_t face) const {
    const Face& shown = faces().at(face).face;
    const Frame frame = frameOf(project(), shown);
    if (shown.isLevel())
        return m_view.usesWalls() ? Frame{Vec3::Zero(), frame.axes} : Frame();
    return {frame.fromOwn({m_middles.at(face).x(), m_middles.at(face).y(), 0}), frame.axes};
}

Viewport FacesView::viewportOf(std::size_t face) const {
    const QRectF& tile = m_tiles.at(face);
    Viewport viewport = m_viewport.movedTo(tile.topLeft() + QPointF(0, m_headingHeight));
    viewport.resize({tile.width(), std::max(1.0, tile.height() - m_headingHeight)});
    viewport.setPlane(planeOf(face));
    return viewport;
}

std::size_t FacesView::faceAt(QPointF pixel) const {
    const auto remoteness = [&](const QRectF& tile) {
        const QPointF offset = pixel - tile.center();
        return std::max(std::abs(offset.x()) - tile.width() / 2, std::abs(offset.y()) - tile.height() / 2);
    };
    return static_cast<std::size_t>(std::ranges::min_element(m_tiles, {}, remoteness) - m_tiles.begin());
}

Picture FacesView::picture() const {
    return isLaidOut() ? Picture(m_document, m_view, m_viewport, m_view.currentFace()) : SectionView::picture();
}

Picture FacesView::pictureAt(QPointF pixel) const {
    return isLaidOut() ? Picture(m_document, m_view, viewportOf(faceAt(pixel)), faceAt(pixel)) : picture();
}

QPointF FacesView::pixelOf(const Vec3& point) const {
    if (!isLaidOut())
        return m_viewport.pixelOf(point);
    const auto heightOver = [&](std::size_t face) { return frameOf(project(), faces()[face].face).toOwn(point).z(); };
    std::size_t nearest = faceNear(project(), faces(), point.z()).value_or(0);
    for (std::size_t face = m_view.deckFaces().size(); face < faces().size(); ++face)
        nearest = heightOver(face) >= 0 && heightOver(face) < std::abs(heightOver(nearest)) ? face : nearest;
    return viewportOf(nearest).pixelOf(point);
}

void FacesView::showPictureAt(QPointF pixel) {
    // Fixtures are moved in the pictures of decks.
    if (isLaidOut() && (!m_document.holdsFixtures() || faces()[faceAt(pixel)].face.isLevel()))
        m_view.showFace(faceAt(pixel));
}

void FacesView::showEvent(QShowEvent* /*event*/) {
    m_insight.setLive(true);
}

void FacesView::hideEvent(QHideEvent* /*event*/) {
    m_insight.setLive(false);
}

void FacesView::wheelEvent(QWheelEvent* event) {
    m_viewport = pictureAt(event->position()).viewport();
    SectionView::wheelEvent(event);
    followSection();
}

std::shared_ptr<Gesture> FacesView::gestureAt(const Pointer& pointer) {
    if (!onTurnHandle(pointer.pixel))
        showPictureAt(pointer.pixel);
    return SectionView::gestureAt(pointer);
}

std::shared_ptr<Gesture> FacesView::dragOf(std::size_t part, QPointF pixel) {
    return isLaidOut() ? std::make_shared<FaceDrag>(*this, part, pixel) : SectionView::dragOf(part, pixel);
}

void FacesView::mouseDoubleClickEvent(QMouseEvent* event) {
    const Picture seen = pictureAt(event->position());
    if (event->button() != Qt::LeftButton || !seen.viewport().alongZ() || partAt(event->position()) ||
        fixtureAt(event->position()))
        return mousePressEvent(event);
    m_view.setSectionZ(seen.section().z());
    emit faceChosen();
}

std::vector<FacesView::Standing> FacesView::standings() const {
    std::vector<Standing> all(faces().size());
    if (all.empty())
        return all;
    for (const Placed& part : m_view.placed()) {
        if (part.picture)
            ++all[*part.picture].parts;
    }
    // A violation between two faces counts on both, and a missed limit on neither.
    const Verdict& verdict = m_document.verdict();
    for (const Violation& violation : verdict.violations) {
        std::optional<std::size_t> counted;
        for (const std::size_t part : partsOf(violation)) {
            const std::optional<std::size_t> face = m_view.placed()[part].picture;
            if (face && std::exchange(counted, face) != face)
                ++all[*face].violations;
        }
    }
    // Parts on walls press on each other across the bus, so that no one face decides its size.
    if (project().objective == Objective::Radius && verdict.feasible() && !m_view.usesWalls()) {
        const std::vector<bool> deciding = m_loaded ? *m_loaded : widestFaces(project(), faces());
        for (std::size_t face = 0; face < all.size(); ++face)
            all[face].decides = deciding.at(face);
    }
    const std::vector<PlateLoad> plates = m_showsLoads ? plateLoadsOf(project()) : std::vector<PlateLoad>();
    for (std::size_t face = 0; face < all.size() && m_showsLoads; ++face) {
        const PlateLoad& load = all[face].load.emplace(plates.at(plateIndexOf(project(), faces()[face].face)));
        all[face].violations += load.met() ? 0U : 1U;
    }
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

QStringList FacesView::loads() const {
    QStringList all;
    for (const Standing& standing : standings())
        all << (standing.load ? loadText(*standing.load) : QString());
    return all;
}

void FacesView::paintHeading(QPainter& painter, std::size_t face, const Standing& standing, const Colors& colors) {
    const QRectF& tile = m_tiles[face];
    const QRectF band(0, 0, std::max(1.0, tile.width() - 4), m_headingHeight - 2);
    const double ratio = painter.device()->devicePixelRatioF();
    const QString says =
        QStringList{remarkOn(standing), standing.load ? loadText(*standing.load) : QString(), colors.canvas.name(),
                    QString::number(static_cast<int>(face == m_view.currentFace())), QString::number(ratio)}
            .join(u'\n');
    Heading& heading = m_headings[face];
    if (std::exchange(heading.says, says) != says) {
        heading.image = QPixmap((band.size() * ratio).toSize());
        heading.image.setDevicePixelRatio(ratio);
        heading.image.fill(colors.canvas);
        QPainter writer(&heading.image);
        writer.setFont(painter.font());
        writeHeading(writer, band, face, standing, colors);
    }
    painter.drawPixmap(tile.topLeft() + QPointF(2, 2), heading.image);
    if (standing.violations > 0 || standing.decides) {
        painter.setPen(QPen(withAlpha(standing.violations > 0 ? colors.bad : colors.warning, 0.6), 1));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(tile.adjusted(2.5, 2.5, -2.5, -2.5));
    }
}

void FacesView::writeHeading(QPainter& painter, const QRectF& band, std::size_t face, const Standing& standing,
                             const Colors& colors) const {
    const QColor tint = standing.violations > 0 ? colors.bad : colors.warning;
    const bool marked = standing.violations > 0 || standing.decides;
    painter.fillRect(band, marked ? blend(colors.canvas, tint, 0.16) : colors.floor);
    QRectF line(band.left() + 5, band.top(), band.width() - 10, fontMetrics().height() + 4);
    const auto write = [&](const QString& text, double room, Qt::Alignment side) {
        // Faces differ in their first word and in their last.
        const Qt::TextElideMode cut = side == Qt::AlignLeft ? Qt::ElideMiddle : Qt::ElideRight;
        const QString fitted = painter.fontMetrics().elidedText(text.simplified(), cut, qRound(room));
        painter.drawText(line, static_cast<int>(side | Qt::AlignVCenter), fitted);
        return painter.fontMetrics().horizontalAdvance(fitted);
    };
    painter.setPen(face == m_view.currentFace() ? colors.accent : colors.text);
    const int taken = write(faces()[face].name, line.width(), Qt::AlignLeft);
    painter.setPen(marked ? tint : colors.muted);
    QString remark = remarkOn(standing);
    const double room = line.width() - taken - 8;
    if (m_view.usesWalls() && painter.fontMetrics().horizontalAdvance(remark) > room)
        remark = marked ? QStringLiteral("✕") : QString();
    write(remark, room, Qt::AlignRight);
    if (const std::optional<PlateLoad>& load = standing.load) {
        line = {line.left(), line.bottom() - 3, line.width(), band.bottom() - line.bottom() + 2};
        painter.setPen(load->met() ? colors.muted : colors.bad);
        const int written = write(loadText(*load), line.width(), Qt::AlignLeft);
        QRectF gauge(line.left() + written + 8, line.center().y() - 2, line.width() - written - 8, 4);
        if (load->most && gauge.width() > 12) {
            painter.fillRect(gauge, withAlpha(colors.muted, 0.2));
            gauge.setWidth(gauge.width() * (load->watts >= *load->most ? 1 : load->watts / *load->most));
            painter.fillRect(gauge, load->met() ? colors.good : colors.bad);
        }
    }
}

std::vector<Lead> FacesView::paintDrawing(QPainter& painter, const Colors& colors) {
    if (!isLaidOut())
        return {};
    const std::vector<Standing> all = standings();
    std::vector<Lead> leads;
    for (std::size_t face = 0; face < faces().size(); ++face) {
        const Viewport viewport = viewportOf(face);
        const Picture seen(m_document, m_view, viewport.movedTo({}), face);
        painter.save();
        painter.translate(viewport.frame().topLeft());
        painter.setClipRect(seen.viewport().frame());
        for (const Lead& lead :
             m_painter.paint(painter, seen, face == m_view.currentFace() ? extras() : SectionPainter::Extras(), colors))
            leads.push_back({lead.area.translated(viewport.frame().topLeft()), lead.violation});
        painter.restore();
        paintHeading(painter, face, all[face], colors);
    }
    if (m_view.options().colorMode != ColorMode::Part)
        paintLegend(painter, rect(), m_view.coloring(), colors);
    const QSizeF spare = size() - m_viewport.frame().size();
    paintScale(painter, m_viewport.movedTo({spare.width(), spare.height()}), project().units, colors,
               !m_view.usesWalls());
    return leads;
}

} // namespace poise::ui
