#pragma once

#include <Eigen/Core>

#include <functional>

namespace poise {

/// Returns the value at a point, and writes a subgradient there.
using NonsmoothFunction = std::function<double(const Eigen::VectorXd& point, Eigen::VectorXd& subgradient)>;

struct RAlgorithmOptions {
    double dilation = 3; ///< Shor's α.
    double firstStep = 1;
    double shrinking = 0.95; ///< Of the step, when one step already passes the minimum along the line.
    double growth = 1.1;     ///< Of the step, after every third step along one line.
    double leastMove = 1e-12;
    std::size_t iterations = 10000;
    std::function<bool()> interrupted{};
};

/// Shor's r(α)-algorithm with an adaptive step: subgradient descent in a space that is dilated, at each iteration,
/// along the difference of the last two subgradients. Leaves the lowest point seen, and returns its value.
double minimiseByRAlgorithm(const NonsmoothFunction& function, Eigen::VectorXd& point,
                            const RAlgorithmOptions& options);

} // namespace poise
