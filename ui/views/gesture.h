#pragma once

#include "ui/look/theme.h"

#include <QPainter>

#include <optional>

namespace poise::ui {

struct Pointer {
    QPointF pixel;
    Qt::KeyboardModifiers modifiers;
};

/// What one press of the mouse does until it is let go. It holds all the state of that, and a view has at most one.
class Gesture {
public:
    Gesture() = default;
    Q_DISABLE_COPY_MOVE(Gesture)
    virtual ~Gesture() = default;

    virtual void move(const Pointer& pointer) = 0;
    virtual void release(const Pointer& /*pointer*/) {}
    /// By Escape, or when the view loses the focus.
    virtual void cancel() {}
    /// Such a gesture ends when the document lets go, as it does for an edit or an undo.
    virtual bool holdsDocument() const { return false; }
    virtual Qt::CursorShape cursor() const { return Qt::ArrowCursor; }
    /// The part that has begun to follow the pointer.
    virtual std::optional<std::size_t> movingPart() const { return std::nullopt; }
    virtual bool hidesTurnHandle() const { return false; }
    /// Over the drawing.
    virtual void paint(QPainter& /*painter*/, const Colors& /*colors*/) const {}
};

} // namespace poise::ui
