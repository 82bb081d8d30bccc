#include "core/solver/soft/isometry.h"
#include "core/solver/upright/moves.h"

namespace poise {
namespace {

double eitherSign(Random& random) {
    return random.chance(0.5) ? 1 : -1;
}

/// Half of the sides of the rectangle around it.
Vec2 halfSidesAround(const Body& body) {
    return body.shape.halfSides + Vec2::Constant(body.shape.radius);
}

} // namespace

/// A quarter turn about its centre or a corner or, where it may, any turn.
void Moves::turnOne(Arrangement& arrangement) {
    const std::size_t body = m_turnable[m_random.below(m_turnable.size())];
    const Body& turned = m_problem.bodies[body];
    const double angle = arrangement.angle(m_problem, body);
    if (turned.turns == Turns::Free && (turned.period == quarterTurn || m_random.chance(tuning.moves.freeTurnChance))) {
        const double outwards = std::atan2(arrangement.xy(body).y(), arrangement.xy(body).x());
        const double choice = m_random.uniform();
        const double wanted = choice < tuning.moves.freeTurns[0]   ? outwards + quarterTurn
                              : choice < tuning.moves.freeTurns[1] ? arrangement.angle(m_problem, anyBody())
                                                                   : m_random.angle();
        arrangement.turn(m_problem, body, wanted);
        return;
    }
    const double overhang = turned.shape.halfSides.x() - turned.shape.halfSides.y();
    const Vec2 shift(static_cast<double>(m_random.below(3)) - 1, static_cast<double>(m_random.below(3)) - 1);
    arrangement.xy(body) += overhang * arrangement.footprint(m_problem, body).fromOwn(shift);
    arrangement.turn(m_problem, body, angle + quarterTurn * eitherSign(m_random));
}

/// Swaps two bodies that are about as long, or as wide, as each other, so that a row or a column keeps its outline.
void Moves::swapMatching(Arrangement& arrangement) {
    const std::size_t body = anyBody();
    const Vec2 own = halfSidesAround(m_problem.bodies[body]);
    const Vec2 weights = m_random.chance(0.5) ? Vec2(1, m_random.logBetween(tuning.moves.leastWeightOfSide, 1))
                                              : Vec2(m_random.logBetween(tuning.moves.leastWeightOfSide, 1), 1);
    const double heightWeight =
        m_problem.movesInZ ? m_random.logBetween(tuning.moves.weightOfHeight[0], tuning.moves.weightOfHeight[1]) : 0;
    std::size_t partner = body;
    bool crosswise = false;
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t draw = 0; draw < std::min<std::size_t>(2 + m_problem.movable / 3, tuning.moves.mostMatchesDrawn);
         ++draw) {
        const std::size_t other = unlike(body);
        const Vec2 sides = halfSidesAround(m_problem.bodies[other]);
        for (const bool reversed : {false, true}) {
            const double mismatch = (own - (reversed ? Vec2(sides.reverse()) : sides)).cwiseAbs().dot(weights) +
                                    heightWeight * std::abs(m_problem.bodies[body].half - m_problem.bodies[other].half);
            if (mismatch < least)
                std::tie(least, partner, crosswise) = std::tuple(mismatch, other, reversed);
        }
    }
    swap(arrangement, body, partner);
    for (const std::size_t moved : {body, partner})
        arrangement.turn(m_problem, moved, arrangement.angle(m_problem, moved) + (crosswise ? quarterTurn : 0));
}

bool Moves::liesIn(const Arrangement& arrangement, std::size_t body, const Footprint& patch, std::size_t head) const {
    const Vec2 beyond = patch.toOwn(arrangement.xy(body) - patch.center).cwiseAbs() - patch.halfSides;
    return beyond.maxCoeff() < 0 &&
           arrangement.berth(m_problem, body).level == arrangement.berth(m_problem, head).level;
}

/// The rectangle around a body and some of its neighbours, parallel to that body.
Footprint Moves::drawPatch(const Arrangement& arrangement, std::size_t head) {
    Footprint patch = arrangement.footprint(m_problem, head);
    patch = {patch.center, halfSidesAround(m_problem.bodies[head]), 0, patch.axis};
    for (std::size_t growth = m_random.below(3); growth > 0; --growth) {
        const auto side = static_cast<Eigen::Index>(m_random.below(2));
        const double sign = eitherSign(m_random);
        Footprint beside = patch;
        beside.halfSides[side] = tuning.moves.patchReach;
        beside.center += sign * (patch.halfSides[side] + tuning.moves.patchReach) * patch.fromOwn(Vec2::Unit(side));
        const Vec2 along = sign * patch.fromOwn(Vec2::Unit(side));
        std::size_t next = head;
        double nearest = std::numeric_limits<double>::infinity();
        for (std::size_t body = 0; body < m_problem.movable; ++body) {
            const double distance = along.dot(arrangement.xy(body) - patch.center);
            if (distance < nearest && liesIn(arrangement, body, beside, head))
                std::tie(nearest, next) = std::pair(distance, body);
        }
        if (next == head)
            continue;
        const double gained =
            nearest + arrangement.footprint(m_problem, next).halfWidthAlong(along) - patch.halfSides[side];
        patch.center += gained / 2 * along;
        patch.halfSides[side] += gained / 2;
    }
    return patch;
}

/// Mirrors or turns what lies in a rectangle, which keeps its outline if it is full.
void Moves::mirrorPatch(Arrangement& arrangement) {
    const std::size_t head = anyBody();
    Footprint patch = drawPatch(arrangement, head);
    for (int attempt = 0; attempt < 3 && patch.center == arrangement.xy(head); ++attempt)
        patch = drawPatch(arrangement, head);
    const bool mirrored = m_random.chance(tuning.moves.mirrorChance);
    const bool nearlySquare = patch.halfSides.minCoeff() > tuning.moves.nearlySquareRatio * patch.halfSides.maxCoeff();
    const double turns = nearlySquare && m_random.chance(tuning.moves.quarterTurnChance) ? eitherSign(m_random)
                         : mirrored                                                      ? 1 + eitherSign(m_random)
                                                                                         : 2;
    const Isometry isometry(
        patch.center, turns * quarterTurn + (mirrored ? 2 * std::atan2(patch.axis.y(), patch.axis.x()) : 0), mirrored);
    for (std::size_t body = 0; body < m_problem.movable; ++body) {
        if (liesIn(arrangement, body, patch, head))
            isometry.apply(m_problem, body, arrangement);
    }
}

} // namespace poise
