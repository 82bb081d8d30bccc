#include "core/solver/common/arrangement.h"

#include "core/analysis/geometry.h"

#include <functional>

namespace poise {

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
        seat(problem, index, nearestBerth(body.berths, body.position.z()), body.position.z());
        turn(problem, index, body.angle);
        if (!body.keepOut)
            reach = std::max(reach, problem.radiusToHold(footprint(problem, index)));
    }
    size() = problem.goal->firstSize(problem, reach);
}

Footprint Arrangement::footprint(const Problem& problem, std::size_t body) const {
    const Footprint& shape = problem.bodies[body].shape;
    return {xy(body), shape.halfSides, shape.radius, shape.isRound() ? Vec2::UnitX() : axisAt(angle(problem, body))};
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
        const OwnMass& own = moved.ownMassIn(arrangement.berth(problem, body));
        sums.add(moved.share, arrangement.position(body), own.turnedTo(axisAt(arrangement.angle(problem, body))));
    }
    return problem.mass().moments(sums);
}

void nudge(const Problem& problem, Arrangement& arrangement, double share, Random& random) {
    for (std::size_t body = 0; body < problem.movable; ++body)
        arrangement.xy(body) += random.inDisc(share * problem.bodies[body].radius);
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
    Layout layout{std::vector<Vec3>(project.partCount()), problem.leastSize * problem.unit()};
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
    for (const Part& part : project.parts()) {
        layout.positions.push_back(part.position.value());
        if (turnable)
            layout.angles.push_back(part.angle);
    }
    return layout;
}

} // namespace poise
