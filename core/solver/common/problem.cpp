#include "core/solver/common/problem.h"

namespace poise {

void Problem::describeShapes() {
    outlines = Outlines::Round;
    turnsFreely = false;
    uneven = false;
    bool turnsMatter = false;
    for (const Body& body : bodies) {
        uneven = uneven || body.ownMass[0].offset != Vec3::Zero();
        turnsMatter = turnsMatter || !body.ownMass[0].isRound();
        const bool askew = body.turns == Turns::Free || std::abs(std::remainder(body.angle, quarterTurn)) > 1e-14;
        if (!body.shape.isRound())
            outlines = std::max(outlines, askew ? Outlines::Turned : Outlines::Aligned);
        turnsFreely = turnsFreely || body.turns == Turns::Free;
    }
    hasAngles = turnsMatter || outlines != Outlines::Round;
    if (bus) {
        // There a free turn is a move like a quarter turn, and no variable.
        outlines = Outlines::Turned;
        hasAngles = true;
        turnsFreely = false;
        uneven =
            std::ranges::any_of(bodies, [](const Body& body) { return body.equipment->centerOffset != Vec3::Zero(); });
    }
}

OwnMass Problem::ownMassOf(const Body& body, const Berth& berth, double angle) const {
    return bus ? body.equipment->ownMassAlong(bus->mountings[berth.level].axesAt(angle))
               : body.ownMassIn(berth).turnedTo(axisAt(angle));
}

void Problem::describeFreedom() {
    // Flat if the highest bottom that any body can have lies below the lowest top.
    double highestBottom = -height;
    double lowestTop = height;
    double area = 0;
    double volume = 0;
    movesInZ = false;
    flat = true;
    for (std::size_t index = 0; index < movable; ++index) {
        const Body& body = bodies[index];
        area += body.radius * body.radius;
        volume += body.radius * body.radius * 2 * body.half;
        flat = flat && body.berths.size() == 1;
        for (const Berth& berth : body.berths) {
            movesInZ = movesInZ || berth.high > berth.low;
            highestBottom = std::max(highestBottom, berth.high - body.half);
            lowestTop = std::min(lowestTop, berth.low + body.half);
        }
    }
    describeShapes();
    flat = flat && !bus && highestBottom < lowestTop - touchingInZ;
    const double floorArea = flat  ? area / 0.82
                             : bus ? volume / height / 0.7
                                   : std::min(area / 0.82, volume / height / 0.65);
    likelyRadius = goal->likelyRadius(*this, std::max(enclosure.radiusForArea(std::numbers::pi * floorArea, 0),
                                                      bodies.empty() ? 1 : bodies[0].extent));
}

std::vector<std::size_t> Problem::bodyOfEachPart() const {
    std::vector<std::size_t> indices(static_cast<std::size_t>(std::ranges::count(bodies, false, &Body::keepOut)));
    for (std::size_t body = 0; body < bodies.size(); ++body) {
        if (!bodies[body].keepOut)
            indices[bodies[body].source] = body;
    }
    return indices;
}

bool Problem::turnsAsAWhole() const {
    const auto follows = [](const Body& body) {
        return (body.shape.isRound() && body.ownMass[0].isRound()) || body.turns == Turns::Free;
    };
    return !bus && enclosure.isRound() && std::ranges::all_of(std::span(bodies.data(), movable), follows);
}

Problem squaredUp(Problem problem) {
    for (Body& body : problem.bodies) {
        if (body.turns == Turns::Free) {
            body.turns = body.period == quarterTurn ? Turns::None : Turns::Quarter;
            body.angle = 0;
        }
    }
    problem.describeFreedom();
    return problem;
}

Problem subsetOf(const Problem& problem, std::span<const std::size_t> kept) {
    Problem core = problem;
    core.bodies.clear();
    core.movable = kept.size();
    const Vec2 across = problem.enclosure.resized(problem.likelyRadius).floor().spread();
    std::vector<std::optional<std::size_t>> newIndices(problem.bodies.size());
    double leftOut = 0;
    for (std::size_t index = 0; index < problem.bodies.size(); ++index) {
        const Body& body = problem.bodies[index];
        if (index >= problem.movable || (core.bodies.size() < kept.size() && kept[core.bodies.size()] == index)) {
            newIndices[index] = core.bodies.size();
            core.bodies.push_back(body);
            continue;
        }
        leftOut += body.share;
        const double zRange = body.berths.back().high - body.berths.front().low;
        for (std::size_t loadCase = 0; loadCase < core.loadCases.size(); ++loadCase) {
            MassModel& model = core.loadCases[loadCase];
            model.resting.add(body.shares[loadCase], model.limits.centerTarget.cwiseQuotient(model.scale));
            model.resting.second.diagonal() +=
                body.shares[loadCase] * Vec3(across.x(), across.y(), zRange * zRange / 12);
        }
    }
    for (DistanceBound& distanceBound : core.distanceBounds) {
        for (std::size_t& body : distanceBound.bodies) {
            distanceBound.idle = distanceBound.idle || !newIndices[body];
            body = newIndices[body].value_or(0);
        }
    }
    core.limitStiffness = 1 / (1 + std::pow(leftOut / 0.03, 2));
    core.describeFreedom();
    return core;
}

} // namespace poise
