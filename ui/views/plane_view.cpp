#include "ui/views/plane_view.h"

#include "ui/document/seating.h"
#include "ui/document/shaping.h"
#include "ui/views/fixture_drag.h"
#include "ui/views/marks.h"

#include <QMouseEvent>
#include <QPainter>
#include <QtMath>

#include <algorithm>
#include <cmath>

namespace poise::ui {
namespace {

constexpr double dragThreshold = 3;
constexpr double snapPixels = 6;

} // namespace

PlaneView::PlaneView(Workspace& workspace, Eigen::Index across, Eigen::Index up)
    : PartView(workspace), m_viewport(across, up), m_optimizer(workspace.optimizer) {
    setMouseTracking(true);
    const auto redraw = [this] { update(); };
    connect(&m_document, &Document::selectionChanged, this, redraw);
    connect(&m_document, &Document::markedSaved, this, redraw);
    connect(&m_view, &ViewState::selectedFixturesChanged, this, redraw);
    connect(&m_view, &ViewState::overlayChanged, this, redraw);
    connect(&m_view, &ViewState::optionsChanged, this, redraw);
    connect(&m_view, &ViewState::shownGroupChanged, this, redraw);
    connect(&m_view, &ViewState::shownStateChanged, this, redraw);
    connect(&m_view, &ViewState::sectionMoved, this, redraw);
    connect(&m_view, &ViewState::zoomRequested, this, &PlaneView::zoomTo);
    connect(&m_document, &Document::changed, this, [this](Change change) {
        if (change != Change::Layout)
            m_leads.clear();
        if (std::exchange(m_units, project().units) != project().units || change == Change::Replaced)
            zoomToFit();
        else
            keepInView();
    });
    connect(&m_document, &Document::dragEnded, this, [this] {
        if (holds())
            m_gesture = Gesture::None;
        keepInView();
        update();
    });
}

void PlaneView::zoomToFit() {
    m_following = true;
    m_viewport.fit(halfExtent());
    update();
}

void PlaneView::keepInView() {
    if (m_following && !m_document.dragging() && !m_viewport.suits(halfExtent()))
        zoomToFit();
}

void PlaneView::zoomTo(const Indices& parts) {
    QRectF bounds;
    for (const std::size_t index : parts)
        bounds |= boundsOf(project().part(index));
    const QRectF frame = m_viewport.frame();
    const double factor = 0.6 * std::min(frame.width() / bounds.width(), frame.height() / bounds.height());
    m_viewport.pan(frame.center() - bounds.center());
    m_viewport.zoom(factor, frame.center());
    m_following = false;
    update();
}

std::optional<std::size_t> PlaneView::pressedPart() const {
    return m_gesture == Gesture::Press ? std::optional(m_pressedPart) : draggedPart();
}

std::optional<std::size_t> PlaneView::draggedPart() const {
    return m_gesture == Gesture::Drag ? std::optional(m_pressedPart) : std::nullopt;
}

std::vector<GapLine> PlaneView::shownGaps() const {
    return m_gesture == Gesture::Drag || m_gesture == Gesture::Turn ? gapsOf(m_pressedPart) : std::vector<GapLine>();
}

std::optional<std::size_t> PlaneView::partWithHandle() const {
    if (!m_viewport.fromAbove() || m_gesture == Gesture::Drag || m_gesture == Gesture::Box)
        return std::nullopt;
    const auto takesHandle = [&](std::size_t index) {
        const Part& part = project().part(index);
        return canTurn(part) && !part.locked && m_view.cuts(part);
    };
    if (m_gesture == Gesture::Turn || (m_document.isSelected(m_pressedPart) && takesHandle(m_pressedPart)))
        return m_pressedPart;
    const auto first = std::find_if(m_document.selection().begin(), m_document.selection().end(), takesHandle);
    return first == m_document.selection().end() ? std::nullopt : std::optional(*first);
}

std::optional<TurnHandle> PlaneView::turnHandle() const {
    const std::optional<std::size_t> index = partWithHandle();
    if (!index)
        return std::nullopt;
    const Part& part = project().part(*index);
    return TurnHandle(m_viewport, project(), part,
                      m_gesture == Gesture::Turn ? m_handleSide : TurnHandle::sideInSight(m_viewport, project(), part));
}

bool PlaneView::onTurnHandle(QPointF pixel) const {
    const std::optional<TurnHandle> handle = turnHandle();
    return handle && handle->isAt(pixel);
}

std::optional<Violation> PlaneView::leadAt(QPointF pixel) const {
    const auto found = std::ranges::find_if(m_leads, [&](const Lead& lead) { return lead.area.contains(pixel); });
    return found == m_leads.end() ? std::nullopt : std::optional(found->violation);
}

void PlaneView::paintEvent(QPaintEvent* /*event*/) {
    const Colors colors(palette());
    QPainter painter(this);
    painter.fillRect(rect(), colors.canvas);
    painter.setFont(smallFont(font()));
    painter.setRenderHint(QPainter::Antialiasing);
    m_leads = paintDrawing(painter, colors);
    if (const std::optional<TurnHandle> handle = turnHandle())
        handle->paint(painter, m_gesture == Gesture::Turn, colors);
    if (m_gesture == Gesture::Box) {
        painter.setPen(colors.accent);
        painter.setBrush(withAlpha(colors.accent, 0.1));
        painter.drawRect(QRectF(m_pressPixel, m_pointer).normalized());
    }
    paintFocusMark(painter, *this, colors);
}

void PlaneView::resizeEvent(QResizeEvent* /*event*/) {
    refit();
}

void PlaneView::refit() {
    layOut();
    if (m_following)
        zoomToFit();
}

void PlaneView::wheelEvent(QWheelEvent* event) {
    m_viewport.zoom(zoomFactor(*event), event->position());
    m_following = false;
    update();
}

void PlaneView::mousePressEvent(QMouseEvent* event) {
    if (m_gesture != Gesture::None || event->button() == Qt::RightButton)
        return;
    m_pressPixel = m_pointer = event->position();
    m_pressPoint = m_viewport.pointAt(m_pointer);
    if (event->button() != Qt::LeftButton || m_spaceHeld) {
        m_gesture = Gesture::Pan;
    } else if (onTurnHandle(m_pointer)) {
        pressHandle();
    } else if (const std::optional<Violation> violation = leadAt(m_pointer)) {
        m_document.select(partsOf(*violation));
        m_view.goTo(*violation);
    } else if (const std::optional<Fixture> fixture = fixtureAt(m_pointer)) {
        pressFixture(*fixture, event->modifiers());
    } else if (const std::optional<std::size_t> part = partAt(m_pointer)) {
        pressPart(*part, event->modifiers());
    } else {
        selectByClick(std::nullopt, event->modifiers());
        m_selectionBeforeBox = m_document.selection();
        m_gesture = Gesture::Box;
    }
    showCursor();
}

void PlaneView::pressHandle() {
    m_pressedPart = partWithHandle().value();
    m_document.beginDrag(tr("Turn"));
    m_gesture = Gesture::Turn;
    const Part& part = project().part(m_pressedPart);
    m_handleSide = TurnHandle::sideInSight(m_viewport, project(), part);
    m_pressedOrigin = part.position.value();
    m_pressedAngle = part.angle;
    m_startAngles.clear();
    for (const std::size_t index : m_document.held())
        m_startAngles.push_back(project().part(index).angle);
    update();
}

void PlaneView::turnParts(Qt::KeyboardModifiers modifiers) {
    const QLineF arm(m_viewport.pixelOf(m_pressedOrigin), m_pointer);
    double angle = m_pressedAngle + QLineF(arm.p1(), m_viewport.pixelOf(m_pressPoint)).angleTo(arm);
    if (modifiers.testFlag(Qt::ShiftModifier)) {
        angle = 15 * std::round(angle / 15);
    } else if (!modifiers.testFlag(Qt::ControlModifier)) {
        // The farther out the pointer, the finer the turn.
        const double reach = std::min(4.0, qRadiansToDegrees(snapPixels / 2 / std::max(1.0, arm.length())));
        angle =
            snapAngle(project(), m_pressedPart, m_document.held(), angle, m_view.options().snapToContact ? reach : 0);
    }
    std::vector<double> angles = m_startAngles;
    for (std::size_t k = 0; k < angles.size(); ++k) {
        if (canTurn(project().part(m_document.held()[k])))
            angles[k] = normalAngle(angle + (angles[k] - m_pressedAngle));
    }
    m_document.turnTo(angles);
}

void PlaneView::pressPart(std::size_t part, Qt::KeyboardModifiers modifiers) {
    if (extendsSelection(modifiers) || !m_document.isSelected(part))
        selectByClick(part, modifiers);
    if (!m_document.isSelected(part) || project().part(part).locked)
        return;
    m_document.beginDrag();
    m_gesture = Gesture::Press;
    m_pressedPart = part;
    m_pressedOrigin = project().part(part).position.value();
    m_origins.clear();
    for (const std::size_t index : m_document.held())
        m_origins.push_back(project().part(index).position.value());
}

void PlaneView::pressFixture(const Fixture& fixture, Qt::KeyboardModifiers modifiers) {
    if (extendsSelection(modifiers) || !m_view.selectedFixtures().contains(fixture))
        selectByClick(fixture, modifiers);
    if (!m_view.selectedFixtures().contains(fixture))
        return;
    m_document.beginFixtureDrag();
    m_gesture = Gesture::PressFixture;
    m_pressedFixture = fixture;
}

void PlaneView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF step = event->position() - std::exchange(m_pointer, event->position());
    const bool pressed = m_gesture == Gesture::Press || m_gesture == Gesture::PressFixture;
    if (pressed && (m_pointer - m_pressPixel).manhattanLength() >= dragThreshold)
        m_gesture = m_gesture == Gesture::Press ? Gesture::Drag : Gesture::DragFixture;
    if (m_gesture == Gesture::Drag) {
        dragParts(event->modifiers());
    } else if (m_gesture == Gesture::DragFixture) {
        dragFixtures(m_document, m_view.selectedFixtures(), m_pressedFixture, dragShift(event->modifiers()), m_viewport,
                     snappingFor(event->modifiers()));
        update();
    } else if (m_gesture == Gesture::Turn) {
        turnParts(event->modifiers());
    } else if (m_gesture == Gesture::Box) {
        selectBox();
    } else if (m_gesture == Gesture::Pan) {
        m_viewport.pan(step);
        m_following = false;
        update();
    }
    showCursor();
}

