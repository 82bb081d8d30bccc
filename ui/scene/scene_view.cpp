#include "ui/scene/scene_view.h"

#include "ui/document/shaping.h"
#include "ui/scene/scene_drag.h"
#include "ui/text/wording.h"
#include "ui/views/marks.h"

#include <QMouseEvent>

#include <algorithm>

namespace poise::ui {

SceneView::SceneView(Workspace& workspace) : PartView(workspace), m_workspace(workspace) {
    setAccessibleName(tr("3D view"));
    m_pacer.setInterval(8);
    m_sinceRequest.start();
    connect(&m_pacer, &QTimer::timeout, this, &SceneView::advance);
    connect(&m_document, &Document::selectionChanged, this, &SceneView::invalidate);
    connect(&m_view, &ViewState::selectedFixturesChanged, this, &SceneView::invalidate);
    connect(&m_view, &ViewState::shownGroupChanged, this, &SceneView::invalidate);
    connect(&m_view, &ViewState::sectionMoved, this, &SceneView::invalidate);
    connect(&m_view, &ViewState::optionsChanged, this, [this] { frameModule(true); });
    connect(&m_document, &Document::changed, this,
            [this](Change change) { change == Change::Replaced ? zoomToFit() : frameModule(false); });
    connect(&m_document, &Document::dragEnded, this, [this] {
        m_drag.reset();
        frameModule(false);
    });
}

SceneView::Status SceneView::status() const {
    // One failure may be a lost context.
    if (m_failures > 1)
        return Status::NoOpenGl;
    return m_outdated || m_inFlight ? Status::Drawing : Status::Current;
}

void SceneView::zoomToFit() {
    m_camera.zoom = 1;
    m_camera.shift = {};
    frameModule(true);
}

void SceneView::lookFrom(double azimuth, double elevation) {
    m_camera.azimuth = azimuth;
    m_camera.elevation = elevation;
    zoomToFit();
}

void SceneView::frameModule(bool exactly) {
    // Small changes of the radius should be seen as such, not as the parts swelling.
    const Staging staging(project(), m_view);
    const double radius = staging.radius();
    if (exactly || (!m_drag && (radius > 1.08 * m_camera.radius || radius < 0.9 * m_camera.radius)))
        m_camera.radius = radius;
    m_camera.height = staging.height();
    invalidate();
}

void SceneView::invalidate() {
    m_outdated = true;
    // The first paint starts the renderer, so that loading the driver does not delay the window.
    if (m_renderer && status() != Status::NoOpenGl && !m_pacer.isActive())
        m_pacer.start();
}

void SceneView::advance() {
    if (!m_renderer)
        m_renderer = std::make_unique<SceneRenderer>();
    if (std::optional<SceneRenderer::Picture> picture = m_renderer->collect()) {
        m_picture = std::move(*picture);
        m_inFlight = false;
        m_failures = m_picture.image.isNull() ? m_failures + 1 : 0;
        m_outdated = m_outdated || m_failures > 0;
        // A software renderer shares the processor with the search and the pointer, so it gets a part of the time.
        m_restUntil = std::min<qint64>(4 * m_sinceRequest.elapsed(), 1000);
        update();
    }
    const bool resting = (m_document.dragging() || m_workspace.optimizer.running()) && !m_turning && !underMouse() &&
                         m_sinceRequest.elapsed() < m_restUntil;
    if (status() != Status::Drawing || (!m_inFlight && visibleRegion().isEmpty())) {
        m_pacer.stop();
    } else if (!m_inFlight && !resting) {
        Scene scene = composeScene(m_document, m_view, m_camera, Colors(palette()));
        scene.pixelRatio = devicePixelRatioF();
        m_outdated = false;
        m_inFlight = true;
        m_sinceRequest.start();
        m_renderer->request(std::move(scene));
    }
}

std::optional<std::size_t> SceneView::partAt(QPointF pixel) const {
    if (status() == Status::NoOpenGl)
        return std::nullopt;
    const Staging staging(project(), m_view);
    std::optional<std::size_t> found;
    std::optional<double> nearest;
    for (std::size_t index = 0; index < project().partCount(); ++index) {
        const std::optional<Convex> solid = staging.staged(index);
        const std::optional<double> nearness = solid ? m_camera.hit(*solid, pixel) : std::nullopt;
        if (nearness > nearest) {
            nearest = nearness;
            found = index;
        }
    }
    return found;
}

std::optional<Fixture> SceneView::fixtureAt(QPointF pixel) const {
    if (status() == Status::NoOpenGl)
        return std::nullopt;
    std::optional<Fixture> found = PartView::fixtureAt(pixel);
    // The others are see-through, so the parts behind them come first.
    if (found || partAt(pixel))
        return found;
    const Staging staging(project(), m_view);
    std::optional<double> nearest;
    for (const Fixture::Kind kind : stagedFixtureKinds) {
        for (std::size_t row = 0; row < countOf(project(), kind); ++row) {
            const std::optional<Convex> solid = staging.staged(Fixture{kind, row});
            if (const auto nearness = solid ? m_camera.hit(*solid, pixel) : std::nullopt; nearness > nearest) {
                nearest = nearness;
                found = {kind, row};
            }
        }
    }
    return found;
}

void SceneView::paintEvent(QPaintEvent* /*event*/) {
    const Colors colors(palette());
    QPainter painter(this);
    painter.fillRect(rect(), colors.canvas);
    if (status() == Status::NoOpenGl) {
        painter.setPen(colors.muted);
        painter.drawText(rect().adjusted(16, 0, -16, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("The 3D view needs OpenGL 3.3, which this display lacks. Everything else works."));
        return;
    }
    if (!m_picture.image.isNull()) {
        m_outdated = m_outdated || m_picture.image.devicePixelRatio() != devicePixelRatioF();
        painter.drawImage(QPoint(), m_picture.image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(smallFont(font()));
        paintWallNames(painter, colors);
        paintAxes(painter, colors);
    }
    paintFocusMark(painter, *this, colors);
    if (m_outdated && !m_pacer.isActive())
        m_pacer.start();
}

void SceneView::paintWallNames(QPainter& painter, const Colors& colors) const {
    const Staging staging(project(), m_view);
    for (std::size_t wall = 0; wall < project().container.wallCount(); ++wall) {
        const std::optional<Convex> plate = staging.foldedWall(wall);
        if (!plate)
            continue;
        const Vec3 edge = plate->frame.fromOwn({0, plate->halves.y(), 0});
        // Behind the module, it would seem to name what is in front.
        const Vec3 seen = m_picture.camera.rotation() * edge;
        if (seen.z() < 0 && std::abs(seen.x()) < 0.6 * drawnEnclosure(project()).radius() &&
            std::abs(m_picture.camera.elevation) < 50)
            continue;
        const QString name = faceName(project(), Face::ofWall(wall)).simplified();
        paintTag(painter, m_picture.camera.pixelOf(edge), painter.fontMetrics().elidedText(name, Qt::ElideRight, 90),
                 colors.muted, colors);
    }
}

void SceneView::paintAxes(QPainter& painter, const Colors& colors) const {
    const Camera& camera = m_picture.camera;
    const QPointF origin = camera.pixelOf(Vec3::Zero());
    const auto paintArm = [&](QPointF from, QPointF arm, const QString& name, const QColor& color) {
        if (arm.manhattanLength() < 6)
            return;
        painter.setPen(QPen(color, 1.2));
        painter.drawLine(from, from + arm);
        const QPointF end = from + arm * (1 + 8 / std::hypot(arm.x(), arm.y()));
        painter.drawText(QRectF(end - QPointF(10, 10), QSizeF(20, 20)), Qt::AlignCenter, name);
    };
    paintOrigin(painter, camera.pixelOf({0, 0, datumOf(project())}), colors);
    const MassProperties& whole = m_document.verdict().whole;
    const QPointF center = camera.pixelOf(whole.center);
    paintFixedMasses(
        painter, project(), m_view.selectedFixtures(), [&](const Vec3& point) { return camera.pixelOf(point); },
        colors);
    for (Eigen::Index axis = 0; axis < 3; ++axis) {
        paintArm(QPointF(28, height() - 22), (camera.pixelOf(Vec3::Unit(axis) * 18 / camera.scale()) - origin),
                 QStringLiteral("xyz").at(axis), colors.muted);
        if (whole.mass <= 0)
            continue;
        // An axis has no sign; this choice keeps it from flipping between frames.
        Vec3 direction = whole.principalAxes.col(axis);
        direction *= direction.maxCoeff() < -direction.minCoeff() ? -1 : 1;
        const double radius = std::min(camera.radius, 1.12 * drawnEnclosure(project()).radius());
        const double length =
            std::abs(direction.z()) > 0.7 ? std::max(0.55 * camera.height, 0.3 * radius) : 1.05 * radius;
        const QPointF arm = camera.pixelOf(length * direction) - origin;
        paintArm(center, arm, tr("J%1").arg(axis + 1), colors.text);
    }
    QPolygonF travel({center});
    for (const Readouts& state : m_document.verdict().states)
        travel << camera.pixelOf(state.whole.center);
    paintTravel(painter, travel, colors);
    if (whole.mass > 0)
        paintCenterMark(painter, center, colors);
}

void SceneView::resizeEvent(QResizeEvent* /*event*/) {
    m_camera.size = size().expandedTo({1, 1});
    invalidate();
}

void SceneView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        invalidate();
    PartView::changeEvent(event);
}

void SceneView::wheelEvent(QWheelEvent* event) {
    const double zoom = std::clamp(m_camera.zoom * zoomFactor(*event), 0.2, 100.0);
    const QPointF anchor = event->position() - QRectF(rect()).center();
    m_camera.shift = anchor + (m_camera.shift - anchor) * zoom / m_camera.zoom;
    m_camera.zoom = zoom;
    invalidate();
}

void SceneView::orbit(QPointF pixels) {
    const double scale = m_camera.scale();
    m_camera.azimuth -= 0.5 * pixels.x();
    m_camera.elevation = std::clamp(m_camera.elevation + 0.5 * pixels.y(), -90.0, 90.0);
    m_camera.zoom *= scale / m_camera.scale();
    invalidate();
}

std::optional<std::size_t> SceneView::gripAt(QPointF pixel) const {
    // Parts that fill the picture would leave nothing to orbit by, so there it takes a selected one.
    const std::optional<std::size_t> part = fixtureAt(pixel) ? std::nullopt : partAt(pixel);
    return part && !project().part(*part).locked && (m_view.usesWalls() || m_document.isSelected(*part)) ? part
                                                                                                         : std::nullopt;
}

void SceneView::cancelDrag() {
    if (const std::shared_ptr<Gesture> drag = std::exchange(m_drag, nullptr))
        drag->cancel();
}

void SceneView::focusOutEvent(QFocusEvent* event) {
    cancelDrag();
    PartView::focusOutEvent(event);
}

void SceneView::mousePressEvent(QMouseEvent* event) {
    if (m_drag)
        return;
    m_pressPixel = m_pointer = event->position();
    m_turning = m_spent = false;
    const bool plain = event->button() == Qt::LeftButton && !event->modifiers().testFlag(Qt::ShiftModifier);
    m_grip = plain ? gripAt(m_pressPixel) : std::nullopt;
}

void SceneView::mouseMoveEvent(QMouseEvent* event) {
    const bool away = (event->position() - m_pressPixel).manhattanLength() > 3;
    if (const std::optional<std::size_t> part = away ? std::exchange(m_grip, std::nullopt) : std::nullopt;
        part && *part < project().partCount()) {
        if (!m_document.isSelected(*part))
            selectByClick(part, {});
        m_drag = std::make_shared<SceneDrag>(m_workspace, m_camera, *part, m_pressPixel);
        m_spent = true;
    }
    if (const std::shared_ptr<Gesture> drag = m_drag)
        drag->move({event->position(), event->modifiers()});
    m_turning = !m_spent && (m_turning || away);
    if (!m_turning)
        return;
    const QPointF step = event->position() - std::exchange(m_pointer, event->position());
    if (event->buttons().testFlag(Qt::MiddleButton) || event->modifiers().testFlag(Qt::ShiftModifier)) {
        m_camera.shift += step;
        invalidate();
    } else if (event->buttons().testFlag(Qt::LeftButton)) {
        orbit(step);
    }
}

void SceneView::mouseReleaseEvent(QMouseEvent* event) {
    m_grip.reset();
    if (m_drag && event->button() == Qt::LeftButton)
        std::exchange(m_drag, nullptr)->release({event->position(), event->modifiers()});
    if (std::exchange(m_turning, false) || m_spent || event->button() != Qt::LeftButton)
        return;
    if (const std::optional<Fixture> fixture = fixtureAt(event->position()))
        selectByClick(*fixture, event->modifiers());
    else
        selectByClick(partAt(event->position()), event->modifiers());
}

void SceneView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Escape && m_drag)
        cancelDrag();
    else if (key == Qt::Key_Left || key == Qt::Key_Right)
        orbit({key == Qt::Key_Left ? -20.0 : 20.0, 0});
    else if (key == Qt::Key_Up || key == Qt::Key_Down)
        orbit({0, key == Qt::Key_Up ? -20.0 : 20.0});
    else
        PartView::keyPressEvent(event);
}

} // namespace poise::ui
