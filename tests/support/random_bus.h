#pragma once

#include "core/model/pose.h"

#include <random>

namespace poise::test {

/// In mm: a box, a hexagon or a drum about 600 across and 400 high, with a floor, a panel and a lying keep-out. Its
/// parts are of every shape, in any pose and on any face, and many break rules.
inline Project randomBus(std::mt19937& random, int count) {
    const auto among = [&](int choices) { return static_cast<int>(random() % static_cast<unsigned>(choices)); };
    const std::array<Container, 3> containers{{{400, {}, Sides{600, 500}}, {400, 330, {}, 6}, {400, 300}}};
    Project project{.units = {LengthUnit::Millimetre, MassUnit::Kilogram},
                    .container = containers.at(random() % containers.size()),
                    .clearance = {8.0 * among(2), 5.0 * among(2)},
                    .decks = {{"Floor", -195, 10}},
                    .keepOuts = {{.name = "Pipe", .radius = 20, .height = 200, .position = {0, 90, 60}, .up = Up::X}},
                    .panels = {{"Shear", 400, 380, 10, Vec3(0, 0, 5), 30.0 * among(6)}}};
    std::vector<Face> faces;
    forEachFace(project, [&](const Face& face) { faces.push_back(face); });
    for (int index = 0; index < count; ++index) {
        Part part{.name = " " + std::to_string(index),
                  .radius = 30.0 + among(20),
                  .height = 100.0 + among(30),
                  .mount = Mount{.allFaces = true},
                  .angle = among(2) == 0 ? 90.0 * among(4) : among(360),
                  .up = allUps.at(random() % allUps.size())};
        if (index % 3 == 0)
            part.sides = Sides{60.0 + among(60), 70};
        part.ends = index % 3 == 1 ? Ends::Round : Ends::Flat;
        part.access.at(random() % 2) = among(4) == 0 ? 40 : 0;
        // The first is the underside of the floor.
        const Face face = faces.at(1 + random() % (faces.size() - 1));
        part.position = frameOf(project, face).fromOwn({among(400) - 200.0, among(340) - 170.0, 0});
        putOn(project, part, face);
        project.add(std::move(part));
    }
    return project;
}

} // namespace poise::test