Vec3 PlaneView::dragShift(Qt::KeyboardModifiers modifiers) const {
    Vec3 shift = m_viewport.pointAt(m_pointer) - m_pressPoint;
    if (modifiers.testFlag(Qt::ShiftModifier)) {
        const bool sideways = std::abs(shift[m_viewport.across()]) > std::abs(shift[m_viewport.up()]);
        shift[sideways ? m_viewport.up() : m_viewport.across()] = 0;
    }
    return shift;
}

std::optional<Snapping> PlaneView::snappingFor(Qt::KeyboardModifiers modifiers) const {
    if (modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier))
        return std::nullopt;
    return Snapping{m_view.options().snapToContact ? snapPixels / m_viewport.scale() : 0,
                    m_view.options().snapToGrid ? m_viewport.gridStep() : 0};
}

void PlaneView::dragParts(Qt::KeyboardModifiers modifiers) {
    // Neighbours that make way are nothing to snap to.
    const bool steers = m_optimizer.running() || m_optimizer.steersOnDrag();
    const Snapping snapping = steers ? Snapping() : snappingFor(modifiers).value_or(Snapping());
    Vec3 shift = dragShift(modifiers);
    const Vec3 lead = snapped(m_pressedPart, m_pressedOrigin + shift, snapping);
    shift = lead - m_pressedOrigin;

    std::vector<Vec3> positions;
    for (std::size_t k = 0; k < m_origins.size(); ++k) {
        const std::size_t index = m_document.held()[k];
        Vec3 position = index == m_pressedPart ? lead : Vec3(m_origins[k] + shift);
        if (shift.z() != 0)
            position.z() = restingHeight(project(), project().part(index), position.z());
        positions.push_back(position);
    }
    m_document.dragTo(settled(std::move(positions)));
    m_view.reveal(m_pressedPart);
    update();
}

