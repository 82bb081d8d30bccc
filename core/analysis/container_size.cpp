#include "core/analysis/container_size.h"

#include "core/analysis/geometry.h"
#include "core/model/pose.h"
#include <algorithm>

namespace poise {

void shrinkWrap(Project& project) {
    if (enclosureOf(project.container).isRound())
        project.container.radius.reset();
    else if (const double radius = enclosingRadius(project); radius > 0)
        resizeWithWallParts(project, radius);
}

bool isSizePinned(const Project& project) {
    return std::any_of(project.parts().begin(), project.parts().end(),
                       [](const Part& part) { return part.locked && part.face && part.face->kind == PlateKind::Wall; });
}

void growTo(Project& project, double radius) {
    if (!isSizePinned(project)) {
        resizeWithWallParts(project, std::max(enclosingRadius(project), radius));
        return;
    }
    const Enclosure enclosure = enclosureOf(project.container).resized(1);
    double pinned = 0;
    for (const Part& part : project.parts()) {
        if (part.locked && part.face && part.face->kind == PlateKind::Wall) {
            const WallLine wall = enclosure.wall(part.face->wall - 1);
            pinned =
                std::max(pinned, (part.position.value().head<2>().dot(wall.outwards) + riseOf(part)) / wall.distance);
        }
    }
    if (pinned > 0 && std::abs(enclosureOf(project.container).radius() - pinned) > relativeSlack * pinned / 2)
        resize(project.container, pinned);
}

std::string describeSize(const Project& project, double radius, int digits) {
    Container container = project.container;
    resize(container, radius);
    std::string text;
    forEachSizeAcross(container, [&](std::string_view, double size) {
        text += (text.empty() ? "" : " × ") + formatNumber(size, digits);
    });
    return text + " " + symbolOf(Dimension::Length, project.units);
}

std::string describeContainer(const Project& project, double radius, int digits) {
    return (shapeOf(project.container) == Shape::Cylinder ? "radius " : "") + describeSize(project, radius, digits);
}

} // namespace poise
