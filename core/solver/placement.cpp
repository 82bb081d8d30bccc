#include "core/solver/placement.h"

#include "core/analysis/geometry.h"
#include "core/solver/soft/gap_finder.h"

namespace poise {

Project withAllPlaced(Project project) {
    Project pinned = project;
    pinned.objective = Objective::Radius;
    std::size_t unplaced = 0;
    for (Cylinder& cylinder : pinned.cylinders) {
        cylinder.locked = cylinder.position.has_value();
        unplaced += cylinder.locked ? 0 : 1;
    }
    if (unplaced == 0)
        return project;

    const Problem problem = makeProblem(pinned, 0);
    Arrangement arrangement(problem);
    Random random(1);
    GapFinder gaps(problem, random);
    // Parts dropped at random cover about half the floor.
    const double loose = (unplaced > 3 ? 1.2 : 1) * problem.likelyRadius;
    double radius = containerRadius(project) / problem.unit();
    if (project.objective == Objective::Radius)
        radius = std::max(radius, loose);
    gaps.survey(arrangement, 0, 1.3 * std::max(radius, loose));
    const std::size_t samples = 30 + 20000 / unplaced;
    for (std::size_t body = 0; body < problem.movable; ++body) {
        while (gaps.place(body, radius, samples, 0) > 0)
            radius += std::max(0.2 * problem.bodies[body].radius, 0.01 * radius);
        gaps.add(body);
    }

    Layout layout = layoutOf(pinned, problem, arrangement);
    for (std::size_t index = 0; index < project.cylinders.size(); ++index)
        project.cylinders[index].position = layout.positions[index];
    if (project.objective == Objective::Radius)
        project.container.radius = std::max(project.container.radius.value_or(0), layout.radius);
    return project;
}

} // namespace poise
