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
    NamedFaces,    ///< A mount lists faces, or a part says which it is on.
    VerticalFaces, ///< Some part may go on a wall or a panel.
    Panels,
    Walls, ///< Something is said of the container's walls.
    PolygonContainer,
    RoundEnds,
    Lying,
    Access,
    Power,
    PowerLimits,
    Datum,
};

/// The one answer to what a project uses. File versions, columns, tabs and the scope of the methods follow from it.
bool uses(const Project& project, Feature feature);

/// All that it has is upright wherever it goes, and has only its own room to fit in.
bool isUprightThroughout(const Project& project);

/// The first version of the file format that can hold the project.
int versionToHold(const Project& project);

/// The first thing that only the automatic method takes, in words; empty if there is none.
std::string firstBeyondBaselines(const Project& project);

} // namespace poise
