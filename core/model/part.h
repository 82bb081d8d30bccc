#pragma once

#include "core/model/limits.h"
#include "core/model/mount.h"
#include "core/model/shape.h"

#include <string>

namespace poise {

/// Mass or density is kept as it was given, so that saving changes no number.
struct Weight {
    enum class Kind { Mass, Density };

    double value = 1;
    Kind kind = Kind::Mass;

    bool operator==(const Weight&) const = default;
};

/// What the optimizer may add to a part's angle: multiples of 90°, anything or nothing.
enum class Turns { Quarter, Free, None };

inline constexpr std::array allTurns{Turns::Quarter, Turns::Free, Turns::None};

/// The sides of a part, in its own frame, as `Part::access` counts them.
inline constexpr std::array<std::string_view, 6> accessKeys{"+x", "-x", "+y", "-y", "+z", "-z"};

/// A piece of equipment: a cylinder or a box.
struct Part {
    std::string name{};
    double radius = 1; ///< Unused if it has sides.
    double height = 1;
    Weight weight{};
    std::optional<Vec3> position{}; ///< None until it is placed.
    bool locked = false;
    std::optional<Mount> mount{}; ///< None if it floats.
    std::optional<Sides> sides{};
    double angle = 0; ///< In degrees, counter-clockwise: seen from above, or facing its wall or panel.
    Turns turns = Turns::Quarter;
    std::string group{}; ///< Such as its subsystem; empty if it has none.

    // In its own frame, which turns with it and flips when it hangs.
    Vec3 centerOffset = Vec3::Zero(); ///< Of its centre of mass from its middle.
    std::optional<Vec3> inertia{};    ///< About its centre of mass; none for that of an even solid.
    Vec3 products = Vec3::Zero();

    // Standard deviations; none for the project's.
    std::optional<double> massSigma{};
    std::optional<double> centerSigma{};

    std::optional<FaceName> face{}; ///< Where it is. Without one, the nearest deck face that its mount allows.
    Up up = Up::Z;
    Ends ends = Ends::Flat;
    std::array<double, 6> access{}; ///< How deep the room in front of each side must be free.
    double power = 0;               ///< In watts.

    double volume() const;
    double mass() const;
    /// It gives a centre of mass, moments or products of its own.
    bool isUneven() const { return centerOffset != Vec3::Zero() || inertia || products != Vec3::Zero(); }
    bool needsAccess() const { return access != std::array<double, 6>{}; }
    /// A turn changes its footprint or may change its mass properties.
    bool angleMatters() const;

    bool operator==(const Part&) const = default;
};

/// A part without sides.
using Cylinder = Part;
/// A part with sides.
using Box = Part;

/// The spellings of the project file.
std::string_view keyOf(Turns turns);
std::string_view keyOf(Up up);
std::string_view keyOf(Ends ends);

} // namespace poise
