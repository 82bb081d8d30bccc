#include "ui/document/shaping.h"

#include "core/analysis/features.h"
#include "core/analysis/geometry.h"
#include "core/analysis/judge.h"
#include "core/analysis/validation.h"
#include "ui/document/mounts.h"
#include "ui/document/seating.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace poise::ui {
namespace {

/// What the shape does not use goes back to its default, as if the item had never had another.
template <class Item>
void setShape(Item& item, Shape shape, double halfWidth) {
    item.radius = Item().radius;
    item.sides.reset();
    switch (shape) {
    case Shape::Cylinder:
        item.radius = halfWidth;
        break;
    case Shape::Box:
        item.sides = Sides{2 * halfWidth, 2 * halfWidth};
    }
}

template <class Item>
void reshapeSolid(Item& item, Shape shape) {
    setShape(item, shape, ownFootprint(item).halfBounds().maxCoeff());
    item.ends = Ends::Flat;
    if (!canTurn(item))
        item.angle = 0;
}

/// How many parts cross a wall at this radius, and how many other rules of geometry are broken.
std::pair<std::size_t, std::size_t> faultsAtRadius(Project project, double radius) {
    resizeWithWallParts(project, radius);
    std::pair<std::size_t, std::size_t> faults;
    for (const Violation& violation : judge(project).violations) {
        if (violation.rule != Rule::Limit && violation.rule != Rule::Distance)
            ++(violation.rule == Rule::Wall ? faults.first : faults.second);
    }
    return faults;
}

} // namespace

void reshape(Part& part, Shape shape) {
    if (shapeOf(part) == shape)
        return;
    reshapeSolid(part, shape);
    if (!canTurn(part))
        part.turns = Part().turns;
}

void reshape(KeepOut& keepOut, Shape shape) {
    if (shapeOf(keepOut) != shape)
        reshapeSolid(keepOut, shape);
}

Enclosure drawnEnclosure(const Project& project) {
    const Enclosure wall = enclosureOf(project);
    return wall.radius() > 0 ? wall : wall.resized(project.container.height / 2);
}

void reshapeContainer(Project& project, Shape shape, std::optional<std::size_t> corners) {
    Container& container = project.container;
    if (shapeOf(container) == shape && container.corners == corners)
        return;
    const Project before = project;
    double radius = drawnEnclosure(project).radius();
    if (corners && !container.corners)
        radius /= std::cos(std::numbers::pi / static_cast<double>(*corners));
    setShape(container, shape, radius);
    container.corners = corners;
    followWalls(project, before.container);
    keepSeated(before, project);
    if (project.objective == Objective::Radius && !firstFlaw(project))
        fitToParts(project);
}

void fitToParts(Project& project) {
    const auto isOnWall = [](const Part& part) { return part.face && part.face->kind == PlateKind::Wall; };
    if (project.parts().empty())
        return;
    if (std::ranges::none_of(project.parts(), isOnWall) && !uses(project, Feature::Access))
        return resize(project.container, enclosingRadius(project));
    constexpr int rounds = 32;
    double start = containerRadius(project);
    for (int round = 0; round < rounds && faultsAtRadius(project, start).first > 0; ++round)
        start *= 1.25;
    const std::size_t tolerated = faultsAtRadius(project, start).second;
    double enough = start;
    double tooSmall = 0;
    for (int round = 0; round < rounds; ++round) {
        const double radius = (enough + tooSmall) / 2;
        const auto faults = faultsAtRadius(project, radius);
        (faults.first == 0 && faults.second <= tolerated ? enough : tooSmall) = radius;
    }
    // Clear of what the judge only just lets pass.
    if (const double radius = std::min(start, enough * (1 + 10 * relativeSlack)); radius != containerRadius(project))
        resizeWithWallParts(project, radius);
}

void refileParts(Project& project) {
    project.setParts({project.parts().begin(), project.parts().end()});
}

double allowedAngle(const Part& part, double wanted) {
    if (part.locked || part.turns == Turns::None || !canTurn(part))
        return part.angle;
    const double beyond = part.turns == Turns::Quarter ? std::remainder(wanted - part.angle, 90.0) : 0;
    return std::abs(beyond) < 1e-9 ? wanted : wanted - beyond;
}

} // namespace poise::ui
