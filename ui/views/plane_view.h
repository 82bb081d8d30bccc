#pragma once

#include "ui/document/neighbours.h"
#include "ui/look/theme.h"
#include "ui/views/gesture.h"
#include "ui/views/part_view.h"
#include "ui/views/tag_placer.h"
#include "ui/views/turn_handle.h"
#include "ui/views/viewport.h"

#include <memory>

namespace poise::ui {

/// A flat drawing in which parts and fixtures are selected, dragged, turned and nudged.
class PlaneView : public PartView {
    Q_OBJECT

public:
    PlaneView(Workspace& workspace, const Frame& plane);

    QPointF pixelOf(const Vec3& point) const override { return m_viewport.pixelOf(point); }
    void zoomToFit() override;
    const Viewport& viewport() const { return m_viewport; }
    /// Those drawn beside the dragged part.
    std::vector<GapLine> shownGaps() const;
    /// As they were last painted.
    const std::vector<Lead>& leads() const { return m_leads; }
    /// One serves the whole selection. There is none unless the view looks along the axis of the turn.
    std::optional<TurnHandle> turnHandle() const;

    // What gestures ask of a view.
    void pan(QPointF pixels);
    /// Neighbours make way for a dragged part.
    bool steers() const { return m_optimizer.running() || m_optimizer.steersOnDrag(); }
    virtual bool boxSelects(std::size_t part, const QRectF& box) const = 0;
    /// Where the part under the pointer goes, given where the pointer would have it.
    virtual Vec3 snapped(const Part& wanted, const Snapping& snapping) const = 0;
    /// In a view of several pictures, makes this one the viewport.
    virtual void showPictureAt(QPointF /*pixel*/) {}

protected:
    /// What a press of the left button begins there, after it has selected what it hit; null if nothing.
    virtual std::shared_ptr<Gesture> gestureAt(const Pointer& pointer);
    virtual std::shared_ptr<Gesture> dragOf(std::size_t part, QPointF pixel);
    /// While no button is held.
    virtual Qt::CursorShape cursorAt(QPointF pixel) const;
    /// Whether a part is drawn so that it can be turned here.
    virtual bool offersTurnOf(std::size_t /*part*/) const { return false; }
    /// Half the container's width and height in this plane.
    virtual QSizeF halfExtent() const = 0;
    virtual std::vector<GapLine> gapsOf(std::size_t part) const = 0;
    virtual std::vector<Lead> paintDrawing(QPainter& painter, const Colors& colors) = 0;
    /// Gives the viewport its frame.
    virtual void layOut() { m_viewport.resize(size()); }

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

    /// Follows the container, unless the user has zoomed or is dragging.
    void keepInView();
    void refit();
    bool onTurnHandle(QPointF pixel) const;
    std::optional<Violation> leadAt(QPointF pixel) const;
    const Gesture* gesture() const { return m_gesture.get(); }

    Viewport m_viewport;

private:
    /// The part that was pressed last, if it is selected and can be turned here, or else the first such.
    std::optional<std::size_t> partWithHandle() const;
    void nudge(const Vec3& shift, bool repeated);
    void zoomTo(const Indices& parts);
    void cancelGesture();
    void showCursor();

    const Optimizer& m_optimizer;
    bool m_following = true;
    bool m_spaceHeld = false;
    Units m_units;
    /// Shared with the event that is calling it, since what it does to the document may end it.
    std::shared_ptr<Gesture> m_gesture;
    QPointF m_pointer;
    std::size_t m_pressedPart = 0;
    std::vector<Lead> m_leads;
};

} // namespace poise::ui
