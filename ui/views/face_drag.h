#pragma once

#include "ui/views/drags.h"
#include "ui/views/faces_view.h"

namespace poise::ui {

/// A drag of parts among the pictures of all faces, which takes them to the face under the pointer.
class FaceDrag : public PartDrag {
public:
    FaceDrag(FacesView& view, std::size_t part, QPointF pixel);

    void move(const Pointer& pointer) override;
    /// Veils the faces that the part cannot go to, and says why.
    void paint(QPainter& painter, const Colors& colors) const override;

private:
    /// Where a held part was.
    struct Start {
        std::optional<Face> face;
        Frame plane; ///< Of its picture.
        Vec2 place;  ///< In that.
    };

    void follow(const Pointer& pointer, const Snapping& snapping) override;
    /// Why the part cannot go there; empty if it can.
    QString objectionTo(std::size_t part, std::size_t face) const;
    /// That held part, shifted by so much in the pictures, and on the current face if it may go there.
    Part carried(std::size_t place, const Vec2& shift) const;

    FacesView& m_faces;
    std::size_t m_pressedFace;
    Vec2 m_press; ///< In its picture.
    std::vector<Start> m_starts;
    QStringList m_objections; ///< To the pressed part, for each face.
    bool m_overBarredFace = false;
};

} // namespace poise::ui
