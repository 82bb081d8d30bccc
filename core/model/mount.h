#pragma once

#include <optional>
#include <string>
#include <vector>

namespace poise {

/// What parts are mounted on.
enum class PlateKind { Deck, Wall, Panel };

/// Of a deck, and of a panel. The inside of a wall is its front.
enum class Side { Top, Bottom, Front, Back };

/// A side of a plate, by its place in the project's lists.
struct Face {
    std::size_t plate = 0; ///< From 0, also for walls.
    Side side = Side::Top;
    PlateKind kind = PlateKind::Deck;

    static Face ofWall(std::size_t index) { return {index, Side::Front, PlateKind::Wall}; }
    bool isLevel() const { return kind == PlateKind::Deck; }
    bool sharesPlateWith(const Face& other) const { return kind == other.kind && plate == other.plate; }

    bool operator==(const Face&) const = default;
};

/// A face as the project file names it, which outlasts a change in the order of the lists.
struct FaceName {
    PlateKind kind = PlateKind::Deck;
    std::string plate{};        ///< Of a deck or a panel.
    std::optional<Side> side{}; ///< Likewise. In a mount, none stands for both.
    std::size_t wall = 0;       ///< The number of a wall, from 1.

    bool operator==(const FaceName&) const = default;
};

/// The faces that a part may use. It either lists them, or allows decks alone; what it then leaves out is the
/// optimizer's choice.
struct Mount {
    std::optional<std::string> deck{};
    std::optional<Side> side{};
    std::vector<FaceName> faces{};
    bool allFaces = false;

    bool listsFaces() const { return allFaces || !faces.empty(); }

    bool operator==(const Mount&) const = default;
};

/// The spellings of the project file.
std::string_view keyOf(PlateKind kind);
std::string_view keyOf(Side side);

} // namespace poise
