#include "core/analysis/impossibility.h"
#include "core/analysis/judge.h"
#include "core/analysis/lower_bound.h"
#include "core/analysis/unit_conversion.h"
#include "core/analysis/validation.h"
#include "tests/support/discs.h"
#include "tests/support/planted.h"
#include "tests/support/registry.h"

#include <numbers>

using namespace poise;
using namespace poise::test;

class ShapesTest : public QObject {
    Q_OBJECT

    static constexpr double root2 = std::numbers::sqrt2;
    std::mt19937 m_random{1};

    double between(double low, double high) { return std::uniform_real_distribution(low, high)(m_random); }

    Footprint anyFootprint() {
        const double kind = between(0, 3);
        const Vec2 halfSides = kind < 1 ? Vec2(0, 0) : Vec2(between(0.1, 1), between(0.1, 1));
        return {
            {between(-2, 2), between(-2, 2)}, halfSides, kind < 2 ? between(0.1, 1) : 0, directionAt(between(0, 360))};
    }

private slots:
    void quarterTurnsAreExact() {
        QVERIFY(directionAt(90) == Vec2(0, 1) && directionAt(-180) == Vec2(-1, 0) && directionAt(990) == Vec2(0, -1));
        POISE_NEAR(directionAt(-210).y(), 0.5, 1e-15);
        QCOMPARE(normalAngle(-90), 270.0);
    }

    void gapsByHand() {
        const Footprint square{.halfSides = {1, 1}};
        POISE_NEAR(gapOf(square, square.movedTo({5, 6})).width, 5, 1e-15);
        POISE_NEAR(gapOf(square, square.movedTo({1.5, 1})).width, -0.5, 1e-15);
        POISE_NEAR(gapOf(square, square.movedTo({3, 0.5}).turnedTo(45)).width, 2 - root2, 1e-15);
        POISE_NEAR(gapOf(square, {.center = {4, 5}, .radius = 2}).width, 3, 1e-15);
        POISE_NEAR(gapOf({.center = {0.2, 0.7}, .radius = 2}, square).width, -2.3, 1e-15);
        // A cross, in which no corner lies inside the other.
        POISE_NEAR(gapOf({.halfSides = {3, 1}}, {.halfSides = {0.5, 4}}).width, -3.5, 1e-15);
        POISE_NEAR((meetingPoint(square, square.movedTo({2, 1})) - Vec2(1, 0.5)).norm(), 0, 1e-15);
    }

    void twoFootprintsMeetHalfWayAcrossTheirGap() {
        POISE_NEAR(
            (meetingPoint({.center = {5, 7}, .radius = 1}, {.center = {8, 7}, .radius = 1}) - Vec2(6.5, 7)).norm(), 0,
            1e-14);
        const Vec2 shift(30, -20);
        for (int round = 0; round < 200; ++round) {
            const Footprint first = anyFootprint();
            const Footprint second = anyFootprint();
            const Vec2 point = meetingPoint(first, second);
            const Vec2 shifted =
                meetingPoint(first.movedTo(first.center + shift), second.movedTo(second.center + shift));
            POISE_NEAR((shifted - shift - point).norm(), 0, 1e-9);
            if (const double gap = gapOf(first, second).width; gap > 0) {
                POISE_NEAR(first.distanceTo(point), gap / 2, 2e-3);
                POISE_NEAR(second.distanceTo(point), gap / 2, 2e-3);
            }
        }
        const Footprint byTheWall{.center = {3, 2}, .halfSides = {0.5, 0.5}};
        POISE_NEAR((Enclosure(Sides{8, 8}).meetingPoint(byTheWall) - Vec2(4, 2)).norm(), 0, 1e-14);
    }

    /// The gap of convex shapes is the widest one between their shadows on any line.
    void aGapIsTheWidestBetweenShadows() {
        for (int round = 0; round < 200; ++round) {
            const Footprint first = anyFootprint();
            const Footprint second = anyFootprint();
            const auto shadowGap = [&](const Vec2& line) {
                return line.dot(first.center - second.center) - first.halfWidthAlong(line) -
                       second.halfWidthAlong(line);
            };
            const Gap gap = gapOf(first, second);
            POISE_NEAR(shadowGap(gap.direction), gap.width, 1e-12);
            for (int degrees = 0; degrees < 360; degrees += 3)
                QVERIFY(shadowGap(directionAt(degrees)) <= gap.width + 1e-12);
        }
    }

    void areaSpreadAndReachAreThoseOfTheOutline() {
        for (int round = 0; round < 20; ++round) {
            const Footprint footprint = anyFootprint();
            const std::vector<Vec2> points = polygonOf(footprint.outline(), 0.5);
            double area = 0;
            double reach = 0;
            Vec2 second = Vec2::Zero();
            for (std::size_t index = 0; index < points.size(); ++index) {
                const Vec2 a = footprint.toOwn(points[index] - footprint.center);
                const Vec2 b = footprint.toOwn(points[(index + 1) % points.size()] - footprint.center);
                area += leftOf(a).dot(b) / 2;
                second += leftOf(a).dot(b) / 12 * (a.cwiseAbs2() + a.cwiseProduct(b) + b.cwiseAbs2());
                reach = std::max(reach, points[index].norm());
                POISE_NEAR(footprint.distanceTo(points[index]), 0, 1e-12);
            }
            POISE_NEAR(footprint.area(), area, 1e-4);
            POISE_NEAR(footprint.reach(), reach, 1e-4);
            POISE_NEAR((footprint.spread() - second / area).norm(), 0, 1e-4);
        }
    }

