#pragma once

#include "ui/scene/scene_renderer.h"
#include "ui/views/gesture.h"
#include "ui/views/part_view.h"

namespace poise::ui {

/// The module in three dimensions.
class SceneView : public PartView {
    Q_OBJECT

public:
    enum class Status { Drawing, Current, NoOpenGl };

    explicit SceneView(Workspace& workspace);

    std::optional<std::size_t> partAt(QPointF pixel) const override;
    std::optional<Fixture> fixtureAt(QPointF pixel) const override;
    QPointF pixelOf(const Vec3& point) const override { return m_camera.pixelOf(point); }
    void zoomToFit() override;
    void lookFrom(double azimuth, double elevation);
    Status status() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    void invalidate();
    void frameModule(bool exactly);
    void orbit(QPointF pixels);
    void advance();
    void paintAxes(QPainter& painter, const Colors& colors) const;
    void paintWallNames(QPainter& painter, const Colors& colors) const;
    /// The part that a drag from there moves, in place of the camera.
    std::optional<std::size_t> gripAt(QPointF pixel) const;
    void cancelDrag();

    Workspace& m_workspace;
    Camera m_camera;
    SceneRenderer::Picture m_picture;
    std::unique_ptr<SceneRenderer> m_renderer;
    bool m_outdated = true;
    bool m_inFlight = false;
    int m_failures = 0;
    QElapsedTimer m_sinceRequest;
    qint64 m_restUntil = 0;
    QTimer m_pacer;
    QPointF m_pressPixel;
    QPointF m_pointer;
    bool m_turning = false;
    bool m_spent = false; ///< The press began a drag, and does nothing more.
    std::optional<std::size_t> m_grip;
    /// Shared with the event that is calling it, since what it does to the document may end it.
    std::shared_ptr<Gesture> m_drag;
};

} // namespace poise::ui
