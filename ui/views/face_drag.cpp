#include "ui/views/face_drag.h"

#include "core/analysis/sites.h"
#include "ui/views/marks.h"

#include <algorithm>

namespace poise::ui {

FaceDrag::FaceDrag(FacesView& view, std::size_t part, QPointF pixel)
    : PartDrag(view, part, pixel), m_faces(view), m_pressedFace(view.faceAt(pixel)),
      m_press(view.planeOf(m_pressedFace).toOwn(m_pressPoint).head<2>()) {
    for (const std::size_t index : m_document.held()) {
        const Placed& placed = view.state().placed()[index];
        const Frame plane = placed.picture ? view.planeOf(*placed.picture) : Frame();
        m_starts.push_back({placed.face, plane, plane.toOwn(placed.solid.center()).head<2>()});
    }
    for (std::size_t face = 0; face < view.faces().size(); ++face)
        m_objections << objectionTo(part, face);
}

QString FaceDrag::objectionTo(std::size_t part, std::size_t face) const {
    if (face == m_pressedFace)
        return {};
    const Project& project = m_document.project();
    const Part& moved = project.part(part);
    const Face& target = m_faces.faces()[face].face;
    const std::optional<Seat> seat = seatOn(project, moved, target);
    if (target.isLevel() ? !seat : !moved.mount || !allows(project, *moved.mount, target))
        return FacesView::tr("Its mount does not allow this face");
    if (seat)
        return seat->fits ? QString() : FacesView::tr("It is too tall for this face");
    // By hand it takes any angle.
    Part turning = moved;
    turning.turns = Turns::Free;
    return mayFit(project, turning, target) ? QString() : FacesView::tr("It is too large for this face");
}

Part FaceDrag::carried(std::size_t place, const Vec2& shift) const {
    const Project& project = m_document.project();
    const Start& start = m_starts[place];
    const std::size_t index = m_document.held()[place];
    const std::size_t current = m_view.state().currentFace();
    const bool stays = current == m_pressedFace || !objectionTo(index, current).isEmpty();
    const Vec2 point = start.place + shift;
    Part part = project.part(index);
    part.position = (stays ? start.plane : m_faces.planeOf(current)).fromOwn({point.x(), point.y(), 0});
    const std::optional<Face> face = stays ? start.face : m_faces.faces()[current].face;
    if (face && !face->isLevel())
        putOn(project, part, *face);
    else
        part.position->z() = stays ? m_origins[place].z() : seatOn(project, part, face.value()).value().z;
    noteFace(project, part, face);
    return part;
}

void FaceDrag::follow(const Pointer& pointer, const Snapping& snapping) {
    const Project& project = m_document.project();
    const Indices& held = m_document.held();
    std::vector<Vec3> positions = m_origins;
    std::vector<std::optional<Face>> faces;
    faces.reserve(held.size());
    for (const Start& start : m_starts)
        faces.push_back(start.face);
    if (m_overBarredFace)
        return m_document.dragTo(positions, faces);

    const Frame& plane = m_view.viewport().plane();
    const Vec3 seen = m_view.viewport().pointAt(pointer.pixel) - plane.fromOwn({m_press.x(), m_press.y(), 0});
    const auto lead = static_cast<std::size_t>(std::ranges::find(held, m_part) - held.begin());
    // It snaps to the neighbours that it will have.
    const Vec3 snapped = snapAcross(
        project, carried(lead, plane.axes.leftCols<2>().transpose() * constrained(seen, pointer)), held, snapping);
    const Vec2 shift = plane.toOwn(snapped).head<2>() - m_starts.at(lead).place;
    for (std::size_t place = 0; place < held.size(); ++place) {
        const Part part = carried(place, shift);
        positions[place] = place == lead ? snapped : part.position.value();
        faces[place] = poseOf(project, part).face;
    }
    m_document.dragTo(positions, faces);
}

void FaceDrag::move(const Pointer& pointer) {
    const std::size_t face = m_faces.faceAt(pointer.pixel);
    m_overBarredFace = !m_objections.at(static_cast<qsizetype>(face)).isEmpty();
    m_view.state().showFace(m_overBarredFace ? m_pressedFace : face);
    PartDrag::move(pointer);
}

void FaceDrag::paint(QPainter& painter, const Colors& colors) const {
    for (std::size_t face = 0; face < m_faces.faces().size() && m_moving; ++face) {
        if (const QString& objection = m_objections.at(static_cast<qsizetype>(face)); !objection.isEmpty()) {
            const QRectF picture = m_faces.viewportOf(face).frame();
            painter.setClipRect(picture);
            painter.fillRect(picture, withAlpha(colors.canvas, 0.7));
            if (tagSize(painter, objection).width() <= picture.width()) {
                paintTag(painter, picture.center(), objection, colors.text, colors);
            } else {
                painter.setPen(colors.text);
                painter.drawText(picture.adjusted(4, 0, -4, 0), Qt::AlignCenter | Qt::TextWordWrap, objection);
            }
            painter.setClipping(false);
        }
    }
}

} // namespace poise::ui
