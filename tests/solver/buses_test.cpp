#include "core/analysis/geometry.h"
#include "core/analysis/lower_bound.h"
#include "core/analysis/moment_state.h"
#include "core/analysis/validation.h"
#include "core/solver/explanation.h"
#include "core/solver/placement.h"
#include "core/solver/repair.h"
#include "core/solver/soft/relaxer.h"
#include "core/solver/steering.h"
#include "core/solver/workable.h"
#include "tests/solver/cases.h"
#include "tests/support/random_bus.h"

using namespace poise;
using namespace poise::test;

class BusesTest : public QObject {
    Q_OBJECT

    /// A random bus without the parts that break a rule, and with limits that its layout meets.
    static Project planted(unsigned seed, Objective objective) {
        std::mt19937 random(seed);
        Project project = randomBus(random, 12);
        project.objective = objective;
        for (Verdict verdict = judge(project); !verdict.feasible(); verdict = judge(project)) {
            const std::string name = project.part(verdict.violations.back().part()).name;
            project.erasePartsIf([&](const Part& part) { return part.name == name; });
        }
        for (Part& part : project.parts()) {
            part.turns = allTurns.at(random() % allTurns.size());
            part.power = static_cast<double>(random() % 10);
            part.centerOffset.x() = random() % 3 == 0 ? 9 : 0;
            part.locked = random() % 10 == 0;
            if (part.face && part.face->kind == PlateKind::Deck)
                project.decks[0].powerMax = project.decks[0].powerMax.value_or(0) + part.power;
        }
        if (seed % 3 == 0 && project.partCount() > 1) {
            const double apart = (project.part(0).position.value() - project.part(1).position.value()).norm();
            project.distances = {{{project.part(0).name, project.part(1).name}, 0.5 * apart, 1.5 * apart}};
            project.states = {{"Light", {{project.part(0).name, 0.8}}}};
            project.uncertainty = {.massPercent = 1};
        }
        const MassProperties whole = massProperties(project);
        project.limits.centerTarget = whole.center;
        setAllAxes(project, LimitKind::CenterTolerance, 40);
        project.limits.set({LimitKind::InertiaMax, 2}, 2 * whole.inertia.z());
        return project;
    }

    /// Square boxes for the walls of a square container that is as high as they are wide.
    static Project wallBoxes(int count) {
        Project project{.container = {.height = 2, .sides = Sides{9, 9}}};
        for (int index = 0; index < count; ++index)
            project.add({.name = std::to_string(index), .mount = Mount{.allFaces = true}, .sides = Sides{2, 2}});
        return project;
    }

private slots:
    void fourBoxesOnTheWallsMakeAPinwheel() {
        // Each is 2 × 1 from above, so a square of 3 holds four.
        const SolveSummary summary = solve(wallBoxes(4), inSteps(600));
        QCOMPARE(faultOf(wallBoxes(4), summary.best.layout), "");
        QVERIFY(summary.best.value <= 3 / std::sqrt(2) * (1 + 1e-7));
    }

    void twoSpheresNestAcrossTheDiagonal() {
        Project project{.container = {.height = 3, .sides = Sides{5, 5}}};
        for (const char* name : {"A", "B"})
            project.add({.name = name, .height = 2, .ends = Ends::Round});
        // Their middles are 1 apart in z, and so √3 along the floor's diagonal.
        POISE_NEAR(solve(project, inSteps(200)).best.value, std::sqrt(3) / 2 + std::sqrt(2), 1e-7);
    }

    void sevenDiscsFillAHexagon() {
        Project project = discs(std::vector(7, 1.0));
        project.container.corners = 6;
        POISE_NEAR(solve(project, inSteps(500)).best.value, 2 + 2 / std::sqrt(3), 1e-7);
    }

