#include "core/analysis/section.h"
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

    void onAFaceItCutsWhatIsMountedThere() {
        const Project project{.container = {10, 5}, .decks = {{"Main", 0, 2}}};
        QVERIFY(Section(project, 1).cuts(2, 2) && Section(project, -1).cuts(-2, 2));
        QVERIFY(Section(project, 5).cuts(4, 2) && Section(project, -5).cuts(-4, 2));
        QVERIFY(Section(project, 3).cuts(4, 2) && !Section(project, 3).cuts(2, 2));
    }
};

POISE_SUITE(SectionTest)
#include "section_test.moc"
