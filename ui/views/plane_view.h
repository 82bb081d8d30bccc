#pragma once

#include "ui/document/neighbours.h"
#include "ui/look/theme.h"
#include "ui/views/part_view.h"
#include "ui/views/tag_placer.h"
#include "ui/views/turn_handle.h"
#include "ui/views/viewport.h"

namespace poise::ui {

/// A flat drawing in which parts and fixtures are selected, dragged, turned and nudged.
class PlaneView : public PartView {
    Q_OBJECT

public:
    PlaneView(Workspace& workspace, Eigen::Index across, Eigen::Index up);

    QPointF pixelOf(const Vec3& point) const override { return m_viewport.pixelOf(point); }
    void zoomToFit() override;
    const Viewport& viewport() const { return m_viewport; }
    /// Those drawn beside the dragged part.
    std::vector<GapLine> shownGaps() const;
    /// As they were last painted.
    const std::vector<Lead>& leads() const { return m_leads; }
    /// One serves the whole selection. There is none unless the view is from above.
    std::optional<TurnHandle> turnHandle() const;

protected:
    /// Half the container's width and height in this plane.
    virtual QSizeF halfExtent() const = 0;
    virtual bool boxSelects(const Part& part, const QRectF& box) const = 0;
    /// Where the part under the pointer goes, given where the pointer would have it.
    virtual Vec3 snapped(std::size_t part, const Vec3& wanted, const Snapping& snapping) const = 0;
    virtual std::vector<GapLine> gapsOf(std::size_t part) const = 0;
    virtual std::vector<Lead> paintDrawing(QPainter& painter, const Colors& colors) = 0;
    /// Where the held parts go, given where the pointer would have them.
    virtual std::vector<Vec3> settled(std::vector<Vec3> positions) const { return positions; }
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
    QRectF boundsOf(const Part& part) const { return m_viewport.boundsOf(solidOf(project(), part)); }
    void refit();
    bool onTurnHandle(QPointF pixel) const;
    std::optional<Violation> leadAt(QPointF pixel) const;
    bool panning() const { return m_spaceHeld; }
    /// The part that is pressed, to be dragged.
    std::optional<std::size_t> pressedPart() const;
    std::optional<std::size_t> draggedPart() const;

    Viewport m_viewport;

private:
    enum class Gesture { None, Pan, Box, PressFixture, DragFixture, Press, Drag, Turn };

    bool holds() const { return m_gesture >= Gesture::PressFixture; }
    /// The part that was pressed last, if it is selected and can be turned here, or else the first such.
    std::optional<std::size_t> partWithHandle() const;
    void pressHandle();
    void turnParts(Qt::KeyboardModifiers modifiers);
    void pressPart(std::size_t part, Qt::KeyboardModifiers modifiers);
    void pressFixture(const Fixture& fixture, Qt::KeyboardModifiers modifiers);
    /// From the press to the pointer; with Shift, along one axis.
    Vec3 dragShift(Qt::KeyboardModifiers modifiers) const;
    /// None while Ctrl or Shift is held.
    std::optional<Snapping> snappingFor(Qt::KeyboardModifiers modifiers) const;
    void nudge(const Vec3& shift, bool repeated);
    void dragParts(Qt::KeyboardModifiers modifiers);
    void selectBox();
    void zoomTo(const Indices& parts);
    void cancelGesture();
    Qt::CursorShape idleCursor() const;
    void showCursor();

    const Optimizer& m_optimizer;
    bool m_following = true;
    bool m_spaceHeld = false;
    Units m_units;
    Gesture m_gesture = Gesture::None;
    QPointF m_pressPixel;
    QPointF m_pointer;
    Vec3 m_pressPoint = Vec3::Zero();
    std::size_t m_pressedPart = 0;
    Fixture m_pressedFixture;
    std::vector<Vec3> m_origins; ///< Of the held parts.
    Vec3 m_pressedOrigin = Vec3::Zero();
    std::vector<double> m_startAngles; ///< Of the held parts.
    double m_pressedAngle = 0;
    int m_handleSide = 0;
    Indices m_selectionBeforeBox;
    std::vector<Lead> m_leads;
};

} // namespace poise::ui
