#pragma once

#include "ui/views/plane_view.h"

namespace poise::ui {

// The gestures that leave the project as it is.

class Pan : public Gesture {
public:
    Pan(PlaneView& view, QPointF pixel) : m_view(view), m_pixel(pixel) {}

    void move(const Pointer& pointer) override { m_view.pan(pointer.pixel - std::exchange(m_pixel, pointer.pixel)); }
    Qt::CursorShape cursor() const override { return Qt::SizeAllCursor; }

private:
    PlaneView& m_view;
    QPointF m_pixel;
};

/// Adds the parts in a rectangle to those that were selected.
class BoxSelect : public Gesture {
public:
    BoxSelect(PlaneView& view, QPointF pixel)
        : m_view(view), m_box(pixel, pixel), m_before(view.document().selection()) {}

    void move(const Pointer& pointer) override;
    bool hidesTurnHandle() const override { return true; }
    void paint(QPainter& painter, const Colors& colors) const override;

private:
    PlaneView& m_view;
    QRectF m_box;
    Indices m_before;
};

class SectionDrag : public Gesture {
public:
    explicit SectionDrag(PlaneView& view) : m_view(view) {}

    void move(const Pointer& pointer) override {
        m_view.state().setSectionZ(m_view.viewport().pointAt(pointer.pixel).z());
    }
    Qt::CursorShape cursor() const override { return Qt::SizeVerCursor; }

private:
    PlaneView& m_view;
};

} // namespace poise::ui
