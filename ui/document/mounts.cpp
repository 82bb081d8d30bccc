#include "ui/document/mounts.h"

#include "core/analysis/features.h"
#include "core/analysis/sites.h"
#include "core/model/height.h"
#include "ui/document/name_source.h"
#include "ui/document/shaping.h"

#include <QObject>

#include <algorithm>

namespace poise::ui {
namespace {

/// They have no thickness, so that they take no room from the parts.
std::vector<Deck> missingEndDecks(const Project& project) {
    std::vector<Deck> plates;
    forEachFace(project, [&](const Face& face) { plates.push_back({plateNameOf(project, face)}); });
    std::vector<Deck> missing;
    for (const double way : {-1.0, 1.0}) {
        if (std::ranges::any_of(project.decks, [&](const Deck& deck) { return isAtEnd(deck, project.container, way); }))
            continue;
        const QString name = way < 0 ? QObject::tr("Floor") : QObject::tr("Ceiling");
        const bool taken = std::ranges::count(plates, name.toStdString(), &Deck::name) > 0;
        missing.push_back(
            {taken ? NameSource(plates).after(name) : name.toStdString(), way * project.container.height / 2});
    }
    return missing;
}

Mount anyWallOf(const Container& container) {
    Mount mount;
    for (std::size_t wall = 1; wall <= container.wallCount(); ++wall)
        mount.faces.push_back({.kind = PlateKind::Wall, .wall = wall});
    return mount;
}

Mount mountOnly(const FaceName& name) {
    return name.kind == PlateKind::Deck ? Mount{name.plate, name.side} : Mount{.faces = {name}};
}

bool mentionsDeck(const Mount& mount, const std::string& deck) {
    return mount.deck == deck || std::ranges::any_of(mount.faces, [&](const FaceName& name) {
               return name.kind == PlateKind::Deck && name.plate == deck;
           });
}

/// The narrowest of the choices that allows the same faces, if there is one.
Mount simplestMount(const Project& project, const Mount& mount) {
    const FaceOffer offer(project, {});
    const std::vector<std::optional<Mount>> choices = offer.mounts();
    const auto same = std::find_if(choices.rbegin(), choices.rend(), [&](const std::optional<Mount>& choice) {
        return choice && std::ranges::all_of(offer.faces, [&](const Face& face) {
                   return allows(offer.structure, *choice, face) == allows(offer.structure, mount, face);
               });
    });
    return same == choices.rend() ? mount : same->value();
}

void followWalls(Mount& mount, const Container& old, const Container& now) {
    std::vector<bool> had(old.wallCount());
    for (const FaceName& name : mount.faces) {
        if (name.kind == PlateKind::Wall)
            had.at(name.wall - 1) = true;
    }
    std::erase_if(mount.faces, [](const FaceName& name) { return name.kind == PlateKind::Wall; });
    const bool hadAll = !had.empty() && std::count(had.begin(), had.end(), false) == 0;
    for (const FaceName& name : anyWallOf(now).faces) {
        bool wanted = hadAll;
        for (std::size_t wall = 0; wall < had.size(); ++wall)
            wanted = wanted || (had[wall] && matchingWall(old, now, wall) == Face::ofWall(name.wall - 1));
        if (wanted)
            mount.faces.push_back(name);
    }
    mount.allFaces = mount.faces.empty();
}

} // namespace

bool hasVerticalFaces(const Project& project) {
    return project.container.wallCount() > 0 || !project.panels.empty();
}

Mount anyFaceOf(const Project& project) {
    return {.allFaces = hasVerticalFaces(project)};
}

FaceOffer::FaceOffer(const Project& project, const std::vector<std::size_t>& parts)
    : structure{.container = project.container, .decks = project.decks, .panels = project.panels},
      realDecks(project.decks.size()) {
    std::ranges::move(missingEndDecks(project), std::back_inserter(structure.decks));
    // Among very many, one is likely to fit wherever there is any room.
    constexpr std::size_t mostTried = 100;
    for (const Site& site : sitesOf(structure)) {
        const auto fits = [&](std::size_t index) {
            Part part = project.part(index);
            part.mount = Mount{.allFaces = true};
            return mayFit(structure, part, site);
        };
        if (site.face && (faces.empty() || faces.back() != site.face) &&
            (parts.empty() || parts.size() > mostTried || std::ranges::any_of(parts, fits)))
            faces.push_back(*site.face);
    }
}

std::vector<std::optional<Mount>> FaceOffer::mounts() const {
    std::vector<std::optional<Mount>> choices{std::nullopt, anyFaceOf(structure)};
    if (std::ranges::count(faces, PlateKind::Wall, &Face::kind) > 0)
        choices.emplace_back(anyWallOf(structure.container));
    if (hasVerticalFaces(structure))
        choices.emplace_back(Mount{});
    for (const Side side : {Side::Top, Side::Bottom}) {
        if (std::ranges::count_if(faces,
                                  [&](const Face& face) { return face.side == side && face.plate < realDecks; }) > 1)
            choices.emplace_back(Mount{.side = side});
    }
    for (std::size_t index = 0; index < faces.size(); ++index) {
        const FaceName name = nameOf(structure, faces[index]);
        if (index + 1 < faces.size() && faces[index].sharesPlateWith(faces[index + 1]))
            choices.emplace_back(mountOnly({name.kind, name.plate}));
        choices.emplace_back(mountOnly(name));
    }
    return choices;
}

std::optional<Mount> provideFaces(Project& project, const std::optional<Mount>& mount) {
    if (!mount)
        return mount;
    const bool needsAny = project.decks.empty() && !mount->deck && mount->faces.empty();
    for (const Deck& deck : missingEndDecks(project)) {
        if (needsAny || mentionsDeck(*mount, deck.name))
            project.decks.push_back(deck);
    }
    return mount->faces.empty() ? *mount : simplestMount(project, *mount);
}

void followPlateRename(Project& project, PlateKind kind, const std::string& from, const std::string& to) {
    const auto follow = [&](FaceName& name) {
        if (name.kind == kind && name.plate == from)
            name.plate = to;
    };
    for (Part& part : project.parts()) {
        if (!part.mount)
            continue;
        if (kind == PlateKind::Deck && part.mount->deck == from)
            part.mount->deck = to;
        std::ranges::for_each(part.mount->faces, follow);
        if (part.face)
            follow(*part.face);
    }
}

std::optional<Face> matchingWall(const Container& from, const Container& to, std::size_t wall) {
    const std::size_t old = from.wallCount();
    if (to.wallCount() == 0 || old == 0)
        return std::nullopt;
    return Face::ofWall((2 * wall * to.wallCount() + old) / (2 * old) % to.wallCount());
}

void followWalls(Project& project, const Container& old) {
    Container& now = project.container;
    if (old.wallCount() == now.wallCount())
        return;
    now.walls.assign(old.walls.empty() ? 0 : now.wallCount(), {});
    for (std::size_t wall = 0; wall < old.walls.size(); ++wall) {
        if (const std::optional<Face> match = matchingWall(old, now, wall); match && now.walls[match->plate] == Wall{})
            now.walls[match->plate] = old.walls[wall];
    }
    for (Part& part : project.parts()) {
        if (part.mount && !part.mount->faces.empty())
            followWalls(*part.mount, old, now);
    }
    dropMissingPlates(project);
}

void dropMissingPlates(Project& project) {
    const auto isGone = [&](const FaceName& name) { return !faceNamed(project, name); };
    for (Part& part : project.parts()) {
        if (!part.mount)
            continue;
        Mount& mount = *part.mount;
        if (mount.deck && isGone({PlateKind::Deck, *mount.deck}))
            mount.deck.reset();
        if (std::erase_if(mount.faces, isGone) > 0 && mount.faces.empty())
            mount.allFaces = true;
        if (project.decks.empty() && !(mount.listsFaces() && hasVerticalFaces(project)))
            part.mount.reset();
    }
}

} // namespace poise::ui
