#include "core/analysis/moment_state.h"
#include "core/solver/ipopt/layout_program.h"
#include "core/solver/ralg/exact_penalty.h"
#include "core/solver/soft/relaxer.h"
#include "core/solver/upright/upright_contacts.h"
#include "core/solver/workable.h"
#include "tests/solver/cases.h"

using namespace poise;
using namespace poise::test;

class DerivativesTest : public QObject {
    Q_OBJECT

    static constexpr double step = 1e-6;

    /// Calls the check on crowded random points of varied problems, under each objective.
    static void forCrowdedPoints(const std::function<void(const Problem&, Arrangement&)>& check,
                                 Planter::Keys keys = Planter::Keys::Round) {
        for (unsigned seed = 0; seed < (keys == Planter::Keys::Round ? 24 : 90) && !QTest::currentTestFailed();
             ++seed) {
            const Problem problem =
                problemOf(Planter(seed, keys).plant(7, objectives[seed % (keys == Planter::Keys::All ? 4 : 3)]), 0);
            Random random(seed);
            Arrangement point = randomArrangement(problem, 0.8 * problem.likelyRadius, random);
            point.size() -= 0.2;
            for (std::size_t body = 0; body < problem.movable; ++body) {
                const Berth& berth = point.berth(problem, body);
                point.z(body) += berth.high > berth.low ? random.between(-0.5, 0.5) : 0;
                if (problem.bodies[body].turns == Turns::Free)
                    point.turn(problem, body, random.angle());
            }
            check(problem, point);
        }
    }

    static double energyAt(Energy& energy, const Arrangement& point, std::vector<double>& gradient) {
        gradient.assign(point.values.size(), 0);
        energy.setPoses(point);
        return energy.evaluate(point.values.data(), gradient.data());
    }

private slots:
    void softEnergyHasItsGradient() {
        const auto check = [](const Problem& problem, Arrangement& point) {
            Energy energy(problem);
            energy.softness = {.pressure = 0.3, .padding = 0.01, .tether = 0.1, .rows = {0.7, 0.01}};
            energy.limits().renewBackoffs(point);
            energy.setAnchors(Arrangement(problem));
            std::vector<double> gradient;
            std::vector<double> unused;
            energyAt(energy, point, gradient);
            std::vector<std::size_t> variables{point.sizeIndex()};
            for (std::size_t body = 0; body < problem.movable; ++body) {
                variables.insert(variables.end(), {2 * body, 2 * body + 1});
                if (point.berth(problem, body).high > point.berth(problem, body).low)
                    variables.push_back(point.zIndex() + body);
                if (problem.bodies[body].turns == Turns::Free)
                    variables.push_back(point.order.turns + body);
            }
            for (const std::size_t index : variables) {
                Arrangement above = point;
                Arrangement below = point;
                above.values[index] += step;
                below.values[index] -= step;
                POISE_NEAR(gradient[index],
                           (energyAt(energy, above, unused) - energyAt(energy, below, unused)) / (2 * step), 1e-5);
            }
        };
        forCrowdedPoints(check);
        forCrowdedPoints(check, Planter::Keys::Mixed);
        forCrowdedPoints(check, Planter::Keys::All);
    }

    void softMomentsAreTheJudges() {
        for (unsigned seed = 0; seed < 30; ++seed) {
            const Project project = Planter(seed, Planter::Keys::All).plant(6, Objective::Inertia);
            const Problem problem = problemOf(project, 0);
            Random random(seed);
            const Arrangement point = randomArrangement(problem, problem.likelyRadius, random);
            const Verdict verdict = judge(withLayout(project, layoutOf(project, problem, point)));
            Energy energy(problem);
            std::vector<double> unused;
            energyAt(energy, point, unused);
            for (std::size_t loadCase = 0; loadCase <= project.states.size(); ++loadCase) {
                const MomentVector expected = momentVector(verdict.in(RowOwner{loadCase}.state()).whole);
                for (std::size_t k = 0; k < (problem.loadCases[loadCase].needsInertia ? momentCount : 3); ++k)
                    POISE_NEAR(energy.limits().moments(loadCase)[k], expected[k], 1e-10);
            }
        }
    }

