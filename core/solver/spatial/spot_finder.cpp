#include "core/solver/spatial/spot_finder.h"

#include <utility>

namespace poise {
namespace {

Eigen::Array4f asArray(const Vec3& point) {
    return Eigen::Array4d(point.x(), point.y(), point.z(), 0).cast<float>();
}

double within(double value, const Bay& range) {
    return std::max(std::min(value, range.top), range.bottom);
}

} // namespace

SpotFinder::SpotFinder(const Problem& problem, Random& random)
    : m_problem(problem), m_random(random), m_known(problem), m_power(problem), m_stances(problem.bodies.size()),
      m_positions(m_stances.size()), m_lows(m_stances.size()), m_highs(m_stances.size()), m_present(m_stances.size()) {}

void SpotFinder::survey(Arrangement& arrangement, std::size_t present, double radius) {
    m_arrangement = &arrangement;
    m_radius = radius;
    const Spacing spacing = m_problem.spacingAt(arrangement.size());
    if (m_problem.goal->widensGaps())
        m_growth = {std::max(spacing.growth, 0.0), std::max(radius - m_problem.wallGap() - spacing.wall, 0.0)};
    m_power.read(arrangement);
    m_dealt = present == m_problem.movable;
    for (std::size_t body = 0; body < m_stances.size(); ++body) {
        m_present[body] = 0;
        if (body < present || body >= m_problem.movable)
            add(body);
    }
}

void SpotFinder::add(std::size_t body) {
    m_known.update(body, *m_arrangement, m_stances[body]);
    const Stance& stance = *m_stances[body];
    const Vec3 given = m_arrangement->position(body);
    m_positions[body] = body < m_problem.movable || stance.rate != 0 ? stance.onFace(given, m_radius) : given;
    m_lows[body] = asArray(m_positions[body] + stance.low);
    m_highs[body] = asArray(m_positions[body] + stance.high);
    m_present[body] = 1;
    m_power.assign(body, stance.level);
}

void SpotFinder::resize(double radius) {
    if (std::exchange(m_radius, radius) == radius)
        return;
    for (std::size_t body = 0; body < m_stances.size(); ++body) {
        if (m_present[body] != 0)
            add(body);
    }
    m_work += m_stances.size();
}

void SpotFinder::dealPower() {
    std::vector<std::size_t> absent;
    for (std::size_t body = 0; body < m_problem.movable && m_power.binds(); ++body) {
        if (m_present[body] == 0)
            absent.push_back(body);
    }
    m_power.deal(absent, m_random);
}

/// Even with free turns, most good layouts have their parts along the edges of their faces.
double SpotFinder::drawAngle(std::size_t body) {
    const Body& own = m_problem.bodies[body];
    if (own.turns == Turns::Free && m_random.chance(tuning.spatial.askewChance))
        return m_random.angle();
    return own.allowedAngle((own.turns == Turns::Free ? 0 : own.angle) +
                            quarterTurn * static_cast<double>(m_random.below(4)));
}

void SpotFinder::aim(std::size_t body, const Stance& stance, const std::optional<Vec3>& near) {
    const Mounting& mounting = m_problem.bus->mountings[stance.level];
    const double z = (stance.heights.bottom + stance.heights.top) / 2;
    const double rise = std::max(stance.heights.top - z, 0.0);
    if (near) {
        m_middle = stance.onFace(*near, m_radius);
        m_play = Vec3(1, 1, mounting.face ? 0 : 1) * tuning.spatial.nearby;
    } else if (mounting.isOn(PlateKind::Wall)) {
        m_middle = stance.onFace({0, 0, z}, m_radius);
        m_play = {m_problem.bus->walls[mounting.face.value().plate].length * m_radius / 2, rise, 0};
    } else if (mounting.isOn(PlateKind::Panel)) {
        const double along = (stance.lengths.bottom + stance.lengths.top) / 2;
        m_middle = stance.onFace(along * stance.along + z * Vec3::UnitZ(), m_radius);
        m_play = {std::abs(stance.lengths.top - along), rise, 0};
    } else {
        const Vec2 half = m_problem.enclosure.resized(m_radius).hull().halfBounds();
        m_middle = stance.onFace({0, 0, z}, m_radius);
        m_play = {half.x(), half.y(), mounting.face ? 0 : rise};
    }
    const double kept = std::max(m_problem.between + m_growth.between, m_problem.wall + m_growth.wall) + 1e-3;
    const Vec3 reach = mounting.frame.axes.cwiseAbs() * m_play + Vec3::Constant(kept);
    const Eigen::Array4f low = asArray(m_middle + stance.low - reach);
    const Eigen::Array4f high = asArray(m_middle + stance.high + reach);
    m_obstacles.clear();
    for (std::size_t other = 0; other < m_stances.size(); ++other) {
        if ((low - m_highs[other]).max(m_lows[other] - high).maxCoeff() > 0 || m_present[other] == 0)
            continue;
        for (const Piece& own : stance.pieces) {
            for (const Piece& piece : m_stances[other]->pieces) {
                if (PiecePair::interact(own, piece))
                    m_obstacles.push_back({m_positions[other], {m_problem, own, piece}});
            }
        }
    }
    m_work += m_stances.size() + 4 * m_obstacles.size();
    m_leashes.clear();
    for (const DistanceBound& bound : m_problem.distanceBounds) {
        const std::size_t other = bound.bodies[bound.bodies[0] == body ? 1 : 0];
        if (!bound.idle && (bound.bodies[0] == body || bound.bodies[1] == body) && m_present[other] != 0)
            m_leashes.push_back({m_positions[other], bound.length, bound.sign});
    }
}

Vec3 SpotFinder::drawPosition(const Stance& stance) {
    // Some fall beyond the range, and so end against its edge.
    Vec3 shares;
    for (double& share : shares)
        share = std::clamp(tuning.spatial.overshoot * m_random.between(-1, 1), -1.0, 1.0);
    return m_middle + m_problem.bus->mountings[stance.level].frame.axes * shares.cwiseProduct(m_play);
}

Vec3 SpotFinder::inside(const Stance& stance, Vec3 position) const {
    // It reads the position as it changes, wall by wall.
    forEachPressedWall(m_problem, stance, position, m_radius, m_growth.wall + 1e-9,
                       [&](double depth, const Vec2& outwards, double) {
                           const Vec3 way = stance.inFace({outwards.x(), outwards.y(), 0});
                           position -= depth * way / std::max(way.squaredNorm(), 0.2);
                       });
    const double along = stance.along.dot(position);
    position += (within(along, stance.lengths) - along) * stance.along;
    position.z() = within(position.z(), stance.heights);
    return stance.onFace(position, m_radius);
}

double SpotFinder::strainAt(const Stance& stance, const Vec3& position, Vec3& push) {
    double strain = 0;
    Vec3 forwards = Vec3::Zero();
    Vec3 backwards = Vec3::Zero();
    // Along each axis it gives way to the deepest on either side, which centres it in a gap that is too narrow.
    const auto press = [&](double depth, const Vec3& direction) {
        strain += depth * depth;
        forwards = forwards.cwiseMax((depth + 1e-6) * direction);
        backwards = backwards.cwiseMin((depth + 1e-6) * direction);
    };
    forEachPressedWall(m_problem, stance, position, m_radius, m_growth.wall,
                       [&](double depth, const Vec2& outwards, double) {
                           press(depth, {-outwards.x(), -outwards.y(), 0});
                       });
    const double most = std::max(m_growth.between, m_growth.wall);
    for (Obstacle& obstacle : m_obstacles) {
        const Vec3 offset = position - obstacle.position;
        if (obstacle.pieces.roughGap(offset) >= most)
            continue;
        if (const auto [depth, direction] = obstacle.pieces.depthAt(offset, m_growth); depth > 0)
            press(depth, direction);
    }
    for (const Leash& leash : m_leashes) {
        const Vec3 span = position - leash.position;
        if (const double excess = leash.sign * (span.norm() - leash.length); excess > 0)
            press(excess, -leash.sign * span.normalized());
    }
    m_work += m_obstacles.size() + 10;
    const Vec3 shares = (forwards.array() > 0 && backwards.array() < 0).select(Vec3::Constant(0.5), Vec3::Ones());
    push = stance.inFace((forwards + backwards).cwiseProduct(shares));
    return strain;
}

SpotFinder::Spot SpotFinder::descend(const Stance& stance, Spot spot, int steps, double hopeless) {
    Vec3 position = spot.position;
    Vec3 push = Vec3::Zero();
    spot.strain = std::numeric_limits<double>::infinity();
    for (int step = 0; step <= steps; ++step) {
        // Nothing was gathered beyond its play.
        const Eigen::Matrix3d& axes = m_problem.bus->mountings[stance.level].frame.axes;
        const Vec3 own = axes.transpose() * (position + push - m_middle);
        position = inside(stance, m_middle + axes * own.cwiseMax(-m_play).cwiseMin(m_play));
        const double strain = strainAt(stance, position, push);
        if (!(strain < spot.strain) && step > 1)
            break;
        if (strain < spot.strain) {
            spot.strain = strain;
            spot.position = position;
        }
        if (strain == 0 || (step > 0 && spot.strain > hopeless))
            break;
    }
    return spot;
}

void SpotFinder::put(std::size_t body, const Spot& spot) {
    m_arrangement->xy(body) = spot.position.head<2>();
    m_arrangement->turn(m_problem, body, spot.angle);
    m_arrangement->seat(m_problem, body, spot.berth, spot.position.z());
}

double SpotFinder::place(std::size_t body, double radius, std::size_t samples, double /*enough*/) {
    resize(radius);
    lift(body);
    if (!std::exchange(m_dealt, true))
        dealPower();
    const std::vector<Berth>& berths = m_problem.bodies[body].berths;
    const std::size_t aims =
        std::clamp<std::size_t>(samples / tuning.spatial.samplesPerAim, 1, tuning.spatial.mostAims);
    Spot best{m_arrangement->berths[body], m_arrangement->angle(m_problem, body), m_arrangement->position(body)};
    // A draw that does not suit costs little, and the part may suit one in hundreds.
    for (std::size_t aimed = 0, draws = 0; aimed < aims && draws < 300 + 10 * aims && best.strain > 0; ++draws) {
        Spot spot{m_random.below(berths.size())};
        if (!m_power.admits(body, berths[spot.berth].level))
            continue;
        spot.angle = drawAngle(body);
        const Stances::Shared stance = m_known.of(body, berths[spot.berth].level, spot.angle);
        if (!stance->fits)
            continue;
        ++aimed;
        aim(body, *stance, std::nullopt);
        for (std::size_t sample = 0; sample < tuning.spatial.samplesPerAim && best.strain > 0; ++sample) {
            spot.position = drawPosition(*stance);
            const Spot found =
                descend(*stance, spot, tuning.spatial.descentSteps, tuning.spatial.promising * best.strain);
            best = found.strain < best.strain ? found : best;
        }
    }
    put(body, best);
    return std::isfinite(best.strain) ? std::sqrt(best.strain) : 0;
}

bool SpotFinder::placeNear(std::size_t body, std::size_t level, const Vec3& position, std::optional<double> shunned) {
    const Body& own = m_problem.bodies[body];
    const std::optional<std::size_t> berth = own.berthOn(level);
    if (!berth || !m_power.admits(body, level))
        return false;
    Spot best;
    const double first = drawAngle(body);
    for (int quarter = 0; quarter < (own.turns == Turns::None ? 1 : std::lround(own.period / quarterTurn)); ++quarter) {
        const double angle = first + quarter * quarterTurn;
        const Stances::Shared stance = m_known.of(body, level, angle);
        if (!stance->fits || (shunned && std::abs(std::remainder(angle - *shunned, own.period)) < 1e-9))
            continue;
        aim(body, *stance, inside(*stance, stance->onFace(position, m_radius)));
        const Spot found = descend(*stance, {*berth, angle, m_middle}, tuning.spatial.descentSteps,
                                   std::numeric_limits<double>::infinity());
        best = found.strain < best.strain ? found : best;
    }
    if (!std::isfinite(best.strain))
        return false;
    put(body, best);
    return true;
}

} // namespace poise
