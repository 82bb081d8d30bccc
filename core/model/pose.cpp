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
        if (!face.isLevel() || !allows(project, *part.mount, face))
            return;
        const Frame frame = frameOf(project, face);
        visit(Seat{face, frame.origin.z() + frame.normal().z() * riseOf(part)});
    });
}

std::optional<Seat> seatNear(const Project& project, const Part& part, double z) {
    std::optional<Seat> nearest;
    double least = 0;
    forEachAllowedSeat(project, part, [&](const Seat& seat) {
        const bool flips = seat.face.side == Side::Bottom && (part.isUneven() || part.needsAccess() || part.power > 0);
        const double distance = std::abs(seat.z - z) + (flips ? fitSlack(part) : 0);
        if (!nearest || distance < least) {
            nearest = seat;
            least = distance;
        }
    });
    return nearest;
}

Seat withFit(Seat seat, const Project& project, const Part& part) {
    const double half = riseOf(part) - fitSlack(part);
    const auto inTheWay = [&](const Deck& deck) { return std::abs(seat.z - deck.z) < half + deck.thickness / 2; };
    seat.fits = std::abs(seat.z) + half <= project.container.height / 2 &&
                std::none_of(project.decks.begin(), project.decks.end(), inTheWay);
    return seat;
}

/// From the first direction, the second and the normal of a face.
Eigen::Matrix3d withUp(const Eigen::Matrix3d& axes, Up up) {
    if (up == Up::Z)
        return axes;
    const Eigen::Index first = up == Up::X ? 2 : 1;
    return (Eigen::Matrix3d() << axes.col(first), axes.col((first + 1) % 3), axes.col((first + 2) % 3)).finished();
}

template <class Item>
Convex convexIn(const Item& item, const Frame& frame, bool level) {
    Convex solid = ownConvex(item);
    solid.frame = frame;
    solid.upright = level && item.up == Up::Z && item.ends == Ends::Flat;
    return solid;
}

} // namespace

double riseOf(const Part& part) {
    return part.up == Up::Z ? part.height / 2 : ownConvex(part).halfSides()[static_cast<Eigen::Index>(part.up)];
}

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
    std::optional<Face> face;
    if (part.face && part.mount)
        face = faceNamed(project, *part.face);
    else if (const std::optional<Seat> seat = seatNear(project, part, middle.z()))
        face = seat->face;
    return {{middle, axesOn(project, face, part.angle, part.up)}, face};
}

Eigen::Matrix3d axesOn(const Project& project, const std::optional<Face>& face, double angle, Up up) {
    if (!face || face->isLevel())
        return withUp(uprightAxes(angle, face && face->side == Side::Bottom), up);
    return withUp(frameOf(project, *face).axes * uprightAxes(angle, false), up);
}

Vec3 seatedOn(const Frame& face, const Part& part, const Vec3& middle) {
    const Vec3 normal = face.normal();
    // In two steps, so that along an axis the result has no trace of where it was.
    return (middle - middle.dot(normal) * normal) + (face.origin.dot(normal) + riseOf(part)) * normal;
}

void putOn(const Project& project, Part& part, const Face& face) {
    part.position = seatedOn(frameOf(project, face), part, part.position.value());
    noteFace(project, part, face);
}

void resizeWithWallParts(Project& project, double radius) {
    resize(project.container, radius);
    for (Part& part : project.parts()) {
        if (part.position && part.face && part.face->kind == PlateKind::Wall)
            putOn(project, part, Face::ofWall(part.face->wall - 1));
    }
}

bool staysUpright(const Project& project, const Part& part) {
    bool upright = part.up == Up::Z && part.ends == Ends::Flat;
    if (part.mount && part.mount->listsFaces())
        forEachFace(project, [&](const Face& face) {
            upright = upright && (face.isLevel() || !allows(project, *part.mount, face));
        });
    return upright;
}

Convex convexOf(const Part& part, const Pose& pose) {
    return convexIn(part, pose.frame, !pose.face || pose.face->isLevel());
}

Convex convexOf(const Project& project, const Part& part) {
    return convexOf(part, poseOf(project, part));
}

Convex convexOf(const KeepOut& keepOut) {
    return convexIn(keepOut, {keepOut.position, withUp(uprightAxes(keepOut.angle, false), keepOut.up)}, true);
}

Convex convexOf(const Panel& panel) {
    return {{panel.position, uprightAxes(panel.angle, false)}, Vec3(panel.length, panel.thickness, panel.height) / 2};
}

std::vector<Convex> accessZonesOf(const Part& part, const Frame& frame) {
    std::vector<Convex> zones;
    for (std::size_t side = 0; side < part.access.size(); ++side) {
        if (part.access[side] <= 0)
            continue;
        const auto axis = static_cast<Eigen::Index>(side / 2);
        Vec3 halves = ownConvex(part).halfSides();
        const double shift = (side % 2 == 0 ? 1 : -1) * (halves[axis] + part.access[side] / 2);
        halves[axis] = part.access[side] / 2;
        zones.push_back({{frame.origin + shift * frame.axes.col(axis), frame.axes}, halves});
    }
    return zones;
}

Eigen::Matrix3d uprightAxes(double angle, bool hangs) {
    const Vec2 x = directionAt(angle);
    const Vec2 y = hangs ? Vec2(-leftOf(x)) : leftOf(x);
    return Eigen::Matrix3d{{x.x(), y.x(), 0}, {x.y(), y.y(), 0}, {0, 0, hangs ? -1.0 : 1.0}};
}

} // namespace poise