    void boxesStrainWhereTheJudgeObjects() {
        std::array<int, 2> verdicts{};
        for (unsigned seed = 0; seed < 40; ++seed) {
            Project project = Planter(seed, Planter::Keys::Mixed).plant(4, Objective::Inertia);
            project.limits = {};
            project.clearance.between = 0;
            const Problem problem = problemOf(project, 0);
            Random random(seed);
            Energy energy(problem);
            std::vector<double> unused;
            for (int round = 0; round < 30; ++round) {
                Arrangement point(problem);
                const std::size_t body = random.below(problem.movable);
                point.xy(body) += random.inDisc(0.5);
                point.turn(problem, body, randomAngle(problem.bodies[body], random));
                energyAt(energy, point, unused);
                const bool valid = faultOf(project, layoutOf(project, problem, point)).isEmpty();
                QCOMPARE(energy.parts().strain() < 1e-20, valid);
                ++verdicts[valid ? 1 : 0];
            }
        }
        QVERIFY(verdicts[0] > 100 && verdicts[1] > 100);
    }

    void pairListKeepsUpWithBoxes() {
        for (unsigned seed = 0; seed < 8; ++seed) {
            const Problem problem = problemOf(Planter(seed, Planter::Keys::Mixed).plant(25), 0);
            Random random(seed);
            Arrangement point = randomArrangement(problem, problem.likelyRadius, random);
            Energy energy(problem);
            std::vector<double> unused;
            for (int round = 0; round < 40; ++round) {
                nudge(problem, point, 0.05, random);
                for (std::size_t body = 0; body < problem.movable; ++body)
                    point.turn(problem, body, point.angle(problem, body) + (random.chance(0.05) ? quarterTurn : 0.03));
                Energy fresh(problem);
                const double expected = energyAt(fresh, point, unused);
                POISE_NEAR(energyAt(energy, point, unused), expected, 1e-9 * expected);
            }
        }
    }

    void loadsAreTheSlopesByRadius() {
        const Problem problem = problemOf(discs({1, 2, 3, 4, 5, 6}), 0);
        Random random(1);
        const Arrangement point = randomArrangement(problem, 2, random);
        Energy energy(problem);
        std::vector<double> unused;
        std::vector<double> radii;
        for (const Body& body : problem.bodies)
            radii.push_back(body.radius);
        std::vector<double> loads(radii.size());
        energyAt(energy, point, unused);
        energy.contacts().addLoads(point.values.data(), loads.data());
        for (std::size_t body = 0; body < radii.size(); ++body) {
            const auto swollen = [&](double by) {
                std::vector<double> changed = radii;
                changed[body] += by;
                dynamic_cast<UprightContacts&>(energy.contacts()).setRadii(changed.data());
                return energyAt(energy, point, unused);
            };
            POISE_NEAR(loads[body], (swollen(step) - swollen(-step)) / (2 * step), 1e-6);
        }
    }

    void pairListKeepsUpWithEveryMove_data() {
        QTest::addColumn<Project>("project");
        QTest::newRow("decks") << Planter(3).plant(40);
        QTest::newRow("clearance") << Planter(4).plant(40, Objective::Clearance);
        std::vector<double> radii(520, 1);
        radii[0] = 9;
        QTest::newRow("grid") << discs(radii);
    }

    void pairListKeepsUpWithEveryMove() {
        QFETCH(Project, project);
        project.limits = {};
        const Problem problem = problemOf(project, 0);
        Random random(2);
        Arrangement point = randomArrangement(problem, problem.likelyRadius, random);
        Energy energy(problem);
        std::vector<double> unused;
        for (std::size_t round = 0; round < 2000 / problem.movable; ++round) {
            nudge(problem, point, 0.05, random);
            const std::size_t jumper = random.below(problem.movable);
            point.xy(jumper) = random.inDisc(problem.likelyRadius);
            point.seatAtRandom(problem, random.below(problem.movable), random);
            point.size() -= 0.02;

            const Spacing spacing = problem.spacingAt(point.size());
            double expected = 0;
            for (std::size_t a = 0; a < problem.movable; ++a) {
                const Body& first = problem.bodies[a];
                expected += std::pow(std::max(point.xy(a).norm() + first.radius - spacing.wall, 0.0), 2);
                for (std::size_t b = a + 1; b < problem.bodies.size(); ++b) {
                    const double* from = &point.values[2 * a];
                    const double* to = &point.values[2 * b];
                    double depth = first.radius + problem.bodies[b].radius + spacing.growth -
                                   std::hypot(from[0] - to[0], from[1] - to[1]);
                    if (problem.separation(a, point.berth(problem, a), b, point.berth(problem, b)) !=
                        Separation::Radial)
                        depth = std::min(depth, first.half + problem.bodies[b].half + spacing.growth -
                                                    std::abs(point.z(a) - point.z(b)));
                    expected += depth > 0 ? depth * depth : 0;
                }
            }
            POISE_NEAR(energyAt(energy, point, unused), expected, 1e-9 * expected);
        }
    }

