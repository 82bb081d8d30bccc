#include "tests/solver/cases.h"

#include <numbers>

using namespace poise;
using namespace poise::test;

class ObjectivesTest : public QObject {
    Q_OBJECT

    static void addMethods() {
        QTest::addColumn<Method>("method");
        QTest::addColumn<quint64>("steps");
        QTest::newRow("auto") << Method::Auto << quint64{1000};
        QTest::newRow("ralg") << Method::Ralg << quint64{10};
        QTest::newRow("ipopt") << Method::Ipopt << quint64{10};
    }

    static void expectValue(Project project, Objective objective, std::optional<double> radius, double expected) {
        QFETCH(Method, method);
        QFETCH(quint64, steps);
        project.objective = objective;
        project.container.radius = radius;
        const SolveSummary summary = solve(project, inSteps(steps, method));
        QCOMPARE(faultOf(project, summary.best.layout), "");
        POISE_NEAR(summary.best.value, expected, 1e-6 * expected);
    }

private slots:
    void clearanceOfThreeDiscs_data() { addMethods(); }
    void clearanceOfThreeDiscs() {
        // On a triangle of side 2 + g, each centre is (2 + g)/√3 from the axis, and that plus 1 + g is the radius.
        const double gap = (4 - 1 - 2 / std::numbers::sqrt3) / (1 + 1 / std::numbers::sqrt3);
        Project project = discs({1, 1, 1});
        expectValue(project, Objective::Clearance, 4, gap);
        project.clearance = {0.3, 0.1};
        expectValue(project, Objective::Clearance, 4, gap);
    }

    void clearanceBelowTheWallsOwn_data() { addMethods(); }
    void clearanceBelowTheWallsOwn() {
        // The wall's clearance of 1.5 leaves the centres 1.5 from the axis, and so the two discs 1 apart.
        Project project = discs({1, 1});
        project.clearance.wall = 1.5;
        expectValue(project, Objective::Clearance, 4, 1);
    }

    void inertiaOfThreeDiscs_data() { addMethods(); }
    void inertiaOfThreeDiscs() {
        // Each has own moments of 1/3 + 1/3 + 1/2, and adds twice its squared distance of 4/3 from the centre.
        expectValue(discs({1, 1, 1}), Objective::Inertia, 10, 3 * (7.0 / 6 + 8.0 / 3));
    }

    void aKeepOutAndClearancesWidenTheContainer_data() { addMethods(); }
    void aKeepOutAndClearancesWidenTheContainer() {
        Project project = discs({1, 1});
        project.keepOuts = {{"Tube", 0.5, 1}};
        project.clearance = {0.1, 0.2};
        expectValue(project, Objective::Radius, std::nullopt, 0.5 + 0.1 + 2 + 0.2);
    }

    void theOptimizerUsesBothFacesOfADeck_data() { addMethods(); }
    void theOptimizerUsesBothFacesOfADeck() {
        Project project = discs({1, 1});
        project.container.height = 2.2;
        project.decks = {{"Deck", 0, 0.1}};
        project.cylinders[0].mount = Mount{.side = Side::Top};
        project.cylinders[1].mount = Mount{};
        expectValue(project, Objective::Radius, std::nullopt, 1);
    }

    void aLimitThatOnlySeatsCanMeetIsNotTradedForRadius() {
        // Seats are at ±0.55, so the centre is at −0.4125 only with one of the eight on top: seven below need R = 3.
        Project project = discs(std::vector(8, 1.0));
        project.container.height = 2.2;
        project.decks = {{"Deck", 0, 0.1}};
        for (Cylinder& cylinder : project.cylinders)
            cylinder.mount = Mount{};
        project.limits.centerTarget.z() = -0.4125;
        project.limits.set({LimitKind::CenterTolerance, 2}, 0.136);
        const SolveSummary summary = solve(project, inSteps(6000));
        QCOMPARE(faultOf(project, summary.best.layout), "");
        POISE_NEAR(summary.best.value, 3, 1e-6);
    }

    void aLeastInertiaSpreadsTheParts_data() { addMethods(); }
    void aLeastInertiaSpreadsTheParts() {
        // Jz = 2·(1/2 + d²) reaches 19 at d = 3.
        Project project = discs({1, 1});
        project.limits.set({LimitKind::InertiaMin, 2}, 19);
        expectValue(project, Objective::Radius, std::nullopt, 4);
    }

    void aSpinRatioSpreadsTheParts() {
        // Three on a circle of radius d have Jz = 3/2 + 3d² and Jx = Jy = 1 + 3d²/2: a ratio of 1.9 at d² = 8/3.
        Project project = discs({1, 1, 1});
        project.limits.set({LimitKind::SpinRatioMin}, 1.9);
        const SolveSummary summary = solve(project, inSteps(1000));
        QCOMPARE(faultOf(project, summary.best.layout), "");
        POISE_NEAR(summary.best.value, 1 + std::sqrt(8.0 / 3), 2e-3);
    }

    void limitsOfZeroAreMet_data() { addMethods(); }
    void limitsOfZeroAreMet() {
        Project project = discs({1, 1});
        for (const LimitKind kind : {LimitKind::CenterTolerance, LimitKind::ProductMax, LimitKind::AngleMax})
            setAllAxes(project, kind, 0);
        project.limits.set({LimitKind::TiltMax}, 0);
        expectValue(project, Objective::Radius, std::nullopt, 2);
    }

    void plantedProjectsImproveUnderEveryObjective() {
        for (unsigned seed = 20; seed < 28; ++seed) {
            const Project project = Planter(seed).plant(6, seed % 2 == 0 ? Objective::Clearance : Objective::Inertia);
            const SolveSummary summary = solve(project, inSteps(1500));
            QCOMPARE(faultOf(project, summary.best.layout), "");
            const double gain = summary.best.value - objectiveValue(project, judge(project));
            QVERIFY((project.objective == Objective::Clearance ? gain : -gain) > -1e-8);
        }
    }
};

POISE_SUITE(ObjectivesTest)
#include "objectives_test.moc"
