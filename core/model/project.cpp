#include "core/model/project.h"

#include "core/model/enclosure.h"
#include "core/model/face.h"

#include <algorithm>
#include <utility>

namespace poise {
namespace {

auto listOf(Shape shape) {
    switch (shape) {
    case Shape::Cylinder:
        break;
    case Shape::Box:
        return &Project::boxes;
    }
    return &Project::cylinders;
}

} // namespace

std::vector<Part>& Project::partsOf(Shape shape) {
    return this->*listOf(shape);
}

const std::vector<Part>& Project::partsOf(Shape shape) const {
    return this->*listOf(shape);
}

Part& Project::part(std::size_t index) {
    return index < cylinders.size() ? cylinders[index] : boxes.at(index - cylinders.size());
}

const Part& Project::part(std::size_t index) const {
    return index < cylinders.size() ? cylinders[index] : boxes.at(index - cylinders.size());
}

std::size_t Project::add(Part part) {
    const Shape shape = shapeOf(part);
    partsOf(shape).push_back(std::move(part));
    std::size_t upToIt = 0;
    for (const Shape each : shapes)
        upToIt += each <= shape ? partsOf(each).size() : 0;
    return upToIt - 1;
}

void Project::setParts(std::vector<Part> parts) {
    for (const Shape shape : shapes)
        partsOf(shape).clear();
    for (Part& part : parts)
        add(std::move(part));
}

Limits limitsIn(const Project& project, StateIndex state) {
    return state ? project.states.at(*state).limits.over(project.limits) : project.limits;
}

bool statesUncertainty(const Project& project) {
    const auto uncertain = [&](const auto& body) {
        return body.massSigma.value_or(project.uncertainty.massPercent) > 0 ||
               body.centerSigma.value_or(project.uncertainty.center) > 0;
    };
    return std::any_of(project.parts().begin(), project.parts().end(), uncertain) ||
           std::any_of(project.fixedMasses.begin(), project.fixedMasses.end(), uncertain);
}

bool isMaximised(Objective objective) {
    return objective == Objective::Clearance || objective == Objective::Margin;
}

void resize(Container& container, double radius) {
    switch (shapeOf(container)) {
    case Shape::Cylinder:
        container.radius = radius;
        break;
    case Shape::Box:
        const double factor = radius / Enclosure(*container.sides).radius();
        container.sides = Sides{factor * container.sides->length, factor * container.sides->width};
    }
}

void applyLayout(const Layout& layout, Project& project) {
    const PartRange parts = project.parts();
    for (std::size_t index = 0; index < parts.size(); ++index) {
        if (parts[index].locked)
            continue;
        parts[index].position = layout.positions.at(index);
        if (!layout.angles.empty())
            parts[index].angle = layout.angles.at(index);
        if (!layout.faces.empty())
            noteFace(project, parts[index], layout.faces.at(index));
    }
    if (project.objective == Objective::Radius && layout.radius > 0)
        resize(project.container, layout.radius);
}

Project withLayout(Project project, const Layout& layout) {
    applyLayout(layout, project);
    return project;
}

double datumOf(const Project& project) {
    return project.datum == Datum::Bottom ? -project.container.height / 2 : 0;
}

std::string_view keyOf(Datum datum) {
    return datum == Datum::Bottom ? "bottom" : "center";
}

std::string_view keyOf(Objective objective) {
    constexpr std::array keys{"radius", "clearance", "inertia", "margin"};
    return keys.at(static_cast<std::size_t>(objective));
}

} // namespace poise
