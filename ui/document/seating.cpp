#include "ui/document/seating.h"
#include "ui/document/mounts.h"
#include "ui/document/round_places.h"

#include <algorithm>
#include <cmath>

namespace poise::ui {
namespace {

/// To the same place on the face, wherever that is now.
void carryAlong(const Project& before, const Part& was, const Face& old, const Project& after, Part& part,
                const Face& face) {
    if (was.mount != part.mount)
        part.face.reset();
    noteFace(after, part, face);
    const Frame from = frameOf(before, old);
    const Frame to = frameOf(after, face);
    const bool moved = from.origin != to.origin || from.axes != to.axes;
    if (part.locked ? face.isLevel() || (!moved && riseOf(was) == riseOf(part))
                    : !moved && riseOf(was) == riseOf(part) && was.mount == part.mount)
        return;
    if (moved && !face.isLevel())
        part.position = to.fromOwn(from.toOwn(part.position.value()));
    putOn(after, part, face);
}

/// What the part needs, if it cannot stay on its face.
std::optional<Arrival> followFace(const Project& before, Project& after, std::size_t index) {
    const Part& was = before.part(index);
    Part& part = after.part(index);
    const std::optional<Face> old = poseOf(before, was).face;
    const bool wasVertical = old && !old->isLevel();
    if (!part.mount) {
        part.face.reset();
        return wasVertical ? std::optional(Arrival{index}) : std::nullopt;
    }
    const std::optional<Face> same = old ? sameFaceIn(before, after, *old) : std::nullopt;
    if (const auto named = part.face && part.face != was.face ? faceNamed(after, *part.face) : same; named != same)
        return Arrival{index, named, true};
    if (old && same && allows(after, *part.mount, *same)) {
        carryAlong(before, was, *old, after, part, *same);
        return std::nullopt;
    }
    if (part.locked && !wasVertical && !part.mount->listsFaces()) {
        part.face.reset();
        return std::nullopt;
    }
    const bool wasOnWall = old && old->kind == PlateKind::Wall;
    return Arrival{index, wasOnWall ? matchingWall(before.container, after.container, old->plate) : std::nullopt};
}

} // namespace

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

std::optional<Face> sameFaceIn(const Project& before, const Project& after, const Face& face) {
    const auto plates = [&](const Project& project) {
        return std::array{project.decks.size(), project.container.wallCount(), project.panels.size()}.at(
            static_cast<std::size_t>(face.kind));
    };
    if (plates(before) == plates(after))
        return face;
    return face.kind == PlateKind::Wall ? std::nullopt : faceNamed(after, nameOf(before, face));
}

void keepSeated(const Project& before, Project& after) {
    const bool samePlates =
        before.decks == after.decks && before.panels == after.panels && before.container == after.container;
    std::vector<Arrival> arrivals;
    for (std::size_t index = 0; index < after.partCount(); ++index) {
        if (samePlates && before.part(index) == after.part(index))
            continue;
        if (const std::optional<Arrival> arrival = followFace(before, after, index))
            arrivals.push_back(*arrival);
    }
    moveToFreeSpots(after, arrivals);
}

void slide(const Project& project, Part& part, const Vec3& shift) {
    const std::optional<Face> face = poseOf(project, part).face;
    if (face && !face->isLevel()) {
        const Vec3 normal = frameOf(project, *face).normal();
        part.position.value() += shift - shift.dot(normal) * normal;
        return;
    }
    Vec3 position = part.position.value() + shift;
    if (face && shift.z() != 0) {
        position.z() = nextSeatHeight(project, part, shift.z() > 0);
        if (const std::optional<Seat> seat = nearestSeat(project, part, position.z()))
            noteFace(project, part, seat->face);
    }
    part.position = position;
}

} // namespace poise::ui
