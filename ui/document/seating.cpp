#include "ui/document/seating.h"

#include "core/analysis/mass_properties.h"

#include <algorithm>
#include <cmath>

namespace poise::ui {
namespace {

std::vector<Seat> usableSeats(const Project& project, const Cylinder& cylinder) {
    std::vector<Seat> seats = seatsOf(project, cylinder);
    if (std::any_of(seats.begin(), seats.end(), [](const Seat& seat) { return seat.fits; }))
        std::erase_if(seats, [](const Seat& seat) { return !seat.fits; });
    return seats;
}

// The face that the part was on, wherever that is now.
std::optional<double> heightOnSameFace(const Project& before, const Project& after, std::size_t index) {
    const Cylinder& was = before.cylinders[index];
    const std::optional<Seat> old = nearestSeat(before, was, was.position.value().z());
    if (!old || before.decks.size() != after.decks.size())
        return std::nullopt;
    for (const Seat& seat : seatsOf(after, after.cylinders[index])) {
        if (seat.deck == old->deck && seat.side == old->side)
            return seat.z;
    }
    return std::nullopt;
}

} // namespace

bool anyMounted(const Project& project) {
    return std::any_of(project.cylinders.begin(), project.cylinders.end(),
                       [](const Cylinder& cylinder) { return cylinder.mount.has_value(); });
}

double restingHeight(const Project& project, const Cylinder& cylinder, double z) {
    const std::vector<Seat> seats = usableSeats(project, cylinder);
    if (seats.empty()) {
        const double room = std::max(0.0, project.container.height - cylinder.height) / 2;
        return std::clamp(z, -room, room) + 0.0;
    }
    const auto nearer = [&](const Seat& a, const Seat& b) { return std::abs(a.z - z) < std::abs(b.z - z); };
    return std::min_element(seats.begin(), seats.end(), nearer)->z;
}

double nextSeatHeight(const Project& project, const Cylinder& cylinder, bool up) {
    const double z = cylinder.position.value().z();
    std::vector<Seat> seats = usableSeats(project, cylinder);
    if (!up)
        std::reverse(seats.begin(), seats.end());
    for (const Seat& seat : seats) {
        if ((up ? seat.z - z : z - seat.z) > relativeSlack * project.container.height)
            return seat.z;
    }
    return z;
}

void keepSeated(const Project& before, Project& after) {
    const bool sameDecks = before.decks == after.decks;
    for (std::size_t index = 0; index < after.cylinders.size(); ++index) {
        const Cylinder& was = before.cylinders.at(index);
        Cylinder& now = after.cylinders[index];
        if (!now.mount || now.locked || (sameDecks && was.height == now.height && was.mount == now.mount))
            continue;
        double& z = now.position.value().z();
        z = heightOnSameFace(before, after, index).value_or(restingHeight(after, now, z));
    }
}

void retargetMounts(Project& project, const std::string& deck, const std::optional<std::string>& target) {
    for (Cylinder& cylinder : project.cylinders) {
        if (cylinder.mount && cylinder.mount->deck == deck)
            cylinder.mount->deck = target;
    }
}

} // namespace poise::ui
