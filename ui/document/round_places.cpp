#include "ui/document/round_places.h"

#include "core/analysis/container_size.h"
#include "core/analysis/features.h"
#include "core/analysis/geometry.h"
#include "core/analysis/sites.h"
#include "core/analysis/surroundings.h"
#include "core/analysis/validation.h"
#include "core/solver/placement.h"
#include "ui/document/shaping.h"
#include "ui/text/numbers.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace poise::ui {
namespace {

// Comparisons of two solids in one edit. Beyond that, parts take any free spot.
constexpr std::size_t mostComparisons = 1000000;
constexpr std::size_t costOfExactTest = 20;
constexpr int stepsFromTheAxis = 12;

/// Of a grid, the nearest to the axis first.
const std::vector<Vec2>& gridPoints() {
    static const std::vector<Vec2> points = [] {
        std::vector<Vec2> all;
        for (int y = -stepsFromTheAxis; y <= stepsFromTheAxis; ++y) {
            for (int x = stepsFromTheAxis; x >= -stepsFromTheAxis; --x)
                all.emplace_back(x, y);
        }
        std::ranges::stable_sort(all, {}, [](const Vec2& point) { return point.squaredNorm(); });
        return all;
    }();
    return points;
}

/// Room that is taken, by a body or by an access zone.
struct Claim {
    enum class Kind { Body, Zone, Panel };

    Claim(const Convex& taken, Kind by, std::size_t index = 0) : solid(taken), kind(by), panel(index) {
        const Vec3 halves = taken.halfBounds();
        bounds = {halves.x(), halves.y(), halves.z()};
    }

    Convex solid;
    Kind kind;
    std::size_t panel;
    std::array<double, 3> bounds{};
};

/// A site that one part fits at one angle, with the part in its middle.
struct Room {
    std::optional<Face> face;
    double angle = 0;
    Bay play;
    Frame plane; ///< In which its middle moves.
    std::vector<Claim> claims;

    Vec3 nearest(Vec3 point) const {
        if (face)
            point = (point - point.dot(plane.normal()) * plane.normal()) +
                    plane.origin.dot(plane.normal()) * plane.normal();
        if (!face || !face->isLevel())
            point.z() = std::max(std::min(point.z(), play.top), play.bottom);
        return point;
    }
};

class RoundPlacer {
public:
    explicit RoundPlacer(const Project& project)
        : m_project(project), m_wall(drawnEnclosure(project)), m_radius(containerRadius(project)),
          m_sites(sitesOf(project)),
          m_grows(project.objective == Objective::Radius && !uses(project, Feature::VerticalFaces)) {
        for (const Part& part : project.parts()) {
            if (part.position)
                std::ranges::move(claimsOf(part, poseOf(project, part)), std::back_inserter(m_claims));
        }
        for (const KeepOut& keepOut : project.keepOuts)
            m_claims.emplace_back(convexOf(keepOut), Claim::Kind::Body);
        for (std::size_t panel = 0; panel < project.panels.size(); ++panel)
            m_claims.emplace_back(convexOf(project.panels[panel]), Claim::Kind::Panel, panel);
    }

    /// Spots outside the container count, as it can grow without moving a part.
    bool grows() const { return m_grows; }

    /// On that face or, without one, on any that it may use.
    bool place(Part& part, const std::optional<Face>& face, const std::optional<Vec3>& from) {
        const int turns = part.turns == Turns::None || part.locked || !part.angleMatters() ? 1 : 4;
        for (int turn = 0; turn < turns && m_comparisons < mostComparisons; ++turn) {
            std::vector<Room> rooms =
                roomsFor(part, face, turn == 0 ? part.angle : normalAngle(part.angle + 90 * turn));
            if ((from && placeAcross(part, rooms, *from)) || placeOnGrid(part, rooms))
                return true;
        }
        return false;
    }