    void anEnclosureJustHoldsWhatItSays() {
        for (int round = 0; round < 200; ++round) {
            const Enclosure enclosure = round % 2 == 0 ? Enclosure(2.5) : Enclosure(Sides{5, 6});
            const Footprint footprint = anyFootprint();
            POISE_NEAR(enclosure.resized(enclosure.radiusToHold(footprint)).beyond(footprint), 0, 1e-12);
            POISE_NEAR(enclosure.beyond(footprint.movedTo(enclosure.nearestInside(footprint))),
                       std::min(enclosure.beyond(footprint), 0.0), 1e-12);
            POISE_NEAR(enclosure.radiusForArea(enclosure.floor(0.3).area(), 0.3), enclosure.radius(), 1e-12);
        }
    }

    void aBoxsInertiaTurnsWithIt() {
        Project project = blocksAt({{4, 2}}, {{0, 0}});
        project.boxes[0].weight = {1.5, Weight::Kind::Density};
        QVERIFY(massProperties(project).inertia.isApprox(Vec3(5, 17, 20)));
        project.boxes[0].angle = 30;
        const MassProperties whole = massProperties(project);
        QVERIFY(whole.inertia.isApprox(Vec3(8, 14, 20)));
        POISE_NEAR(whole.products.x(), 3 * std::numbers::sqrt3, 1e-12);
        POISE_NEAR(whole.angles.x(), 30, 1e-12);
    }

    void theWallMeetsTheFarthestPoint() {
        Project project = blocksAt({{4, 2}}, {{1, 3}});
        project.container.radius = 4.5;
        POISE_NEAR(judge(project).violations.at(0).amount, 0.5, 1e-15);
        project.container = {.sides = Sides{5.5, 7}};
        project.clearance.wall = 0.1;
        QCOMPARE(judge(project).radius, std::hypot(5.5, 7) / 2);
        POISE_NEAR(judge(project).violations.at(0).amount, 0.6, 1e-15);
        project.boxes[0].angle = 90;
        POISE_NEAR(judge(project).violations.at(0).amount, 1.6, 1e-15);
    }

    void boxesCountOnAfterTheCylinders() {
        Project project = blocksAt({{2, 2}}, {{1.5, 0}});
        QCOMPARE(project.add({.name = "Tank", .position = Vec3::Zero()}), 0U);
        QCOMPARE(describe(judge(project).violations.at(0), project), "Tank overlaps B1 by 0.5 m");
        QCOMPARE(partsOf(judge(project).violations.at(0)), (std::vector<std::size_t>{0, 1}));
    }

    void aLayoutScalesABoxContainer() {
        Project project = blocks({{1, 1}});
        project.container.sides = Sides{8, 6};
        applyLayout({{Vec3::Zero()}, 2.5, {90}}, project);
        QVERIFY(project.container == (Container{.sides = Sides{4, 3}}));
        QCOMPARE(project.boxes[0].angle, 90.0);
        const Project converted = inUnits(project, {LengthUnit::Centimetre});
        QVERIFY(converted.container.sides == (Sides{400, 300}) && converted.boxes[0].sides == (Sides{100, 100}));
    }

    void lowerBoundsByHand() {
        POISE_NEAR(radiusLowerBound(blocks({{6, 8}})), 5, 1e-12);
        // Two squares fit best side by side.
        POISE_NEAR(radiusLowerBound(blocks({{2, 2}, {2, 2}})), std::sqrt(5.0), 1e-12);
        Project tiles = blocks(std::vector(12, Sides{1, 1}));
        tiles.container.sides = Sides{40, 30};
        POISE_NEAR(radiusLowerBound(tiles), 2.5, 1e-12);
        Project beside = blocks({{6, 2}});
        beside.keepOuts = {{.name = "Core", .sides = Sides{4, 5}}};
        POISE_NEAR(radiusLowerBound(beside), 5, 1e-12);
    }

    void noProofContradictsAPlantedLayout() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            const Project project =
                Planter(seed, Planter::Keys::Mixed).plant(1 + seed % 5, static_cast<Objective>(seed % 3));
            QVERIFY(!firstFlaw(project) && judge(project).feasible());
            QVERIFY(radiusLowerBound(project) <= containerRadius(project) * (1 + 1e-12));
            QVERIFY(findImpossibilities(project).empty());
        }
    }

    void aBoxThatMayNotTurnCanBeImpossible() {
        Project project = blocks({{4, 1}});
        project.objective = Objective::Inertia;
        project.container.sides = Sides{2, 5};
        project.limits.set({LimitKind::InertiaMax, 1}, 1);
        QVERIFY(findImpossibilities(project).empty());
        project.boxes[0].turns = Turns::None;
        const std::vector<Impossibility> causes = findImpossibilities(project);
        QCOMPARE(causes.size(), 2U);
        QCOMPARE(causes[0].message,
                 "The parts cannot fit a container of 2 × 5 m. It would have to be at least 4 × 10 m.");
        QCOMPARE(causes[1].needed, 5.667);
    }

    void flawsNameTheSide() {
        Project project = blocks({{4, -1}});
        QCOMPARE(firstFlaw(project).value_or(Flaw{}).path, "boxes[0].width");
        project.cylinders = {{.name = "B1"}};
        QCOMPARE(firstFlaw(project).value_or(Flaw{}).path, "boxes[0].name");
        project.container = {.radius = 1, .sides = Sides{}};
        QCOMPARE(firstFlaw(project).value_or(Flaw{}).path, "container.radius");
    }
};

POISE_SUITE(ShapesTest)
#include "shapes_test.moc"
