#include "core/analysis/geometry.h"
#include "core/model/input_error.h"
#include "core/model/pose.h"
#include "core/solver/rounding.h"
#include "tests/solver/cases.h"

using namespace poise;
using namespace poise::test;

class RoundingTest : public QObject {
    Q_OBJECT

    /// The first thing that is wrong with the result; empty if nothing is.
    static QString flawOf(const Project& given, const Rounding& rounding, double step) {
        if (!rounding.project)
            return QString::fromStdString(rounding.obstacle);
        const Project& rounded = *rounding.project;
        if (const Verdict verdict = judge(rounded); !verdict.feasible())
            return QString::fromStdString(describe(verdict.violations.front(), rounded));
        if (given.objective != Objective::Radius && rounded.container != given.container)
            return "the container has changed";
        for (std::size_t index = 0; index < given.partCount(); ++index) {
            const Part& part = rounded.part(index);
            const std::optional<Face> face = poseOf(rounded, part).face;
            const Vec3 own = (face ? frameOf(rounded, *face) : Frame()).toOwn(part.position.value()) / step;
            const bool isRound = (own.array() - own.array().round()).head(face ? 2 : 3).abs().maxCoeff() < 1e-9 &&
                                 (part.turns == Turns::None || part.angle == std::round(part.angle));
            Part putBack = part;
            putBack.position = given.part(index).position;
            putBack.angle = given.part(index).angle;
            putBack.face = given.part(index).face;
            if (putBack != given.part(index) || (part.locked ? part != given.part(index) : !isRound))
                return QString::fromStdString(part.name);
        }
        return {};
    }

    static Project solved(Project project, std::uint64_t steps) {
        applyLayout(solve(project, inSteps(steps)).best.layout, project);
        return project;
    }

private slots:
    void whereThereIsRoomEachPartTakesTheNearestPoint() {
        Project project = discsAt({1, 1}, {{-2.04, 0.27}, {1.68, -0.01}});
        project.container.radius = 4;
        const Project rounded = roundPositions(project, 0.1).project.value();
        QVERIFY(rounded.part(0).position == Vec3(-2, 0.3, 0));
        QVERIFY(rounded.part(1).position == Vec3(1.7, 0, 0));
        QVERIFY(rounded.container == project.container);
        QVERIFY(roundPositions(rounded, 0.1).project == rounded);
    }

    void theContainerGrowsOnlyUnderTheRadiusObjective() {
        // No two points of the grid within 1.03 of the axis are 2.06 apart, as 106.09 is no sum of two squares.
        Project project = discsAt({1.03, 1.03}, {{-1.03, 0}, {1.03, 0}});
        project.container.radius = 2.06;
        const Rounding grown = roundPositions(project, 0.1);
        QCOMPARE(flawOf(project, grown, 0.1), "");
        QVERIFY(containerRadius(grown.project.value()) <= 2.13 + 1e-9);

        project.objective = Objective::Inertia;
        const Rounding refused = roundPositions(project, 0.1);
        QVERIFY(!refused.project);
        QVERIFY(refused.obstacle.starts_with("No valid layout nearby was found on a grid of 0.1 m. In the closest, C"));
    }

    void theExampleGrowsByAtMostTwoPercent() {
        const Project example = readProjectFile(POISE_TESTS_DIR "/../resources/examples/satellite-module.poise");
        const Rounding rounding = roundPositions(example, 1);
        QCOMPARE(flawOf(example, rounding, 1), "");
        QVERIFY(containerRadius(rounding.project.value()) <= 1.02 * containerRadius(example));
    }

    void partsOnSlantedWallsAndPanelsAreRoundOnTheirFaces() {
        Project project{.units = {LengthUnit::Millimetre},
                        .container = {400, 300, {}, 6},
                        .clearance = {7.5, 2.5},
                        .panels = {{"Shear", 300, 380, 7, Vec3(3.3, -1.7, 4.4), 20}}};
        for (int index = 0; index < 8; ++index) {
            const FaceName face = index < 5 ? FaceName{.kind = PlateKind::Wall, .wall = 2U + index % 2U}
                                            : FaceName{PlateKind::Panel, "Shear"};
            project.add({.name = "B" + std::to_string(index),
                         .height = 41,
                         .mount = Mount{.faces = {face}},
                         .sides = Sides{91.0 + 7 * index, 83},
                         .access = {index % 2 * 21.0}});
        }
        project = solved(project, 100);
        const Rounding rounding = roundPositions(project, 1);
        QCOMPARE(flawOf(project, rounding, 1), "");
        // The walls of a hexagon are as long as its radius.
        QCOMPARE(std::remainder(rounding.project.value().container.radius.value(), 2), 0);
        QVERIFY(roundPositions(rounding.project.value(), 1).project == rounding.project);
    }

