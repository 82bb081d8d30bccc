#include "tests/ui/support/editor.h"

#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>

namespace poise::test {

class HoldingTest : public QObject {
    Q_OBJECT

    /// The centre of `threeParts` is at (−25, 75); without C it is at (−50, 0).
    static Project withEmptyC() {
        Project project = threeParts();
        project.states = {{"Empty", {{"C", 0}}}};
        return project;
    }

    static QString why(Editor& editor) {
        QStringList lines;
        const auto& list = editor.find<QListWidget>("Reasons");
        for (int row = 0; row < list.count(); ++row)
            lines << list.item(row)->text();
        return lines.join(u'\n');
    }

    /// The strongest colour on a short upright cut through that point of the cross-section.
    static QColor inkAt(Editor& editor, const Vec3& point) {
        const QImage image = editor.section.grab().toImage();
        const QPoint at = editor.section.pixelOf(point).toPoint();
        QColor darkest = Qt::white;
        for (int down = -2; down <= 2; ++down) {
            const QColor color = image.pixelColor(at + QPoint(0, down));
            darkest = color.green() < darkest.green() ? color : darkest;
        }
        return darkest;
    }

private slots:
    void nothingShowsUntilItIsUsed() {
        Editor editor(threeParts());
        QVERIFY(!editor.offersPage("States") && !editor.offersPage("Distances"));
        for (const QString name : {"State", "Mass sigma", "Mass state", "Mass uncertainty", "Part mass"})
            QVERIFY2(!editor.find<QWidget>(name).isVisible(), qPrintable(name));
        editor.clickPart(0);
        QVERIFY(editor.find<QWidget>("Part mass").isVisible());
        QVERIFY(!editor.find<QWidget>("Part angle").isVisible());
        QVERIFY(!editor.find<QWidget>("Part mass in state 1").isVisible());
        editor.key("Esc");
        QVERIFY(editor.find<QWidget>("Container height").isVisible());
    }

    void uncertaintyGivesSigmasAndReserves() {
        Editor editor(threeParts());
        editor.enter("Mass uncertainty", "10 %");
        // √(0.1² + 0.2² + 0.3²) = 0.374.
        QCOMPARE(editor.number("Mass sigma"), 0.37);
        editor.enter("Mass maximum", "7");
        QCOMPARE(editor.text("Mass margin"), "✕ 2.6 σ");
        editor.enter("Sigmas in reserve", "2");
        QCOMPARE(editor.text("Mass margin"), "2.6 σ");
        editor.enter("Centre uncertainty", "-1");
        QVERIFY2(editor.notice().contains("center must"), qPrintable(editor.notice()));

        // Of the variance of x, A has (0.1 · 125)², B (0.2 · 25)² and C (0.3 · 25)².
        editor.enter("Centre x tolerance", "40");
        POISE_SOON(why(editor).contains("A (66%), C (24%), B (11%)"));
        editor.clickPart(2);
        editor.enter("Part mass uncertainty", "0");
        QCOMPARE(editor.number("Mass sigma"), 0.22);
        editor.enter("Part mass uncertainty", "");
        QVERIFY(!editor.project().part(2).massSigma);
    }

    void aFixedMassHasSigmasAndStates() {
        Editor editor(withEmptyC());
        editor.menu({"Edit", "Add fixed mass"});
        editor.enter("Fixed mass mass uncertainty", "500 g");
        QCOMPARE(editor.number("Mass sigma"), 0.5);
        editor.enter("Fixed mass mass in state 1", "4");
        editor.enterCell("Fixed masses", 0, column::Name, "Ballast");
        QVERIFY(editor.project().states[0].masses == (std::map<std::string, double>{{"Ballast", 4}, {"C", 0}}));
        editor.key("Del");
        QVERIFY(editor.project() == withEmptyC());
        QVERIFY(!editor.find<QWidget>("Fixed mass mass").isVisible());
    }

    void aStateIsMadeRenamedAndDeleted() {
        Editor editor(threeParts());
        editor.menu({"Edit", "Add state"});
        editor.enterCell("States", 0, column::Name, "Empty");
        editor.clickPart(2);
        editor.enter("Part mass in state 1", "0");
        QVERIFY(editor.project() == withEmptyC());
        editor.choose("State", "1: Empty");
        QCOMPARE(editor.number("Mass"), 3.0);
        editor.clickItem(editor.find<ui::ItemTable>("States"), 0);
        editor.key("Del");
        QVERIFY(editor.project() == threeParts() && !editor.offersPage("States"));
        QCOMPARE(editor.number("Mass"), 6.0);
    }

