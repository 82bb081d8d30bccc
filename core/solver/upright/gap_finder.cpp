#include "core/solver/upright/gap_finder.h"

#include "core/solver/upright/overlap.h"

namespace poise {

GapFinder::GapFinder(const Problem& problem, Random& random)
    : m_problem(problem), m_random(random), m_discsInCircle(problem.isDiscsInCircle()),
      m_footprints(m_discsInCircle ? 0 : problem.bodies.size()) {}

void GapFinder::survey(Arrangement& arrangement, std::size_t present, double radius) {
    m_arrangement = &arrangement;
    m_present.assign(m_problem.bodies.size(), false);
    m_grid.reset(radius, tuning.gaps.gridCell, m_problem);
    for (std::size_t body = 0; body < m_problem.bodies.size(); ++body) {
        if (body < present || body >= m_problem.movable)
            add(body);
    }
}

void GapFinder::add(std::size_t body) {
    m_present[body] = true;
    m_grid.insert(body, {m_arrangement->position(body), m_problem.bodies[body].extent, m_problem.bodies[body].half});
    if (!m_discsInCircle)
        m_footprints[body] = m_arrangement->footprint(m_problem, body);
}

void GapFinder::gather(std::size_t body, const Spot& spot, double reach) {
    const Body& moved = m_problem.bodies[body];
    m_obstacles.clear();
    m_grid.forEachNear({spot.position, reach, moved.half + reach}, [&](std::size_t other) {
        const Body& obstacle = m_problem.bodies[other];
        ++m_work;
        if (std::abs(spot.position.z() - m_arrangement->z(other)) > moved.half + obstacle.half + reach)
            return;
        const Separation separation =
            m_problem.flat && other < m_problem.movable
                ? Separation::Radial
                : m_problem.separation(body, moved.berths[spot.berth], other, m_arrangement->berth(m_problem, other));
        if (separation != Separation::Always)
            m_obstacles.push_back({m_arrangement->position(other), moved.extent + obstacle.extent,
                                   separation == Separation::Radial ? std::numeric_limits<double>::infinity()
                                                                    : moved.half + obstacle.half,
                                   other});
    });
}

Vec3 GapFinder::soundShapes(std::size_t body, Spot& spot, double deepEnough) const {
    const Footprint& shape = m_problem.bodies[body].shape;
    const Footprint own{spot.position.head<2>(), shape.halfSides, shape.radius, spot.axis};
    Gap worst{-deepEnough, Vec2::Zero()};
    const double clear = m_clearOfWall - m_problem.bodies[body].extent + deepEnough;
    if (own.center.squaredNorm() > clear * std::abs(clear)) {
        const Gap wall = quickGap(m_enclosure, own.grown(m_problem.wallGap()));
        worst = wall.width < worst.width ? wall : worst;
    }
    spot.depth = -worst.width;
    Vec3 away(worst.direction.x(), worst.direction.y(), 0);
    for (const Obstacle& obstacle : m_obstacles) {
        const Vec3 offset = spot.position - obstacle.position;
        const double axial = obstacle.axialReach - std::abs(offset.z());
        const double within = obstacle.radialReach - spot.depth;
        if (axial <= spot.depth || offset.head<2>().squaredNorm() >= within * std::abs(within))
            continue;
        const Footprint& other = m_footprints[obstacle.body];
        // Most are ruled out along this body's own sides, which takes no root.
        const Vec2 beyond = own.toOwn(offset.head<2>()).cwiseAbs() - halfSidesOfBoth(own, other);
        if (own.radius + other.radius - beyond.maxCoeff() <= spot.depth)
            continue;
        const Gap gap = m_problem.outlines == Outlines::Turned ? quickGap(own, other) : gapInFrameOf(own, other);
        if (-gap.width <= spot.depth)
            continue;
        spot.depth = std::min(-gap.width, axial);
        away = axial < -gap.width ? Vec3(0, 0, offset.z()) : Vec3(gap.direction.x(), gap.direction.y(), 0);
    }
    return away;
}

Vec3 GapFinder::sound(std::size_t body, Spot& spot, double deepEnough) const {
    Vec3 away = m_discsInCircle ? soundDiscs(body, spot, deepEnough) : soundShapes(body, spot, deepEnough);
    for (const Leash& leash : m_leashes) {
        const Vec3 span = m_problem.spanOf(spot.position - leash.anchor);
        if (const double excess = leash.sign * (span.norm() - leash.length); excess > spot.depth) {
            spot.depth = excess;
            away = -leash.sign * span;
        }
    }
    return away;
}

Vec3 GapFinder::soundDiscs(std::size_t body, Spot& spot, double deepEnough) const {
    const double play = m_enclosure.radius() - m_problem.wallGap() - m_problem.bodies[body].radius;
    Vec3 away(-spot.position.x(), -spot.position.y(), 0);
    spot.depth = std::max(away.norm() - play, deepEnough);
    for (const Obstacle& obstacle : m_obstacles) {
        const Vec3 offset = spot.position - obstacle.position;
        const double axial = obstacle.axialReach - std::abs(offset.z());
        const double within = obstacle.radialReach - spot.depth;
        if (axial <= spot.depth || offset.head<2>().squaredNorm() >= within * std::abs(within))
            continue;
        const double radial = obstacle.radialReach - offset.head<2>().norm();
        spot.depth = std::min(radial, axial);
        away = axial < radial ? Vec3(0, 0, offset.z()) : Vec3(offset.x(), offset.y(), 0);
    }
    return away;
}

GapFinder::Spot GapFinder::climb(std::size_t body, Spot spot) {
    const Body& moved = m_problem.bodies[body];
    gather(body, spot, moved.extent + moved.radius);
    Spot best = spot;
    Vec3 heading = Vec3::Zero();
    double stride = tuning.gaps.firstStride * moved.radius;
    for (int step = 0; step < tuning.gaps.climbingSteps; ++step, stride *= tuning.gaps.strideRatio) {
        // Half the last heading carries the climb along a ridge between two obstacles.
        heading = 0.5 * heading + sound(body, spot, -tuning.gaps.ampleRoom * moved.radius).normalized();
        if (spot.depth < best.depth)
            best = spot;
        spot.position += stride * heading.normalized();
        spot.position.z() = moved.berths[spot.berth].clamp(spot.position.z());
    }
    // The climb may have left the obstacles that were gathered.
    gather(body, best, moved.extent + tuning.gaps.ampleRoom * moved.radius);
    sound(body, best, -tuning.gaps.ampleRoom * moved.radius);
    return best;
}

/// Its own angle or, if it may turn, that of a body that has been gathered, give or take a quarter turn.
void GapFinder::drawAngle(std::size_t body, Spot& spot, bool mayTurn) {
    const Body& moved = m_problem.bodies[body];
    spot.angle = m_arrangement->angle(m_problem, body);
    if (mayTurn && moved.turns == Turns::Free) {
        const std::size_t other = m_obstacles.empty() ? body : m_obstacles[m_random.below(m_obstacles.size())].body;
        const bool follows = !m_problem.bodies[other].shape.isRound() && m_random.chance(tuning.gaps.followingChance);
        spot.angle = follows ? m_arrangement->angle(m_problem, other) : m_random.angle();
    }
    if (mayTurn && moved.turns != Turns::None)
        spot.angle += quarterTurn * static_cast<double>(m_random.below(4));
    spot.axis = axisAt(spot.angle);
}

void GapFinder::gatherLeashes(std::size_t body) {
    m_leashes.clear();
    for (const DistanceBound& distanceBound : m_problem.distanceBounds) {
        const std::size_t other = distanceBound.bodies[distanceBound.bodies[0] == body ? 1 : 0];
        if (!distanceBound.idle && (distanceBound.bodies[0] == body || distanceBound.bodies[1] == body) &&
            m_present[other])
            m_leashes.push_back({m_arrangement->position(other), distanceBound.length, distanceBound.sign});
    }
}

double GapFinder::place(std::size_t body, double radius, std::size_t samples, double enough) {
    const Body& moved = m_problem.bodies[body];
    m_enclosure = m_problem.enclosure.resized(radius);
    m_clearOfWall = m_enclosure.floor().innerRadius() - m_problem.wallGap();
    Footprint floor = m_enclosure.hull(m_problem.wallGap() + moved.shape.innerRadius());
    floor = m_enclosure.hull().isRound()
                ? floor.grown(tuning.gaps.beyondRoundWall * moved.radius)
                : Footprint{.halfSides = floor.halfSides + Vec2::Constant(tuning.gaps.beyondFlatWall * moved.radius)};
    const double ample = -tuning.gaps.ampleRoom * moved.radius;
    gatherLeashes(body);
    Spot best;
    double bestSample = best.depth;
    for (std::size_t sample = 0; sample < samples && best.depth > std::max(enough, ample); ++sample) {
        Spot spot{.berth = moved.berths.size() > 1 ? m_random.below(moved.berths.size()) : 0};
        const Berth& berth = moved.berths[spot.berth];
        spot.position << m_random.inside(floor),
            berth.high > berth.low ? m_random.between(berth.low, berth.high) : berth.low;
        const double promising =
            bestSample + (enough < 0 ? tuning.gaps.promisingForBest : tuning.gaps.promisingForAny) * moved.radius;
        // Most samples fall inside a body, which one cell of the grid shows.
        gather(body, spot, 0);
        if (m_problem.hasAngles)
            drawAngle(body, spot, enough < 0 || 3 * sample >= samples);
        sound(body, spot, ample);
        if (spot.depth > promising || (spot.depth > moved.radius && sample > 0))
            continue;
        gather(body, spot, moved.extent - ample);
        sound(body, spot, ample);
        if (spot.depth > promising)
            continue;
        bestSample = std::min(bestSample, spot.depth);
        if (spot.depth > enough)
            spot = climb(body, spot);
        if (spot.depth < best.depth)
            best = spot;
    }
    m_arrangement->xy(body) = best.position.head<2>();
    m_arrangement->turn(m_problem, body, best.angle);
    m_arrangement->seat(m_problem, body, best.berth, best.position.z());
    return best.depth;
}

} // namespace poise
