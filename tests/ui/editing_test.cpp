#include "core/analysis/limit_definitions.h"
#include "tests/ui/support/editor.h"
#include "ui/text/initials.h"
#include "ui/text/numbers.h"

#include <QLineEdit>

namespace poise::test {

class EditingTest : public QObject {
    Q_OBJECT

private slots:
    void fromNothingToOnePartAndBack() {
        Editor editor;
        editor.key("F5");
        QVERIFY(!editor.optimizer.running());
        editor.clickButton("Add cylinder");
        editor.key("F5");
        POISE_SOON(!editor.optimizer.running());
        QCOMPARE(editor.text("Result"), "R 50 mm · optimal");
        editor.key("Del");
        QCOMPARE(editor.text("Verdict"), "No parts");
    }

    void duplicatesGetNamesAndRoom() {
        Editor editor(threeParts());
        editor.clickPart(1);
        editor.key("Ctrl+D");
        editor.key("Ctrl+D");
        QCOMPARE(editor.project().cylinders.at(3).name, "B 1");
        QCOMPARE(editor.project().cylinders.at(4).name, "B 2");
        QCOMPARE(editor.number("Mass"), 10.0);
        QVERIFY(editor.document.verdict().feasible());
    }

    void contextMenuAddsAndLocks() {
        Editor editor(onTwoDecks());
        const QPointF spot = editor.section.pixelOf(Vec3(120, -100, 0));
        editor.expectMenu("Add Cylinder Here");
        editor.click(editor.section, spot, {}, Qt::RightButton);
        POISE_NEAR((editor.position(3) - Vec3(120, -100, -25)).norm(), 0, 15);
        editor.expectMenu("Lock");
        editor.click(editor.section, editor.section.pixelOf(editor.position(0)), {}, Qt::RightButton);
        QVERIFY(editor.project().cylinders[0].locked && !editor.project().cylinders[3].locked);
    }

    void everyLimitHasAField() {
        Editor editor(threeParts());
        editor.choose("Unit of moments", "kg·mm²");
        for (const LimitDefinition& limit : limitDefinitions()) {
            const LimitId id{limit.kind, quantityOf(limit.kind).axisCount - 1};
            editor.enter(QString::fromStdString(labelOf(id)), "2,5");
            QCOMPARE(editor.project().limits.bound(id), 2.5);
            editor.enter(QString::fromStdString(labelOf(id)), "");
            QVERIFY(editor.project().limits.bounds.empty());
        }
    }

    void marginsShowWhatIsLeft() {
        Editor editor(threeParts());
        editor.enter("Mass maximum", "7500 g");
        QCOMPARE(editor.text("Mass margin"), "1.5");
        editor.enter("Centre y target", "7 cm");
        editor.enter("Centre y tolerance", "2");
        QCOMPARE(editor.text("Centre y margin"), "✕ 3");
        editor.key("Ctrl+Z");
        QCOMPARE(editor.text("Centre y margin"), "");
    }

    void badInputIsRefused_data() {
        QTest::addColumn<QString>("field");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");
        QTest::newRow("negative") << "Jz maximum"
                                  << "-1"
                                  << "must not be negative";
        QTest::newRow("not finite") << "Container radius"
                                    << "nan"
                                    << "nan";
        QTest::newRow("wrong unit") << "Clearance to the wall"
                                    << "3 kg"
                                    << "kg";
        QTest::newRow("too low") << "Container height"
                                 << "99"
                                 << "A: height 100 is taller than the container";
        QTest::newRow("empty") << "Container height"
                               << ""
                               << "A number is needed";
    }

    void badInputIsRefused() {
        QFETCH(QString, field);
        QFETCH(QString, text);
        QFETCH(QString, cause);
        Editor editor(threeParts());
        const QString shown = editor.find<QLineEdit>(field).text();
        editor.enter(field, text);
        QVERIFY2(editor.notice().contains(field) && editor.notice().contains(cause), qPrintable(editor.notice()));
        QVERIFY(editor.project() == threeParts() && !editor.document.canUndo());
        QCOMPARE(editor.find<QLineEdit>(field).text(), shown);
    }

    void tabbingThroughFieldsRoundsNothing() {
        Project project = threeParts();
        project.container.radius = 250.123456789;
        Editor editor(project);
        editor.click(editor.find<QWidget>("Container radius"), {20, 10});
        for (int stop = 0; stop < 4; ++stop)
            editor.key("Tab");
        QVERIFY(editor.project() == project);
    }

