#include "core/io/export/mounting_plan.h"

#include "core/analysis/geometry.h"
#include "core/io/export/figure.h"
#include "core/io/face_words.h"
#include "core/io/text/words.h"
#include "core/model/input_error.h"

namespace poise {
namespace {

MountingPlan barePlan(const Project& project, const Face& face, const Enclosure& enclosure) {
    MountingPlan plan{face, frameOf(project, face, enclosure), true};
    Vec2 sides = Vec2::Zero();
    switch (face.kind) {
    case PlateKind::Deck:
        if (!project.container.sides) {
            // Every floor is symmetric about x, so it looks the same from below.
            plan.plate = enclosure.outline();
            plan.fromCorner = false;
            return plan;
        }
        sides = {project.container.sides->length, project.container.sides->width};
        break;
    case PlateKind::Wall:
        sides = {enclosure.wall(face.plate).length, project.container.height};
        break;
    case PlateKind::Panel: {
        const Panel& whole = project.panels[face.plate];
        const Panel inside = trimmedPanel(whole, enclosure, project.container.height);
        plan.view.origin += inside.position - whole.position;
        sides = {inside.length, inside.height};
    }
    }
    plan.view.origin = plan.view.fromOwn({-sides.x() / 2, -sides.y() / 2, 0});
    plan.plate = Footprint{sides / 2, sides / 2}.outline();
    return plan;
}

Fitting fittingOf(const Part& part, std::size_t index, const Pose& pose, const MountingPlan& plan) {
    const auto up = static_cast<std::size_t>(part.up);
    Fitting fitting{index, shadowFigure(convexOf(part, pose), plan.view).room, 2 * riseOf(part), 2 * up + 1,
                    2 * ((up + 1) % 3)};
    // The project counts angles from above, also under a deck.
    if (part.angleMatters())
        fitting.angle = normalAngle(plan.face.side == Side::Bottom ? -part.angle : part.angle);
    const std::vector<Convex> zones = accessZonesOf(part, pose.frame);
    for (std::size_t side = 0; side < part.access.size(); ++side) {
        if (part.access[side] <= 0)
            continue;
        fitting.connectors.push_back({side, plan.view.axes.transpose() * sideNormal(pose.frame, side),
                                      shadowFigure(zones.at(fitting.connectors.size()), plan.view).room});
    }
    return fitting;
}

/// Such as "−y"; empty if it runs along no axis.
std::string axisAlong(const Vec3& direction) {
    Eigen::Index axis = 0;
    if (direction.cwiseAbs().maxCoeff(&axis) < 1 - 1e-9)
        return {};
    return (direction[axis] > 0 ? "+" : "−") + std::string(1, "xyz"[axis]);
}

/// The wall that one meets on going that way along the face, unless that is a corner.
std::optional<std::size_t> wallTowards(const Enclosure& enclosure, const MountingPlan& plan, const Vec2& way) {
    const Vec2 middle = plan.plateBounds().center();
    const Vec2 from = plan.view.fromOwn({middle.x(), middle.y(), 0}).head<2>();
    std::optional<std::size_t> nearest;
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t index = 0; index < enclosure.wallCount(); ++index) {
        const WallLine wall = enclosure.wall(index);
        if (wall.outwards.dot(way) < 1e-9)
            continue;
        const double distance = (wall.distance - wall.outwards.dot(from)) / wall.outwards.dot(way);
        if (std::abs(distance - least) < 1e-9 * enclosure.radius())
            nearest.reset();
        else if (distance < least)
            nearest = index;
        least = std::min(least, distance);
    }
    return nearest;
}

std::string labelsOf(const Project& project, const std::vector<Face>& faces) {
    std::vector<std::string> labels;
    labels.reserve(faces.size());
    for (const Face& face : faces)
        labels.push_back(inQuotes(labelOf(project, face)));
    return joined(labels, ", ");
}

} // namespace

Eigen::AlignedBox2d MountingPlan::plateBounds() const {
    Eigen::AlignedBox2d bounds;
    for (const Arc& arc : plate)
        bounds.extend(boundsOf(Footprint{.center = arc.center, .radius = arc.radius}));
    return bounds;
}

Vec3 sideNormal(const Frame& own, std::size_t side) {
    return (side % 2 == 0 ? 1.0 : -1.0) * own.axes.col(static_cast<Eigen::Index>(side / 2));
}

