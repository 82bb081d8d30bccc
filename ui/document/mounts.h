#pragma once

#include "core/model/face.h"

namespace poise::ui {

bool hasVerticalFaces(const Project& project);
/// In the oldest form that says so, which keeps the file's version low.
Mount anyFaceOf(const Project& project);

/// The faces that some parts may be given. An open end of the container counts as a deck, "Floor" or "Ceiling".
struct FaceOffer {
    FaceOffer(const Project& project, const std::vector<std::size_t>& parts);

    /// Floating, the quick choices, and then each plate and face alone.
    std::vector<std::optional<Mount>> mounts() const;

    Project structure;         ///< The container and its plates, with those two.
    std::vector<Face> faces;   ///< Those of it that have room for one of the parts.
    std::size_t realDecks = 0; ///< Those two come after them.
};

/// Makes the floor or the ceiling if the mount names it, and both if it allows any deck and there is none. Returns the
/// mount in its simplest form.
std::optional<Mount> provideFaces(Project& project, const std::optional<Mount>& mount);

/// In mounts and faces.
void followPlateRename(Project& project, PlateKind kind, const std::string& from, const std::string& to);
/// The wall of another container that faces most nearly the same way; none if it has no walls.
std::optional<Face> matchingWall(const Container& from, const Container& to, std::size_t wall);
/// Points the mounts, names and power limits that were meant for the walls of `old` at the matching ones.
void followWalls(Project& project, const Container& old);
/// Takes plates that are gone out of the mounts. One that is left with none allows any, or floats if there is none.
void dropMissingPlates(Project& project);

} // namespace poise::ui
