#include "ui/document/seating.h"

#include <algorithm>
#include <cmath>

namespace poise::ui {
namespace {

std::vector<Seat> usableSeats(const Project& project, const Part& part) {
    std::vector<Seat> seats = seatsOf(project, part);
    if (std::any_of(seats.begin(), seats.end(), [](const Seat& seat) { return seat.fits; }))
        std::erase_if(seats, [](const Seat& seat) { return !seat.fits; });
    return seats;
}

// The face that the part was on, wherever that is now.
std::optional<double> heightOnSameFace(const Project& before, const Project& after, std::size_t index) {
    const std::optional<Face> old = poseOf(before, before.part(index)).face;
    if (!old || before.decks.size() != after.decks.size())
        return std::nullopt;
    for (const Seat& seat : seatsOf(after, after.part(index))) {
        if (seat.face == old)
            return seat.z;
    }
    return std::nullopt;
}

} // namespace

double restingHeight(const Project& project, const Part& part, double z) {
    const std::vector<Seat> seats = usableSeats(project, part);
    if (seats.empty()) {
        const double room = std::max(0.0, project.container.height - part.height) / 2;
        return std::clamp(z, -room, room) + 0.0;
    }
    const auto nearer = [&](const Seat& a, const Seat& b) { return std::abs(a.z - z) < std::abs(b.z - z); };
    return std::min_element(seats.begin(), seats.end(), nearer)->z;
}

double nextSeatHeight(const Project& project, const Part& part, bool up) {
    const double z = part.position.value().z();
    std::vector<Seat> seats = usableSeats(project, part);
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
    for (std::size_t index = 0; index < after.partCount(); ++index) {
        const Part& was = before.part(index);
        Part& now = after.part(index);
        if (!now.mount || now.locked || (sameDecks && was.height == now.height && was.mount == now.mount))
            continue;
        double& z = now.position.value().z();
        z = heightOnSameFace(before, after, index).value_or(restingHeight(after, now, z));
    }
}

void retargetMounts(Project& project, const std::string& deck, const std::optional<std::string>& target) {
    for (Part& part : project.parts()) {
        if (part.mount && part.mount->deck == deck)
            part.mount->deck = target;
    }
}

} // namespace poise::ui
