#include "core/solver/upright/moves.h"

#include "core/solver/soft/isometry.h"

namespace poise {

Moves::Moves(const Problem& problem, Random& random) : m_problem(problem), m_random(random), m_gaps(problem, random) {
    const auto interchangeable = [&](const Body& a, const Body& b) {
        const bool sameShape = a.radius == b.radius && a.extent == b.extent && a.turns == b.turns && a.half == b.half &&
                               a.berths == b.berths;
        return sameShape && (!problem.massMatters() || (a.shares == b.shares && a.ownMass == b.ownMass));
    };
    std::vector<bool> tied(problem.bodies.size());
    for (const DistanceBound& distanceBound : problem.distanceBounds) {
        if (!distanceBound.idle)
            tied[distanceBound.bodies[0]] = tied[distanceBound.bodies[1]] = true;
    }
    for (std::size_t body = 0; body < problem.movable; ++body) {
        if (body == 0 || tied[body] || tied[body - 1] ||
            !interchangeable(problem.bodies[body], problem.bodies[body - 1]))
            m_kindStarts.push_back(body);
        m_kindOf.push_back(m_kindStarts.size() - 1);
        if (problem.bodies[body].turns != Turns::None)
            m_turnable.push_back(body);
    }
    m_kindStarts.push_back(problem.movable);

    const auto offer = [this](std::string_view name, bool suits) { m_names.push_back(suits ? name : ""); };
    const bool boxes = problem.outlines != Outlines::Round;
    offer("swap similar", kindCount() > 1);
    offer("swap any", kindCount() > 1);
    offer("relocate", true);
    offer("relocate strained", true);
    offer("shake", true);
    offer("turn group", true);
    offer("flip column", problem.movesInZ);
    offer("turn one", !m_turnable.empty());
    offer("swap matching", (boxes || problem.movesInZ) && kindCount() > 1);
    offer("mirror patch", boxes);
}

std::optional<MoveSet::Swap> Moves::make(std::size_t move, Arrangement& arrangement, std::span<const double> loads) {
    const std::size_t body = anyBody();
    switch (static_cast<Move>(move)) {
    case SwapSimilar:
    case SwapAny: {
        const std::size_t other = move == SwapSimilar ? similarTo(body) : unlike(body);
        swap(arrangement, body, other);
        return std::array{body, other};
    }
    case Relocate:
        // The narrower of two, as it is likelier to fit. Only this move takes a loose part to another seat.
        relocate(arrangement, std::max(body, anyBody()));
        break;
    case RelocateStrained:
        relocate(arrangement, strainedBody(loads));
        break;
    case Shake:
        shake(arrangement);
        break;
    case Turn:
        turn(arrangement);
        break;
    case FlipColumn:
        flipColumn(arrangement);
        break;
    case TurnOne:
        turnOne(arrangement);
        break;
    case SwapMatching:
        swapMatching(arrangement);
        break;
    case MirrorPatch:
        mirrorPatch(arrangement);
        break;
    }
    return std::nullopt;
}

std::size_t Moves::anyOfKind(std::size_t kind) {
    return m_kindStarts[kind] + m_random.below(m_kindStarts[kind + 1] - m_kindStarts[kind]);
}

std::size_t Moves::similarTo(std::size_t body) {
    const std::size_t kind = m_kindOf[body];
    const double typicalDistance =
        tuning.moves.similarKinds + tuning.moves.similarShareOfKinds * static_cast<double>(kindCount());
    const auto distance = 1 + static_cast<std::size_t>(typicalDistance * m_random.exponential());
    const bool wider = kind + 1 == kindCount() || (kind > 0 && m_random.chance(0.5));
    return anyOfKind(wider ? kind - std::min(distance, kind) : std::min(kind + distance, kindCount() - 1));
}

std::size_t Moves::unlike(std::size_t body) {
    const std::size_t start = m_kindStarts[m_kindOf[body]];
    const std::size_t alike = m_kindStarts[m_kindOf[body] + 1] - start;
    const std::size_t drawn = m_random.below(m_problem.movable - alike);
    return drawn < start ? drawn : drawn + alike;
}

std::size_t Moves::berthLike(std::size_t body, const Berth& berth, double z) const {
    const std::optional<std::size_t> same = m_problem.bodies[body].berthOn(berth.level);
    return same ? *same : nearestBerth(m_problem.bodies[body].berths, z);
}

void Moves::swap(Arrangement& arrangement, std::size_t first, std::size_t second) {
    arrangement.xy(first).swap(arrangement.xy(second));
    if (!m_problem.bodies[first].shape.isRound() && !m_problem.bodies[second].shape.isRound()) {
        const double firstAngle = arrangement.angle(m_problem, first);
        arrangement.turn(m_problem, first, arrangement.angle(m_problem, second));
        arrangement.turn(m_problem, second, firstAngle);
    }
    if (m_problem.flat)
        return;
    const Berth& firstBerth = arrangement.berth(m_problem, first);
    const double firstZ = arrangement.z(first);
    const double secondZ = arrangement.z(second);
    arrangement.seat(m_problem, first, berthLike(first, arrangement.berth(m_problem, second), secondZ), secondZ);
    arrangement.seat(m_problem, second, berthLike(second, firstBerth, firstZ), firstZ);
}

void Moves::relocate(Arrangement& arrangement, std::size_t body) {
    const double radius = radiusOf(m_problem, arrangement);
    m_gaps.survey(arrangement, m_problem.movable, radius);
    const double samples =
        m_random.logBetween(tuning.moves.samplesPerBodyMoved[0], tuning.moves.samplesPerBodyMoved[1]) *
        static_cast<double>(m_problem.movable);
    m_gaps.place(body, radius, 4 + static_cast<std::size_t>(samples), 0);
}

std::size_t Moves::strainedBody(std::span<const double> loads) {
    const auto strain = [&](std::size_t body) { return loads[body] / std::pow(m_problem.bodies[body].radius, 2); };
    std::size_t worst = anyBody();
    for (std::size_t draw = 0; draw < 2 + m_problem.movable / tuning.moves.bodiesPerStrainDraw; ++draw) {
        const std::size_t other = anyBody();
        worst = strain(other) > strain(worst) ? other : worst;
    }
    return worst;
}

void Moves::shake(Arrangement& arrangement) {
    const Vec2 center = arrangement.xy(anyBody());
    const double reach =
        m_random.logBetween(tuning.moves.leastShakenReach, tuning.moves.leastShakenReach + 2 * m_problem.likelyRadius);
    const double strength = m_random.logBetween(tuning.moves.shakeStrength[0], tuning.moves.shakeStrength[1]);
    const double twist =
        m_problem.turnsFreely ? m_random.logBetween(tuning.moves.shakeTwist[0], tuning.moves.shakeTwist[1]) : 0;
    for (std::size_t body = 0; body < m_problem.movable; ++body) {
        if ((arrangement.xy(body) - center).squaredNorm() >= reach * reach)
            continue;
        arrangement.xy(body) +=
            m_random.inDisc(strength * std::min(m_problem.bodies[body].radius, tuning.moves.widestShaken));
        if (m_problem.bodies[body].turns == Turns::Free)
            arrangement.turn(m_problem, body, arrangement.angle(m_problem, body) + twist * m_random.between(-1, 1));
    }
}

/// Turns or mirrors, as one piece: all on a deck face, all inside or outside a circle about the axis, or a cluster.
void Moves::turn(Arrangement& arrangement) {
    const std::size_t head = anyBody();
    const std::size_t level = arrangement.berth(m_problem, head).level;
    const bool oneLevel = m_problem.bodies[head].berths.size() > 1 || m_random.chance(tuning.moves.oneLevelChance);
    const double radius = radiusOf(m_problem, arrangement);
    const double shape = m_random.uniform();
    Vec2 center = Vec2::Zero();
    double reach = 2 * radius;
    const bool anyAngle = m_problem.outlines == Outlines::Round ||
                          (m_problem.turnsFreely && m_random.chance(tuning.moves.anyAngleChance));
    const double base = m_problem.turnsFreely ? arrangement.angle(m_problem, head) : 0;
    double angle = anyAngle ? m_random.angle() : quarterTurn * static_cast<double>(m_random.below(8));
    bool mirrored = m_random.chance(0.5);
    Vec2 capNormal = Vec2::Zero();
    double capFrom = -1;
    if (shape < tuning.moves.turnedShapes[0]) {
        reach = radius * m_random.between(tuning.moves.smallestTurnedDisc, 1);
    } else if (shape < tuning.moves.turnedShapes[1]) {
        center = arrangement.xy(head) + m_random.inDisc(m_problem.bodies[head].radius);
        reach = m_problem.bodies[head].radius * m_random.between(1, 2) + m_random.between(0, 2);
    } else if (shape < tuning.moves.turnedShapes[2] ||
               (m_problem.flat && !m_problem.mass().needsInertia && m_problem.movable == m_problem.bodies.size())) {
        // A cap of the container, mirrored in its own middle line, keeps its outline.
        mirrored = true;
        capNormal = axisAt(angle / 2 + (anyAngle ? 0 : base));
        capFrom = radius * m_random.between(0, tuning.moves.smallestCap);
    }
    angle += mirrored && !anyAngle ? 2 * base : 0;
    const Isometry isometry(center, angle, mirrored);
    for (std::size_t body = 0; body < m_problem.movable; ++body) {
        const Vec2 offset = arrangement.xy(body) - center;
        if (offset.norm() < reach && offset.dot(capNormal) > capFrom &&
            (!oneLevel || arrangement.berth(m_problem, body).level == level))
            isometry.apply(m_problem, body, arrangement);
    }
}

bool Moves::inColumn(const Arrangement& arrangement, std::size_t body, std::size_t head) const {
    const double radius = m_problem.bodies[head].radius;
    return (arrangement.xy(body) - arrangement.xy(head)).squaredNorm() < radius * radius &&
           arrangement.berth(m_problem, body).level == arrangement.berth(m_problem, head).level;
}

void Moves::flipColumn(Arrangement& arrangement) {
    const std::size_t head = anyBody();
    for (std::size_t body = 0; body < m_problem.movable; ++body) {
        const Berth& berth = arrangement.berth(m_problem, body);
        if (inColumn(arrangement, body, head))
            arrangement.z(body) = berth.low + berth.high - arrangement.z(body);
    }
}

} // namespace poise
