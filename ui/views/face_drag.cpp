#include "ui/views/face_drag.h"

#include "ui/views/marks.h"

namespace poise::ui {

std::optional<Seat> FaceDrag::seatOf(std::size_t part, std::size_t face) const {
    return seatOn(m_document.project(), m_document.project().part(part), m_faces.faces()[face].face);
}

QString FaceDrag::objectionTo(std::size_t part, std::size_t face) const {
    if (face == m_pressedFace)
        return {};
    const std::optional<Seat> seat = seatOf(part, face);
    if (!seat)
        return FacesView::tr("Its mount does not allow this face");
    return seat->fits ? QString() : FacesView::tr("It is too tall for this face");
}

double FaceDrag::heightOf(std::size_t part) const {
    const std::size_t face = m_faces.currentFace();
    const bool stays = face == m_pressedFace || !objectionTo(part, face).isEmpty();
    return stays ? m_document.beforeDrag().part(part).position.value().z() : seatOf(part, face).value().z;
}

std::vector<Vec3> FaceDrag::positionsFor(const Vec3& wanted, const Snapping& snapping) const {
    // It snaps to the neighbours that it will have.
    std::vector<Vec3> positions = PartDrag::positionsFor({wanted.x(), wanted.y(), heightOf(m_part)}, snapping);
    for (std::size_t place = 0; place < positions.size(); ++place) {
        const std::size_t part = m_document.held()[place];
        if (m_overBarredFace)
            positions[place] = m_document.beforeDrag().part(part).position.value();
        else
            positions[place].z() = heightOf(part);
    }
    return positions;
}

void FaceDrag::move(const Pointer& pointer) {
    const std::size_t face = m_faces.faceAt(pointer.pixel);
    m_overBarredFace = !objectionTo(m_part, face).isEmpty();
    m_faces.showFace(m_overBarredFace ? m_pressedFace : face);
    PartDrag::move(pointer);
}

void FaceDrag::paint(QPainter& painter, const Colors& colors) const {
    for (std::size_t face = 0; face < m_faces.faces().size() && m_moving; ++face) {
        if (const QString objection = objectionTo(m_part, face); !objection.isEmpty()) {
            const QRectF picture = m_faces.viewportOf(face).frame();
            painter.setClipRect(picture);
            painter.fillRect(picture, withAlpha(colors.canvas, 0.7));
            paintTag(painter, picture.center(), objection, colors.text, colors);
            painter.setClipping(false);
        }
    }
}

} // namespace poise::ui
