#include "core/solver/common/workable.h"

#include "core/analysis/geometry.h"
#include "core/solver/placement.h"

namespace poise {

bool isHeap(const Project& project) {
    const std::size_t most = 2000 + 20 * project.cylinders.size();
    std::size_t overlaps = 0;
    forEachClosePair(project, 0, [&](std::size_t, std::size_t, double) { return ++overlaps <= most; });
    return overlaps > most;
}

Project withNonePlaced(Project project) {
    for (Cylinder& cylinder : project.cylinders) {
        if (!cylinder.locked)
            cylinder.position.reset();
    }
    return project;
}

Project workable(const Project& project) {
    return withAllPlaced(isHeap(project) ? withNonePlaced(project) : project);
}

} // namespace poise
