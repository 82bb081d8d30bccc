#include "core/analysis/sites.h"

#include <algorithm>

namespace poise {
namespace {

/// More than the judge allows in any likely container.
double hairOf(const Project& project) {
    return 1000 * relativeSlack * project.container.height;
}

bool looksInto(const Project& project, const Face& face, const Bay& bay) {
    const double z = frameOf(project, face).origin.z();
    switch (face.kind) {
    case PlateKind::Deck:
        return std::abs(z - (face.side == Side::Top ? bay.bottom : bay.top)) <= hairOf(project);
    case PlateKind::Wall:
        break;
    case PlateKind::Panel:
        const double half = project.panels[face.plate].height / 2;
        return z + half > bay.bottom && z - half < bay.top;
    }
    return true;
}

} // namespace

std::vector<Site> sitesOf(const Project& project) {
    const std::vector<Bay> bays = baysOf(project);
    std::vector<Site> sites;
    forEachFace(project, [&](const Face& face) {
        for (const Bay& bay : bays) {
            if (looksInto(project, face, bay))
                sites.push_back({face, bay});
        }
    });
    for (const Bay& bay : bays)
        sites.push_back({std::nullopt, bay});
    return sites;
}

Bay playOn(const Project& project, const Part& part, const Site& site, double angle) {
    const Pose pose{{Vec3::Zero(), axesOn(project, site.face, angle, part.up)}, site.face};
    const Convex solid = convexOf(part, pose);
    const double half = solid.halfWidthAlong(Vec3::UnitZ());
    Bay play{site.bay.bottom + half, site.bay.top - half};
    const auto narrow = [&](double bottom, double top) {
        play = {std::max(play.bottom, bottom), std::min(play.top, top)};
    };
    for (const Convex& zone : accessZonesOf(part, pose.frame)) {
        const double reach = zone.halfWidthAlong(Vec3::UnitZ());
        narrow(site.bay.bottom + reach - zone.center().z(), site.bay.top - reach - zone.center().z());
    }
    if (!site.face)
        return play;
    const Frame face = frameOf(project, *site.face);
    if (site.face->isLevel()) {
        const double z = face.origin.z() + face.normal().z() * riseOf(part);
        narrow(z, z);
    } else if (site.face->kind == PlateKind::Panel) {
        const Panel& panel = project.panels[site.face->plate];
        narrow(face.origin.z() - panel.height / 2 + half, face.origin.z() + panel.height / 2 - half);
        if (const double spare = panel.length - 2 * solid.halfWidthAlong(face.axes.col(0)); spare < -fitSlack(part))
            narrow(play.bottom, play.bottom + spare);
    }
    return play;
}

std::vector<double> anglesToTry(const Part& part) {
    if (part.turns == Turns::None || part.locked || !part.angleMatters())
        return {part.angle};
    std::vector<double> angles;
    for (int degrees = 0; degrees < 360; degrees += part.turns == Turns::Free ? 5 : 90)
        angles.push_back(part.turns == Turns::Free ? degrees : part.angle + degrees);
    return angles;
}

bool mayFit(const Project& project, const Part& part, const Site& site) {
    if (site.face ? !part.mount || !allows(project, *part.mount, *site.face) : part.mount.has_value())
        return false;
    Part tried = part;
    if (part.turns == Turns::Free && site.face && !site.face->isLevel()) {
        // It may fit at some angle between those that are tried, but only if the largest disc inside it does.
        const Vec3 halves = ownConvex(part).halfSides();
        const auto up = static_cast<Eigen::Index>(part.up);
        tried = {.radius = std::min(halves[(up + 1) % 3], halves[(up + 2) % 3]), .height = 2 * halves[up]};
    }
    return std::ranges::any_of(anglesToTry(tried), [&](double angle) {
        const Bay play = playOn(project, tried, site, angle);
        return play.top - play.bottom >= -hairOf(project);
    });
}

bool mayFit(const Project& project, const Part& part, const Face& face) {
    return std::ranges::any_of(baysOf(project), [&](const Bay& bay) {
        return looksInto(project, face, bay) && mayFit(project, part, Site{face, bay});
    });
}

} // namespace poise
