#include "core/model/face.h"

#include <algorithm>

namespace poise {
namespace {

Frame verticalFrame(const Vec3& origin, const Vec2& normal) {
    return Frame::spannedBy({-normal.y(), normal.x(), 0}, Vec3::UnitZ(), origin);
}

Wall wallOf(const Project& project, std::size_t index) {
    return index < project.container.walls.size() ? project.container.walls[index] : Wall{};
}

} // namespace

Frame frameOf(const Project& project, const Face& face) {
    return frameOf(project, face, face.kind == PlateKind::Wall ? enclosureOf(project.container) : Enclosure());
}

Frame frameOf(const Project& project, const Face& face, const Enclosure& enclosure) {
    switch (face.kind) {
    case PlateKind::Deck:
        break;
    case PlateKind::Wall: {
        const WallLine wall = enclosure.wall(face.plate);
        return verticalFrame(wall.distance * Vec3(wall.outwards.x(), wall.outwards.y(), 0), -wall.outwards);
    }
    case PlateKind::Panel: {
        const Panel& panel = project.panels.at(face.plate);
        const Vec2 normal = (face.side == Side::Front ? 1 : -1) * leftOf(directionAt(panel.angle));
        return verticalFrame(panel.position + panel.thickness / 2 * Vec3(normal.x(), normal.y(), 0), normal);
    }
    }
    const double up = face.side == Side::Top ? 1 : -1;
    return {{0, 0, faceHeight(project.decks.at(face.plate), face.side)}, Vec3(1, up, up).asDiagonal()};
}

FaceName nameOf(const Project& project, const Face& face) {
    if (face.kind == PlateKind::Wall)
        return {.kind = face.kind, .wall = face.plate + 1};
    return {face.kind, plateNameOf(project, face), face.side};
}

bool names(const Project& project, const FaceName& name, const Face& face) {
    if (name.kind != face.kind || name.side.value_or(face.side) != face.side)
        return false;
    if (face.kind == PlateKind::Wall)
        return name.wall == face.plate + 1;
    return name.plate == (face.isLevel() ? project.decks[face.plate].name : project.panels[face.plate].name);
}

std::optional<Face> faceNamed(const Project& project, const FaceName& name) {
    std::optional<Face> found;
    forEachFace(project, [&](const Face& face) { found = !found && names(project, name, face) ? face : found; });
    return found;
}

bool allows(const Project& project, const Mount& mount, const Face& face) {
    if (mount.listsFaces())
        return mount.allFaces ||
               std::ranges::any_of(mount.faces, [&](const FaceName& name) { return names(project, name, face); });
    return face.isLevel() && mount.side.value_or(face.side) == face.side &&
           (!mount.deck || mount.deck == project.decks[face.plate].name);
}

void noteFace(const Project& project, Part& part, const std::optional<Face>& face) {
    const bool needed = face && part.mount && (part.face || part.mount->listsFaces());
    part.face = needed ? std::optional(nameOf(project, *face)) : std::nullopt;
}

std::string plateNameOf(const Project& project, const Face& face) {
    switch (face.kind) {
    case PlateKind::Deck:
        return project.decks.at(face.plate).name;
    case PlateKind::Wall:
        break;
    case PlateKind::Panel:
        return project.panels.at(face.plate).name;
    }
    const std::string name = wallOf(project, face.plate).name;
    return name.empty() ? "Wall " + std::to_string(face.plate + 1) : name;
}

std::optional<double> powerMaxOf(const Project& project, const Face& face) {
    switch (face.kind) {
    case PlateKind::Deck:
        return project.decks.at(face.plate).powerMax;
    case PlateKind::Wall:
        break;
    case PlateKind::Panel:
        return project.panels.at(face.plate).powerMax;
    }
    return wallOf(project, face.plate).powerMax;
}

std::string labelOf(const Project& project, const Face& face) {
    return plateNameOf(project, face) + (face.kind == PlateKind::Wall ? "" : ", " + std::string(keyOf(face.side)));
}

double faceHeight(const Deck& deck, Side side) {
    return deck.z + (side == Side::Top ? deck.thickness : -deck.thickness) / 2;
}

std::vector<Bay> baysOf(const Project& project) {
    std::vector<Bay> plates;
    plates.reserve(project.decks.size());
    for (const Deck& deck : project.decks)
        plates.push_back({faceHeight(deck, Side::Bottom), faceHeight(deck, Side::Top)});
    std::sort(plates.begin(), plates.end(), [](const Bay& a, const Bay& b) { return a.bottom < b.bottom; });

    const double ceiling = project.container.height / 2;
    double floor = -ceiling;
    std::vector<Bay> bays;
    for (const Bay& plate : plates) {
        if (std::min(plate.bottom, ceiling) > floor)
            bays.push_back({floor, std::min(plate.bottom, ceiling)});
        floor = std::max(floor, plate.top);
    }
    if (ceiling > floor)
        bays.push_back({floor, ceiling});
    return bays;
}

} // namespace poise
