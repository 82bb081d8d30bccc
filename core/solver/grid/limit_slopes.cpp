#include "core/solver/grid/limit_slopes.h"

#include "core/analysis/geometry.h"
#include "core/analysis/limit_definitions.h"
#include "core/analysis/limit_rows.h"
#include "core/analysis/moment_state.h"
#include "core/analysis/readouts.h"
#include "core/analysis/weighed_body.h"

#include <algorithm>

namespace poise {
namespace {

/// With the bounds that the values themselves must keep: less the reserve, and plus some of the judge's slack.
Limits withReservesTakenOff(Limits limits, const Readouts& readouts, double radius) {
    for (const LimitCheck& check : readouts.limits) {
        const double inwards = check.spare - quantityOf(check.id.kind).slack(readouts.whole, radius) / 2;
        const bool least = definitionOf(check.id.kind).sense == Sense::AtLeast;
        limits.set(check.id, std::max(0.0, check.bound + (least ? inwards : -inwards)));
    }
    return limits;
}

/// Of a function of the moments, by the position of one body.
Vec3 slopeByPosition(const MomentVector& gradient, const WeighedBody& body, const MassProperties& whole) {
    const Eigen::Map<const Eigen::Matrix3d> by(gradient.data());
    const Vec3 q = body.center - whole.center;
    const Vec3 ofInertia = 2 * q.cwiseProduct(Vec3::Constant(by.col(1).sum()) - by.col(1));
    const Vec3 ofProducts = -inertiaTensor(Vec3::Zero(), by.col(2)) * q;
    return body.mass * (by.col(0) / whole.mass + ofInertia + ofProducts);
}

} // namespace

bool LimitSlopes::follow(const Project& project, double step) {
    const double radius = containerRadius(project);
    const std::vector<Readouts> all = readoutsOf(project, radius);
    const std::vector<WeighedBody> given = weighedBodies(project, {});
    bool met = true;
    std::size_t count = 0;
    std::vector<Jet<1>> jets;
    for (const Readouts& readouts : all) {
        if (readouts.limits.empty())
            continue;
        met = met && std::ranges::all_of(readouts.limits, &LimitCheck::met);
        const StateIndex state = readouts.limits.front().state;
        const std::vector<WeighedBody> bodies = state ? inState(given, project.states[*state]) : given;
        writeLimitRows(withReservesTakenOff(limitsIn(project, state), readouts, radius), momentVector(readouts.whole),
                       jets);
        m_rows.resize(std::max(m_rows.size(), count + jets.size()));
        for (const Jet<1>& jet : jets) {
            Row& row = m_rows[count++];
            row.slopes.resize(project.partCount());
            double squares = 0;
            for (std::size_t part = 0; part < row.slopes.size(); ++part) {
                row.slopes[part] = slopeByPosition(jet.gradient, bodies[part], readouts.whole);
                squares += row.slopes[part].squaredNorm();
            }
            const double unit = squares > 0 ? step * std::sqrt(squares / static_cast<double>(row.slopes.size())) : 1;
            row.value = jet.value / unit;
            for (Vec3& slope : row.slopes)
                slope /= unit;
        }
    }
    m_rows.resize(count);
    return met;
}

void LimitSlopes::apply(const Shift& shift) {
    for (Row& row : m_rows)
        row.value += row.slopes[shift.part].dot(shift.by);
}

double LimitSlopes::penalty(const Shift& first, const Shift& second) const {
    double sum = 0;
    for (const Row& row : m_rows) {
        const double value = row.value + row.slopes[first.part].dot(first.by) + row.slopes[second.part].dot(second.by);
        sum += row.weight * std::max(value, 0.0);
    }
    return sum;
}

void LimitSlopes::reweigh(double tolerated, double growth, double decay) {
    for (Row& row : m_rows)
        row.weight = std::max(1.0, row.weight * (row.value > tolerated ? growth : decay));
}

} // namespace poise
