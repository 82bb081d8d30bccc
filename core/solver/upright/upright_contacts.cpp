#include "core/solver/upright/upright_contacts.h"

#include "core/solver/upright/overlap.h"

#include <cassert>

namespace poise {

UprightContacts::UprightContacts(const Problem& problem)
    : m_problem(problem), m_order(problem), m_press(m_kernels.pairs.at(static_cast<std::size_t>(problem.outlines))),
      m_discsInCircle(problem.isDiscsInCircle()), m_pairs(problem), m_radii(padded(problem.bodies.size()), -1e100) {
    for (auto* column : {&m_halfLengths, &m_halfWidths, &m_inverseLevers, &m_freedoms, &m_torques, &m_wallDepths})
        column->resize(m_radii.size());
    m_axes.resize(2 * m_radii.size());
    for (std::size_t wall = 0; wall < problem.enclosure.wallCount() && problem.enclosure.isPolygon(); ++wall)
        m_polygon.push_back(problem.enclosure.wall(wall));
    for (std::size_t index = 0; index < problem.bodies.size(); ++index) {
        const Body& body = problem.bodies[index];
        m_radii[index] = index < problem.movable ? body.shape.radius : m_radii[index];
        m_halfLengths[index] = body.shape.halfSides.x();
        m_halfWidths[index] = body.shape.halfSides.y();
        m_inverseLevers[index] = 1 / body.lever;
        m_freedoms[index] = body.turns == Turns::Free ? 1 / body.lever : 0;
        m_axes[2 * index] = 1;
    }
}

Poses UprightContacts::setPoses(const Arrangement& arrangement) {
    m_pairs.setPoses(arrangement);
    if (m_problem.hasAngles && !m_problem.turnsFreely)
        m_kernels.findAxes(&arrangement.values[m_order.turns], m_inverseLevers.data(), m_radii.size(), m_axes.data());
    return posesOf(arrangement.values.data());
}

void UprightContacts::setRadii(const double* radii) {
    std::copy_n(radii, m_problem.movable, m_radii.begin());
    m_pairs.setRadii(radii);
}

/// As against a box's walls, a body's energy is the mean of the squared depths of its two foremost corners.
kernels::Penetration UprightContacts::pressPolygon(const double* values, double* gradient) {
    const double radius = m_problem.radiusAt(values[m_order.size]);
    const double apothem = m_polygon.front().distance;
    const double room = radius * apothem - (radius - m_spacing.wall);
    kernels::Penetration sum;
    std::fill(gradient, gradient + m_order.size, 0.0);
    std::ranges::fill(m_torques, 0.0);
    for (std::size_t body = 0; body < m_problem.movable; ++body) {
        const Footprint shape = footprintAt(body, values);
        m_wallDepths[body] = 0;
        for (const WallLine& wall : m_polygon) {
            const double middle = shape.center.dot(wall.outwards) - room;
            if (middle + m_problem.bodies[body].extent <= 0)
                continue;
            const Vec2 own = shape.toOwn(wall.outwards);
            const Vec2 reaches = own.cwiseProduct(shape.halfSides);
            const Vec2 turns = Vec2(own.y(), -own.x()).cwiseProduct(shape.halfSides);
            for (const double hand : {1.0, -1.0}) {
                const double reach = reaches.x() + hand * reaches.y();
                const double depth = std::max(middle + m_radii[body] + std::abs(reach), 0.0);
                sum.squared += depth * depth / 2;
                sum.total += depth / 2;
                Eigen::Map<Vec2>(gradient + 2 * body) += depth * wall.outwards;
                m_torques[body] += depth * std::copysign(1.0, reach) * (turns.x() + hand * turns.y());
                m_wallDepths[body] = std::max(m_wallDepths[body], depth);
            }
        }
    }
    sum.total *= m_problem.goal->shrinksWall() ? apothem : m_spacing.wallRate;
    return sum;
}

kernels::Penetration UprightContacts::pressWall(const double* values, double padding, double* gradient) {
    m_spacing.wall -= padding;
    if (!m_polygon.empty())
        return pressPolygon(values, gradient);
    if (m_discsInCircle) {
        std::fill_n(m_torques.begin(), m_problem.turnsFreely ? m_torques.size() : 0, 0.0);
        const kernels::Penetration wall =
            m_kernels.pressWall(m_radii.data(), m_radii.size(), m_spacing.wall, values, gradient);
        return {wall.squared, m_spacing.wallRate * wall.total};
    }
    const Vec2 unit = m_problem.enclosure.floor().halfBounds();
    const double radius = m_problem.radiusAt(values[m_order.size]);
    const Vec2 room = radius * unit - Vec2::Constant(radius - m_spacing.wall);
    const Vec2 rates = m_problem.goal->shrinksWall() ? unit : Vec2::Constant(m_spacing.wallRate);
    return m_kernels.pressWalls(
        {m_halfLengths.data(), m_halfWidths.data(), m_radii.data(), m_axes.data(), m_radii.size()},
        {m_problem.enclosure.isRound(), room.x(), room.y(), rates.x(), rates.y()}, values, gradient, m_torques.data(),
        m_wallDepths.data());
}

Contacts::Pressed UprightContacts::press(const double* values, double padding, double* gradient) {
    m_spacing = m_problem.spacingAt(values[m_order.size]);
    if (m_problem.turnsFreely)
        m_kernels.findAxes(values + m_order.turns, m_inverseLevers.data(), m_radii.size(), m_axes.data());
    const kernels::Growth growth{m_spacing.growth + padding, m_spacing.growth};
    const Poses poses = posesOf(values);
    const Slopes slopes{gradient, gradient + m_order.z, m_torques.data()};
    m_pairs.update(poses, growth.radial);
    assert(++m_presses % 64 != 0 || m_problem.movable == 0 ||
           m_pairs.isRightFor(m_presses / 64 % m_problem.movable, poses, growth));

    const kernels::Penetration wall = pressWall(values, padding, gradient);
    const kernels::Penetration pairs = m_press.radial(m_pairs.radial(), growth, poses, slopes);
    kernels::Penetration stacks;
    if (m_pairs.anyStackable())
        stacks = m_press.stackable(m_pairs.stackable(), growth, poses, slopes);
    return {wall.squared + pairs.squared + stacks.squared, stacks.axialSquared,
            -2 * (wall.total + m_spacing.growthRate * (pairs.total + stacks.total)), poses, slopes};
}

double UprightContacts::confine(const double* values, double* gradient) {
    const std::size_t movable = m_problem.movable;
    for (std::size_t body = 0; body < movable && m_problem.turnsFreely; ++body)
        gradient[m_order.turns + body] += m_torques[body] * m_freedoms[body];
    std::fill(gradient + 2 * movable, gradient + 2 * m_problem.bodies.size(), 0.0);
    if (!m_problem.movesInZ)
        return 0;
    const double* z = values + m_order.z;
    double* zGradient = gradient + m_order.z;
    double squared = 0;
    for (std::size_t body = 0; body < movable; ++body) {
        const Berth& berth = m_pairs.berth(body);
        const double beyond = z[body] - std::min(std::max(z[body], berth.low), berth.high);
        squared += beyond * beyond;
        zGradient[body] = berth.high > berth.low ? zGradient[body] + 2 * beyond : 0;
    }
    std::fill(zGradient + movable, gradient + m_order.variableCount, 0.0);
    return squared;
}

bool UprightContacts::breakJams(const double* values) {
    std::vector<Touch> stacks = touches(values);
    double deepest = 0;
    for (const Touch& touch : stacks)
        deepest = std::max(deepest, touch.depth());
    std::erase_if(stacks, [&](const Touch& touch) {
        return !touch.stacked() || touch.axialDepth < tuning.hardening.shallowestStack * deepest;
    });
    const auto effort = [](const Touch& touch) { return touch.radialDepth / touch.axialDepth; };
    std::stable_sort(stacks.begin(), stacks.end(),
                     [&](const Touch& a, const Touch& b) { return effort(a) < effort(b); });
    std::vector<bool> freed(m_problem.bodies.size());
    for (const Touch& touch : stacks) {
        if (!freed[touch.pair.first] && !freed[touch.pair.second])
            m_pairs.forbidStacking(touch.pair);
        freed[touch.pair.first] = true;
        freed[touch.pair.second] = touch.pair.second < m_problem.movable;
    }
    return !stacks.empty();
}

double UprightContacts::wallDepth(std::size_t body, const double* values) const {
    if (!m_discsInCircle)
        return m_wallDepths[body];
    const double squared = Vec2(values + 2 * body).squaredNorm();
    const double room = m_spacing.wall - m_radii[body];
    return squared > room * std::abs(room) ? std::sqrt(squared) - room : 0;
}

Footprint UprightContacts::footprintAt(std::size_t body, const double* values) const {
    const Footprint& shape = m_problem.bodies[body].shape;
    return {Vec2(values + 2 * body), shape.halfSides, shape.radius, Vec2(&m_axes[2 * body])};
}

void UprightContacts::addLoads(const double* values, double* loads) {
    const auto add = [&](std::size_t body, double depth) {
        if (body < m_problem.movable)
            loads[body] += 2 * depth;
    };
    for (const kernels::PairArrays& pairs : {m_pairs.radial(), m_pairs.stackable()}) {
        for (std::size_t pair = 0; pair < pairs.count; ++pair) {
            add(pairs.first[pair], pairs.depths[pair] + pairs.axialDepths[pair]);
            add(pairs.second[pair], pairs.depths[pair] + pairs.axialDepths[pair]);
        }
    }
    for (std::size_t body = 0; body < m_problem.movable; ++body)
        add(body, wallDepth(body, values));
}

std::vector<Touch> UprightContacts::touches(const double* values) {
    std::vector<Touch> touches;
    for (const kernels::PairArrays& pairs : {m_pairs.radial(), m_pairs.stackable()}) {
        for (std::size_t pair = 0; pair < pairs.count; ++pair) {
            const BodyPair bodies{pairs.first[pair], pairs.second[pair]};
            if (pairs.axialDepths[pair] > 0) {
                const Gap gap = quickGap(footprintAt(bodies.first, values), footprintAt(bodies.second, values));
                touches.push_back({bodies, m_spacing.growth - gap.width, pairs.axialDepths[pair]});
            } else {
                touches.push_back({bodies, pairs.depths[pair]});
            }
        }
    }
    for (std::uint32_t body = 0; body < m_problem.movable; ++body)
        touches.push_back({{body, Touch::wall}, wallDepth(body, values)});
    std::erase_if(touches, [](const Touch& touch) { return touch.depth() <= 0; });
    return touches;
}

} // namespace poise