    void theKeptLayoutsAreValidAndBelowFriedmansRadii() {
        // His octagon has a side of 1.8976.
        for (const auto& [name, published] :
             {std::pair("squares-19-in-6-gon", 2.9391), std::pair("squares-13-in-8-gon", 2.47933)}) {
            const Project project = caseNamed(QStringLiteral("records/") + name);
            QVERIFY(judge(project).feasible() && containerRadius(project) < published);
        }
    }

    void theEnergyHasItsGradientAndTheJudgesMoments() {
        for (unsigned seed = 0; seed < 16; ++seed) {
            std::mt19937 random(seed);
            Project project = randomBus(random, 9);
            project.objective = objectives.at(seed % 4);
            project.part(0).centerOffset = {5, -3, 8};
            setAllAxes(project, LimitKind::ProductMax, 10);
            const Problem problem = problemOf(project, 0);
            Arrangement point(problem);
            Random noise(seed);
            nudge(problem, point, 0.3, noise);
            point.size() -= problem.goal->widensGaps() ? 0.2 : 0;
            Energy energy(problem);
            energy.softness = {.pressure = 0.3, .padding = 0.01 * (seed / 4 % 2), .tether = 0.1};
            energy.setAnchors(Arrangement(problem));
            energy.setPoses(point);
            std::vector<double> gradient(point.values.size());
            std::vector<double> unused = gradient;
            energy.evaluate(point.values.data(), gradient.data());
            energy.contacts().settle(point);
            const MomentVector moments =
                momentVector(judge(withLayout(project, layoutOf(project, problem, point))).whole);
            for (std::size_t k = 0; k < momentCount; ++k)
                POISE_NEAR(energy.limits().moments(0)[k], moments[k], 1e-6);
            std::vector<std::size_t> variables{point.sizeIndex()};
            for (std::size_t body = 0; body < problem.movable; ++body)
                variables.insert(variables.end(), {2 * body, 2 * body + 1, point.zIndex() + body});
            for (const std::size_t index : variables) {
                std::vector<double> values = point.values;
                values[index] += 1e-6;
                const double above = energy.evaluate(values.data(), unused.data());
                values[index] -= 2e-6;
                POISE_NEAR(gradient[index], (above - energy.evaluate(values.data(), unused.data())) / 2e-6, 1e-4);
            }
        }
    }

    void plantedBusesAreSolvedAndNoProofDeniesThem() {
        for (unsigned seed = 0; seed < 16; ++seed) {
            const Project project = planted(seed, objectives.at(seed % 4));
            QCOMPARE(faultOf(project, currentLayout(project)), "");
            QVERIFY(findImpossibilities(project).empty());
            const SolveSummary summary = solve(project, inSteps(400));
            QVERIFY2(summary.best.feasible, qPrintable(QString::number(seed) + faultOf(project, summary.best.layout)));
            const Project solved = withLayout(project, summary.best.layout);
            QVERIFY(!firstFlaw(solved) && judge(solved).feasible());
            QVERIFY(radiusLowerBound(project) <= containerRadius(solved) * (1 + 1e-9));
        }
    }

    void aLockedPartHoldsItsWall() {
        Project project = wallBoxes(3);
        project.part(0).position = Vec3::Zero();
        putOn(project, project.part(0), Face::ofWall(0));
        project.part(0).locked = true;
        const SolveSummary summary = solve(project, inSteps(200));
        QCOMPARE(faultOf(project, summary.best.layout), "");
        POISE_NEAR(summary.best.value, 9 / std::sqrt(2), 1e-9);
        QVERIFY(summary.ending == Ending::Optimal);
    }

    void hotPartsAreDealtToThePlatesThatTakeThem() {
        // Only 7 + 3, 6 + 4 and 5 + 5 will do.
        Project project = wallBoxes(6);
        project.container.walls = {{.powerMax = 10}, {.powerMax = 10}, {.powerMax = 10}, {.powerMax = 0}};
        for (std::size_t index = 0; index < 6; ++index)
            project.part(index).power = std::array{7, 6, 5, 5, 4, 3}.at(index);
        QVERIFY(judge(withAllPlaced(project)).feasible());
        QCOMPARE(faultOf(project, solve(project, inSteps(200)).best.layout), "");
    }