    void exactPenaltyHasItsGradient() {
        forCrowdedPoints([](const Problem& problem, Arrangement& point) {
            ExactPenalty penalty(problem, point);
            const Eigen::VectorXd variables = penalty.variables();
            Eigen::VectorXd gradient(variables.size());
            Eigen::VectorXd unused(variables.size());
            penalty.evaluate(variables, gradient);
            for (Eigen::Index index = 0; index < variables.size(); ++index) {
                const Eigen::VectorXd shift = step * Eigen::VectorXd::Unit(variables.size(), index);
                POISE_NEAR(gradient[index],
                           (penalty.evaluate(variables + shift, unused) - penalty.evaluate(variables - shift, unused)) /
                               (2 * step),
                           1e-4);
            }
        });
    }

    void programHasItsJacobianAndHessian() {
        forCrowdedPoints([](const Problem& problem, Arrangement& point) {
            const LayoutProgram program(problem, point);
            const std::size_t rows = program.rowRanges().size();
            const std::size_t columns = program.start().size();
            const Eigen::VectorXd multipliers = Eigen::VectorXd::LinSpaced(rows, -1, 2);
            const auto jacobianAt = [&](const std::vector<double>& at) {
                Eigen::MatrixXd dense = Eigen::MatrixXd::Zero(rows, columns);
                program.jacobian(
                    at.data(), [&](std::size_t row, std::size_t column, double value) { dense(row, column) += value; });
                return dense;
            };
            const Eigen::MatrixXd jacobian = jacobianAt(program.start());
            Eigen::MatrixXd hessian = Eigen::MatrixXd::Zero(columns, columns);
            program.hessian(program.start().data(), multipliers.data(),
                            [&](std::size_t row, std::size_t column, double value) { hessian(row, column) += value; });

            for (std::size_t column = 0; column < columns; ++column) {
                std::vector<double> above = program.start();
                std::vector<double> below = above;
                above[column] += step;
                below[column] -= step;
                std::vector<double> high(rows);
                std::vector<double> low(rows);
                program.rowValues(above.data(), high.data());
                program.rowValues(below.data(), low.data());
                for (std::size_t row = 0; row < rows; ++row)
                    POISE_NEAR(jacobian(row, column), (high[row] - low[row]) / (2 * step), 1e-5);
                const Eigen::MatrixXd change = jacobianAt(above) - jacobianAt(below);
                for (std::size_t other = 0; other < columns; ++other)
                    POISE_NEAR(hessian(other, column),
                               other >= column ? change.col(other).dot(multipliers) / (2 * step) : 0, 1e-4);
            }
        });
    }

    void programsMomentsAreTheJudges() {
        for (unsigned seed = 0; seed < 10; ++seed) {
            const Project project = Planter(seed).plant(6, Objective::Inertia);
            const Problem problem = problemOf(project, 0);
            const MomentVector expected = momentVector(massProperties(project));
            for (std::size_t k = 0; k < momentCount; ++k)
                POISE_NEAR(momentsOf(problem, Arrangement(problem))[k], expected[k], 1e-10);
            // The planted layout is valid, so it meets every row.
            const LayoutProgram program(problem, Arrangement(problem));
            std::vector<double> values(program.rowRanges().size());
            program.rowValues(program.start().data(), values.data());
            for (std::size_t row = 0; row < values.size(); ++row)
                POISE_NEAR(values[row],
                           std::clamp(values[row], program.rowRanges()[row].low, program.rowRanges()[row].high), 1e-9);
        }
    }
};

POISE_SUITE(DerivativesTest)
#include "derivatives_test.moc"