    /// Whatever is there, and even if it does not fit.
    void force(Part& part, const std::optional<Face>& face, const Vec3& from) {
        const std::vector<Room> rooms = roomsFor(part, face, part.angle);
        part.position = from;
        if (!rooms.empty()) {
            const Room& room = *std::ranges::min_element(
                rooms, {}, [&](const Room& each) { return (each.nearest(from) - from).norm(); });
            return take(part, room, room.nearest(from));
        }
        std::optional<Face> nearest = face;
        double least = std::numeric_limits<double>::infinity();
        forEachFace(m_project, [&](const Face& each) {
            const double distance = std::abs(frameOf(m_project, each).toOwn(from).z() - riseOf(part));
            if (!face && part.mount && allows(m_project, *part.mount, each) && distance < least) {
                nearest = each;
                least = distance;
            }
        });
        if (nearest)
            putOn(m_project, part, *nearest);
    }

private:
    static std::vector<Claim> claimsOf(const Part& part, const Pose& pose) {
        std::vector<Claim> claims{{convexOf(part, pose), Claim::Kind::Body}};
        for (const Convex& zone : accessZonesOf(part, pose.frame))
            claims.emplace_back(zone, Claim::Kind::Zone);
        return claims;
    }

    /// From the bottom up.
    std::vector<Room> roomsFor(const Part& part, const std::optional<Face>& only, double angle) const {
        std::vector<Room> rooms;
        for (const Site& site : m_sites) {
            const bool allowed = site.face ? part.mount && allows(m_project, *part.mount, *site.face) : !part.mount;
            if (!allowed || (only && site.face != only))
                continue;
            const Bay play = playOn(m_project, part, site, angle);
            if (play.top - play.bottom < -2 * fitSlack(part))
                continue;
            Frame plane = site.face ? frameOf(m_project, *site.face) : Frame{};
            plane.origin += (site.face ? riseOf(part) : 0) * plane.normal();
            const Pose pose{{Vec3::Zero(), axesOn(m_project, site.face, angle, part.up)}, site.face};
            rooms.push_back({site.face, angle, play, plane, claimsOf(part, pose)});
        }
        std::ranges::stable_sort(rooms, {}, [](const Room& room) { return room.play.bottom; });
        return rooms;
    }

    bool placeAcross(Part& part, std::vector<Room>& rooms, const Vec3& from) {
        std::ranges::stable_sort(rooms, {}, [&](const Room& room) { return (room.nearest(from) - from).norm(); });
        for (const Room& room : rooms) {
            if (isFree(room, room.nearest(from), 0)) {
                take(part, room, room.nearest(from));
                return true;
            }
        }
        return false;
    }

    bool placeOnGrid(Part& part, const std::vector<Room>& rooms) {
        const double step =
            m_grows ? roundStep(std::max(ownFootprint(part).innerRadius(), m_radius / 10))
                    : roundStep(std::max(m_wall.radius(), m_project.container.height / 2) / (stepsFromTheAxis + 4));
        for (const Vec2& point : gridPoints()) {
            for (const Room& room : rooms) {
                const std::optional<Vec3> spot =
                    m_comparisons < mostComparisons ? spotIn(room, point, step) : std::nullopt;
                if (spot && isFree(room, *spot, step / 10)) {
                    take(part, room, *spot);
                    return true;
                }
            }
        }
        return false;
    }

    /// None where the grid passes the room.
    std::optional<Vec3> spotIn(const Room& room, const Vec2& point, double step) const {
        const double middle = std::round((room.play.bottom + room.play.top) / 2 / step) * step + 0.0;
        if (!m_grows && step * std::abs(point.x()) > m_wall.radius())
            return std::nullopt;
        if (!room.face || room.face->isLevel())
            return room.nearest({step * point.x(), step * point.y(), middle});
        const double z = middle + step * point.y();
        if (z <= room.play.bottom - step || z >= room.play.top + step)
            return std::nullopt;
        const Vec3 along = room.plane.fromOwn({step * point.x(), 0, 0});
        return room.nearest({along.x(), along.y(), z});
    }

    void take(Part& part, const Room& room, const Vec3& spot) {
        part.angle = room.angle;
        part.position = spot;
        if (room.face)
            putOn(m_project, part, *room.face);
        for (const Claim& claim : room.claims)
            m_claims.emplace_back(claim.solid.movedTo(claim.solid.center() + spot), claim.kind);
    }

    /// With some room to spare, so that the parts are seen apart and the optimizer has something to gain.
    bool isFree(const Room& room, const Vec3& spot, double spare) {
        return std::ranges::all_of(room.claims, [&](Claim claim) {
            claim.solid.frame.origin += spot;
            return std::ranges::all_of(
                       m_claims, [&](const Claim& other) { return keepsClear(claim, room.face, other, spare); }) &&
                   isInside(claim, room.face);
        });
    }

