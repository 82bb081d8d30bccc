#pragma once

#include "core/model/project.h"

#include <set>

namespace poise {

/// In which way a part or a fixed mass differs.
enum class Aspect { Added, Removed, Renamed, Resized, Reweighed, Moved, Edited };

/// "added", "removed" and so on.
std::string_view wordFor(Aspect aspect);

/// How something lies differently from before.
struct Move {
    Vec3 from = Vec3::Zero();
    double distance = 0; ///< Of its middle, without what it rose by growing on its face.
    double turn = 0;     ///< Counter-clockwise, from −180° to 180°.
    /// Both are empty unless it has changed face.
    std::string fromFace{};
    std::string toFace{};

    bool changedFace() const { return fromFace != toFace; }
};

struct Difference {
    std::string name{};
    std::optional<std::size_t> part{}; ///< In the later project.
    std::set<Aspect> aspects{};
    std::vector<std::string> details{}; ///< Of all but the move, such as "mass 1 kg → 1.2 kg".
    std::optional<Move> move{};

    /// The details and the move in one line.
    std::string text(Units units) const;
};

/// A fixed mass as a part of no height, so that the two can be compared.
Part asSizelessPart(const FixedMass& fixed);

/// Such as "Ø160 × 70 mm, 2.5 kg".
std::string sizeAndMassText(const Part& part, Units units);

/// It has no aspect if they are the same. Both projects are in the same units.
Difference differenceOf(const Project& before, const Part& was, const Project& after, const Part& now);

struct Comparison {
    /// Of parts and fixed masses, in the order of their first aspects. Among moves, the largest come first.
    std::vector<Difference> bodies{};
    std::vector<std::string> others{}; ///< What else differs, such as "decks" or "limits".

    bool empty() const { return bodies.empty() && others.empty(); }
};

/// Both projects are in the same units. What has another name is the same thing only if it is about where it was, and
/// has kept its size or its mass.
Comparison compareProjects(const Project& before, const Project& after);

} // namespace poise
