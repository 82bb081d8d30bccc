#include "core/solver/common/backoffs.h"

#include "core/analysis/limit_definitions.h"
#include "core/analysis/moment_state.h"

namespace poise {
namespace {

// Covers what the standard deviations still change after they were last measured.
constexpr double extraSigmas = 2e-4;
// An angle has other rows at a bound of zero.
constexpr double leastShareOfAngle = 0.002;
constexpr double probingShare = 1e-6;

bool isAngle(const LimitCheck& check) {
    return quantityOf(check.id.kind).dimension == Dimension::Angle;
}

/// How many standard deviations a bound can be drawn in by while it keeps its rows.
double withinRange(const LimitCheck& check, double bound, double sigmas) {
    if (!isAngle(check))
        return sigmas;
    return std::clamp(sigmas, std::min((bound - widestAngleWithRows) / check.reserveSigma, 0.0),
                      (1 - leastShareOfAngle) * bound / check.reserveSigma);
}

} // namespace

Backoffs::Backoffs(const Problem& problem) : rows(problem.rows.size()) {
    for (const MassModel& model : problem.loadCases)
        limits.push_back(model.limits);
}

BackoffGauge::BackoffGauge(const Problem& problem) : m_problem(problem), m_project(*problem.project) {
    m_project.fixedMasses.push_back({.mass = 0});
}

std::vector<Readouts> BackoffGauge::readouts() const {
    return readoutsOf(m_project, m_problem.likelyRadius * m_problem.unit());
}

std::vector<std::vector<Vec3>> BackoffGauge::growthOfSigmas(const std::vector<Readouts>& given) {
    std::vector<std::vector<Vec3>> growths;
    bool anyAngle = false;
    for (const Readouts& loadCase : given) {
        growths.emplace_back(loadCase.limits.size(), Vec3::Zero());
        anyAngle = anyAngle || std::ranges::any_of(loadCase.limits, isAngle);
    }
    const double step = probingShare * given.front().whole.inertia.sum();
    for (Eigen::Index axis = 0; axis < 3 && anyAngle; ++axis) {
        m_project.fixedMasses.back().inertia = step * Vec3::Unit(axis);
        const std::vector<Readouts> probed = readouts();
        for (std::size_t loadCase = 0; loadCase < given.size(); ++loadCase) {
            for (std::size_t index = 0; index < growths[loadCase].size(); ++index) {
                const LimitCheck& check = given[loadCase].limits[index];
                if (isAngle(check) && check.reserveSigma > 0)
                    growths[loadCase][index][axis] =
                        std::clamp(probed[loadCase].limits[index].reserveSigma / check.reserveSigma - 1, -1e-2, 1e-2) /
                        step;
            }
        }
    }
    m_project.fixedMasses.back().inertia.setZero();
    return growths;
}

/// Appends the limit's rows to the backoffs, and takes their weights from the front of `weights`.
void BackoffGauge::drawIn(std::size_t loadCase, const MassProperties& whole, const LimitCheck& check,
                          const Vec3& growth, double sought, std::span<const double>& weights,
                          Backoffs& backoffs) const {
    const Limits& limits = m_problem.loadCases[loadCase].limits;
    const double bound = limits.bounds.at(check.id);
    const double inwards =
        definitionOf(check.id.kind).sense == Sense::AtLeast ? check.reserveSigma : -check.reserveSigma;
    const auto rowsAt = [&](double sigmas) {
        std::vector<Jet<1>> rows;
        writeLimitRows({limits.centerTarget, {{check.id, bound + inwards * sigmas}}}, momentVector(whole), rows);
        return rows;
    };
    const auto floor = m_problem.floors.find({check.state, check.id});
    const bool rises = m_problem.goal->tightensLimits() && floor == m_problem.floors.end();
    const double kept = floor != m_problem.floors.end() ? floor->second + extraSigmas
                                                        : m_project.uncertainty.sigmas * (1 + extraSigmas);
    const double wanted = rises ? sought : kept;
    const double reached = check.reserveSigma > 0 ? withinRange(check, bound, wanted) : 0;
    const double step = 1e-4 * (check.reserveSigma > 0 && bound > 0 ? std::min(bound / check.reserveSigma, 1.0) : 1);
    const std::size_t count = rowsAt(0).size();
    const std::vector<Jet<1>> drawn = rowsAt(reached);
    const std::vector<Jet<1>> further = rowsAt(reached + step);
    const bool sameRows = drawn.size() == count && further.size() == count;
    if (sameRows)
        backoffs.limits[loadCase].set(check.id, bound + inwards * reached);
    for (std::size_t row = 0; row < count; ++row) {
        const double rate = sameRows ? weights[row] * (further[row].value - drawn[row].value) / step : 0;
        const Vec3 slopes = rate * wanted * growth;
        const double shift = rate * (wanted - reached - (rises ? sought : 0)) - slopes.dot(whole.inertia);
        backoffs.rows.push_back({shift, rises ? rate / m_problem.reserveUnit : 0, slopes});
    }
    weights = weights.subspan(count);
}

Backoffs BackoffGauge::measure(const Arrangement& arrangement) {
    for (std::size_t index = 0; index < m_problem.bodies.size(); ++index) {
        const Body& body = m_problem.bodies[index];
        if (body.keepOut)
            continue;
        Part& part = m_project.part(body.rank);
        part.position = arrangement.position(index).cwiseProduct(m_problem.mass().scale);
        part.angle = arrangement.partAngle(m_problem, index);
        if (m_problem.namesFaces && (m_problem.bus || index < m_problem.movable) && part.mount)
            noteFace(m_project, part, arrangement.face(m_problem, index));
    }
    const std::vector<Readouts> given = readouts();
    const std::vector<std::vector<Vec3>> growths = growthOfSigmas(given);
    Backoffs backoffs(m_problem);
    backoffs.rows.clear();
    for (std::size_t loadCase = 0; loadCase < m_problem.loadCases.size(); ++loadCase) {
        std::span<const double> weights = m_problem.loadCases[loadCase].rowWeights;
        for (std::size_t index = 0; index < given[loadCase].limits.size() && !weights.empty(); ++index)
            drawIn(loadCase, given[loadCase].whole, given[loadCase].limits[index], growths[loadCase][index],
                   -arrangement.size() / m_problem.reserveUnit, weights, backoffs);
    }
    backoffs.rows.resize(m_problem.rows.size());
    return backoffs;
}

double BackoffGauge::typicalRate(const Arrangement& arrangement) {
    std::vector<double> rates;
    for (const RowBackoff& spare : measure(arrangement).rows) {
        if (spare.rate > 0)
            rates.push_back(spare.rate * m_problem.reserveUnit);
    }
    std::ranges::sort(rates);
    return rates.empty() ? 1 : rates[rates.size() / 2];
}

} // namespace poise