    void changingUnitsConvertsEverything() {
        Editor editor(onTwoDecks());
        editor.clickPart(0);
        editor.key("Ctrl+L");
        const QPointF drawn = editor.section.pixelOf(editor.position(0));
        editor.choose("Length unit", "cm");
        editor.choose("Mass unit", "g");
        QVERIFY(editor.position(0) == Vec3(-15, 0, -2.5));
        QCOMPARE(editor.number("Mass"), 6000.0);
        QCOMPARE(editor.find<QLineEdit>("Section height").text(), "-7.5");
        QCOMPARE(editor.section.pixelOf(editor.position(0)), drawn);
    }

    void productsInEitherSign() {
        // About the centre (−25, 75): 1·(−125)(−75) + 2·25·(−75) + 3·25·75.
        Editor editor(threeParts());
        QCOMPARE(editor.number("Jxy"), 11250e-6);
        editor.choose("Sign of the products", "Jxy = −");
        QCOMPARE(editor.number("Jxy"), -11250e-6);
        QVERIFY(!editor.window.isWindowModified());
    }

    void unequalPartsShareNoColourWhileOneIsFree() {
        Project project = rowOfParts(30);
        for (std::size_t index = 0; index < 30; ++index) {
            const std::size_t kind = index / 11;
            project.cylinders[index].radius = project.cylinders[index].weight.value = 1 + static_cast<double>(kind);
        }
        const Editor editor(project);
        const std::vector<QColor>& colors = editor.view.coloring().parts;
        QVERIFY(colors[0] == colors[10] && colors[0] != colors[11] && colors[0] != colors[22] &&
                colors[11] != colors[22]);
    }

    void coloursByMassAndMargin() {
        Project project = threeParts();
        project.cylinders[0].position = Vec3(-100, 0, 0);
        Editor editor(project);
        editor.menu({"View", "Colour By", "Mass"});
        QCOMPARE(editor.view.coloring().high, "3 kg");
        QCOMPARE(editor.view.coloring().parts[2], editor.view.coloring().swatches.back());
        editor.menu({"View", "Colour By", "Margin"});
        const ui::Coloring& coloring = editor.view.coloring();
        QVERIFY(coloring.parts[1] == coloring.swatches.front() && coloring.parts[2] == coloring.swatches.back());
        const QPoint inside = editor.section.pixelOf(Vec3(0, 180, 0)).toPoint();
        QCOMPARE(editor.section.grab().toImage().pixelColor(inside), coloring.swatches.back());
    }

    void initialsNeverStandForTwoNames() {
        const QHash<QString, QString> expected{{"Camera 2", "Ca2"},  {"Computer 2", "Com2"},
                                               {"Cooler 2", "Coo2"}, {"Computer 1", "C1"},
                                               {"Gyro 1", "Gy1"},    {"Reaction wheel 12", "RW12"}};
        const QStringList without{"G1", "Transmitter A", "Transponder A"};
        QCOMPARE(ui::distinctInitials(expected.keys() + without), expected);
    }

    void initialsFollowAnotherPartsName() {
        Project project = threeParts();
        project.cylinders[0].name = "Magnetometer 2";
        project.cylinders[0].radius = 25;
        Editor editor(project);
        const auto drawn = [&] {
            const QRectF bounds = editor.section.viewport().boundsOf(solidOf(project.cylinders[0]));
            return editor.section.grab(bounds.toRect()).toImage();
        };
        const QImage alone = drawn();
        editor.enterCell("Parts", 2, 0, "Motor 2");
        QVERIFY(drawn() != alone);
        editor.key("Ctrl+Z");
        QCOMPARE(drawn(), alone);
    }

    void numbersReadWell() {
        QCOMPARE(ui::numberText(38412345, 5), "38.412e6");
        QCOMPARE(ui::numberText(392474.6, 3), "392475");
        QCOMPARE(ui::numberText(-0.00002), "-0.00002");
        QCOMPARE(ui::numberText(-0.0), "0");
        QCOMPARE(ui::numberText(3485800, 3), "3.49e6");
        QCOMPARE(ui::numberText(ui::tidyLength(-3e-13, 800)), "0");
        QCOMPARE(ui::roundStep(0.031), 0.05);
    }
};

POISE_SUITE(EditingTest)

} // namespace poise::test

#include "editing_test.moc"
