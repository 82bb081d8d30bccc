#include "core/analysis/easing.h"
#include "core/analysis/impossibility.h"
#include "tests/support/discs.h"
#include "tests/support/planted.h"
#include "tests/support/registry.h"

using namespace poise;
using namespace poise::test;

class ImpossibilityTest : public QObject {
    Q_OBJECT

    static void expectCause(const Project& project, const std::string& kind, double needed, const char* words) {
        const std::vector<Impossibility> causes = findImpossibilities(project);
        QCOMPARE(causes.size(), 1U);
        QCOMPARE(causes[0].kind, kind);
        POISE_NEAR(causes[0].needed.value_or(-1), needed, 1e-9);
        QVERIFY2(QString::fromStdString(causes[0].message).contains(words), causes[0].message.c_str());
    }

private slots:
    void massOverTheLimit() {
        Project project = discs({1, 2});
        project.fixedMasses = {{"Frame", 3}};
        project.limits.set({LimitKind::MassMax}, 7);
        expectCause(project, "massMax", 8, "at least 8 kg");
    }

    void ownInertiaAboveTheMaximum() {
        Project project = discs({1, 2});
        project.limits.set({LimitKind::InertiaMax, 2}, 8);
        expectCause(project, "inertiaMax", 0.5 + 8, "own inertia");
    }

    void aMaximumBelowTheMinimum() {
        Project project = discs({1, 1});
        project.limits.bounds = {{{LimitKind::InertiaMax, 0}, 8}, {{LimitKind::InertiaMin, 0}, 9}};
        expectCause(project, "inertiaMax", 9, "below the minimum");
    }

    void aTargetOutOfReach() {
        Project project = discs({1, 1});
        project.container = {3, 4};
        setAllAxes(project, LimitKind::CenterTolerance, 0.1);
        project.limits.centerTarget = {5, 0, 1.5};
        expectCause(project, "centerTolerance", 0.5, "no higher than 1 m");
        project.limits.centerTarget.z() = 0;
        project.objective = Objective::Inertia;
        expectCause(project, "centerTolerance", 2, "no higher than 3 m");
    }

    void lockedPartsInConflict() {
        Project project = discsAt({1, 1, 1}, {{0, 0}, {0, 0}, {1.5, 0}});
        project.cylinders[1].locked = project.cylinders[2].locked = true;
        expectCause(project, "overlap", 0.5, "C2 overlaps C3");
        QCOMPARE(findImpossibilities(project)[0].cylinders, (std::vector<std::size_t>{1, 2}));
    }

    void aPartThatFitsOnNoFace() {
        Project project = discs({1});
        project.container.height = 3;
        project.decks = {{"Deck", 0.7, 0.2}};
        project.cylinders[0].mount = Mount{.side = Side::Top};
        expectCause(project, "mount", 1, "0.7 m");
        project.cylinders[0].mount = Mount{};
        QVERIFY(findImpossibilities(project).empty());
    }

    void aDeckFlushWithTheFloorIsUsable() {
        for (int thickness = 1; thickness < 100; ++thickness) {
            Project project = discs({1});
            project.container.height = 1.3;
            project.decks = {{"Base", -0.65 - thickness / 2000.0, thickness / 1000.0}};
            project.cylinders[0].mount = Mount{};
            QVERIFY(findImpossibilities(project).empty());
        }
    }

    void aContainerThatIsTooSmall() {
        Project project = discs({1, 2});
        project.objective = Objective::Clearance;
        project.container.radius = 2.5;
        expectCause(project, "wall", 3, "at least 3 m");
    }

    void nothingIsImpossibleWhereALayoutExists() {
        for (unsigned seed = 0; seed < 300; ++seed)
            QVERIFY(findImpossibilities(Planter(seed).plant(1 + seed % 5, static_cast<Objective>(seed % 3))).empty());
    }

    void easedLimitsAreRoundAndMet() {
        QCOMPARE(looserRoundValue(LimitKind::InertiaMax, 5.48712), 5.488);
        QCOMPARE(looserRoundValue(LimitKind::InertiaMin, 548799), 548700);
        for (unsigned seed = 0; seed < 50; ++seed) {
            Project project = Planter(seed).plant(5);
            for (auto& [id, bound] : project.limits.bounds)
                bound *= definitionOf(id.kind).sense == Sense::AtLeast ? 2 : 0.5;
            const std::vector<Easing> easings = easingsFor(judge(project));
            QCOMPARE(easings.size(), judge(project).violations.size());
            for (const Easing& easing : easings)
                project.limits.set(easing.limit, easing.to);
            QVERIFY(judge(project).feasible());
        }
    }
};

POISE_SUITE(ImpossibilityTest)
#include "impossibility_test.moc"
