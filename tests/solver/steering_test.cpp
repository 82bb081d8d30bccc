#include "core/solver/steering.h"
#include "tests/solver/cases.h"

using namespace poise;
using namespace poise::test;

class SteeringTest : public QObject {
    Q_OBJECT

private slots:
    void theOthersMakeWaySmoothly() {
        Project project = caseNamed("balanced-20");
        applyLayout(solve(project, inSteps(300)).best.layout, project);
        constexpr std::size_t held = 17;
        const Vec3 from = *project.cylinders[held].position;
        Steering steering(project, {held});
        Layout layout = steering.follow(std::array{from});
        for (int frame = 1; frame <= 3000 && (frame <= 100 || !steering.settled()); ++frame) {
            const Vec3 pointer = from * (1 - std::min(frame, 100) / 70.0);
            const Layout before = std::exchange(layout, steering.follow(std::array{pointer}));
            QVERIFY(layout.positions[held] == pointer);
            for (std::size_t index = 0; index < layout.positions.size(); ++index)
                QVERIFY((layout.positions[index] - before.positions[index]).norm() < 6);
        }
        QVERIFY(steering.settled());
        const Verdict verdict = judge(withLayout(project, layout));
        for (const Violation& violation : verdict.violations) {
            // A tolerance of zero is met only nearly, until the part is let go.
            QCOMPARE(violation.rule, Rule::Limit);
            QVERIFY(violation.amount < 1e-3 * layout.radius);
        }
        QVERIFY(layout.radius < 1.15 * *project.container.radius);
    }

    void theContainerFollowsAHeldPart() {
        const Project project = discsAt({1, 1}, {{-1, 0}, {1, 0}});
        Steering steering(project, {1});
        POISE_NEAR(steering.follow(std::array{Vec3(5, 0, 0)}).radius, 6, 1e-9);
    }

    void aLockedPartNeverMakesWay() {
        Project project = discsAt({1, 1}, {{-1, 0}, {1, 0}});
        project.cylinders[0].locked = true;
        Steering steering(project, {1});
        QVERIFY(steering.follow(std::array{Vec3(-0.5, 0, 0)}).positions[0] == Vec3(-1, 0, 0));
    }
};

POISE_SUITE(SteeringTest)
#include "steering_test.moc"
