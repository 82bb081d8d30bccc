#include "core/analysis/section.h"

#include "core/analysis/outlines.h"
#include "core/analysis/regions.h"
#include "core/analysis/surroundings.h"

#include <algorithm>

namespace poise {
namespace {

constexpr double hairShare = 1e-6;
constexpr double hairsOffAFace = 3;

using Clash = std::array<Convex, 2>;

double verticalExtentOf(const Part& part) {
    if (!part.mount || !part.face || part.face->kind == PlateKind::Deck)
        return 2 * riseOf(part);
    // It is the same on every wall and panel.
    static const Project anyBus{.container = {.sides = Sides{}}};
    Convex solid = ownConvex(part);
    solid.frame.axes = axesOn(anyBus, Face::ofWall(0), part.angle, part.up);
    return 2 * solid.halfWidthAlong(Vec3::UnitZ());
}

/// Between upright solids a clearance is square, as their gap is.
Clash withMargins(const Convex& first, double firstMargin, const Convex& second, double secondMargin) {
    if (!first.upright || !second.upright)
        return {first.grown(firstMargin), second.grown(secondMargin)};
    const auto grown = [](const Convex& solid, double margin) {
        return Convex{solid.frame, solid.halves + Vec3(0, 0, margin), solid.disc + margin, 0, true};
    };
    return {grown(first, firstMargin), grown(second, secondMargin)};
}

Bay heightsAround(const Convex& solid) {
    const double half = solid.halfWidthAlong(Vec3::UnitZ());
    return {solid.center().z() - half, solid.center().z() + half};
}

Bay heightsAround(const Clash& clash) {
    const Bay first = heightsAround(clash[0]);
    const Bay second = heightsAround(clash[1]);
    return {std::max(first.bottom, second.bottom), std::min(first.top, second.top)};
}

Bay sharedHeights(const Clash& clash) {
    if (clash[0].upright && clash[1].upright)
        return heightsAround(clash);
    const std::vector<Vec3> points = sharedPointsOf(clash[0], clash[1]);
    const auto [low, high] = std::ranges::minmax_element(points, {}, [](const Vec3& point) { return point.z(); });
    return {low->z(), high->z()};
}

double middleOf(const Bay& heights) {
    return heights.bottom + (heights.top - heights.bottom) / 2;
}

Convex endNear(const Project& project, const Convex& solid) {
    return beyondPlane({0, 0, solid.center().z() < 0 ? -1.0 : 1.0}, project.container.height / 2, solid);
}

Convex deckNear(const Deck& deck, const Convex& solid) {
    const double half = 4 * solid.halfSides().norm() + deck.thickness;
    return {{{solid.center().x(), solid.center().y(), deck.z}}, {half, half, deck.thickness / 2}};
}

Convex intruderIn(const Convex& zone, const Violation& violation, const Project& project) {
    switch (violation.intruder) {
    case Intruder::Container:
        break;
    case Intruder::Part:
        return convexOf(project, project.part(violation.other));
    case Intruder::KeepOut:
        return convexOf(project.keepOuts.at(violation.other));
    case Intruder::Deck:
        return deckNear(project.decks.at(violation.other), zone);
    case Intruder::Panel:
        return convexOf(project.panels.at(violation.other));
    }
    const Convex wall = wallNear(enclosureOf(project), zone, {});
    const Convex end = endNear(project, zone);
    return gapOf(zone, wall).width < gapOf(zone, end).width ? wall : end;
}

std::optional<Clash> deepestIntrusion(const std::vector<Convex>& zones, const Violation& violation,
                                      const Project& project) {
    std::optional<Clash> deepest;
    double least = 0;
    for (const Convex& zone : zones) {
        const Clash clash{zone, intruderIn(zone, violation, project)};
        const double gap = zones.size() > 1 ? gapOf(clash[0], clash[1], 0).width : 0;
        if (!deepest || gap < least) {
            deepest = clash;
            least = gap;
        }
    }
    return deepest;
}

bool hasPlace(const Violation& violation) {
    return violation.rule != Rule::Missing && violation.rule != Rule::Limit && violation.rule != Rule::Power;
}

} // namespace

Section::Section(const Project& project, double z) : m_z(z), m_hair(hairShare * project.container.height) {
    const auto isAt = [&](double height) { return std::abs(height - z) < m_hair; };
    const auto isUnder = [&](const Deck& deck) {
        return isAt(faceHeight(deck, Side::Bottom)) && !isAt(faceHeight(deck, Side::Top));
    };
    if (isAt(project.container.height / 2) || std::ranges::any_of(project.decks, isUnder))
        m_z -= (hairsOffAFace + 1) * m_hair;
}

Section::Section(const Project& project, const Face& face) : m_hair(hairShare * project.container.height) {
    // Just off the face, so that the two faces of a deck without thickness differ.
    m_z = frameOf(project, face).fromOwn({0, 0, hairsOffAFace * m_hair}).z();
}

bool Section::cuts(double centerZ, double height) const {
    return m_z >= centerZ - height / 2 - m_hair && m_z < centerZ + height / 2 - 2 * m_hair;
}

bool Section::cuts(const Part& part) const {
    return part.position && cuts(part.position->z(), verticalExtentOf(part));
}

std::vector<Vec2> Section::outlineOf(const Convex& solid) const {
    if (!cuts(solid))
        return {};
    if (solid.upright)
        return polygonOf(solid.footprint().outline());
    return sectionOf(solid, {{0, 0, std::max(m_z, heightsAround(solid).bottom + m_hair)}});
}

bool Section::sharesBay(const Project& project, double height) const {
    return std::ranges::none_of(project.decks, [&](const Deck& deck) { return (height > deck.z) != (m_z > deck.z); });
}

bool Section::shows(const Violation& violation, const Project& project) const {
    return riseTo(violation, project) == 0;
}

std::optional<double> Section::riseTo(const Violation& violation, const Project& project) const {
    if (!hasPlace(violation))
        return std::nullopt;
    const std::optional<Clash> clash = clashingSolids(violation, project);
    if (!clash) {
        const auto isCut = [&](std::size_t index) { return cuts(project.part(index)); };
        return std::ranges::any_of(partsOf(violation), isCut) ? 0 : heightOf(violation, project).value_or(0) - m_z;
    }
    // Finding the overlap itself is slow, and most lie clear of the plane.
    Bay shared = heightsAround(*clash);
    if (m_z >= shared.bottom - m_hair && m_z <= shared.top + m_hair)
        shared = sharedHeights(*clash);
    // A clash may be thinner than a hair, and is still found at its middle.
    return cuts(middleOf(shared), shared.top - shared.bottom) ? 0 : middleOf(shared) - m_z;
}

Convex wallNear(const Enclosure& enclosure, const Convex& solid, const std::optional<Face>& on, double margin) {
    const auto level = [](const Vec2& vector) { return Vec3(vector.x(), vector.y(), 0); };
    const auto passing = [&](const WallLine& wall) {
        return solid.center().dot(level(wall.outwards)) + solid.halfWidthAlong(level(wall.outwards)) - wall.distance;
    };
    std::optional<WallLine> nearest;
    const auto consider = [&](const WallLine& wall) {
        nearest = !nearest || passing(wall) > passing(*nearest) ? wall : nearest;
    };
    for (std::size_t index = 0; index < enclosure.wallCount(); ++index) {
        if (!isOn(on, PlateKind::Wall, index))
            consider(enclosure.wall(index));
    }
    // A round wall is met along the tangent at the farthest point.
    for (int start = 45; start < 360 && enclosure.isRound(); start += 90) {
        Vec2 outwards = directionAt(start);
        for (int round = 0; round < 20; ++round) {
            const Vec2 point = solid.farthestAlong(level(outwards)).head<2>();
            outwards = point.isZero(0) ? outwards : point.normalized();
        }
        consider({outwards, enclosure.radius()});
    }
    return beyondPlane(level(nearest.value().outwards), nearest.value().distance - margin, solid);
}

std::optional<Clash> clashingSolids(const Violation& violation, const Project& project) {
    if (!hasPlace(violation))
        return std::nullopt;
    const Part& part = project.part(violation.part());
    const Pose pose = poseOf(project, part);
    const Convex solid = convexOf(part, pose);
    const auto [between, wall] = project.clearance;
    switch (violation.rule) {
    case Rule::Overlap:
        return withMargins(solid, between / 2, convexOf(project, project.part(violation.other)), between / 2);
    case Rule::KeepOut:
        return withMargins(solid, 0, convexOf(project.keepOuts.at(violation.other)), between);
    case Rule::Panel:
        return withMargins(solid, 0, convexOf(project.panels.at(violation.other)), wall);
    case Rule::Access:
        return deepestIntrusion(accessZonesOf(part, pose.frame), violation, project);
    case Rule::Wall:
        if (solid.upright && !project.container.corners)
            return std::nullopt;
        return Clash{solid, wallNear(enclosureOf(project), solid, pose.face, wall)};
    case Rule::End:
        return solid.upright ? std::nullopt : std::optional(Clash{solid, endNear(project, solid)});
    case Rule::Deck:
        return solid.upright ? std::nullopt
                             : std::optional(Clash{solid, deckNear(project.decks.at(violation.other), solid)});
    default:
        return std::nullopt;
    }
}

bool blocks(const Violation& violation, const Convex& zone, const Project& project) {
    return violation.rule == Rule::Access && -gapOf(zone, intruderIn(zone, violation, project), 0).width >
                                                 std::min(violation.amount / 2, hairShare * project.container.height);
}

std::optional<double> heightOf(const Violation& violation, const Project& project) {
    if (!hasPlace(violation))
        return std::nullopt;
    const std::optional<Clash> clash = clashingSolids(violation, project);
    Bay shared = clash ? sharedHeights(*clash) : heightsAround(convexOf(project, project.part(violation.part())));
    // Inside the container, if any of it is.
    const double end = project.container.height / 2;
    if (const double within = end * (1 - 100 * hairShare); shared.bottom < within && shared.top > -within)
        shared = {std::max(shared.bottom, -end), std::min(shared.top, end)};
    return middleOf(shared);
}

double busiestHeight(PartRange<const Part> parts) {
    std::vector<std::pair<double, int>> ends;
    for (const Part& part : parts) {
        if (!part.position)
            continue;
        // Short of the very ends, where stacked parts would count together.
        const double half = 0.499 * verticalExtentOf(part);
        ends.emplace_back(part.position->z() - half, 1);
        ends.emplace_back(part.position->z() + half, -1);
    }
    std::sort(ends.begin(), ends.end());
    double best = 0;
    int most = 0;
    int open = 0;
    for (std::size_t index = 0; index + 1 < ends.size(); ++index) {
        open += ends[index].second;
        if (open > most) {
            most = open;
            best = (ends[index].first + ends[index + 1].first) / 2;
        }
    }
    return best;
}

} // namespace poise
