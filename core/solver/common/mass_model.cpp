#include "core/solver/common/mass_model.h"

namespace poise {

MomentVector MassModel::moments(const MassSums& moving) const {
    const Vec3 center = resting.first + moving.first;
    const Eigen::Matrix3d spread = resting.second + moving.second - center * center.transpose();
    const auto second = [&](Eigen::Index i, Eigen::Index j) { return mass * scale[i] * scale[j] * spread(i, j); };
    MomentVector result{};
    for (Eigen::Index k = 0; k < 3; ++k) {
        result[k] = scale[k] * center[k];
        result[3 + k] = ownInertia[k] + second((k + 1) % 3, (k + 1) % 3) + second((k + 2) % 3, (k + 2) % 3);
        result[6 + k] = ownProducts[k] + second(planeAxes[k][0], planeAxes[k][1]);
    }
    return result;
}

MassPull MassModel::pull(const MomentVector& moments, const MomentVector& slopes) const {
    MassPull result;
    Vec3 center;
    for (Eigen::Index k = 0; k < 3; ++k) {
        const auto [i, j] = planeAxes[k];
        center[k] = moments[k] / scale[k];
        result.constant[k] = slopes[k] * scale[k];
        result.linear(k, k) = 2 * mass * scale[k] * scale[k] * (slopes[3 + (k + 1) % 3] + slopes[3 + (k + 2) % 3]);
        result.linear(i, j) = result.linear(j, i) = mass * scale[i] * scale[j] * slopes[6 + k];
    }
    result.constant -= result.linear * center;
    return result;
}

void MassModel::weighRows(std::span<const double> shares, double spread) {
    double squaredShares = 1e-30;
    double squaredReducedShares = 1e-30;
    for (const double share : shares) {
        squaredShares += share * share;
        // A body that is most of the mass takes the centre along, and changes the moments little.
        squaredReducedShares += std::pow(share * std::max(1 - share, 1e-3), 2);
    }
    const double momentUnit = mass * scale.x() * scale.x();
    for (std::size_t k = 0; k < 3; ++k) {
        sensitivity[k] = std::sqrt(squaredShares) * scale[k];
        sensitivity[3 + k] = 2 * std::sqrt(squaredReducedShares) * momentUnit * spread;
        sensitivity[6 + k] = sensitivity[3 + k] / 2;
    }

    // Rows are weighed at a typical body, not at a layout, so that all energies of a run are comparable.
    const double trace = ownInertia.sum() + 3 * momentUnit * spread * spread;
    MomentVector typical{0, 0, 0, 0.27, 0.31, 0.42, 0.005, 0.02, 0.02};
    for (double& moment : typical)
        moment *= trace;
    std::vector<Jet<1>> rows;
    writeLimitRows(limits, typical, rows);
    rowWeights.clear();
    for (const Jet<1>& row : rows) {
        double squared = 0;
        for (std::size_t k = 0; k < momentCount; ++k) {
            squared += std::pow(row.gradient[k] * sensitivity[k], 2);
            needsInertia = needsInertia || (k >= 3 && row.gradient[k] != 0);
        }
        rowWeights.push_back(squared > 0 ? 1 / std::sqrt(squared) : 0);
    }
}

} // namespace poise
