#include "ui/scene/scene_drag.h"

#include "core/model/grid.h"
#include "ui/document/neighbours.h"
#include "ui/scene/scene.h"

namespace poise::ui {

SceneDrag::SceneDrag(Workspace& workspace, const Camera& camera, std::size_t part, QPointF pixel)
    : m_workspace(workspace), m_camera(camera), m_part(part),
      m_origin(workspace.document.project().part(part).position.value()), m_pressPoint(camera.pointAt(pixel)),
      m_unfolding(
          Staging(workspace.document.project(), workspace.view).motionOf(part).value_or(Frame()).axes.transpose()) {
    Document& document = workspace.document;
    document.beginDrag();
    for (const std::size_t index : document.held())
        m_origins.push_back(document.project().part(index).position.value());
}

void SceneDrag::move(const Pointer& pointer) {
    Document& document = m_workspace.document;
    const Project& project = document.project();
    const auto normalOf = [&](std::size_t part) {
        return gridFrameOf(project, poseOf(project, project.part(part)).face).normal();
    };
    const Vec3 normal = normalOf(m_part);
    Part wanted = project.part(m_part);
    // A search may have moved the wall.
    const Vec3 origin = m_origin + (wanted.position.value() - m_origin).dot(normal) * normal;
    wanted.position = origin + shiftWithin(normal, m_unfolding * (m_camera.pointAt(pointer.pixel) - m_pressPoint),
                                           m_unfolding * m_camera.rotation().row(2).transpose());
    // Neighbours that make way are nothing to snap to.
    const Optimizer& optimizer = m_workspace.optimizer;
    const ViewState& view = m_workspace.view;
    Snapping snapping;
    if (!optimizer.running() && !optimizer.steersOnDrag() && !pointer.modifiers.testFlag(Qt::ControlModifier))
        snapping = {view.options().snapToContact ? 4 / m_camera.scale() : 0,
                    view.options().snapToGrid ? view.gridStep().value_or(0) : 0};
    const Vec3 shift = snapAcross(project, wanted, document.held(), snapping) - origin;
    std::vector<Vec3> positions = m_origins;
    for (std::size_t place = 0; place < positions.size(); ++place) {
        const Vec3 own = normalOf(document.held()[place]);
        positions[place] += shift - shift.dot(own) * own;
    }
    document.dragTo(positions);
}

} // namespace poise::ui
