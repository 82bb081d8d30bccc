#pragma once

#include "core/analysis/geometry.h"
#include "ui/document/document.h"

namespace poise::ui {

/// What has a place in the module, and is moved by the user alone.
struct Fixture {
    enum class Kind { Deck, KeepOut, FixedMass, Panel };

    Kind kind = Kind::Deck;
    std::size_t row = 0;

    bool operator==(const Fixture&) const = default;
};

inline constexpr std::array fixtureKinds{Fixture::Kind::Deck, Fixture::Kind::KeepOut, Fixture::Kind::FixedMass,
                                         Fixture::Kind::Panel};

/// Some rows of one list.
struct Fixtures {
    Fixture::Kind kind = Fixture::Kind::Deck;
    Indices rows{};

    bool contains(const Fixture& fixture) const;
    bool operator==(const Fixtures&) const = default;
};

std::size_t countOf(const Project& project, Fixture::Kind kind);
const std::string& nameOf(const Project& project, const Fixture& fixture);
/// That of a fixed mass has no size.
Solid solidOf(const Project& project, const Fixture& fixture);
inline Vec3 positionOf(const Project& project, const Fixture& fixture) {
    return solidOf(project, fixture).position;
}

/// Decks and panels take their parts along. Decks move in z alone, and stop short of other decks and of the container's
/// ends, as parts would lose their faces there.
void shiftFixtures(Project& project, const Fixtures& fixtures, const Vec3& shift);

// These work on the fixtures or, if there are none, on the selected parts.
namespace edits {

void nudgeSelected(Document& document, const Fixtures& fixtures, const Vec3& shift, Document::Step step);
bool canTurnSelected(const Document& document, const Fixtures& fixtures);
/// During a drag it is part of the drag.
void turnSelected(Document& document, const Fixtures& fixtures, double degrees);
void removeSelected(Document& document, const Fixtures& fixtures);

} // namespace edits
} // namespace poise::ui
