#pragma once

#include "ui/views/drags.h"
#include "ui/views/faces_view.h"

namespace poise::ui {

/// A drag of parts among the pictures of all faces, which takes them to the face under the pointer.
class FaceDrag : public PartDrag {
public:
    FaceDrag(FacesView& view, std::size_t part, QPointF pixel)
        : PartDrag(view, part, pixel), m_faces(view), m_pressedFace(view.faceAt(pixel)) {}

    void move(const Pointer& pointer) override;
    /// Veils the faces that the part cannot go to, and says why.
    void paint(QPainter& painter, const Colors& colors) const override;

private:
    std::vector<Vec3> positionsFor(const Vec3& wanted, const Snapping& snapping) const override;
    std::optional<Seat> seatOf(std::size_t part, std::size_t face) const;
    /// Why the part cannot go there; empty if it can.
    QString objectionTo(std::size_t part, std::size_t face) const;
    /// The height of a held part while the drag is on the current face.
    double heightOf(std::size_t part) const;

    FacesView& m_faces;
    std::size_t m_pressedFace;
    bool m_overBarredFace = false;
};

} // namespace poise::ui