void PlaneView::selectBox() {
    const QRectF box = QRectF(m_pressPixel, m_pointer).normalized();
    Indices selection = m_selectionBeforeBox;
    for (std::size_t index = 0; index < project().partCount(); ++index) {
        if (m_view.shows(index) && boxSelects(project().part(index), box))
            selection.push_back(index);
    }
    std::erase_if(selection, [&](std::size_t index) { return index >= project().partCount(); });
    m_document.select(std::move(selection));
    update();
}

void PlaneView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->buttons().testAnyFlags(Qt::LeftButton | Qt::MiddleButton))
        return;
    const bool plainClick = m_gesture == Gesture::Press && !extendsSelection(event->modifiers());
    m_gesture = Gesture::None;
    m_document.endDrag();
    if (plainClick)
        m_document.select({m_pressedPart});
    showCursor();
    update();
}

void PlaneView::cancelGesture() {
    if (holds())
        m_document.cancelDrag();
    m_gesture = Gesture::None;
    update();
}

void PlaneView::nudge(const Vec3& shift, bool repeated) {
    edits::nudgeSelected(m_document, m_view.selectedFixtures(), shift,
                         repeated ? Document::Step::Merged : Document::Step::New);
    if (!m_document.selection().empty() && shift.z() != 0)
        m_view.reveal(m_document.selection().front());
}