    void eachRowShowsItsWorstState() {
        Editor editor(withEmptyC());
        editor.enter("Centre x tolerance", "40");
        editor.enter("Centre y tolerance", "80");
        QCOMPARE(editor.number("Centre x"), -50.0);
        QCOMPARE(editor.text("Centre x state"), "1");
        QCOMPARE(editor.text("Centre x margin"), "✕ 10");
        QCOMPARE(editor.number("Centre y"), 75.0);
        QCOMPARE(editor.text("Centre y state"), "");
        POISE_SOON(why(editor).contains("in Empty is missed by 10 mm. This layout would meet 50 mm in place of 40"));
        editor.choose("State", "As given");
        QCOMPARE(editor.text("Centre x margin"), "15");
    }

    void aStateHasLimitsOfItsOwn() {
        Editor editor(withEmptyC());
        editor.enter("Centre x tolerance", "40");
        editor.choose("State", "1: Empty");
        editor.enter("Centre x target", "-45");
        editor.enter("Centre x tolerance", "2");
        QCOMPARE(editor.text("Centre x margin"), "✕ 3");
        editor.menu({"Optimize", "Ease"});
        QCOMPARE(limitsIn(editor.project(), 0).bound({LimitKind::CenterTolerance, 0}), 5.0);
        QCOMPARE(editor.project().limits.bound({LimitKind::CenterTolerance, 0}), 40.0);
        editor.enter("Mass maximum", "2");
        QVERIFY(editor.notice().contains("cannot be met in Empty"));
        editor.clickButton("Ease the limit");
        QCOMPARE(limitsIn(editor.project(), 0).bound({LimitKind::MassMax}), 3.0);
        QVERIFY(!editor.project().limits.bound({LimitKind::MassMax}));
        editor.enter("Mass maximum", "");
        editor.enter("Centre x target", "0");
        editor.enter("Centre x tolerance", "40");
        QVERIFY(editor.project().states == withEmptyC().states);
    }

    void anUnevenCylinderTurns() {
        Editor editor(threeParts());
        editor.clickPart(2);
        editor.enter("Part own centre x", "2 cm");
        QCOMPARE(editor.number("Centre x"), -15.0);
        editor.section.setFocus();
        editor.key("R");
        QCOMPARE(editor.number("Centre y"), 85.0);
        QVERIFY(editor.section.turnHandle());
        editor.choose("Part turns", "Never");
        QCOMPARE(editor.project().part(2).turns, Turns::None);
        // An even solid has 3 · (3 · 50² + 100²) / 12 about x and y.
        editor.enter("Part inertia z", "0.003");
        QVERIFY(editor.project().part(2).inertia.value().isApprox(Vec3(4375, 4375, 3000)));
        editor.enter("Part inertia z", "");
        QVERIFY(!editor.project().part(2).inertia);
    }

    void anEntryGoesToTheWholeSelection() {
        Editor editor(threeParts());
        editor.key("Ctrl+A");
        QCOMPARE(editor.find<QLineEdit>("Part mass").placeholderText(), "various");
        QCOMPARE(editor.find<QLineEdit>("Part radius").text(), "50");
        editor.enter("Part mass", "5");
        QCOMPARE(editor.number("Mass"), 15.0);
    }

    void theWindowKeepsStillWhenAFieldTurnsBold() {
        Project project = withEmptyC();
        project.states[0].limits.centerTarget = Vec3(-50, 0, 0);
        Editor editor(project);
        QApplication::processEvents();
        const int width = editor.section.width();
        editor.choose("State", "1: Empty");
        QTest::qWait(20);
        QVERIFY(editor.find<QWidget>("Centre x target").font().bold());
        QCOMPARE(editor.section.width(), width);
    }

    void aRuleIsMadeFromTwoPartsAndDrawn() {
        Editor editor(threeParts());
        editor.clickPart(0);
        editor.key("Ctrl+K");
        QVERIFY(editor.notice().contains("Select two parts"));
        const Vec3 between(-60, 90, 0);
        const QColor floor = inkAt(editor, between);
        editor.clickPart(2, Qt::ControlModifier);
        editor.key("Ctrl+K");
        // They are 150·√2 apart.
        QVERIFY(editor.project().distances == (std::vector<DistanceRule>{{{"A", "C"}, std::nullopt, 212.2}}));
        QVERIFY(inkAt(editor, between).green() < floor.green() - 40 && inkAt(editor, between).saturation() < 100);
        editor.type("20 cm");
        editor.key("Return");
        QApplication::processEvents();
        QCOMPARE(editor.project().distances[0].max, 200.0);
        QCOMPARE(editor.text("Verdict"), "✕ 1 violation");
        const QColor broken = inkAt(editor, Vec3(-105, 45, 0));
        QVERIFY(broken.red() > 2 * broken.green());
        POISE_SOON(why(editor).contains("distance from A to C is missed by 12.1 mm"));
        editor.document.select({});
        editor.clickItem(editor.find<ui::ItemTable>("Distances"), 0);
        QCOMPARE(editor.document.selection(), (ui::Indices{0, 2}));
        editor.enterCell("Distances", 0, 2, "300");
        QVERIFY(editor.notice().contains("300 is above max 200"));
        editor.menu({"Optimize", "Ease"});
        QCOMPARE(editor.project().distances[0].max, 212.2);
    }

