#include "core/solver/ralg/r_algorithm.h"

namespace poise {

double minimiseByRAlgorithm(const NonsmoothFunction& function, Eigen::VectorXd& point,
                            const RAlgorithmOptions& options) {
    constexpr int mostStepsAlongLine = 300;
    const Eigen::Index size = point.size();
    Eigen::MatrixXd space = Eigen::MatrixXd::Identity(size, size);
    Eigen::VectorXd current = point;
    Eigen::VectorXd subgradient(size);
    double lowest = function(current, subgradient);
    Eigen::VectorXd dilated = subgradient; // The subgradient as the dilated space sees it.
    Eigen::VectorXd direction(size);
    Eigen::VectorXd axis(size);
    double step = options.firstStep;

    for (std::size_t iteration = 0; iteration < options.iterations; ++iteration) {
        if (!(dilated.norm() > 1e-150) || (options.interrupted && options.interrupted()))
            break;
        direction.noalias() = space * dilated.normalized();
        double moved = 0;
        int steps = 0;
        do {
            current -= step * direction;
            moved += step;
            if (const double value = function(current, subgradient); value < lowest) {
                lowest = value;
                point = current;
            }
            step *= ++steps % 3 == 0 ? options.growth : 1;
        } while (direction.dot(subgradient) > 0 && steps < mostStepsAlongLine);
        step *= steps == 1 ? options.shrinking : 1;
        if (moved * direction.norm() < options.leastMove)
            break;

        axis = -dilated;
        dilated.noalias() = space.transpose() * subgradient;
        axis = (axis + dilated).normalized();
        const double contraction = 1 / options.dilation - 1;
        direction.noalias() = space * axis;
        space.noalias() += contraction * direction * axis.transpose();
        dilated += contraction * axis.dot(dilated) * axis;
    }
    return lowest;
}

} // namespace poise
