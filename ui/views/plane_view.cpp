#include "ui/views/plane_view.h"

#include "ui/document/shaping.h"
#include "ui/views/drags.h"
#include "ui/views/figure.h"
#include "ui/views/marks.h"
#include "ui/views/view_gestures.h"

#include <QMouseEvent>
#include <QPainter>

#include <algorithm>

namespace poise::ui {

PlaneView::PlaneView(Workspace& workspace, const Frame& plane)
    : PartView(workspace), m_viewport(plane), m_optimizer(workspace.optimizer) {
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
        if (m_gesture && m_gesture->holdsDocument())
            m_gesture.reset();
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
        bounds |= shadowIn(m_viewport, m_view.placed().at(index).solid).bounds();
    const QRectF frame = m_viewport.frame();
    const double factor = 0.6 * std::min(frame.width() / bounds.width(), frame.height() / bounds.height());
    m_viewport.pan(frame.center() - bounds.center());
    m_viewport.zoom(factor, frame.center());
    m_following = false;
    update();
}

void PlaneView::pan(QPointF pixels) {
    m_viewport.pan(pixels);
    m_following = false;
}

std::vector<GapLine> PlaneView::shownGaps() const {
    const std::optional<std::size_t> part = m_gesture ? m_gesture->movingPart() : std::nullopt;
    return part ? gapsOf(*part) : std::vector<GapLine>();
}

std::optional<std::size_t> PlaneView::partWithHandle() const {
    if (m_gesture && m_gesture->hidesTurnHandle())
        return std::nullopt;
    const auto takesHandle = [&](std::size_t index) {
        const Part& part = project().part(index);
        return canTurn(part) && !part.locked && offersTurnOf(index);
    };
    if (m_document.isSelected(m_pressedPart) && takesHandle(m_pressedPart))
        return m_pressedPart;
    const auto first = std::find_if(m_document.selection().begin(), m_document.selection().end(), takesHandle);
    return first == m_document.selection().end() ? std::nullopt : std::optional(*first);
}

std::optional<TurnHandle> PlaneView::turnHandle() const {
    if (const auto* turn = dynamic_cast<const Turn*>(gesture()))
        return turn->handle();
    const std::optional<std::size_t> index = partWithHandle();
    if (!index)
        return std::nullopt;
    const Part& part = project().part(*index);
    return TurnHandle(m_viewport, project(), part, TurnHandle::sideInSight(m_viewport, project(), part));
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
        handle->paint(painter, m_gesture && m_gesture->movingPart(), colors);
    if (m_gesture)
        m_gesture->paint(painter, colors);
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

std::shared_ptr<Gesture> PlaneView::gestureAt(const Pointer& pointer) {
    const auto& [pixel, modifiers] = pointer;
    if (onTurnHandle(pixel)) {
        m_pressedPart = partWithHandle().value();
        return std::make_shared<Turn>(*this, m_pressedPart, pixel);
    }
    if (const std::optional<Violation> violation = leadAt(pixel)) {
        m_document.select(partsOf(*violation));
        m_view.goTo(*violation);
        return nullptr;
    }
    if (const std::optional<Fixture> fixture = fixtureAt(pixel)) {
        if (extendsSelection(modifiers) || !m_view.selectedFixtures().contains(*fixture))
            selectByClick(*fixture, modifiers);
        return m_view.selectedFixtures().contains(*fixture) ? std::make_shared<FixtureDrag>(*this, *fixture, pixel)
                                                            : nullptr;
    }
    const std::optional<std::size_t> part = partAt(pixel);
    if (!part || extendsSelection(modifiers) || !m_document.isSelected(*part))
        selectByClick(part, modifiers);
    if (!part)
        return std::make_shared<BoxSelect>(*this, pixel);
    if (!m_document.isSelected(*part) || project().part(*part).locked)
        return nullptr;
    m_pressedPart = *part;
    return dragOf(*part, pixel);
}

std::shared_ptr<Gesture> PlaneView::dragOf(std::size_t part, QPointF pixel) {
    return std::make_shared<PartDrag>(*this, part, pixel);
}

void PlaneView::mousePressEvent(QMouseEvent* event) {
    if (m_gesture || event->button() == Qt::RightButton)
        return;
    m_pointer = event->position();
    if (event->button() != Qt::LeftButton || m_spaceHeld)
        m_gesture = std::make_shared<Pan>(*this, m_pointer);
    else
        m_gesture = gestureAt({m_pointer, event->modifiers()});
    showCursor();
    update();
}

void PlaneView::mouseMoveEvent(QMouseEvent* event) {
    m_pointer = event->position();
    if (const std::shared_ptr<Gesture> gesture = m_gesture) {
        gesture->move({m_pointer, event->modifiers()});
        update();
    }
    showCursor();
}

void PlaneView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->buttons().testAnyFlags(Qt::LeftButton | Qt::MiddleButton))
        return;
    if (const std::shared_ptr<Gesture> gesture = std::exchange(m_gesture, nullptr))
        gesture->release({event->position(), event->modifiers()});
    showCursor();
    update();
}

void PlaneView::cancelGesture() {
    if (const std::shared_ptr<Gesture> gesture = std::exchange(m_gesture, nullptr))
        gesture->cancel();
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
    if (key == Qt::Key_Escape && m_gesture) {
        cancelGesture();
    } else if (key == Qt::Key_Space) {
        m_spaceHeld = true;
    } else if (key >= Qt::Key_Left && key <= Qt::Key_Down && !m_gesture) {
        const std::optional<double> set = m_view.options().snapToGrid ? m_view.gridStep() : std::nullopt;
        const double step = set.value_or(m_viewport.nudgeStep()) * (shifted ? 10 : 1);
        const Vec3 axis = key == Qt::Key_Left || key == Qt::Key_Right ? m_viewport.across() : m_viewport.up();
        nudge(axis * (key == Qt::Key_Right || key == Qt::Key_Up ? step : -step), event->isAutoRepeat());
    } else if ((key == Qt::Key_PageUp || key == Qt::Key_PageDown) && shifted && !m_gesture) {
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

Qt::CursorShape PlaneView::cursorAt(QPointF pixel) const {
    if (onTurnHandle(pixel) || leadAt(pixel))
        return Qt::PointingHandCursor;
    const std::optional<std::size_t> part = partAt(pixel);
    return fixtureAt(pixel) || (part && !project().part(*part).locked) ? Qt::OpenHandCursor : Qt::ArrowCursor;
}

void PlaneView::showCursor() {
    const Qt::CursorShape shape = m_gesture     ? m_gesture->cursor()
                                  : m_spaceHeld ? Qt::SizeAllCursor
                                                : cursorAt(m_pointer);
    if (cursor().shape() != shape)
        setCursor(shape);
}

} // namespace poise::ui
