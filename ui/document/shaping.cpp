#include "ui/document/shaping.h"

#include "core/analysis/geometry.h"

#include <cmath>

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
    if (!canTurn(item))
        item.angle = 0;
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

void reshapeContainer(Project& project, Shape shape) {
    if (shapeOf(project.container) == shape)
        return;
    setShape(project.container, shape, drawnEnclosure(project).radius());
    if (project.objective == Objective::Radius && !project.parts().empty())
        resize(project.container, enclosingRadius(project));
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
