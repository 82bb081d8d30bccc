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

double Energy::wallDepth(std::size_t body, const double* values) const {
    const double squared = Vec2(values + 2 * body).squaredNorm();
    const double room = m_spacing.wall - m_wallRadii[body];
    return squared > room * std::abs(room) ? std::sqrt(squared) - room : 0;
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
        const double weight = softness.limits * (softness.rowFactors.empty() ? 1 : softness.rowFactors[row]);
        m_parts.limits += weight * excess * excess;
        for (std::size_t k = 0; k < momentCount; ++k)
            slopes[k] += 2 * weight * excess * mass.rowWeights[row] * m_rows[row].gradient[k];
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
    m_spacing = m_problem.spacingAt(size);
    m_spacing.wall -= softness.padding;
    m_pairs.update(values, values + m_zIndex, m_spacing.growth + softness.padding);
    std::fill(gradient + m_sizeIndex, gradient + variableCount(), 0.0);

    const kernels::Penetration wall =
        m_kernels.pressWall(m_wallRadii.data(), m_wallRadii.size(), m_spacing.wall, values, gradient);
    const kernels::Penetration pairs =
        m_kernels.pressPairs(m_pairs.radial(), m_spacing.growth + softness.padding, values, gradient);
    kernels::Penetration stacks;
    if (const kernels::PairArrays stackable = m_pairs.stackable(); stackable.count > 0)
        stacks = m_kernels.pressStackablePairs(stackable, m_spacing.growth + softness.padding, m_spacing.growth, values,
                                               values + m_zIndex, gradient, gradient + m_zIndex);
    m_parts = {.radial = wall.squared + pairs.squared + stacks.squared, .axial = stacks.axialSquared};
    const double pairDepths = pairs.total + stacks.total;
    if (m_problem.massMatters())
        pressLimits(values, gradient);
    const double tethers = softness.tether > 0 ? pullToAnchors(values, gradient) : 0;

    if (m_problem.objective != Objective::Inertia) {
        double slope = 0;
        m_parts.cost = pressOnSize(size, slope);
        if (!softness.sizeHeld)
            gradient[m_sizeIndex] =
                softness.pressure * slope - 2 * (m_spacing.wallRate * wall.total + m_spacing.growthRate * pairDepths);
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
    for (const kernels::PairArrays& pairs : {m_pairs.radial(), m_pairs.stackable()}) {
        for (std::size_t pair = 0; pair < pairs.count; ++pair) {
            add(pairs.first[pair], pairs.depths[pair] + pairs.axialDepths[pair]);
            add(pairs.second[pair], pairs.depths[pair] + pairs.axialDepths[pair]);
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
    for (const kernels::PairArrays& pairs : {m_pairs.radial(), m_pairs.stackable()}) {
        for (std::size_t pair = 0; pair < pairs.count; ++pair) {
            const BodyPair bodies{pairs.first[pair], pairs.second[pair]};
            const Vec2 offset =
                Vec2(values + 2 * std::size_t{bodies.first}) - Vec2(values + 2 * std::size_t{bodies.second});
            add(pairs.axialDepths[pair] > 0
                    ? Touch{bodies, pairs.reach[pair] + m_spacing.growth - offset.norm(), pairs.axialDepths[pair]}
                    : Touch{bodies, pairs.depths[pair]});
        }
    }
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
