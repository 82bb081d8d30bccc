#include "ui/views/drags.h"

#include "core/model/grid.h"
#include "ui/document/seating.h"
#include "ui/document/shaping.h"

#include <QtMath>

#include <algorithm>
#include <cmath>

namespace poise::ui {
namespace {

constexpr double dragThreshold = 3;
constexpr double snapPixels = 6;

} // namespace

Drag::Drag(PlaneView& view, QPointF pixel)
    : m_view(view), m_document(view.document()), m_pressPoint(view.viewport().pointAt(pixel)), m_pressPixel(pixel) {}

bool Drag::leavesThePress(const Pointer& pointer) {
    m_moving = m_moving || (pointer.pixel - m_pressPixel).manhattanLength() >= dragThreshold;
    return m_moving;
}

Vec3 Drag::shiftTo(const Pointer& pointer) const {
    return constrained(m_view.viewport().pointAt(pointer.pixel) - m_pressPoint, pointer);
}

Vec3 Drag::constrained(const Vec3& shift, const Pointer& pointer) const {
    const Viewport& viewport = m_view.viewport();
    if (!pointer.modifiers.testFlag(Qt::ShiftModifier))
        return shift;
    const bool sideways = std::abs(shift.dot(viewport.across())) > std::abs(shift.dot(viewport.up()));
    const Vec3 along = sideways ? viewport.across() : viewport.up();
    return shift.dot(along) * along;
}

std::optional<Snapping> Drag::snappingFor(const Pointer& pointer) const {
    if (pointer.modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier))
        return std::nullopt;
    const auto& options = m_view.state().options();
    return Snapping{options.snapToContact ? snapPixels / m_view.viewport().scale() : 0,
                    options.snapToGrid ? m_view.state().gridStep().value_or(m_view.viewport().gridStep()) : 0};
}

PartDrag::PartDrag(PlaneView& view, std::size_t part, QPointF pixel)
    : Drag(view, pixel), m_part(part), m_origin(m_document.project().part(part).position.value()) {
    m_document.beginDrag();
    for (const std::size_t index : m_document.held())
        m_origins.push_back(m_document.project().part(index).position.value());
}

void PartDrag::follow(const Pointer& pointer, const Snapping& snapping) {
    const Project& project = m_document.project();
    Part wanted = project.part(m_part);
    Vec3 shift = shiftTo(pointer);
    Vec3 origin = m_origin;
    if (const std::optional<Face> face = poseOf(project, wanted).face; isVertical(face)) {
        const Vec3 normal = gridFrameOf(project, face).normal();
        shift = shiftWithin(normal, shift, m_view.viewport().plane().normal());
        // A search may have moved the wall.
        origin += (wanted.position.value() - origin).dot(normal) * normal;
    }
    wanted.position = origin + shift;
    const Vec3 lead = m_view.snapped(wanted, snapping);
    shift = lead - origin;
    std::vector<Vec3> positions;
    std::vector<std::optional<Face>> faces;
    for (std::size_t place = 0; place < m_origins.size(); ++place) {
        const Part& part = project.part(m_document.held()[place]);
        Vec3& position = positions.emplace_back(m_document.held()[place] == m_part ? lead : m_origins[place] + shift);
        std::optional<Face>& face = faces.emplace_back(poseOf(project, part).face);
        if (isVertical(face) || position.z() == part.position.value().z())
            continue;
        if (shift.z() != 0)
            position.z() = restingHeight(project, part, position.z());
        if (const std::optional<Seat> seat = nearestSeat(project, part, position.z()))
            face = seat->face;
    }
    m_document.dragTo(positions, faces);
}

void PartDrag::move(const Pointer& pointer) {
    if (!leavesThePress(pointer))
        return;
    // Neighbours that make way are nothing to snap to.
    const Snapping snapping = m_view.steers() ? Snapping() : snappingFor(pointer).value_or(Snapping());
    follow(pointer, snapping);
    m_view.state().reveal(m_part);
}

void PartDrag::release(const Pointer& pointer) {
    Drag::release(pointer);
    if (!m_moving && !PartView::extendsSelection(pointer.modifiers))
        m_document.select({m_part});
}

FixtureDrag::FixtureDrag(PlaneView& view, const Fixture& fixture, QPointF pixel)
    : Drag(view, pixel), m_fixture(fixture) {
    m_document.beginFixtureDrag();
}

void FixtureDrag::move(const Pointer& pointer) {
    m_view.showPictureAt(pointer.pixel);
    if (!leavesThePress(pointer))
        return;
    const Vec3 shift = shiftTo(pointer);
    const std::optional<Snapping> snapping = snappingFor(pointer);
    const Vec3 origin = positionOf(m_document.beforeDrag(), m_fixture);
    Vec3 lead = origin + shift;
    for (Eigen::Index axis = 0; axis < 3 && snapping; ++axis) {
        if (shift[axis] == 0)
            continue;
        const Snapping steps{.grid = snapping->grid > 0 ? snapping->grid : m_view.viewport().nudgeStep()};
        lead[axis] = std::abs(lead[axis]) < snapping->reach
                         ? 0
                         : steps.toGrid(lead[axis], axis == 2 ? datumOf(m_document.project()) : 0);
    }
    m_document.dragFixtures([&](Project& project) {
        shiftFixtures(project, m_view.state().selectedFixtures(), lead - origin);
        // A key may have turned them on the way.
        for (std::size_t row = 0; row < project.keepOuts.size(); ++row)
            project.keepOuts[row].angle = m_document.project().keepOuts[row].angle;
        if (m_fixture.kind != Fixture::Kind::Panel)
            return;
        const Project unturned = project;
        for (std::size_t row = 0; row < project.panels.size(); ++row)
            project.panels[row].angle = m_document.project().panels[row].angle;
        keepSeated(unturned, project);
    });
}

Turn::Turn(PlaneView& view, std::size_t part, QPointF pixel)
    : Drag(view, pixel), m_part(part),
      m_side(TurnHandle::sideInSight(view.viewport(), m_document.project(), m_document.project().part(part))),
      m_middle(m_document.project().part(part).position.value()), m_angle(m_document.project().part(part).angle) {
    m_document.beginDrag(PlaneView::tr("Turn"));
    for (const std::size_t index : m_document.held())
        m_angles.push_back(m_document.project().part(index).angle);
}

void Turn::move(const Pointer& pointer) {
    const Project& project = m_document.project();
    const QLineF arm(m_view.viewport().pixelOf(m_middle), pointer.pixel);
    // Under a deck the view is from below, and angles still count from above.
    const double sense = m_view.viewport().plane().normal().z() < 0 ? -1 : 1;
    double angle = m_angle + sense * QLineF(arm.p1(), m_view.viewport().pixelOf(m_pressPoint)).angleTo(arm);
    if (pointer.modifiers.testFlag(Qt::ShiftModifier)) {
        angle = 15 * std::round(angle / 15);
    } else if (!pointer.modifiers.testFlag(Qt::ControlModifier)) {
        // The farther out the pointer, the finer the turn.
        const double reach = std::min(4.0, qRadiansToDegrees(snapPixels / 2 / std::max(1.0, arm.length())));
        angle = snapAngle(project, project.part(m_part), m_document.held(), angle,
                          m_view.state().options().snapToContact ? reach : 0);
    }
    std::vector<double> angles = m_angles;
    for (std::size_t place = 0; place < angles.size(); ++place) {
        if (canTurn(project.part(m_document.held()[place])))
            angles[place] = normalAngle(angle + (angles[place] - m_angle));
    }
    m_document.turnTo(angles);
}

} // namespace poise::ui
