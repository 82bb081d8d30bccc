#include "core/solver/soft/energy.h"

namespace poise {

Energy::Energy(const Problem& problem)
    : m_problem(problem), m_pairs(problem), m_wallRadii(padded(problem.bodies.size()), -1e100),
      m_shares(m_wallRadii.size()), m_leastSize(problem.leastSize) {
    const Arrangement shape(problem);
    m_sizeIndex = shape.sizeIndex();
    m_zIndex = shape.zIndex();
    m_valueCount = shape.values.size();
    for (std::size_t body = 0; body < problem.movable; ++body) {
        m_wallRadii[body] = problem.bodies[body].radius;
        m_shares[body] = problem.bodies[body].share;
    }
}

void Energy::setRadii(const double* radii) {
    std::copy_n(radii, m_problem.movable, m_wallRadii.begin());
    m_pairs.setRadii(radii);
}

std::size_t Energy::variableCount() const {
    return m_problem.movesInZ ? m_valueCount : m_zIndex;
}

void Energy::readSize(double size) {
    const bool radiusIsFree = m_problem.objective == Objective::Radius;
    m_wall = (radiusIsFree ? size : m_problem.givenRadius) - m_problem.wallGap() - softness.padding;
    m_wallRate = radiusIsFree ? 1 : 0;
    if (m_problem.objective != Objective::Clearance)
        return;
    // The gap sought takes over from a clearance once it is wider. It stands in for the smaller clearance all along,
    // which spares the energy a crease there.
    const double gap = -size;
    const double smaller = std::min(m_problem.between, m_problem.wall);
    m_growthRate = gap > m_problem.between || m_problem.between == smaller ? 1 : 0;
    m_wallRate = gap > m_problem.wall || m_problem.wall == smaller ? 1 : 0;
    m_growth = m_growthRate * (gap - m_problem.between);
    m_wall -= m_wallRate * (gap - m_problem.wall);
}

// The pressure fades out at the least size. Squeezing further would only strain layouts that are already optimal.
double Energy::pressOnSize(double size, double& slope) const {
    const double fade = softness.pressure / 20;
    const double above = size - m_leastSize;
    if (above >= fade) {
        slope = 1;
        return size - fade / 2;
    }
    slope = fade > 0 ? above / fade : 0;
    return m_leastSize + above * slope / 2;
}

Touch Energy::touchOf(BodyPair pair, const double* values) const {
    const double* z = values + m_zIndex;
    const double distance = (Vec2(values + 2 * std::size_t{pair.first}) - Vec2(values + 2 * std::size_t{pair.second})).norm();
    const double halves = m_problem.bodies[pair.first].half + m_problem.bodies[pair.second].half;
    return {pair, m_pairs.radius(pair.first) + m_pairs.radius(pair.second) + m_growth + softness.padding - distance,
            halves + m_growth - std::abs(z[pair.first] - z[pair.second])};
}

double Energy::wallDepth(std::size_t body, const double* values) const {
    const double squared = Vec2(values + 2 * body).squaredNorm();
    const double room = m_wall - m_wallRadii[body];
    return squared > room * std::abs(room) ? std::sqrt(squared) - room : 0;
}

/// Returns the sum of the depths.
double Energy::pressStackable(const double* values, double* gradient) {
    const double* z = values + m_zIndex;
    double* zGradient = gradient + m_zIndex;
    double total = 0;
    for (const BodyPair pair : m_pairs.stackable()) {
        const Touch touch = touchOf(pair, values);
        const double depth = touch.depth();
        if (depth <= 0)
            continue;
        total += depth;
        const std::size_t a = pair.first;
        const std::size_t b = pair.second;
        if (touch.stacked()) {
            m_parts.axial += depth * depth;
            const double push = std::copysign(2 * depth, z[a] - z[b]);
            zGradient[a] -= push;
            zGradient[b] += push;
        } else {
            m_parts.radial += depth * depth;
            const Vec2 offset = Vec2(values + 2 * a) - Vec2(values + 2 * b);
            const Vec2 push = 2 * depth / (offset.norm() + 1e-50) * offset;
            Eigen::Map<Vec2>(gradient + 2 * a) -= push;
            Eigen::Map<Vec2>(gradient + 2 * b) += push;
        }
    }
    return total;
}

void Energy::pressBerths(const double* z, double* zGradient) {
    for (std::size_t body = 0; body < m_problem.movable; ++body) {
        const Berth& berth = m_pairs.berth(body);
        const double beyond = z[body] - std::min(std::max(z[body], berth.low), berth.high);
        m_parts.axial += beyond * beyond;
        zGradient[body] = berth.high > berth.low ? zGradient[body] + 2 * beyond : 0;
    }
}

void Energy::pressLimits(const double* values, double* gradient) {
    const MassModel& mass = m_problem.mass;
    MomentVector raw{};
    m_kernels.sumMoments(m_shares.data(), values, values + m_zIndex, m_shares.size(), mass.needsInertia, raw.data());
    MassSums sums{{raw[0], raw[1], raw[2]}};
    sums.second << raw[3], raw[6], raw[8], raw[6], raw[4], raw[7], raw[8], raw[7], raw[5];
    m_moments = mass.moments(sums);
    writeLimitRows(mass.limits, m_moments, m_rows);

    MomentVector slopes{};
    for (std::size_t row = 0; row < m_rows.size(); ++row) {
        const double excess = m_rows[row].value * mass.rowWeights[row] + softness.limitMargin;
        if (excess <= 0)
            continue;
        m_parts.limits += softness.limits * excess * excess;
        for (std::size_t k = 0; k < momentCount; ++k)
            slopes[k] += 2 * softness.limits * excess * mass.rowWeights[row] * m_rows[row].gradient[k];
    }
    if (m_problem.objective == Objective::Inertia) {
        for (std::size_t k = 3; k < 6; ++k) {
            m_parts.cost += m_problem.inertiaWeight() * m_moments[k];
            slopes[k] += softness.pressure * m_problem.inertiaWeight();
        }
    } else if (m_parts.limits == 0) {
        return;
    }
    const MassPull pull = mass.pull(m_moments, slopes);
    m_kernels.addPull(m_shares.data(), values, values + m_zIndex, m_shares.size(), pull.constant.data(),
                      pull.linear.data(), gradient, gradient + m_zIndex);
}

double Energy::pullToAnchors(const double* values, double* gradient) const {
    double energy = 0;
    const auto pull = [&](std::size_t index, double weight) {
        const double offset = values[index] - m_anchors[index];
        energy += weight * offset * offset;
        gradient[index] += 2 * weight * offset;
    };
    for (std::size_t body = 0; body < m_problem.movable; ++body) {
        pull(2 * body, softness.tether);
        pull(2 * body + 1, softness.tether);
        pull(m_zIndex + body, softness.tether / (m_problem.stretch() * m_problem.stretch()));
    }
    return energy;
}

double Energy::evaluate(const double* values, double* gradient) {
    const double size = values[m_sizeIndex];
    readSize(size);
    m_pairs.update(values, values + m_zIndex, m_growth + softness.padding);
    std::fill(gradient + m_sizeIndex, gradient + variableCount(), 0.0);

    const kernels::Penetration wall = m_kernels.pressWall(m_wallRadii.data(), m_wallRadii.size(), m_wall, values, gradient);
    const kernels::Penetration pairs = m_kernels.pressPairs(m_pairs.radial(), m_growth + softness.padding, values, gradient);
    m_parts = {.radial = wall.squared + pairs.squared};
    const double pairDepths = pairs.total + pressStackable(values, gradient);
    if (m_problem.objective == Objective::Inertia || !m_problem.mass.rowWeights.empty())
        pressLimits(values, gradient);
    const double tethers = softness.tether > 0 ? pullToAnchors(values, gradient) : 0;

    if (m_problem.objective != Objective::Inertia) {
        double slope = 0;
        m_parts.cost = pressOnSize(size, slope);
        if (!softness.sizeHeld)
            gradient[m_sizeIndex] = softness.pressure * slope - 2 * (m_wallRate * wall.total + m_growthRate * pairDepths);
    }
    std::fill(gradient + 2 * m_problem.movable, gradient + 2 * m_problem.bodies.size(), 0.0);
    if (m_problem.movesInZ) {
        pressBerths(values + m_zIndex, gradient + m_zIndex);
        std::fill(gradient + m_zIndex + m_problem.movable, gradient + m_valueCount, 0.0);
    }
    return m_parts.strain() + tethers + softness.pressure * (m_parts.cost - m_costOrigin);
}

void Energy::addLoads(const double* values, double* loads) {
    const auto add = [&](std::size_t body, double depth) {
        if (body < m_problem.movable)
            loads[body] += 2 * depth;
    };
    const kernels::RadialPairs radial = m_pairs.radial();
    for (std::size_t pair = 0; pair < radial.count; ++pair) {
        add(radial.first[pair], radial.depths[pair]);
        add(radial.second[pair], radial.depths[pair]);
    }
    for (const BodyPair pair : m_pairs.stackable()) {
        if (const Touch touch = touchOf(pair, values); touch.depth() > 0 && !touch.stacked()) {
            add(pair.first, touch.radialDepth);
            add(pair.second, touch.radialDepth);
        }
    }
    for (std::size_t body = 0; body < m_problem.movable; ++body)
        add(body, wallDepth(body, values));
}

std::vector<Touch> Energy::touches(const double* values) {
    std::vector<Touch> touches;
    const auto add = [&](const Touch& touch) {
        if (touch.depth() > 0)
            touches.push_back(touch);
    };
    const kernels::RadialPairs radial = m_pairs.radial();
    for (std::size_t pair = 0; pair < radial.count; ++pair)
        add({{radial.first[pair], radial.second[pair]}, radial.depths[pair]});
    for (const BodyPair pair : m_pairs.stackable())
        add(touchOf(pair, values));
    for (std::uint32_t body = 0; body < m_problem.movable; ++body)
        add({{body, Touch::wall}, wallDepth(body, values)});
    return touches;
}

std::vector<double> Energy::limitExcesses() const {
    std::vector<double> excesses(m_rows.size());
    for (std::size_t row = 0; row < m_rows.size(); ++row)
        excesses[row] = m_rows[row].value * m_problem.mass.rowWeights[row];
    return excesses;
}

} // namespace poise
