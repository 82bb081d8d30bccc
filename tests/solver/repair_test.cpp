#include "core/solver/repair.h"
#include "tests/solver/cases.h"

using namespace poise;
using namespace poise::test;

class RepairTest : public QObject {
    Q_OBJECT

private slots:
    void twoPartsShareTheShiftAndTheRestStay() {
        Project project = discsAt({1, 1, 1}, {{-0.8, 0}, {0.8, 0}, {0.1, 3.3}});
        project.container.radius = 5;
        const Solution repaired = repair(project);
        QVERIFY(repaired.feasible);
        QCOMPARE(repaired.layout.radius, 5);
        POISE_NEAR((repaired.layout.positions[0] - Vec3(-1, 0, 0)).norm(), 0, 1e-3);
        POISE_NEAR((repaired.layout.positions[1] - Vec3(1, 0, 0)).norm(), 0, 1e-3);
        QVERIFY(repaired.layout.positions[2] == Vec3(0.1, 3.3, 0));
    }

    void aLockedPartLeavesTheShiftToTheOther() {
        Project project = discsAt({1, 1}, {{-0.8, 0}, {0.8, 0}});
        project.container.radius = 5;
        project.cylinders[0].locked = true;
        POISE_NEAR(repair(project).layout.positions[1].x(), 1.2, 1e-4);
    }

    void theContainerGrowsOnlyAsFarAsItMust() {
        Project project = discsAt({1, 1}, {{-0.5, 0}, {0.5, 0}});
        project.container.radius = 1.5;
        const Solution repaired = repair(project);
        QVERIFY(repaired.feasible);
        POISE_NEAR(repaired.layout.radius, 2, 1e-4);
        project.objective = Objective::Inertia;
        QVERIFY(!repair(project).feasible);
    }

    void aValidLayoutStaysAsItIs() {
        const Project project = Planter(2).plant(9);
        QVERIFY(withLayout(project, repair(project).layout) == project);
    }

    void disturbedLayoutsComeBack() {
        for (unsigned seed = 0; seed < 12; ++seed) {
            Project project = Planter(seed).plant(8, static_cast<Objective>(seed % 3));
            const Vec3 push(0.2, -0.1, 0.03);
            *project.cylinders[0].position += push;
            const Solution repaired = repair(project);
            QCOMPARE(faultOf(project, repaired.layout), "");
            // Undoing the push is one repair, so the least one moves no more.
            double moved = 0;
            for (std::size_t index = 0; index < project.cylinders.size(); ++index)
                moved += (repaired.layout.positions[index] - *project.cylinders[index].position).squaredNorm();
            QVERIFY(moved <= push.squaredNorm() * 1.001);
        }
    }
};

POISE_SUITE(RepairTest)
#include "repair_test.moc"