    void aFreeTurnFitsARodThatNoQuarterTurnDoes() {
        Project project{.objective = Objective::Inertia, .container = {.height = 4, .sides = Sides{4, 4}}};
        project.add({.name = "Rod",
                     .radius = 0.1,
                     .height = 5,
                     .mount = Mount{.allFaces = true},
                     .turns = Turns::Free,
                     .up = Up::X});
        QCOMPARE(faultOf(project, solve(project, inSteps(300)).best.layout), "");
    }

    void repairMovesAClashApartAlongTheWall() {
        Project project = wallBoxes(2);
        for (std::size_t index = 0; index < 2; ++index) {
            project.part(index).position = Vec3(0, 1.6 * static_cast<double>(index), 0);
            putOn(project, project.part(index), Face::ofWall(0));
        }
        const Layout layout = repair(project).layout;
        QCOMPARE(faultOf(project, layout), "");
        POISE_NEAR((layout.positions[0] - Vec3(4, -0.2, 0)).norm(), 0, 1e-2);
        POISE_NEAR(layout.radius, 9 / std::sqrt(2), 1e-9);
    }

    void aRepairThatChangesFacesKeepsItsPartsOnTheirWalls() {
        // Five boxes of 2 cannot share a wall of 9.
        Project project = wallBoxes(5);
        for (Part& part : project.parts()) {
            part.position = Vec3::Zero();
            putOn(project, part, Face::ofWall(0));
        }
        QCOMPARE(faultOf(project, repair(project).layout), "");
    }

    void aHalfTurnChangesNoEnergy() {
        for (unsigned seed = 0; seed < 40; ++seed) {
            std::mt19937 random(seed);
            Project project = randomBus(random, 8);
            const auto energyOf = [&] {
                const Problem problem = problemOf(project, 0);
                Arrangement point(problem);
                Relaxer relaxer(problem, [] { return false; });
                return relaxer.relax(point, {.iterations = 0});
            };
            const double before = energyOf();
            for (Part& part : project.parts())
                part.angle += part.needsAccess() ? 0 : 180;
            POISE_NEAR(energyOf(), before, 1e-9);
        }
    }

    void aHeldPartChangesItsWallAndRidesOnIt() {
        const Project project = withAllPlaced(wallBoxes(3));
        Steering steering(project, {0});
        const std::array<Vec3, 1> position{Vec3(0, 4, 0)};
        const std::array<std::optional<Face>, 1> face{Face::ofWall(1)};
        Layout layout;
        for (int frame = 0; frame < 100 && !steering.settled(); ++frame)
            layout = steering.follow(position, {}, face);
        QCOMPARE(faultOf(project, layout), "");
        QVERIFY(layout.faces[0] == face[0] && layout.positions[0].x() == 0 && layout.radius < containerRadius(project));
    }

    void aPanelCanBeWhatHoldsALayout() {
        Project project = discs({1});
        project.container.sides = Sides{9, 9};
        project.panels = {{"Shear", 50, 1, 0.2}};
        const Project solved = withLayout(project, solve(project, inSteps(100)).best.layout);
        POISE_NEAR(solved.container.sides.value().width, 4.2, 1e-7);
        QCOMPARE(std::ranges::count(explain(solved).contacts, Contact::With::Panel, &Contact::with), 1);
    }

    void thePapersMethodsRefuseByName() {
        for (const Method method : {Method::Ralg, Method::Ipopt}) {
            std::string refusal;
            try {
                solve(wallBoxes(1), inSteps(1, method));
            } catch (const InputError& error) {
                refusal = error.what();
            }
            QVERIFY(refusal.find("parts on walls or panels") != std::string::npos);
        }
    }
};

POISE_SUITE(BusesTest)
#include "buses_test.moc"