    bool isInside(const Claim& claim, const std::optional<Face>& face) {
        m_comparisons += costOfExactTest;
        if (claim.kind == Claim::Kind::Zone)
            return m_grows || beyondWalls(m_wall, claim.solid) <= hair();
        if (face && face->kind == PlateKind::Panel) {
            const Frame frame = frameOf(m_project, *face);
            const double reach =
                std::abs(frame.toOwn(claim.solid.center()).x()) + claim.solid.halfWidthAlong(frame.axes.col(0));
            if (reach > m_project.panels[face->plate].length / 2 + hair())
                return false;
        }
        return m_grows || beyondWalls(m_wall, claim.solid, face) + m_project.clearance.wall <= hair();
    }

    bool keepsClear(const Claim& own, const std::optional<Face>& face, const Claim& other, double spare) {
        ++m_comparisons;
        const bool zone = own.kind == Claim::Kind::Zone;
        const bool panel = other.kind == Claim::Kind::Panel;
        if (zone ? other.kind == Claim::Kind::Zone : panel && isOn(face, PlateKind::Panel, other.panel))
            return true;
        double needed = panel ? m_project.clearance.wall : m_project.clearance.between;
        if (zone || other.kind == Claim::Kind::Zone)
            needed = spare = 0;
        const double* here = own.solid.center().data();
        const double* there = other.solid.center().data();
        for (std::size_t axis = 0; axis < 3; ++axis) {
            // Stacked parts may touch.
            if (std::abs(here[axis] - there[axis]) - own.bounds[axis] - other.bounds[axis] >=
                needed + (axis < 2 ? spare : 0) - hair())
                return true;
        }
        m_comparisons += costOfExactTest;
        return gapOf(own.solid, other.solid, needed + spare).width >= needed + spare - hair();
    }

    /// Less than the judge allows.
    double hair() const { return relativeSlack * m_radius / 2; }

    const Project& m_project;
    Enclosure m_wall;
    double m_radius;
    std::vector<Site> m_sites;
    bool m_grows;
    std::vector<Claim> m_claims;
    std::size_t m_comparisons = 0;
};

void growRoundly(Project& project, double least) {
    if (const double needed = enclosingRadius(project); needed > least) {
        const double step = roundStep(needed / 20);
        resize(project.container, std::ceil(needed / step) * step);
    }
}

} // namespace

void placeRoundly(Project& project) {
    constexpr std::ptrdiff_t mostPlaced = 100;
    const bool few =
        std::ranges::count_if(project.parts(), [](const Part& part) { return !part.position; }) <= mostPlaced;
    RoundPlacer placer(project);
    for (Part& part : project.parts()) {
        if (part.position)
            continue;
        const std::optional<FaceName> wish = std::exchange(part.face, std::nullopt);
        if (few && !(wish && placer.place(part, faceNamed(project, *wish), {})))
            placer.place(part, {}, {});
    }
    if (placer.grows())
        growRoundly(project, enclosureOf(project.container).radius());
    project = withAllPlaced(std::move(project));
}

void moveToFreeSpots(Project& project, const std::vector<Arrival>& arrivals) {
    if (arrivals.empty())
        return;
    const double size = std::max(enclosingRadius(project), containerRadius(project));
    // Walls need to be somewhere.
    if (project.container.corners && !project.container.radius)
        resize(project.container, size);
    std::vector<Vec3> origins;
    for (const Arrival& arrival : arrivals) {
        origins.push_back(std::exchange(project.part(arrival.part).position, std::nullopt).value());
        project.part(arrival.part).face.reset();
    }
    if (firstFlaw(project))
        return;
    RoundPlacer placer(project);
    const bool wallsYield = project.objective == Objective::Radius && !placer.grows() && !isSizePinned(project);
    for (std::size_t index = 0; index < arrivals.size(); ++index) {
        const Arrival& arrival = arrivals[index];
        Part& part = project.part(arrival.part);
        if ((arrival.face && placer.place(part, arrival.face, origins[index])) ||
            (!arrival.insists && placer.place(part, {}, origins[index])))
            continue;
        if (arrival.insists || !wallsYield)
            placer.force(part, arrival.insists ? arrival.face : std::nullopt, origins[index]);
    }
    if (placer.grows())
        growRoundly(project, size * (1 + relativeSlack));
    project = withAllPlaced(std::move(project));
}

} // namespace poise::ui
