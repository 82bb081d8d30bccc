#include "core/analysis/geometry.h"

#include <algorithm>
#include <cmath>

namespace poise {

Solid solidOf(const Cylinder& cylinder) {
    return {cylinder.position.value(), cylinder.radius, cylinder.height};
}

Solid solidOf(const KeepOut& keepOut) {
    return {keepOut.position, keepOut.radius, keepOut.height};
}

double radialGap(const Solid& a, const Solid& b) {
    const double dx = a.position.x() - b.position.x();
    const double dy = a.position.y() - b.position.y();
    return std::sqrt(dx * dx + dy * dy) - a.radius - b.radius;
}

double axialGap(const Solid& a, const Solid& b) {
    return std::abs(a.position.z() - b.position.z()) - (a.height + b.height) / 2;
}

double gapBetween(const Solid& a, const Solid& b) {
    return std::max(radialGap(a, b), axialGap(a, b));
}

double reachOf(const Solid& solid) {
    return std::hypot(solid.position.x(), solid.position.y()) + solid.radius;
}

double enclosingRadius(const Project& project) {
    double radius = 0;
    for (const Cylinder& cylinder : project.cylinders) {
        if (cylinder.position)
            radius = std::max(radius, reachOf(solidOf(cylinder)) + project.clearance.wall);
    }
    return radius;
}

double containerRadius(const Project& project) {
    return project.container.radius ? *project.container.radius : enclosingRadius(project);
}

void forEachClosePair(const Project& project, double limit,
                      const std::function<bool(std::size_t, std::size_t, double)>& visit) {
    struct Entry {
        double left;
        double y;
        double radius;
        double z;
        double half;
        std::size_t index;
    };
    std::vector<Entry> entries;
    entries.reserve(project.cylinders.size());
    for (std::size_t index = 0; index < project.cylinders.size(); ++index) {
        const Cylinder& cylinder = project.cylinders[index];
        if (cylinder.position)
            entries.push_back({cylinder.position->x() - cylinder.radius, cylinder.position->y(), cylinder.radius,
                               cylinder.position->z(), cylinder.height / 2, index});
    }
    std::stable_sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) { return a.left < b.left; });

    for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
        const double right = entry->left + 2 * entry->radius + limit;
        for (auto other = entry + 1; other != entries.end() && other->left <= right; ++other) {
            if (std::abs(entry->y - other->y) > entry->radius + other->radius + limit ||
                std::abs(entry->z - other->z) > entry->half + other->half + limit)
                continue;
            const std::size_t first = std::min(entry->index, other->index);
            const std::size_t second = std::max(entry->index, other->index);
            const double gap = gapBetween(solidOf(project.cylinders[first]), solidOf(project.cylinders[second]));
            if (gap < limit && !visit(first, second, gap))
                return;
        }
    }
}

double smallestGap(const Project& project) {
    const double enclosing = enclosingRadius(project);
    if (enclosing == 0)
        return 0;
    double smallest = containerRadius(project) - enclosing + project.clearance.wall;
    for (const Cylinder& cylinder : project.cylinders) {
        for (const KeepOut& keepOut : project.keepOuts) {
            if (cylinder.position)
                smallest = std::min(smallest, gapBetween(solidOf(cylinder), solidOf(keepOut)));
        }
    }
    forEachClosePair(project, smallest, [&](std::size_t, std::size_t, double gap) {
        smallest = std::min(smallest, gap);
        return true;
    });
    return smallest;
}

} // namespace poise
