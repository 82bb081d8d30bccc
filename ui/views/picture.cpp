#include "ui/views/picture.h"

#include "core/model/grid.h"
#include "ui/document/shaping.h"

#include <algorithm>
#include <cmath>

namespace poise::ui {

Picture::Picture(const Document& document, const ViewState& view, const Viewport& viewport)
    : m_document(document), m_view(view), m_viewport(viewport), m_section(view.section()) {}

Picture::Picture(const Document& document, const ViewState& view, const Viewport& viewport, std::size_t face)
    : m_document(document), m_view(view), m_viewport(viewport), m_section(view.faces().at(face).section), m_face(face) {
    if (view.allUpright())
        return;
    const Project& project = document.project();
    m_plate = frameOf(project, view.faces()[face].face);
    m_patch = patchOf(project, drawnEnclosure(project), view.faces()[face].face);
    double mean = 0;
    for (std::size_t index = 0; index < project.partCount(); ++index) {
        const double height = 2 * riseOf(project.part(index));
        mean += height / static_cast<double>(project.partCount());
        m_depth = owns(index) ? std::max(m_depth, height) : m_depth;
    }
    m_depth = (m_depth > 0 ? m_depth : mean) + project.clearance.between;
}

Footprint Picture::plate() const {
    const Vec3 middle = m_plate.value().fromOwn({m_patch.middle.x(), m_patch.middle.y(), 0});
    return {toVector(m_viewport.pixelOf(middle)), m_viewport.scale() * m_patch.half};
}

Vec3 Picture::origin() const {
    return gridFrameOf(m_document.project(), m_face ? std::optional(m_view.faces()[*m_face].face) : std::nullopt)
        .origin;
}

bool Picture::holds(std::size_t part) const {
    const Placed& placed = m_view.placed()[part];
    return m_plate ? owns(part) && (placed.face || meets(placed.solid)) : m_section.cuts(placed.solid);
}

bool Picture::hints(std::size_t part) const {
    if (m_face)
        return owns(part);
    return m_section.sharesBay(m_document.project(), m_view.placed()[part].solid.center().z()) ||
           m_document.isSelected(part);
}

bool Picture::meets(const Convex& solid) const {
    if (!m_plate)
        return m_section.cuts(solid);
    const double middle = (solid.center() - m_plate->origin).dot(m_plate->normal());
    const double half = solid.halfWidthAlong(m_plate->normal());
    const double hair = 1e-6 * m_depth;
    const auto liesOver = [&](Eigen::Index axis) {
        const Vec3 way = m_plate->axes.col(axis);
        const double offset = (solid.center() - m_plate->origin).dot(way) - m_patch.middle[axis];
        return std::abs(offset) - solid.halfWidthAlong(way) < m_patch.half[axis];
    };
    return middle + half > hair && middle - half < m_depth - hair && liesOver(0) && liesOver(1);
}

Figure Picture::figureOf(const Convex& solid) const {
    return m_plate ? shadowIn(m_viewport, solid) : cutIn(m_viewport, m_section, solid);
}

} // namespace poise::ui
