#include "core/solver/spatial/spatial_contacts.h"

namespace poise {
namespace {

constexpr double nearlyParallel = 0.999;

/// Positive beyond the top, and negative below the bottom.
double beyondRange(double value, const Bay& range) {
    return std::max(value - range.top, 0.0) - std::max(range.bottom - value, 0.0);
}

double squaredBeyond(double value, const Bay& range) {
    const double above = std::max(value - range.top, 0.0);
    const double below = std::max(range.bottom - value, 0.0);
    return above * above + below * below;
}

} // namespace

SpatialContacts::SpatialContacts(const Problem& problem)
    : m_problem(problem), m_order(problem), m_known(problem), m_pairs(problem), m_power(problem),
      m_stances(problem.bodies.size()), m_positions(m_stances.size()), m_slopes(m_stances.size()),
      m_xy(2 * padded(m_stances.size())), m_z(padded(m_stances.size())) {}

Poses SpatialContacts::setPoses(const Arrangement& arrangement) {
    for (std::size_t body = 0; body < m_stances.size(); ++body) {
        if (m_known.update(body, arrangement, m_stances[body]))
            m_pairs.forget(body);
    }
    m_power.read(arrangement);
    m_overload = m_power.overload();
    return posesOf(arrangement.values.data());
}

/// No wider container opens it: it is in z, or between bodies that their faces hold.
bool SpatialContacts::isRigid(const BodyPair& bodies, const Vec3& direction) const {
    const auto isHeld = [&](std::size_t body) {
        const Stance& stance = *m_stances[body];
        return stance.rate == 0 &&
               (body >= m_problem.movable || std::abs(stance.normal.dot(direction)) > nearlyParallel);
    };
    return std::abs(direction.z()) > nearlyParallel || (isHeld(bodies.first) && isHeld(bodies.second));
}

void SpatialContacts::pressWalls(double radius, double extra, double rate, Pressed& pressed) {
    const bool moves = m_problem.wallMoves();
    for (std::uint32_t body = 0; body < m_stances.size(); ++body) {
        if (body >= m_problem.movable && (m_problem.bodies[body].keepOut || !moves))
            continue;
        forEachPressedWall(m_problem, *m_stances[body], m_positions[body], radius, extra,
                           [&](double depth, const Vec2& outwards, double speed) {
                               pressed.radial += depth * depth;
                               pressed.sizeSlope -= 2 * depth * (moves ? speed : rate);
                               m_slopes[body].head<2>() += 2 * depth * outwards;
                               m_touches.push_back({{body, Touch::wall}, depth});
                           });
    }
}

void SpatialContacts::pressPairs(const PiecePair::Growth& growth, const Spacing& spacing, Pressed& pressed) {
    const double most = std::max({growth.between, growth.wall, 0.0}) + 2 * growth.sideways;
    const double wallRate = m_problem.goal->widensGaps() ? spacing.wallRate : 0;
    for (NearPairs::Entry& entry : m_pairs.update(m_stances, m_positions, most)) {
        const Vec3 offset = m_positions[entry.bodies.first] - m_positions[entry.bodies.second];
        if (entry.pieces.roughGap(offset) >= most)
            continue;
        const auto [depth, direction] = entry.pieces.depthAt(offset, growth);
        if (depth <= 0)
            continue;
        (isRigid(entry.bodies, direction) ? pressed.axial : pressed.radial) += depth * depth;
        pressed.sizeSlope -= 2 * depth * entry.pieces.byRole(spacing.growthRate, wallRate);
        m_slopes[entry.bodies.first] -= 2 * depth * direction;
        m_slopes[entry.bodies.second] += 2 * depth * direction;
        m_touches.push_back({entry.bodies, depth});
    }
}

Contacts::Pressed SpatialContacts::press(const double* values, double padding, double* gradient) {
    const double size = values[m_order.size];
    const double radius = m_problem.radiusAt(size);
    const Spacing spacing = m_problem.spacingAt(size);
    for (std::size_t body = 0; body < m_stances.size(); ++body) {
        const Stance& stance = *m_stances[body];
        const Vec3 given(values[2 * body], values[2 * body + 1], values[m_order.z + body]);
        const bool follows = body < m_problem.movable || (stance.rate != 0 && m_problem.wallMoves());
        const Vec3 position = follows ? stance.onFace(given, radius) : given;
        m_positions[body] = position;
        m_xy[2 * body] = position.x();
        m_xy[2 * body + 1] = position.y();
        m_z[body] = position.z();
        m_slopes[body].setZero();
    }
    m_touches.clear();
    std::fill(gradient, gradient + m_order.size, 0.0);
    std::fill_n(gradient + m_order.z, m_z.size(), 0.0);
    Pressed pressed{.poses = posesOf(values), .slopes = {gradient, gradient + m_order.z, nullptr}};
    const bool widens = m_problem.goal->widensGaps();
    const double fromWall = widens ? radius - m_problem.wallGap() - spacing.wall : 0;
    pressWalls(radius, fromWall + padding, widens ? spacing.wallRate : 0, pressed);
    pressPairs({spacing.growth, fromWall, padding}, spacing, pressed);
    return pressed;
}

double SpatialContacts::confine(const double* /*values*/, double* gradient) {
    double squared = tuning.spatial.strainOfOverload * m_overload;
    double sizeSlope = 0;
    for (std::size_t body = 0; body < m_stances.size(); ++body) {
        const Stance& stance = *m_stances[body];
        Vec3 slope = m_slopes[body] + Vec3(gradient[2 * body], gradient[2 * body + 1], gradient[m_order.z + body]);
        sizeSlope += stance.rate * stance.normal.dot(slope);
        if (body < m_problem.movable) {
            const double along = stance.along.dot(m_positions[body]);
            squared += squaredBeyond(m_z[body], stance.heights) + squaredBeyond(along, stance.lengths);
            slope += 2 * beyondRange(along, stance.lengths) * stance.along;
            slope.z() += 2 * beyondRange(m_z[body], stance.heights);
            slope = stance.inFace(slope);
        } else {
            slope.setZero();
        }
        gradient[2 * body] = slope.x();
        gradient[2 * body + 1] = slope.y();
        gradient[m_order.z + body] = slope.z();
    }
    gradient[m_order.size] += m_problem.wallMoves() ? sizeSlope : 0;
    return squared;
}

void SpatialContacts::settle(Arrangement& arrangement) const {
    for (std::size_t body = 0; body < m_problem.movable; ++body) {
        arrangement.xy(body) = m_positions[body].head<2>();
        arrangement.z(body) = m_positions[body].z();
    }
}

void SpatialContacts::addLoads(const double* /*values*/, double* loads) {
    for (const Touch& touch : m_touches) {
        for (const std::size_t body : {touch.pair.first, touch.pair.second}) {
            if (body < m_problem.movable)
                loads[body] += 2 * touch.depth();
        }
    }
}

} // namespace poise
