#include "core/analysis/seats.h"

#include <algorithm>
#include <cmath>

namespace poise {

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

std::vector<Seat> seatsOf(const Project& project, const Cylinder& cylinder) {
    if (!cylinder.mount)
        return {};
    const std::vector<Bay> bays = baysOf(project);
    const double half = cylinder.height / 2;
    const double rounding = 1e-13 * project.container.height;
    std::vector<Seat> seats;
    for (std::size_t index = 0; index < project.decks.size(); ++index) {
        const Deck& deck = project.decks[index];
        for (const Side side : {Side::Bottom, Side::Top}) {
            if ((cylinder.mount->deck && cylinder.mount->deck != deck.name) ||
                cylinder.mount->side.value_or(side) != side)
                continue;
            const double z = faceHeight(deck, side) + (side == Side::Top ? half : -half);
            const bool fits = std::any_of(bays.begin(), bays.end(), [&](const Bay& bay) {
                return z - half >= bay.bottom - rounding && z + half <= bay.top + rounding;
            });
            seats.push_back({index, side, z, fits});
        }
    }
    std::stable_sort(seats.begin(), seats.end(), [](const Seat& a, const Seat& b) { return a.z < b.z; });
    return seats;
}

std::optional<Seat> nearestSeat(const Project& project, const Cylinder& cylinder, double z) {
    std::optional<Seat> nearest;
    for (const Seat& seat : seatsOf(project, cylinder)) {
        if (!nearest || std::abs(seat.z - z) < std::abs(nearest->z - z))
            nearest = seat;
    }
    return nearest;
}

} // namespace poise
