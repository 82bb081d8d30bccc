#pragma once

#include "ui/scene/camera.h"
#include "ui/views/gesture.h"
#include "ui/workspace.h"

namespace poise::ui {

/// Slides the selected parts along their faces with the one that was pressed. Those that float keep their heights.
class SceneDrag : public Gesture {
public:
    SceneDrag(Workspace& workspace, const Camera& camera, std::size_t part, QPointF pixel);

    void move(const Pointer& pointer) override;
    void release(const Pointer& /*pointer*/) override { m_workspace.document.endDrag(); }
    void cancel() override { m_workspace.document.cancelDrag(); }

private:
    Workspace& m_workspace;
    const Camera& m_camera;
    std::size_t m_part;
    Vec3 m_origin;
    Vec3 m_pressPoint;
    Eigen::Matrix3d m_unfolding; ///< From the directions in which the part is shown to its true ones.
    std::vector<Vec3> m_origins; ///< Of the held parts.
};

} // namespace poise::ui