void PlaneView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool shifted = event->modifiers().testFlag(Qt::ShiftModifier);
    if (key == Qt::Key_Escape && m_gesture != Gesture::None) {
        cancelGesture();
    } else if (key == Qt::Key_Space) {
        m_spaceHeld = true;
    } else if (key >= Qt::Key_Left && key <= Qt::Key_Down && m_gesture == Gesture::None) {
        const double step = shifted ? m_viewport.gridStep() : m_viewport.nudgeStep();
        const Eigen::Index axis = key == Qt::Key_Left || key == Qt::Key_Right ? m_viewport.across() : m_viewport.up();
        nudge(Vec3::Unit(axis) * (key == Qt::Key_Right || key == Qt::Key_Up ? step : -step), event->isAutoRepeat());
    } else if ((key == Qt::Key_PageUp || key == Qt::Key_PageDown) && shifted && m_gesture == Gesture::None) {
        nudge(Vec3::UnitZ() * (key == Qt::Key_PageUp ? 1 : -1) * m_viewport.gridStep(), event->isAutoRepeat());
    } else {
        PartView::keyPressEvent(event);
    }
    showCursor();
}

void PlaneView::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat())
        m_spaceHeld = false;
    showCursor();
}

void PlaneView::focusOutEvent(QFocusEvent* /*event*/) {
    // The release may never arrive.
    m_spaceHeld = false;
    cancelGesture();
}

Qt::CursorShape PlaneView::idleCursor() const {
    if (onTurnHandle(m_pointer) || leadAt(m_pointer))
        return Qt::PointingHandCursor;
    const std::optional<std::size_t> part = partAt(m_pointer);
    return fixtureAt(m_pointer) || (part && !project().part(*part).locked) ? Qt::OpenHandCursor : Qt::ArrowCursor;
}

void PlaneView::showCursor() {
    Qt::CursorShape shape = Qt::ArrowCursor;
    if (holds())
        shape = Qt::ClosedHandCursor;
    else if (m_gesture == Gesture::Pan || m_spaceHeld)
        shape = Qt::SizeAllCursor;
    else if (m_gesture == Gesture::None)
        shape = idleCursor();
    if (cursor().shape() != shape)
        setCursor(shape);
}

} // namespace poise::ui
