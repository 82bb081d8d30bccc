#include "core/solver/common/bus.h"

#include "core/analysis/features.h"
#include "core/analysis/power.h"
#include "core/analysis/weighed_body.h"
#include "core/solver/common/body.h"

#include <utility>

namespace poise {
namespace {

/// Of a cylinder as high as it is wide, with the volume of the box around the solid.
double radiusForBulk(const Vec3& halfSides) {
    return std::cbrt(4 * halfSides.prod() / std::numbers::pi);
}

Vec3 halfSidesOf(const Lump& lump) {
    return lump.halves + Vec3::Constant(lump.disc + lump.ball) - lump.disc * Vec3::Unit(lump.discAxis);
}

} // namespace

OwnMass Equipment::ownMassAlong(const Eigen::Matrix3d& axes) const {
    const Eigen::Matrix3d turned = axes * spread * axes.transpose();
    return {axes * centerOffset,
            {(turned(0, 0) - turned(1, 1)) / 2, turned(0, 1)},
            {turned(0, 2), turned(1, 2)},
            turned(2, 2)};
}

Eigen::Matrix3d Mounting::axesAt(double angle) const {
    // Angles on a deck are seen from above, also on its underside.
    const Vec2 first = axisAt(face && face->side == Side::Bottom ? -angle : angle);
    return frame.axes * Eigen::Matrix3d{{first.x(), -first.y(), 0}, {first.y(), first.x(), 0}, {0, 0, 1}};
}

std::size_t Bus::levelOf(const std::optional<Face>& face) const {
    return static_cast<std::size_t>(std::ranges::find(mountings, face, &Mounting::face) - mountings.begin());
}

bool BusBuilder::suits(const Project& project) {
    return !isUprightThroughout(project) || (uses(project, Feature::PowerLimits) && uses(project, Feature::Power));
}

double BusBuilder::unitFor(const Project& project) {
    double squares = 0;
    for (const Part& part : project.parts())
        squares += std::pow(radiusForBulk(ownConvex(part).grown(project.clearance.between / 2).halfSides()), 2);
    return squares > 0 ? std::sqrt(squares / static_cast<double>(project.partCount())) : 1;
}

BusBuilder::BusBuilder(const Project& project, double unit)
    : m_project(project), m_unit(unit), m_sites(sitesOf(project)), m_sitesWithRoom(m_sites.size()) {
    // A part may be locked on a face without room, or have no other.
    const auto complete = [&](const std::optional<Face>& face) {
        if (std::ranges::find(m_sites, face, &Site::face) == m_sites.end())
            m_sites.push_back({face, {-project.container.height / 2, project.container.height / 2}});
    };
    forEachFace(project, complete);
    complete(std::nullopt);
    const Enclosure enclosure = enclosureOf(project.container).resized(1);
    for (const Site& site : m_sites) {
        Mounting& mounting = m_bus.mountings.emplace_back(
            Mounting{.face = site.face, .bay = {site.bay.bottom / unit, site.bay.top / unit}});
        if (!site.face)
            continue;
        mounting.plate = plateIndexOf(project, *site.face);
        mounting.frame = frameOf(project, *site.face, enclosure);
        mounting.frame.origin /= mounting.isOn(PlateKind::Wall) ? 1 : unit;
        if (mounting.isOn(PlateKind::Panel))
            mounting.halfSides =
                Vec2(project.panels[site.face->plate].length, project.panels[site.face->plate].height) / (2 * unit);
    }
    for (std::size_t wall = 0; wall < enclosure.wallCount(); ++wall)
        m_bus.walls.push_back(enclosure.wall(wall));
    if (uses(project, Feature::PowerLimits)) {
        for (const PlateLoad& load : plateLoadsOf(project))
            m_bus.powerMax.push_back(load.most.value_or(std::numeric_limits<double>::infinity()));
    }
}

/// Its axes lie along the container's.
Lump BusBuilder::lumpOf(const Convex& solid) const {
    Lump lump{solid.center() / m_unit, solid.frame.axes.cwiseAbs() * solid.halves / m_unit, solid.disc / m_unit,
              solid.ball / m_unit};
    solid.frame.normal().cwiseAbs().maxCoeff(&lump.discAxis);
    return lump;
}

Body BusBuilder::bodyOf(Equipment equipment, const Vec3& position, double angle,
                        const std::optional<Face>& face) const {
    const Vec3 halfSides = halfSidesOf(equipment.lumps.front());
    const double margin = m_project.clearance.between / 2 / m_unit;
    equipment.rise = halfSides.z();
    Body body{.position = position / m_unit, .angle = normalAngle(angle) / 90 * quarterTurn, .givenAngle = angle};
    body.setShape({.radius = radiusForBulk(halfSides + Vec3::Constant(margin))});
    body.half = body.radius;
    body.extent = halfSides.norm() + margin;
    body.givenLevel = m_bus.levelOf(face);
    body.berths = {{body.position.z(), body.position.z(), *body.givenLevel}};
    body.equipment = std::make_shared<const Equipment>(std::move(equipment));
    return body;
}

Body BusBuilder::bodyOf(const Part& part) const {
    const Pose lying{{Vec3::Zero(), axesOn(m_project, std::nullopt, 0, part.up)}};
    const Convex solid = convexOf(part, lying);
    const WeighedBody own = posed(part, lying.frame.axes);
    const Eigen::Matrix3d tensor = inertiaTensor(own.inertia, own.products) / (own.mass * m_unit * m_unit);
    Equipment equipment{.lumps = {lumpOf(solid)},
                        .upright = solid.upright,
                        .power = part.power,
                        .centerOffset = own.center / m_unit,
                        .spread = tensor.trace() / 3 * Eigen::Matrix3d::Identity() - tensor};
    for (const Convex& zone : accessZonesOf(part, lying.frame))
        equipment.lumps.push_back(lumpOf(zone));
    Body body =
        bodyOf(std::move(equipment), part.position.value_or(Vec3::Zero()), part.angle, poseOf(m_project, part).face);
    body.period = (part.needsAccess() || part.isUneven() ? 4 : 2) * quarterTurn;
    body.turns = part.locked || !part.angleMatters() ? Turns::None : part.turns;
    if (part.locked)
        return body;
    body.berths = berthsOn(m_project, std::span(m_sites).first(m_sitesWithRoom), part);
    if (body.berths.empty())
        body.berths = berthsOn(m_project, m_sites, part);
    // A part that fills its bay and does not name its face is on the one that the judge finds.
    const auto mistaken = [&](const Berth& berth) {
        const std::optional<Seat> seat = nearestSeat(m_project, part, berth.low);
        return seat && seat->face != m_sites[berth.level].face;
    };
    if (!part.face && part.mount && !part.mount->listsFaces() && !std::ranges::all_of(body.berths, mistaken))
        std::erase_if(body.berths, mistaken);
    double least = std::numeric_limits<double>::infinity();
    const std::optional<Face> face = poseOf(m_project, part).face;
    for (Berth& berth : body.berths) {
        berth = {berth.low / m_unit, berth.high / m_unit, berth.level};
        const double away = std::abs(berth.clamp(body.position.z()) - body.position.z());
        if (m_sites[berth.level].face == face && away < std::exchange(least, std::min(away, least)))
            body.givenLevel = berth.level;
    }
    return body;
}

std::vector<Body> BusBuilder::obstacles() const {
    std::vector<Body> bodies;
    const auto add = [&](auto item, std::size_t source, std::optional<std::size_t> panel) {
        const Vec3 position = std::exchange(item.position, Vec3::Zero());
        const double angle = std::exchange(item.angle, 0);
        const Convex solid = convexOf(item);
        bodies.push_back(
            bodyOf({.lumps = {lumpOf(solid)}, .upright = solid.upright, .panel = panel}, position, angle, {}));
        bodies.back().keepOut = true;
        bodies.back().source = source;
    };
    for (std::size_t index = 0; index < m_project.keepOuts.size(); ++index)
        add(m_project.keepOuts[index], index, std::nullopt);
    for (std::size_t index = 0; index < m_project.panels.size(); ++index)
        add(m_project.panels[index], index, plateIndexOf(m_project, {.plate = index, .kind = PlateKind::Panel}));
    return bodies;
}

} // namespace poise
