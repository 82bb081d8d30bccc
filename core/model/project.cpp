#include "core/model/project.h"

#include <numbers>

namespace poise {

double Cylinder::volume() const {
    return std::numbers::pi * radius * radius * height;
}

double Cylinder::mass() const {
    return weight.kind == Weight::Kind::Mass ? weight.value : weight.value * volume();
}

void applyLayout(const Layout& layout, Project& project) {
    for (std::size_t index = 0; index < project.cylinders.size(); ++index) {
        if (!project.cylinders[index].locked)
            project.cylinders[index].position = layout.positions.at(index);
    }
    if (project.objective == Objective::Radius && layout.radius > 0)
        project.container.radius = layout.radius;
}

Project withLayout(Project project, const Layout& layout) {
    applyLayout(layout, project);
    return project;
}

std::string_view keyOf(Objective objective) {
    constexpr std::array keys{"radius", "clearance", "inertia"};
    return keys.at(static_cast<std::size_t>(objective));
}

std::string_view keyOf(Side side) {
    return side == Side::Top ? "top" : "bottom";
}

} // namespace poise
