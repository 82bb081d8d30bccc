#pragma once

#include "core/model/limits.h"
#include "core/model/units.h"

#include <optional>
#include <string>
#include <vector>

namespace poise {

// Text is UTF-8. Numbers are in the project's units, heights are full heights, and a position is a body's centre.

inline constexpr std::size_t maxCylinders = 20000;
// Each cylinder is checked against all of these.
inline constexpr std::size_t maxDecks = 50;
inline constexpr std::size_t maxKeepOuts = 500;

enum class Objective { Radius, Clearance, Inertia };
enum class Side { Top, Bottom };

/// What is left out is the optimizer's choice.
struct Mount {
    std::optional<std::string> deck{};
    std::optional<Side> side{};

    bool operator==(const Mount&) const = default;
};

/// Mass or density is kept as it was given, so that saving changes no number.
struct Weight {
    enum class Kind { Mass, Density };

    double value = 1;
    Kind kind = Kind::Mass;

    bool operator==(const Weight&) const = default;
};

struct Cylinder {
    std::string name{};
    double radius = 1;
    double height = 1;
    Weight weight{};
    std::optional<Vec3> position{}; ///< None until it is placed.
    bool locked = false;
    std::optional<Mount> mount{}; ///< None if it floats.

    double volume() const;
    double mass() const;
    bool operator==(const Cylinder&) const = default;
};

/// A weightless plate across the whole section.
struct Deck {
    std::string name{};
    double z = 0;
    double thickness = 0;

    bool operator==(const Deck&) const = default;
};

/// A weightless cylinder that parts must stay clear of.
struct KeepOut {
    std::string name{};
    double radius = 1;
    double height = 1;
    Vec3 position = Vec3::Zero();

    bool operator==(const KeepOut&) const = default;
};

/// Mass without a shape. Its moments and products are about its own centre.
struct FixedMass {
    std::string name{};
    double mass = 1;
    Vec3 position = Vec3::Zero();
    Vec3 inertia = Vec3::Zero();
    Vec3 products = Vec3::Zero();

    bool operator==(const FixedMass&) const = default;
};

struct Container {
    double height = 1;
    std::optional<double> radius{}; ///< A result under the radius objective, and given under the others.

    bool operator==(const Container&) const = default;
};

struct Clearance {
    double between = 0;
    double wall = 0;

    bool operator==(const Clearance&) const = default;
};

struct Project {
    std::string name{};
    Units units{};
    Objective objective = Objective::Radius;
    Container container{};
    Clearance clearance{};
    std::vector<Deck> decks{};
    std::vector<KeepOut> keepOuts{};
    std::vector<FixedMass> fixedMasses{};
    Limits limits{};
    std::vector<Cylinder> cylinders{};

    bool operator==(const Project&) const = default;
};

/// A position for each cylinder of a project, in its order, and the container's radius.
struct Layout {
    std::vector<Vec3> positions{};
    double radius = 0;

    bool operator==(const Layout&) const = default;
};

/// Moves the unlocked cylinders there and, under the radius objective, sets the container's radius.
void applyLayout(const Layout& layout, Project& project);
Project withLayout(Project project, const Layout& layout);

/// The spellings of the project file.
std::string_view keyOf(Objective objective);
std::string_view keyOf(Side side);

} // namespace poise
