#pragma once

#include "ui/views/plane_view.h"

namespace poise::ui {

/// A gesture that takes hold of something in the document, and is one undo step.
class Drag : public Gesture {
public:
    void release(const Pointer& /*pointer*/) override { m_document.endDrag(); }
    void cancel() override { m_document.cancelDrag(); }
    bool holdsDocument() const override { return true; }
    Qt::CursorShape cursor() const override { return Qt::ClosedHandCursor; }

protected:
    Drag(PlaneView& view, QPointF pixel);

    /// False until the pointer has gone far enough for this to be no click.
    bool leavesThePress(const Pointer& pointer);
    /// From the press to the pointer.
    Vec3 shiftTo(const Pointer& pointer) const;
    /// With Shift, a shift in the view's plane keeps to one of its axes.
    Vec3 constrained(const Vec3& shift, const Pointer& pointer) const;
    /// None while Ctrl or Shift is held.
    std::optional<Snapping> snappingFor(const Pointer& pointer) const;

    PlaneView& m_view;
    Document& m_document;
    Vec3 m_pressPoint;
    bool m_moving = false;

private:
    QPointF m_pressPixel;
};

/// Moves the selected parts with the one that was pressed. Those on walls and panels keep to their faces.
class PartDrag : public Drag {
public:
    PartDrag(PlaneView& view, std::size_t part, QPointF pixel);

    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    std::optional<std::size_t> movingPart() const override { return m_moving ? std::optional(m_part) : std::nullopt; }
    bool hidesTurnHandle() const override { return m_moving; }

protected:
    virtual void follow(const Pointer& pointer, const Snapping& snapping);

    std::size_t m_part;
    Vec3 m_origin;
    std::vector<Vec3> m_origins; ///< Of the held parts.
};

/// Moves the selected fixtures. The one that was pressed is drawn to the container's middle and to the grid, and
/// otherwise keeps to the steps of a nudge, so that its numbers stay round.
class FixtureDrag : public Drag {
public:
    FixtureDrag(PlaneView& view, const Fixture& fixture, QPointF pixel);

    void move(const Pointer& pointer) override;

private:
    Fixture m_fixture;
};

/// Turns the selected parts, each about its own middle, by the handle of one.
class Turn : public Drag {
public:
    Turn(PlaneView& view, std::size_t part, QPointF pixel);

    void move(const Pointer& pointer) override;
    std::optional<std::size_t> movingPart() const override { return m_part; }
    /// It keeps to the side on which it was taken.
    TurnHandle handle() const {
        return {m_view.viewport(), m_document.project(), m_document.project().part(m_part), m_side};
    }

private:
    std::size_t m_part;
    int m_side;
    Vec3 m_middle;
    double m_angle;
    std::vector<double> m_angles; ///< Of the held parts.
};

} // namespace poise::ui
