#include "core/analysis/mass_budget.h"
#include "core/analysis/mass_properties.h"
#include "core/analysis/warnings.h"
#include "core/model/footprint.h"
#include "tests/support/registry.h"

#include <Eigen/Geometry>

#include <random>

using namespace poise;

class MassPropertiesTest : public QObject {
    Q_OBJECT

    static MassProperties ofBody(const Vec3& inertia, const Vec3& products) {
        return massProperties({.fixedMasses = {{"Body", 1, Vec3::Zero(), inertia, products}}});
    }

    static double apart(const Vec3& a, const Vec3& b) { return (a - b).cwiseAbs().maxCoeff(); }

private slots:
    void equalMomentsLeaveTheTiltAloneUnderATurn() {
        // Every axis across a dumbbell is principal. This one rises by 1 in 2, and so does the nearest to z lean.
        for (const double degrees : {0, 30, 45, 77, 200}) {
            const Vec3 end(2 * directionAt(degrees).x(), 2 * directionAt(degrees).y(), 1);
            const MassProperties whole =
                massProperties({.fixedMasses = {{"A", 1, end, {1, 1, 1}}, {"B", 1, -end, {1, 1, 1}}}});
            POISE_NEAR(whole.tilt, 26.56505118, 1e-7);
            POISE_NEAR(whole.spinRatio, 1, 1e-12);
        }
    }

    void momentsThatNoBodyHasDrawAWarning() {
        const auto warned = [](const Vec3& inertia, const Vec3& products) {
            return warningsOf({.fixedMasses = {{"Frame", 1, Vec3::Zero(), inertia, products}}}).size();
        };
        QCOMPARE(warned({4.6, 4.6, 65}, {0, 0, 0}), 1U);
        QCOMPARE(warned({4.6, 4.6, 9.2}, {0, 0, 0}), 0U);
        QCOMPARE(warned({0, 0, 0}, {0, 0, 0}), 0U);
        // Σm·x² and Σm·y² are both 1, so Σm·x·y cannot be above 1.
        QCOMPARE(warned({2, 2, 2}, {1, 0, 0}), 0U);
        QCOMPARE(warned({2, 2, 2}, {1.1, 0, 0}), 1U);
    }

    void aPartAndAFixedMassOfOneNameDrawAWarning() {
        Project project{.fixedMasses = {{"Frame"}, {"Tank"}}, .cylinders = {{"Tank"}}};
        QCOMPARE(warningsOf(project).size(), 1U);
        QCOMPARE(warningsOf(project)[0].path, "fixedMasses[1].name");
        project.cylinders[0].name = "Wheel";
        QVERIFY(warningsOf(project).empty());
    }

    void theBudgetAddsUpEachGroup() {
        Project project{.fixedMasses = {{.name = "Harness", .mass = 3, .group = "Power"}},
                        .cylinders = {{.weight = {10}}}};
        project.boxes = {{.weight = {2}, .sides = Sides{}, .group = "Power"},
                         {.weight = {5.5}, .sides = Sides{}, .group = "Radio"}};
        const std::vector<GroupMass> budget = massBudgetOf(project);
        QCOMPARE(budget.size(), 3U);
        QVERIFY(budget[0].group == "Radio" && budget[1].group == "Power" && budget[2].group.empty());
        QVERIFY(budget[1].count == 2 && budget[1].mass == 5 && budget[1].share == 5 / 20.5);
        QVERIFY(massBudgetOf({.cylinders = project.cylinders}).empty());
    }

    void oneCylinderByHand() {
        const MassProperties whole = massProperties({.cylinders = {{"A", 2, 6, {3}, Vec3(1, -2, 5)}}});
        QCOMPARE(whole.mass, 3);
        QVERIFY(whole.center == Vec3(1, -2, 5));
        POISE_NEAR(apart(whole.inertia, {12, 12, 6}), 0, 1e-12); // 3·(3·4 + 36)/12 and 3·4/2
        QCOMPARE(whole.tilt, 0);
        QCOMPARE(whole.spinRatio, 0.5);
    }

    void densityGivesTheMassAndUnplacedPartsDoNotCount() {
        const Cylinder dense{"A", 2, 5, {0.1, Weight::Kind::Density}, Vec3::Zero()};
        POISE_NEAR(massProperties({.cylinders = {dense, {"Unplaced"}}}).mass, 6.283185307, 1e-9);
        QCOMPARE(massProperties({}).mass, 0);
        QVERIFY(massProperties({}).center == Vec3::Zero());
    }

