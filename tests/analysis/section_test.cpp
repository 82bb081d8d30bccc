#include "core/analysis/regions.h"
#include "core/analysis/section.h"
#include "tests/support/random_bus.h"
#include "tests/support/registry.h"

#include <random>

using namespace poise;

class SectionTest : public QObject {
    Q_OBJECT

    /// The parts' ends lie on a few levels, give or take what the judge forgives, so that many touch.
    static Project randomLayout(std::mt19937& random) {
        const auto among = [&](int count) { return static_cast<double>(random() % static_cast<unsigned>(count)); };
        Project project{.container = {8, 10}, .clearance = {among(2) * 0.25}};
        project.keepOuts = {{"Tube", 1, 2, Vec3(0, 0, among(5) - 2)}};
        for (int index = 0; index < 10; ++index) {
            const double height = 1 + among(3);
            const double z = among(6) - 4 + height / 2 + 4e-9 * (among(3) - 1);
            project.add({.name = std::to_string(index),
                         .radius = 1.5,
                         .height = height,
                         .position = Vec3(among(17) - 8, among(9) - 4, z),
                         .sides = index % 2 == 0 ? std::optional(Sides{3, 2}) : std::nullopt,
                         .angle = 30 * among(6)});
        }
        return project;
    }

private slots:
    void whatIsCutOverlapsOnlyWhereTheJudgeSaysSo() {
        std::mt19937 random(1);
        int heaps = 0;
        for (int trial = 0; trial < 200; ++trial) {
            const Project project = randomLayout(random);
            const Verdict verdict = judge(project);
            const Section section(project, static_cast<double>(random() % 17) / 2 - 4);
            for (std::size_t second = 0; second < project.partCount(); ++second) {
                for (std::size_t first = 0; first < second; ++first) {
                    const Part& a = project.part(first);
                    const Part& b = project.part(second);
                    if (!section.cuts(a) || !section.cuts(b) || radialGap(solidOf(a), solidOf(b)) > -1e-6)
                        continue;
                    ++heaps;
                    QVERIFY(std::ranges::any_of(verdict.violations, [&](const Violation& each) {
                        return each.rule == Rule::Overlap && partsOf(each) == std::vector{first, second} &&
                               section.shows(each, project);
                    }));
                }
            }
        }
        QVERIFY(heaps > 20);
    }

    void aClashIsShownAtItsOwnHeightsAlone() {
        std::mt19937 random(2);
        int missed = 0;
        for (int trial = 0; trial < 200; ++trial) {
            const Project project = randomLayout(random);
            const Section section(project, static_cast<double>(random() % 17) / 2 - 4);
            for (const Violation& violation : judge(project).violations) {
                QVERIFY(Section(project, heightOf(violation, project).value()).shows(violation, project));
                const auto isFarFrom = [&](std::size_t index) {
                    const Part& part = project.part(index);
                    return std::abs(part.position.value().z() - section.z()) > part.height / 2 + 0.26;
                };
                if (std::ranges::any_of(partsOf(violation), isFarFrom)) {
                    ++missed;
                    QVERIFY(!section.shows(violation, project));
                }
            }
        }
        QVERIFY(missed > 20);
    }

    void inAnyPoseCutsOverlapOnlyWhereTheJudgeSaysSo() {
        std::mt19937 random(3);
        int heaps = 0;
        for (int trial = 0; trial < 15; ++trial) {
            const Project project = test::randomBus(random, 28);
            const Verdict verdict = judge(project);
            const Section section(project, static_cast<double>(random() % 300) - 150);
            std::vector<std::vector<Vec2>> cuts;
            for (const Part& part : project.parts()) {
                cuts.push_back(section.outlineOf(convexOf(project, part)));
                const Solid around = solidOf(project, part);
                if (const double depth = around.height / 2 - std::abs(around.position.z() - section.z());
                    std::abs(depth) > 0.5)
                    QVERIFY(section.cuts(part) == (depth > 0) && cuts.back().empty() == (depth < 0));
                for (std::size_t first = 0; first + 1 < cuts.size(); ++first) {
                    if (overlapOf(cuts[first], cuts.back()).empty())
                        continue;
                    ++heaps;
                    QVERIFY(std::ranges::any_of(verdict.violations, [&](const Violation& each) {
                        return each.rule == Rule::Overlap && partsOf(each) == std::vector{first, cuts.size() - 1};
                    }));
                }
            }
        }
        QVERIFY(heaps > 3);
    }

    void inAnyPoseAClashLiesInBothSolids() {
        std::mt19937 random(4);
        std::map<Rule, int> seen;
        for (int trial = 0; trial < 6; ++trial) {
            const Project project = test::randomBus(random, 14);
            for (const Violation& violation : judge(project).violations) {
                QVERIFY(Section(project, heightOf(violation, project).value()).shows(violation, project));
                const auto pair = clashingSolids(violation, project);
                if (!pair)
                    continue;
                ++seen[violation.rule];
                for (const Vec3& point : sharedPointsOf(pair->front(), pair->back())) {
                    for (const Convex& solid : *pair)
                        QVERIFY(gapOf(Convex{{point}}, solid, 1).width < 1e-3);
                }
            }
        }
        for (const Rule rule : {Rule::Overlap, Rule::Panel, Rule::Access, Rule::Wall, Rule::End, Rule::Deck})
            QVERIFY(seen[rule] > 0);
    }

    void twoSpheresClashInALens() {
        // Of radius 5 and 8 apart along (0, 0.6, 0.8), they share a lens of radius 3 around z = 3.2.
        Project project{.container = {40, 20}};
        for (const Vec3& at : {Vec3(0, 0, 0), Vec3(0, 4.8, 6.4)})
            project.add({.radius = 5, .height = 10, .position = at, .ends = Ends::Round});
        const Violation clash = judge(project).violations.at(0);
        POISE_NEAR(heightOf(clash, project).value(), 3.2, 0.1);
        QVERIFY(Section(project, 1.8).shows(clash, project) && !Section(project, 1.3).shows(clash, project));
        for (const Vec2& corner : Section(project, 3).outlineOf(convexOf(project, project.part(0))))
            POISE_NEAR(corner.norm(), 4, 0.02);
    }

    void aPartOnAWallIsAsTallAsItHangs() {
        Project project{.container = {20, {}, Sides{20, 20}}};
        Part box{.height = 1, .position = Vec3::Zero(), .mount = Mount{.allFaces = true}, .sides = Sides{8, 2}};
        box.angle = 90;
        putOn(project, box, Face::ofWall(1));
        QVERIFY(Section(project, 3.9).cuts(box) && !Section(project, 4.1).cuts(box));
    }

    void onAFaceItCutsWhatIsMountedThere() {
        const Project project{.container = {10, 5}, .decks = {{"Main", 0, 2}}};
        QVERIFY(Section(project, 1).cuts(2, 2) && Section(project, -1).cuts(-2, 2));
        QVERIFY(Section(project, 5).cuts(4, 2) && Section(project, -5).cuts(-4, 2));
        QVERIFY(Section(project, 3).cuts(4, 2) && !Section(project, 3).cuts(2, 2));
    }
};

POISE_SUITE(SectionTest)
#include "section_test.moc"
