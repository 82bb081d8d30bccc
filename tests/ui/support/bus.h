#pragma once

#include "core/model/pose.h"

namespace poise::test {

inline void mountAt(const Project& project, Part& part, const Face& face, const Vec2& place) {
    part.position = frameOf(project, face).fromOwn({place.x(), place.y(), 0});
    putOn(project, part, face);
}

/// In mm and kg: a box of 600 × 500 × 400 with a floor, in which parts keep 10 apart. Three boxes of 100 × 60 × 40 may
/// use any face. A is in the middle of wall 2, at (0, 230, 0); B is beside it, at (200, 230, 0); and C stands on the
/// floor, at (0, 0, −170).
inline Project smallBus() {
    Project project{.units = {LengthUnit::Millimetre, MassUnit::Kilogram},
                    .objective = Objective::Inertia,
                    .container = {400, {}, Sides{600, 500}},
                    .clearance = {10, 0},
                    .decks = {{"Floor", -195, 10}}};
    for (const char* name : {"A", "B", "C"})
        project.add({.name = name, .height = 40, .mount = Mount{.allFaces = true}, .sides = Sides{100, 60}});
    mountAt(project, project.part(0), Face::ofWall(1), {0, 0});
    mountAt(project, project.part(1), Face::ofWall(1), {200, 0});
    mountAt(project, project.part(2), {0, Side::Top}, {0, 0});
    return project;
}

} // namespace poise::test