    void aBoxKeepsItsProportionsUnlessItsWidthIsToBeRound() {
        Project project = blocksAt({{100, 50}}, {{0.2, 0.3}});
        project.container.sides = Sides{401, 360.9};
        QVERIFY(roundPositions(project, 1).project.value().container.sides == Sides({402, 361.8}));
        QVERIFY(roundPositions(project, 1, {}, Proportions::Rounded).project.value().container.sides ==
                Sides({402, 362}));
    }

    void aToleranceFarBelowTheStepIsKeptInEveryState() {
        // Any one step moves the centre by over 15 times the tolerance.
        Project project = discs({0.31, 0.37, 0.41, 0.43, 0.47, 0.53, 0.59, 0.61, 0.67, 0.71, 0.33, 0.39});
        project.objective = Objective::Clearance;
        project.container.radius = 2.6;
        setAllAxes(project, LimitKind::CenterTolerance, 2e-5);
        project.states = {{"Empty", {{"C1", 0.01}}, {.bounds = {{LimitKind::CenterTolerance, {0.004, 0.004}}}}}};
        project = solved(project, 200);
        QCOMPARE(flawOf(project, roundPositions(project, 0.01), 0.01), "");
    }

    void lockedPartsMayTouchEachOther() {
        Project project = discsAt({1, 1, 1.004}, {{-0.997, 0}, {1.003, 0}, {0.003, std::sqrt(2.004 * 2.004 - 1)}});
        project.cylinders[0].locked = project.cylinders[1].locked = true;
        QCOMPARE(flawOf(project, roundPositions(project, 0.1), 0.1), "");
    }

    void aFullStackComesApartOnlyIfItIsOffTheGrid() {
        Project project = discsAt({1, 1}, {{0, 0}, {0, 0}});
        for (const double way : {-1, 1}) {
            Part& part = project.part(way < 0 ? 0 : 1);
            part.height = 0.5;
            part.position = Vec3(0, 0, way / 4);
        }
        QCOMPARE(containerRadius(roundPositions(project, 0.05).project.value()), 1);
        const Rounding apart = roundPositions(project, 0.1);
        QCOMPARE(flawOf(project, apart, 0.1), "");
        QVERIFY(containerRadius(apart.project.value()) >= 2);
    }

    void heightsAreRoundFromTheDatum() {
        Project project = discsAt({1, 1}, {{-2, 0}, {2, 0}});
        project.datum = Datum::Bottom;
        project.cylinders[0].height = 0.25;
        project.cylinders[0].position.value().z() = -0.18;
        project.container.height = project.cylinders[1].height = 1.125;
        const Project rounded = roundPositions(project, 0.25).project.value();
        QCOMPARE(rounded.part(0).position.value().z(), 0.5 - 0.5625);
        // It fills the height, so its z is not free.
        QCOMPARE(rounded.part(1).position.value().z(), 0);
    }

    void plantedLayoutsAreRoundedOrRefused() {
        int rounded = 0;
        for (unsigned seed = 0; seed < 12; ++seed) {
            const Project project = Planter(seed, Planter::Keys::All).plant(7, static_cast<Objective>(seed % 3));
            const Rounding rounding = roundPositions(project, 0.001);
            QCOMPARE(rounding.obstacle.empty(), rounding.project.has_value());
            if (rounding.project) {
                QCOMPARE(flawOf(project, rounding, 0.001), "");
                ++rounded;
            }
        }
        QVERIFY2(rounded >= 10, qPrintable(QString::number(rounded)));
    }

    void badRequestsSayWhy() {
        const Project clash = discsAt({1, 1}, {{-0.8, 0}, {0.8, 0}});
        QCOMPARE(roundPositions(clash, 0.1).obstacle,
                 "Only a valid layout can be rounded, but C1 overlaps C2 by 0.4 m");
        const Project loose = discsAt({1, 1}, {{-2.01, 0}, {2, 0}});
        for (const double step : {0.0, -1.0, 1e-12, std::nan("")})
            QVERIFY_THROWS_EXCEPTION(InputError, roundPositions(loose, step));
        StopSignal stop;
        stop.raise();
        QVERIFY(!roundPositions(loose, 0.1, stop).project);
    }
};

POISE_SUITE(RoundingTest)
#include "rounding_test.moc"
