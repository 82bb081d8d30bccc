#include "core/solver/ralg/r_algorithm.h"
#include "tests/support/registry.h"

using namespace poise;
using namespace poise::test;

class RAlgorithmTest : public QObject {
    Q_OBJECT

    using Vector = Eigen::VectorXd;

    static double lowest(const NonsmoothFunction& function, Vector start) {
        return minimiseByRAlgorithm(function, start, {.leastMove = 1e-10});
    }

    /// The largest of several smooth pieces, each given as its value and two slopes.
    static double largestPiece(std::initializer_list<std::array<double, 3>> pieces, Vector& slope) {
        const std::array<double, 3> top = std::max(pieces);
        slope << top[1], top[2];
        return top[0];
    }

private slots:
    // Charalambous and Conn's CB2, with the minimum 1.9522245.
    void cb2() {
        const auto function = [](const Vector& p, Vector& slope) {
            const double x = p[0];
            const double y = p[1];
            const double third = 2 * std::exp(y - x);
            return largestPiece({{x * x + std::pow(y, 4), 2 * x, 4 * std::pow(y, 3)},
                                 {std::pow(2 - x, 2) + std::pow(2 - y, 2), 2 * x - 4, 2 * y - 4},
                                 {third, -third, third}},
                                slope);
        };
        POISE_NEAR(lowest(function, Eigen::Vector2d(1, -0.1)), 1.9522245, 1e-7);
    }

    // Demyanov and Malozemov's function, on which steepest descent stalls; −3 at (0, −3).
    void dem() {
        const auto function = [](const Vector& p, Vector& slope) {
            return largestPiece({{5 * p[0] + p[1], 5, 1},
                                 {-5 * p[0] + p[1], -5, 1},
                                 {p.squaredNorm() + 4 * p[1], 2 * p[0], 2 * p[1] + 4}},
                                slope);
        };
        POISE_NEAR(lowest(function, Eigen::Vector2d(1, 1)), -3, 1e-7);
    }

    // Goffin's function in 50 variables, 50·max x − Σx, which is 0 where all are equal.
    void goffin() {
        const auto function = [](const Vector& p, Vector& slope) {
            Eigen::Index top = 0;
            const double value = 50 * p.maxCoeff(&top) - p.sum();
            slope.setConstant(-1);
            slope[top] += 50;
            return value;
        };
        POISE_NEAR(lowest(function, Vector::LinSpaced(50, -24.5, 24.5)), 0, 1e-7);
    }

    void aRavineAMillionTimesSteeperThanItsFloor() {
        const auto function = [](const Vector& p, Vector& slope) {
            double value = 0;
            for (Eigen::Index k = 0; k < 7; ++k) {
                slope[k] = std::copysign(std::pow(10, k), p[k] - 1);
                value += slope[k] * (p[k] - 1);
            }
            return value;
        };
        Vector point = Vector::Zero(7);
        minimiseByRAlgorithm(function, point, {});
        POISE_NEAR((point - Vector::Ones(7)).norm(), 0, 1e-8);
    }
};

POISE_SUITE(RAlgorithmTest)
#include "r_algorithm_test.moc"
