#pragma once

#include "core/model/enclosure.h"
#include "core/model/frame.h"
#include "core/model/project.h"

namespace poise {

/// Those of the decks, the walls and the panels, each in the order of its list. It includes those without room.
template <class Visitor>
void forEachFace(const Project& project, Visitor visit) {
    for (std::size_t deck = 0; deck < project.decks.size(); ++deck) {
        visit(Face{deck, Side::Bottom});
        visit(Face{deck, Side::Top});
    }
    for (std::size_t wall = 0; wall < project.container.wallCount(); ++wall)
        visit(Face::ofWall(wall));
    for (std::size_t panel = 0; panel < project.panels.size(); ++panel) {
        visit(Face{panel, Side::Front, PlateKind::Panel});
        visit(Face{panel, Side::Back, PlateKind::Panel});
    }
}

/// Its origin is the middle of the face, and its third axis points into the parts that it carries. On a wall or a panel
/// the second is z, so that the first runs to the right of one who faces it.
Frame frameOf(const Project& project, const Face& face);
/// The same, with the walls of another enclosure.
Frame frameOf(const Project& project, const Face& face, const Enclosure& enclosure);

FaceName nameOf(const Project& project, const Face& face);
/// Whether it is this face, or both sides of its plate.
bool names(const Project& project, const FaceName& name, const Face& face);
/// The first such; none if the project has no such plate.
std::optional<Face> faceNamed(const Project& project, const FaceName& name);
bool allows(const Project& project, const Mount& mount, const Face& face);

/// Has the part say that it is on this face, unless the nearest deck face says so for it. It moves nothing.
void noteFace(const Project& project, Part& part, const std::optional<Face>& face);

/// Of its deck, wall or panel.
std::string plateNameOf(const Project& project, const Face& face);
std::optional<double> powerMaxOf(const Project& project, const Face& face);
/// Such as "Floor, top" or "Wall 2".
std::string labelOf(const Project& project, const Face& face);

/// A stretch of the container's height that no deck crosses.
struct Bay {
    double bottom = 0;
    double top = 0;
};

/// From the bottom up.
std::vector<Bay> baysOf(const Project& project);

double faceHeight(const Deck& deck, Side side);

} // namespace poise