    void rulesAndStatesFollowTheirParts() {
        Project project = withEmptyC();
        project.distances = {{{"A", "C"}, 100}, {{"A", "B"}, 100}};
        Editor editor(project);
        editor.enterCell("Parts", 2, column::Name, "Tank");
        editor.chooseCell("Parts", 0, column::Shape, "Box");
        editor.choose("Length unit", "cm");
        QVERIFY(editor.project().distances[0] == (DistanceRule{{"A", "Tank"}, 10}));
        POISE_NEAR(editor.find<ui::ItemTable>("Distances").model()->index(1, 4).data().toDouble(), 15, 1e-9);
        editor.clickPart(1);
        editor.key("Ctrl+D");
        QCOMPARE(editor.project().states[0].masses.at("Tank 1"), 0);
        editor.clickPart(1);
        editor.key("Del");
        QVERIFY(editor.project().distances.size() == 1 && !editor.project().states[0].masses.contains("Tank"));
        while (editor.document.canUndo())
            editor.key("Ctrl+Z");
        QVERIFY(editor.project() == project);
    }

    void theMarginObjectiveIsMaximised() {
        Project project = threeParts();
        project.limits.set({LimitKind::CenterTolerance, 0}, 26);
        Editor editor(project);
        editor.choose("Objective", "Most reserve");
        // A margin of 1, and σ = √(1.25² + 0.5² + 0.75²) / 6.
        QVERIFY2(editor.text("Result").startsWith("Smallest reserve 3.893 σ"), qPrintable(editor.text("Result")));
        editor.optimizer.setOptions({.steps = 60, .threads = 1});
        editor.key("F5");
        POISE_SOON(!editor.optimizer.running() && !editor.optimizer.candidates().empty());
        QVERIFY(editor.document.verdict().leastReserve() > 20);
        QCOMPARE(editor.project().container.radius, 250.0);
        const std::vector<ui::Candidate>& candidates = editor.optimizer.candidates();
        QVERIFY(candidates.front().solution.value >= candidates.back().solution.value);
    }

    void aRunEndsWithWiderMargins() {
        // The wide one sets the radius, and the other is free to balance the module.
        Project project = threeParts();
        project.cylinders = {{"Wide", 200, 100, {1}, Vec3(0, 0, -100)}, {"Small", 20, 100, {1}, Vec3(19.9, 0, 100)}};
        project.container.radius = 200;
        project.limits.set({LimitKind::CenterTolerance, 0}, 10);
        project.uncertainty = {.center = 1, .sigmas = 0};
        Editor editor(project);
        editor.optimizer.setOptions({.steps = 2000, .threads = 1});
        editor.key("F5");
        POISE_SOON(!editor.optimizer.running() && !editor.optimizer.candidates().empty());
        // At best it is 10 / (1/√2).
        QVERIFY(editor.document.verdict().leastReserve() > 5);
        QVERIFY(editor.optimizer.candidates().front().solution.reserve > 5);
        editor.showTab("Candidates");
        QVERIFY(editor.find<QListWidget>("Candidates").item(0)->text().contains("Reserve"));
    }

    void theFirstExampleUsesItAllAndIsValid() {
        Editor editor;
        const int wide = editor.section.width();
        editor.window.openAtStart({});
        const Project& project = editor.project();
        QVERIFY(!project.boxes.empty() && !project.states.empty() && project.distances.size() > 2);
        QVERIFY(statesUncertainty(project));
        QCOMPARE(editor.text("Verdict"), "✓ Valid layout");
        QCOMPARE(editor.notice(), "");
        POISE_SOON(editor.section.width() < wide);
        const int narrowed = editor.section.width();
        editor.key("Ctrl+N");
        POISE_SOON(editor.section.width() > narrowed);
    }
};

POISE_SUITE(HoldingTest)

} // namespace poise::test

#include "holding_test.moc"
