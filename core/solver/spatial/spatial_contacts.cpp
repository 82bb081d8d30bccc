#include "core/solver/spatial/spatial_contacts.h"

namespace poise {
namespace {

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
    : m_problem(problem), m_order(problem), m_known(problem), m_pairs(problem), m_jams(problem), m_power(problem),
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

EIGEN_ALWAYS_INLINE void SpatialContacts::note(const BodyPair& bodies, double depth, const Vec3& direction) {
    if (m_contactCount == m_contacts.size())
        m_contacts.resize(2 * m_contactCount + 16);
    Pressing& contact = m_contacts[m_contactCount++];
    contact.bodies = bodies;
    contact.depth = depth;
    contact.direction = direction;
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
                               note({body, Touch::wall}, depth, Vec3::Zero());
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
        pressed.radial += depth * depth;
        pressed.sizeSlope -= 2 * depth * entry.pieces.byRole(spacing.growthRate, wallRate);
        m_slopes[entry.bodies.first] -= 2 * depth * direction;
        m_slopes[entry.bodies.second] += 2 * depth * direction;
        note(entry.bodies, depth, direction);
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
    m_contactCount = 0;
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

std::optional<double> SpatialContacts::jamCost() {
    const JamGauge::Jams jams = m_jams.measure(contacts(), m_stances, m_positions);
    return (tuning.spatial.costOfAJam * jams.count + tuning.spatial.costOfJammedLength * jams.excess) *
           m_problem.likelyRadius / static_cast<double>(m_problem.movable + 1);
}

bool SpatialContacts::breakJams(const double* /*values*/) {
    m_jams.measure(contacts(), m_stances, m_positions);
    double least = std::numeric_limits<double>::infinity();
    JamGauge::Joint weakest{};
    for (const JamGauge::Joint& joint : m_jams.joints()) {
        double sideways = 0;
        for (NearPairs::Entry entry : m_pairs.entries()) {
            if (entry.bodies != joint.bodies)
                continue;
            const Vec3 offset = m_positions[joint.bodies.first] - m_positions[joint.bodies.second];
            entry.pieces.shun(Vec3::Unit(joint.axis));
            sideways = std::max(sideways, entry.pieces.depthAt(offset, {}).depth);
        }
        if (sideways < least) {
            least = sideways;
            weakest = joint;
        }
        if (joint.last) {
            m_pairs.shun(weakest.bodies, weakest.axis);
            least = std::numeric_limits<double>::infinity();
        }
    }
    return !m_jams.joints().empty();
}

std::vector<Touch> SpatialContacts::touches(const double* /*values*/) {
    std::vector<Touch> touches;
    for (const Pressing& contact : contacts())
        touches.push_back({contact.bodies, contact.depth});
    return touches;
}

void SpatialContacts::addLoads(const double* /*values*/, double* loads) {
    const auto add = [&](const BodyPair& bodies, double load) {
        for (const std::size_t body : {bodies.first, bodies.second}) {
            if (body < m_problem.movable)
                loads[body] += load;
        }
    };
    for (const JamGauge::Joint& joint : m_jams.joints())
        add(joint.bodies, tuning.spatial.loadOfAJam);
    for (const Pressing& contact : contacts())
        add(contact.bodies, 2 * contact.depth);
}

} // namespace poise
