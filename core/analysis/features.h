#pragma once

#include "core/model/project.h"

namespace poise {

/// What a project may use beyond floating cylinders with limits.
enum class Feature {
    Boxes,
    BoxContainer,
    BoxKeepOuts,
    UnevenParts,
    States,
    Distances,
    Uncertainty, ///< Some mass or centre is uncertain.
    PartSigmas,  ///< A part has standard deviations of its own, even of 0.
    OtherSigmas, ///< So has a fixed mass or the project.
    Turns,
    Groups,
    Mounts,
};

/// The one answer to what a project uses. File versions, columns, tabs and the scope of the methods follow from it.
bool uses(const Project& project, Feature feature);

/// The first version of the file format that can hold the project.
int versionToHold(const Project& project);

/// The first thing that only the automatic method takes, in words; empty if there is none.
std::string firstBeyondBaselines(const Project& project);

} // namespace poise
