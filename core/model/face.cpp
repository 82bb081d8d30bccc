#include "core/model/face.h"

#include <algorithm>

namespace poise {

Frame frameOf(const Project& project, const Face& face) {
    const double up = face.side == Side::Top ? 1 : -1;
    return {{0, 0, faceHeight(project.decks.at(face.deck), face.side)}, Vec3(1, up, up).asDiagonal()};
}

bool allows(const Project& project, const Mount& mount, const Face& face) {
    return mount.side.value_or(face.side) == face.side && (!mount.deck || mount.deck == project.decks[face.deck].name);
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