    /// Kovalenko, Pankratov, Romanova and Stetsyuk: the last example, at full height 1.
    void thePapersLayout() {
        Project project;
        project.cylinders = {{"C1", 0.1, 1, {0.0785}, Vec3(0.187796, -1.036294, 0)},
                             {"C2", 0.2, 1, {0.314}, Vec3(0.721202, 0.081223, 0)},
                             {"C3", 0.3, 1, {0.7065}, Vec3(-0.177798, -0.749687, 0)},
                             {"C4", 0.5, 1, {1.9625}, Vec3(0.609890, -0.609871, 0)},
                             {"C5", 0.8, 1, {5.024}, Vec3(-0.261406, 0.354932, 0)}};
        const MassProperties whole = massProperties(project);
        POISE_NEAR(whole.mass, 8.0855, 1e-12);
        POISE_NEAR(apart(whole.center, {-0.00010012, 0.00009988, 0}), 0, 1e-8);
        POISE_NEAR(apart(whole.inertia, {3.4658125, 2.8812327, 4.9994619}), 0, 1e-7);
        POISE_NEAR(apart(whole.products, {-1.0988057, 0, 0}), 0, 1e-7);
        POISE_NEAR(apart(whole.angles, {37.55194, 0, 0}), 0, 1e-5);
        POISE_NEAR(whole.tilt, 0, 1e-9);
        POISE_NEAR(whole.spinRatio, 1.1598228, 1e-7);
    }

    /// The bodies of Zimmerman and Nakai, SAWE paper 3360, summed from the rounded inputs.
    void twoPublishedBodies() {
        const MassProperties whole = massProperties(
            {.fixedMasses = {
                 {"First", 57.83, {121.20, 0.04, -0.16}, {7258.90, 8607.02, 10453.40}, {834.44, -1066.58, -1198.38}},
                 {"Second", 16.80, {70.90, -0.95, 0.46}, {65.07, 1124.65, 1078.82}, {76.01, 13.62, 202.83}}}});
        POISE_NEAR(whole.mass, 74.63, 1e-12);
        POISE_NEAR(apart(whole.center, {109.876940, -0.182859, -0.020431}), 0, 1e-6);
        POISE_NEAR(apart(whole.inertia, {7341.7333, 42673.7472, 44482.0521}), 0, 1e-4);
        POISE_NEAR(apart(whole.products, {1558.7145, -1060.9505, -1401.5338}), 0, 1e-4);
        POISE_NEAR(apart(whole.principalMoments, {7216.8849, 42298.2070, 44982.4407}), 0, 1e-4);
    }

    void theSignOfProductsDecidesTheTilt() {
        const Vec3 inertia(445.4, 469.3, 500.9);
        const Vec3 products(12.74, 0.40, 0.95);
        POISE_NEAR(ofBody(inertia, products).tilt, 0.96776, 1e-5);
        POISE_NEAR(ofBody(inertia, products).spinRatio, 1.054969, 1e-6);
        POISE_NEAR(ofBody(inertia, -products).tilt, 1.76, 5e-3);
    }

    void anglesAtEqualMoments() {
        POISE_NEAR(apart(ofBody({2, 2, 2}, {0.1, -0.1, 0}).angles, {45, -45, 0}), 0, 1e-12);
        const MassProperties nearlyRound = ofBody({2, 2, 2}, {1e-10, 1e-10, 1e-10});
        QVERIFY(nearlyRound.angles == Vec3::Zero());
        QCOMPARE(nearlyRound.tilt, 0);
    }

    void principalMomentsSurviveATurnAndAFarShift() {
        std::mt19937_64 random(3);
        const auto any = [&] { return std::uniform_real_distribution(-1.0, 1.0)(random); };
        for (int round = 0; round < 100; ++round) {
            Project project;
            for (const char* name : {"a", "b", "c", "d"})
                project.cylinders.push_back(
                    {name, 1.1 + any(), 1.1 + any(), {2 + any()}, 5 * Vec3(any(), any(), any())});
            const MassProperties before = massProperties(project);
            const Eigen::AngleAxisd turn(3 * any(), Vec3::UnitZ());
            for (Cylinder& cylinder : project.cylinders)
                cylinder.position = turn * *cylinder.position + Vec3(1e6, -1e6, 1e6);
            const MassProperties after = massProperties(project);
            POISE_NEAR(apart(after.principalMoments, before.principalMoments), 0, 1e-6);
            POISE_NEAR(after.tilt, before.tilt, 1e-5);
        }
    }
};

POISE_SUITE(MassPropertiesTest)
#include "mass_properties_test.moc"
