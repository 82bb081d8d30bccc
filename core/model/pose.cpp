#include "core/model/pose.h"

#include <algorithm>
#include <cmath>

namespace poise {
namespace {

template <class Visitor>
void forEachAllowedSeat(const Project& project, const Part& part, Visitor visit) {
    if (!part.mount)
        return;
    forEachFace(project, [&](const Face& face) {
        if (!allows(project, *part.mount, face))
            return;
        const Frame frame = frameOf(project, face);
        visit(Seat{face, frame.origin.z() + frame.normal().z() * part.height / 2});
    });
}

std::optional<Seat> seatNear(const Project& project, const Part& part, double z) {
    std::optional<Seat> nearest;
    double least = 0;
    forEachAllowedSeat(project, part, [&](const Seat& seat) {
        const bool flips = seat.face.side == Side::Bottom && part.isUneven();
        const double distance = std::abs(seat.z - z) + (flips ? fitSlack(part) : 0);
        if (!nearest || distance < least) {
            nearest = seat;
            least = distance;
        }
    });
    return nearest;
}

Seat withFit(Seat seat, const Project& project, const Part& part) {
    const double half = part.height / 2 - fitSlack(part);
    const auto inTheWay = [&](const Deck& deck) { return std::abs(seat.z - deck.z) < half + deck.thickness / 2; };
    seat.fits = std::abs(seat.z) + half <= project.container.height / 2 &&
                std::none_of(project.decks.begin(), project.decks.end(), inTheWay);
    return seat;
}

} // namespace

double fitSlack(const Part& part) {
    return relativeSlack * ownFootprint(part).extent() / 2;
}

std::vector<Seat> seatsOf(const Project& project, const Part& part) {
    std::vector<Seat> seats;
    forEachAllowedSeat(project, part, [&](const Seat& seat) { seats.push_back(withFit(seat, project, part)); });
    std::stable_sort(seats.begin(), seats.end(), [](const Seat& a, const Seat& b) { return a.z < b.z; });
    return seats;
}

std::optional<Seat> nearestSeat(const Project& project, const Part& part, double z) {
    const std::optional<Seat> nearest = seatNear(project, part, z);
    return nearest ? std::optional(withFit(*nearest, project, part)) : std::nullopt;
}

Pose poseOf(const Project& project, const Part& part) {
    const Vec3 middle = part.position.value_or(Vec3::Zero());
    const std::optional<Seat> seat = seatNear(project, part, middle.z());
    return {{middle, uprightAxes(part.angle, seat && seat->face.side == Side::Bottom)},
            seat ? std::optional(seat->face) : std::nullopt};
}

Eigen::Matrix3d uprightAxes(double angle, bool hangs) {
    const Vec2 x = directionAt(angle);
    const Vec2 y = hangs ? Vec2(-leftOf(x)) : leftOf(x);
    return Eigen::Matrix3d{{x.x(), y.x(), 0}, {x.y(), y.y(), 0}, {0, 0, hangs ? -1.0 : 1.0}};
}

} // namespace poise
