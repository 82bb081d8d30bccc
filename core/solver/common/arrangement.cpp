#include "core/solver/common/arrangement.h"

#include "core/analysis/features.h"
#include "core/analysis/geometry.h"

#include <functional>

namespace poise {
namespace {

/// Exactly on their faces, in a container of exactly the arrangement's size.
Layout layoutOnBus(const Project& project, const Problem& problem, const Arrangement& arrangement) {
    const std::size_t count = project.partCount();
    Layout layout{std::vector<Vec3>(count),
                  problem.wallMoves() ? arrangement.size() * problem.unit() : containerRadius(project),
                  std::vector<double>(count), std::vector<std::optional<Face>>(problem.namesFaces ? count : 0)};
    const Enclosure enclosure = problem.enclosure.resized(layout.radius);
    for (std::size_t index = 0; index < problem.bodies.size(); ++index) {
        const Body& body = problem.bodies[index];
        if (body.keepOut)
            continue;
        const Part& part = project.part(body.source);
        const std::optional<Face> face = arrangement.face(problem, index);
        const bool movable = index < problem.movable;
        Vec3 position = movable ? Vec3(arrangement.position(index) * problem.unit()) : part.position.value();
        if (face && (movable || (face->kind == PlateKind::Wall && problem.wallMoves())))
            position = seatedOn(frameOf(project, *face, enclosure), part, position);
        layout.positions[body.source] = position;
        layout.angles[body.source] = arrangement.partAngle(problem, index);
        if (problem.namesFaces)
            layout.faces[body.source] = face;
    }
    return layout;
}

} // namespace

ValueOrder::ValueOrder(const Problem& problem) : size(2 * padded(problem.bodies.size())) {
    const std::size_t first = size + 2 * paddingUnit;
    const std::size_t block = 2 * padded((problem.bodies.size() + 1) / 2);
    z = problem.turnsFreely ? first + block : first;
    turns = problem.turnsFreely ? first : first + block;
    variableCount = problem.movesInZ ? z + block : z;
    count = first + (problem.hasAngles ? 2 : 1) * block;
}

Arrangement::Arrangement(const Problem& problem) : order(problem), values(order.count), berths(problem.bodies.size()) {
    double reach = problem.leastSize;
    for (std::size_t index = 0; index < berths.size(); ++index) {
        const Body& body = problem.bodies[index];
        xy(index) = body.position.head<2>();
        const std::optional<std::size_t> given = body.givenLevel ? body.berthOn(*body.givenLevel) : std::nullopt;
        seat(problem, index, given ? *given : nearestBerth(body.berths, body.position.z()), body.position.z());
        turn(problem, index, body.angle);
        if (!body.keepOut)
            reach =
                std::max(reach, problem.bus ? problem.givenRadius : problem.radiusToHold(footprint(problem, index)));
    }
    size() = problem.goal->firstSize(problem, reach);
}

Footprint Arrangement::footprint(const Problem& problem, std::size_t body) const {
    const Footprint& shape = problem.bodies[body].shape;
    return {xy(body), shape.halfSides, shape.radius, shape.isRound() ? Vec2::UnitX() : axisAt(angle(problem, body))};
}

std::optional<Face> Arrangement::face(const Problem& problem, std::size_t body) const {
    const std::size_t level = berth(problem, body).level;
    return problem.bus ? problem.bus->mountings[level].face : seatAtLevel(level);
}

double Arrangement::partAngle(const Problem& problem, std::size_t body) const {
    const Body& own = problem.bodies[body];
    const double quarters = std::remainder(angle(problem, body) - own.angle, own.period) / quarterTurn;
    const double turned = own.turns == Turns::Free ? quarters : std::round(quarters);
    if (own.turns == Turns::None || turned == 0)
        return own.givenAngle;
    const double degrees = normalAngle(own.givenAngle + 90 * turned);
    return own.turns == Turns::Free ? degrees : std::fmod(degrees, 90 * own.period / quarterTurn);
}

void Arrangement::turn(const Problem& problem, std::size_t body, double angle) {
    const Body& turned = problem.bodies[body];
    // Within one circle, or a long search would wind angles up beyond the precision of their sines.
    if (problem.hasAngles)
        values[order.turns + body] = turned.lever * std::remainder(turned.allowedAngle(angle), 4 * quarterTurn);
}

void Arrangement::seat(const Problem& problem, std::size_t body, std::size_t berth, double height) {
    berths[body] = static_cast<std::uint32_t>(berth);
    z(body) = problem.bodies[body].berths[berth].clamp(height);
}

void Arrangement::seatAtRandom(const Problem& problem, std::size_t body, Random& random) {
    const std::vector<Berth>& choices = problem.bodies[body].berths;
    const std::size_t choice = random.below(choices.size());
    seat(problem, body, choice, random.between(choices[choice].low, choices[choice].high));
}

double radiusOf(const Problem& problem, const Arrangement& arrangement) {
    return problem.radiusAt(arrangement.size());
}

MomentVector momentsOf(const Problem& problem, const Arrangement& arrangement) {
    MassSums sums;
    for (std::size_t body = 0; body < problem.movable; ++body) {
        const Body& moved = problem.bodies[body];
        sums.add(moved.share, arrangement.position(body),
                 problem.ownMassOf(moved, arrangement.berth(problem, body), arrangement.angle(problem, body)));
    }
    return problem.mass().moments(sums);
}

void nudge(const Problem& problem, Arrangement& arrangement, double share, Random& random) {
    for (std::size_t body = 0; body < problem.movable; ++body)
        arrangement.xy(body) += random.inDisc(share * problem.bodies[body].radius);
    for (std::size_t body = 0; body < problem.movable && problem.bus && problem.movesInZ; ++body)
        arrangement.z(body) += share * problem.bodies[body].radius * random.between(-1, 1);
}

double randomAngle(const Body& body, Random& random) {
    return body.turns == Turns::None ? body.angle : body.allowedAngle(random.angle());
}

Arrangement randomArrangement(const Problem& problem, double radius, Random& random) {
    Arrangement arrangement(problem);
    arrangement.setRadius(problem, radius);
    const Enclosure enclosure = problem.enclosure.resized(radius);
    // Even with free turns, most good layouts have their boxes aligned.
    const bool aligned = problem.turnsFreely && random.chance(0.8);
    for (std::size_t index = 0; index < problem.movable; ++index) {
        const Body& body = problem.bodies[index];
        arrangement.xy(index) =
            random.inside(enclosure.floor(std::min(body.radius, 0.95 * enclosure.floor().innerRadius())));
        arrangement.turn(problem, index,
                         aligned ? quarterTurn * std::round(randomAngle(body, random) / quarterTurn)
                                 : randomAngle(body, random));
        arrangement.seatAtRandom(problem, index, random);
    }
    return arrangement;
}

Layout layoutOf(const Project& project, const Problem& problem, const Arrangement& arrangement) {
    if (problem.bus)
        return layoutOnBus(project, problem, arrangement);
    Layout layout{std::vector<Vec3>(project.partCount()), problem.leastSize * problem.unit()};
    layout.faces.resize(problem.namesFaces ? project.partCount() : 0);
    layout.angles.resize(problem.hasAngles ? project.partCount() : 0);
    for (std::size_t index = 0; index < problem.bodies.size(); ++index) {
        const Body& body = problem.bodies[index];
        if (body.keepOut)
            continue;
        const Part& part = project.part(body.source);
        Vec3 position = arrangement.position(index).cwiseProduct(problem.mass().scale);
        if (index < problem.movable)
            position.z() = body.projectBerths[arrangement.berths[index]].clamp(position.z());
        else
            position = part.position.value();
        layout.positions[body.source] = position;
        if (problem.namesFaces && part.mount)
            layout.faces[body.source] =
                index < problem.movable ? arrangement.face(problem, index) : poseOf(project, part).face;
        const double angle = arrangement.partAngle(problem, index);
        if (problem.hasAngles)
            layout.angles[body.source] = angle;
        const Footprint footprint = ownFootprint(part).turnedTo(angle).movedTo(position.head<2>());
        layout.radius =
            std::max(layout.radius, problem.enclosure.radiusToHold(footprint.grown(project.clearance.wall)));
    }
    if (!problem.goal->shrinksWall())
        layout.radius = containerRadius(project);
    return layout;
}

Layout currentLayout(const Project& project) {
    Layout layout{.radius = containerRadius(project)};
    const bool turnable = std::any_of(project.parts().begin(), project.parts().end(), std::mem_fn(&Part::angleMatters));
    const bool namesFaces = uses(project, Feature::NamedFaces);
    for (const Part& part : project.parts()) {
        layout.positions.push_back(part.position.value());
        if (namesFaces)
            layout.faces.push_back(poseOf(project, part).face);
        if (turnable)
            layout.angles.push_back(part.angle);
    }
    return layout;
}

} // namespace poise