std::vector<MountingPlan> mountingPlansOf(const Project& project) {
    const Enclosure enclosure = enclosureOf(project);
    std::vector<MountingPlan> plans;
    forEachFace(project, [&](const Face& face) { plans.push_back(barePlan(project, face, enclosure)); });
    for (std::size_t index = 0; index < project.partCount(); ++index) {
        const Part& part = project.part(index);
        const Pose pose = poseOf(project, part);
        const auto plan = std::ranges::find_if(plans, [&](const MountingPlan& each) { return each.face == pose.face; });
        if (part.position && plan != plans.end())
            plan->parts.push_back(fittingOf(part, index, pose, *plan));
    }
    std::erase_if(plans, [](const MountingPlan& plan) { return plan.parts.empty(); });
    return plans;
}

std::vector<Fitting> floatingFittingsOf(const Project& project) {
    std::vector<Fitting> parts;
    for (std::size_t index = 0; index < project.partCount(); ++index) {
        const Part& part = project.part(index);
        if (const Pose pose = poseOf(project, part); part.position && !pose.face)
            parts.push_back(fittingOf(part, index, pose, {}));
    }
    return parts;
}

Eigen::AlignedBox2d boundsOf(const Footprint& footprint) {
    return {Vec2(footprint.center - footprint.halfBounds()), Vec2(footprint.center + footprint.halfBounds())};
}

Eigen::AlignedBox2d boundsOf(const std::vector<Fitting>& parts) {
    Eigen::AlignedBox2d bounds;
    for (const Fitting& part : parts) {
        bounds.extend(boundsOf(part.footprint));
        for (const Connector& connector : part.connectors)
            bounds.extend(boundsOf(connector.zone));
    }
    return bounds;
}

std::vector<std::vector<Fitting>> neighbourhoodsOf(std::vector<Fitting> parts, std::size_t most) {
    const std::size_t groups = (parts.size() + most - 1) / most;
    if (groups <= 1) {
        std::ranges::sort(parts, {}, &Fitting::part);
        return {std::move(parts)};
    }
    Eigen::Index axis = 0;
    // The room for a drawing is wider than high.
    boundsOf(parts).sizes().cwiseQuotient(Vec2(1.25, 1)).maxCoeff(&axis);
    std::ranges::stable_sort(parts, {}, [&](const Fitting& part) { return part.footprint.center[axis]; });
    const auto cut = parts.begin() + static_cast<std::ptrdiff_t>(parts.size() * (groups / 2) / groups);
    std::vector<std::vector<Fitting>> all = neighbourhoodsOf({parts.begin(), cut}, most);
    std::ranges::move(neighbourhoodsOf({cut, parts.end()}, most), std::back_inserter(all));
    return all;
}

std::array<std::string, 4> bearingsOf(const Project& project, const MountingPlan& plan) {
    const Enclosure enclosure = enclosureOf(project);
    std::array<std::string, 4> bearings;
    for (std::size_t quarter = 0; quarter < bearings.size(); ++quarter) {
        const Vec3 way = plan.view.axes.leftCols<2>() * directionAt(90.0 * static_cast<double>(quarter));
        std::string& name = bearings[quarter];
        if (way.z() != 0)
            name = way.z() > 0 ? "Top" : "Bottom";
        else if (const std::optional<std::size_t> wall = wallTowards(enclosure, plan, way.head<2>()))
            name = plateNameOf(project, Face::ofWall(*wall));
        if (const std::string axis = axisAlong(way); !axis.empty())
            name += name.empty() ? axis : " (" + axis + ")";
    }
    return bearings;
}

std::vector<Face> facesCalled(const Project& project, const std::string& words) {
    std::vector<Face> faces;
    forEachFace(project, [&](const Face& face) {
        if (labelOf(project, face) == words)
            faces.push_back(face);
    });
    if (!faces.empty())
        return faces;
    const Mount mount = FaceWords(project).read(QString::fromStdString(words));
    forEachFace(project, [&](const Face& face) {
        if (mount.listsFaces() && allows(project, mount, face))
            faces.push_back(face);
    });
    if (faces.empty())
        throw InputError(inQuotes(words) + " names no face of this project");
    return faces;
}

Face sheetCalled(const Project& project, const std::string& words) {
    std::vector<Face> inUse;
    for (const MountingPlan& plan : mountingPlansOf(project))
        inUse.push_back(plan.face);
    std::vector<Face> called = facesCalled(project, words);
    std::erase_if(called, [&](const Face& face) { return std::ranges::count(inUse, face) == 0; });
    if (called.size() > 1)
        throw InputError(inQuotes(words) + " is more than one face; choose from " + labelsOf(project, called));
    if (called.empty())
        throw InputError("no part is on " + inQuotes(words) +
                         (inUse.empty() ? ", or on any face" : "; there are sheets for " + labelsOf(project, inUse)));
    return called.front();
}

} // namespace poise
