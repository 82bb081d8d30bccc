#pragma once

#include "core/model/frame.h"
#include "core/model/project.h"

namespace poise {

/// A plane that parts can be mounted on: one side of a deck.
struct Face {
    std::size_t deck = 0;
    Side side = Side::Top;

    bool operator==(const Face&) const = default;
};

/// In the order of the project's lists, also those that lie against the container or outside it.
template <class Visitor>
void forEachFace(const Project& project, Visitor visit) {
    for (std::size_t deck = 0; deck < project.decks.size(); ++deck) {
        visit(Face{deck, Side::Bottom});
        visit(Face{deck, Side::Top});
    }
}

/// Its origin lies on the face, and its third axis points away from it, into the parts that it carries.
Frame frameOf(const Project& project, const Face& face);

bool allows(const Project& project, const Mount& mount, const Face& face);

/// A stretch of the container's height that no deck crosses.
struct Bay {
    double bottom = 0;
    double top = 0;
};

/// From the bottom up.
std::vector<Bay> baysOf(const Project& project);

double faceHeight(const Deck& deck, Side side);

} // namespace poise
