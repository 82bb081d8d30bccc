#include "core/solver/soft/limit_term.h"

namespace poise {

/// One evaluation.
struct LimitTerm::Pressing {
    double size;
    const RowSoftness& softness;
    double pressure;
    const Slopes& slopes;
    std::size_t nextRow = 0;
    Strain strain{};
};

LimitTerm::LimitTerm(const Problem& problem)
    : m_problem(problem), m_momentCosts(problem.goal->momentCosts(problem)), m_backoffs(problem),
      m_excesses(problem.rows.size()) {
    const std::size_t count = padded(problem.bodies.size());
    bool needsInertia = false;
    for (const MassModel& model : problem.loadCases) {
        std::vector<double> shares(count);
        for (std::size_t body = 0; body < problem.movable; ++body)
            shares[body] = problem.bodies[body].shares[m_loadCases.size()];
        m_loadCases.push_back({std::move(shares)});
        needsInertia = needsInertia || model.needsInertia;
    }
    if (problem.massMatters() && (problem.uneven || (problem.hasAngles && needsInertia))) {
        m_ownMasses.resize(problem.movable);
        m_turnedMasses.resize(problem.movable);
    }
    m_centers.resize(problem.uneven ? 3 * count : 0);
    if (problem.project && !problem.rows.empty() && !problem.limitsMuted())
        m_gauge.emplace(problem);
}

void LimitTerm::setPoses(const Arrangement& arrangement, const double* axes) {
    if (m_problem.bus) {
        for (std::size_t body = 0; body < m_turnedMasses.size(); ++body)
            m_turnedMasses[body] = m_problem.ownMassOf(m_problem.bodies[body], arrangement.berth(m_problem, body),
                                                       arrangement.angle(m_problem, body));
        sumOwnMasses();
        return;
    }
    for (std::size_t body = 0; body < m_ownMasses.size(); ++body)
        m_ownMasses[body] = &m_problem.bodies[body].ownMassIn(arrangement.berth(m_problem, body));
    if (!m_problem.turnsFreely && !m_ownMasses.empty())
        turnOwnMasses(axes);
}

void LimitTerm::renewBackoffs(const Arrangement& arrangement) {
    if (m_gauge)
        m_backoffs = m_gauge->measure(arrangement);
}

void LimitTerm::turnOwnMasses(const double* axes) {
    for (std::size_t body = 0; body < m_ownMasses.size(); ++body)
        m_turnedMasses[body] = m_ownMasses[body]->turnedTo(Vec2(axes + 2 * body));
    sumOwnMasses();
}

void LimitTerm::sumOwnMasses() {
    for (LoadCase& loadCase : m_loadCases) {
        Vec2 skew = Vec2::Zero();
        Vec2 lean = Vec2::Zero();
        double axial = 0;
        for (std::size_t body = 0; body < m_turnedMasses.size(); ++body) {
            skew += loadCase.shares[body] * m_turnedMasses[body].skew;
            lean += loadCase.shares[body] * m_turnedMasses[body].lean;
            axial += loadCase.shares[body] * m_turnedMasses[body].axial;
        }
        loadCase.ownSums = {};
        loadCase.ownSums.addSpread(skew, lean, axial);
    }
}

/// Counts the row's energy, and returns its slope by the row's weighed value.
inline double LimitTerm::forceOf(std::size_t row, double value, Pressing& pressing) {
    const RowSoftness& softness = pressing.softness;
    m_excesses[row] = value + m_backoffs.rows[row].shift - m_backoffs.rows[row].rate * pressing.size;
    const double stiffness = softness.stiffness * (softness.factors.empty() ? 1 : softness.factors[row]);
    double excess = m_excesses[row] + softness.margin;
    if (!softness.preloads.empty()) {
        const double compression = softness.preloads[row] * pressing.pressure / (2 * stiffness);
        excess += compression;
        pressing.strain.rows -= stiffness * compression * compression;
    }
    if (excess <= 0)
        return 0;
    pressing.strain.rows += stiffness * excess * excess;
    pressing.strain.sizeSlope -= 2 * stiffness * excess * m_backoffs.rows[row].rate;
    return 2 * stiffness * excess;
}

void LimitTerm::pressLoadCase(std::size_t index, const Poses& centers, Pressing& pressing) {
    const MassModel& model = m_problem.loadCases[index];
    LoadCase& loadCase = m_loadCases[index];
    const std::vector<double>& shares = loadCase.shares;
    MomentVector raw{};
    m_kernels.sumMoments(shares.data(), centers.xy, centers.z, shares.size(), model.needsInertia, raw.data());
    MassSums sums{{raw[0], raw[1], raw[2]}};
    sums.second << raw[3], raw[6], raw[8], raw[6], raw[4], raw[7], raw[8], raw[7], raw[5];
    sums.second += loadCase.ownSums.second;
    loadCase.moments = model.moments(sums);
    writeLimitRows(m_backoffs.limits[index], loadCase.moments, m_rows);

    MomentVector slopes{};
    bool pulls = index == 0 && !m_problem.goal->hasSize();
    for (std::size_t k = 0; k < momentCount && pulls; ++k) {
        pressing.strain.cost += m_momentCosts[k] * loadCase.moments[k];
        slopes[k] = pressing.pressure * m_momentCosts[k];
    }
    for (std::size_t row = 0; row < m_rows.size(); ++row) {
        const Vec3& ofBackoff = m_backoffs.rows[pressing.nextRow].slopes;
        const double value =
            m_rows[row].value * model.rowWeights[row] + (m_gauge ? ofBackoff.dot(Vec3(&loadCase.moments[3])) : 0);
        const double force = forceOf(pressing.nextRow++, value, pressing);
        if (force == 0)
            continue;
        for (std::size_t k = 0; k < momentCount; ++k)
            slopes[k] += force * model.rowWeights[row] * m_rows[row].gradient[k];
        Eigen::Map<Vec3>{&slopes[3]} += force * ofBackoff;
        pulls = true;
    }
    if (!pulls)
        return;
    const MassPull pull = model.pull(loadCase.moments, slopes);
    m_kernels.addPull(shares.data(), centers.xy, centers.z, shares.size(), pull.constant.data(), pull.linear.data(),
                      pressing.slopes.xy, pressing.slopes.z);
    for (std::size_t body = 0; body < m_turnedMasses.size() && m_problem.turnsFreely; ++body) {
        const Vec3 center(centers.xy[2 * body], centers.xy[2 * body + 1], centers.z[body]);
        pressing.slopes.angles[body] += pull.torque(shares[body], center, m_turnedMasses[body]);
    }
}

void LimitTerm::pressDistances(const Poses& poses, Pressing& pressing) {
    const auto positionOf = [&](std::size_t body) {
        return Vec3(poses.xy[2 * body], poses.xy[2 * body + 1], poses.z[body]);
    };
    const Vec3 units = m_problem.spanOf(Vec3::Ones());
    for (const DistanceBound& distanceBound : m_problem.distanceBounds) {
        const std::size_t row = pressing.nextRow++;
        if (distanceBound.idle)
            continue;
        const Vec3 span = units.cwiseProduct(positionOf(distanceBound.bodies[0]) - positionOf(distanceBound.bodies[1]));
        const double distance = span.norm() + 1e-100;
        const double force = forceOf(row, distanceBound.sign * (distance - distanceBound.length), pressing);
        if (force == 0)
            continue;
        Vec3 slope = force * distanceBound.sign / distance * units.cwiseProduct(span);
        for (const std::size_t body : distanceBound.bodies) {
            Eigen::Map<Vec2>(pressing.slopes.xy + 2 * body) += slope.head<2>();
            pressing.slopes.z[body] += slope.z();
            slope = -slope;
        }
    }
}

LimitTerm::Strain LimitTerm::press(const Poses& poses, double size, const RowSoftness& softness, double pressure,
                                   const Slopes& slopes) {
    if (m_problem.turnsFreely && !m_ownMasses.empty())
        turnOwnMasses(poses.axes);
    Poses centers = poses;
    if (!m_centers.empty()) {
        double* z = &m_centers[m_centers.size() / 3 * 2];
        for (std::size_t body = 0; body < m_turnedMasses.size(); ++body) {
            const Vec3& offset = m_turnedMasses[body].offset;
            Eigen::Map<Vec2>{&m_centers[2 * body]} = Vec2(poses.xy + 2 * body) + offset.head<2>();
            z[body] = poses.z[body] + offset.z();
        }
        centers = {m_centers.data(), z, poses.turns, poses.axes};
    }
    Pressing pressing{size, softness, pressure, slopes};
    for (std::size_t loadCase = 0; loadCase < m_loadCases.size() && !m_problem.limitsMuted(); ++loadCase)
        pressLoadCase(loadCase, centers, pressing);
    pressing.nextRow = m_problem.rows.size() - m_problem.distanceBounds.size();
    pressDistances(poses, pressing);
    return pressing.strain;
}

} // namespace poise
