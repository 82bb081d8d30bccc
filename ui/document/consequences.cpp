#include "ui/document/consequences.h"

#include "core/analysis/features.h"
#include "core/analysis/sites.h"
#include "ui/document/comparison.h"
#include "ui/document/seating.h"
#include "ui/text/wording.h"

#include <QObject>

#include <algorithm>

namespace poise::ui {
namespace {

struct Fates {
    std::size_t moved = 0;
    std::size_t floating = 0;
    std::size_t remounted = 0;
};

Fates fatesOfParts(const Project& before, const Project& after) {
    Fates fates;
    for (std::size_t index = 0; index < after.partCount(); ++index) {
        const Part& part = after.part(index);
        const std::optional<Face> old = poseOf(before, before.part(index)).face;
        if (old && !part.mount)
            ++fates.floating;
        else if (old && !sameFaceIn(before, after, *old))
            ++fates.moved;
        if (part.mount && part.mount != before.part(index).mount)
            ++fates.remounted;
    }
    return fates;
}

/// A list brings a container that is only as high as its tallest part.
std::size_t countTooLargeForWalls(const Project& project) {
    return static_cast<std::size_t>(std::ranges::count_if(project.parts(), [&](Part part) {
        part.mount = Mount{.allFaces = true};
        return !mayFit(project, part, Face::ofWall(0));
    }));
}

QStringList remarksOnPlates(const Project& before, const Project& after) {
    QStringList sentences;
    const std::size_t walls = after.container.wallCount();
    if (walls != before.container.wallCount() && walls > 0)
        sentences << QObject::tr("The container has %1 walls now, under Structure > Walls.").arg(walls);
    else if (walls != before.container.wallCount() && uses(before, Feature::VerticalFaces))
        sentences << QObject::tr("A round container has no walls to mount on.");
    const auto described = [](const Project& project) {
        return std::ranges::count_if(project.container.walls, [](const Wall& wall) { return wall != Wall{}; });
    };
    if (const auto lost = described(before) - described(after); lost > 0)
        sentences << (lost == 1 ? QObject::tr("The name and power limit of one wall are gone.")
                                : QObject::tr("The names and power limits of %1 walls are gone.").arg(lost));
    const bool moreFaces = walls > before.container.wallCount() || after.panels.size() > before.panels.size();
    if (moreFaces && !after.parts().empty() && !uses(after, Feature::VerticalFaces))
        sentences << QObject::tr("Parts go on walls and panels once their mount allows it.");
    const bool firstWalls = walls > 0 && before.container.wallCount() == 0;
    if (const std::size_t tooLarge = firstWalls ? countTooLargeForWalls(after) : 0; tooLarge > 0)
        sentences << QObject::tr("The walls are too low for %1.").arg(partCount(tooLarge));
    return sentences;
}

} // namespace

QString consequencesOf(const Project& before, const Project& after) {
    const bool sameCounts = before.decks.size() == after.decks.size() && before.panels.size() == after.panels.size() &&
                            before.container.wallCount() == after.container.wallCount();
    if (sameCounts || !sameNumbering(before, after))
        return {};
    const Fates fates = fatesOfParts(before, after);
    QStringList sentences = remarksOnPlates(before, after);
    if (after.decks.size() > before.decks.size() && fates.remounted > 0) {
        QStringList added;
        for (std::size_t deck = before.decks.size(); deck < after.decks.size(); ++deck)
            added << fromCore(after.decks[deck].name);
        return QObject::tr("Added under Structure > Decks, with no thickness: %1.")
            .arg(added.join(QObject::tr(" and ")));
    }
    if (fates.moved > 0)
        sentences << QObject::tr("%1 went to another face.").arg(partCount(fates.moved));
    if (fates.floating > 0)
        sentences << QObject::tr("%1 had no face left, and will float.").arg(partCount(fates.floating));
    if (fates.remounted > 0)
        sentences << QObject::tr("The mount of %1 has changed with the faces.").arg(partCount(fates.remounted));
    return sentences.join(u' ');
}

} // namespace poise::ui
