#include "core/analysis/features.h"
#include "tests/ui/support/editor.h"
#include "ui/document/comparison.h"
#include "ui/document/edits.h"
#include "ui/search/candidate_shelf.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace poise::test {

class MountingTest : public QObject {
    Q_OBJECT

    static QStringList itemsOf(Editor& editor, const QString& comboBox) {
        const auto& box = editor.find<QComboBox>(comboBox);
        QStringList items;
        for (int index = 0; index < box.count(); ++index)
            items << box.itemText(index);
        return items;
    }

    static QString faceOf(const Editor& editor, std::size_t part) {
        const std::optional<Face> face = poseOf(editor.project(), editor.project().part(part)).face;
        return face ? QString::fromStdString(labelOf(editor.project(), *face)) : QString();
    }

    static bool isAt(const Editor& editor, std::size_t part, const Vec3& expected) {
        return (editor.position(part) - expected).norm() < 1e-9;
    }

    static void expectTicks(Editor& editor, const QStringList& faces) {
        editor.expect([faces](QWidget& dialog) {
            for (QCheckBox* box : dialog.findChildren<QCheckBox*>())
                box->setChecked(faces.contains(box->text()));
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
    }

private slots:
    void aBoxContainerOffersItsWallsFloorAndCeiling() {
        Editor editor(withBoxes());
        editor.choose("Container shape", "Box");
        QVERIFY(editor.notice().contains("4 walls") && editor.offersPage("Walls"));
        QVERIFY(!editor.notice().contains("too low"));
        editor.enter("Container width", "500");
        const Project floating = editor.project();
        editor.clickButton("Mount all on any face");
        QVERIFY((editor.project().decks == std::vector<Deck>{{"Floor", -200}, {"Ceiling", 200}}));
        QVERIFY(editor.notice().contains("Floor and Ceiling") && editor.document.verdict().feasible());
        for (const Part& part : editor.project().parts())
            QVERIFY(part.face && part.mount == Mount{.allFaces = true});
        editor.key("Ctrl+Z");
        QVERIFY(editor.project() == floating);
    }

    void wallsThatAreTooLowAreTold() {
        Project project = withBoxes();
        project.container.height = 100;
        project.part(1).sides = Sides{120, 110};
        Editor editor(project);
        editor.choose("Container shape", "Box");
        QVERIFY(editor.notice().endsWith("The walls are too low for 1 part."));
    }

    void theFloorStaysAtTheEndWithItsParts() {
        Editor editor(threeParts());
        editor.document.select({0, 1});
        QCOMPARE(itemsOf(editor, "Part mount"),
                 (QStringList{"Floating", "Any face", "On Floor", "Under Ceiling", "Several faces…"}));
        editor.choose("Part mount", "On Floor");
        QCOMPARE(editor.project().decks.size(), 1U);
        QCOMPARE(editor.position(0), Vec3(-150, 0, -150));
        editor.enter("Container height", "600");
        QCOMPARE(editor.project().decks[0].z, -300.0);
        QCOMPARE(editor.position(0), Vec3(-150, 0, -250));
        QCOMPARE(editor.position(2).z(), 0.0);
        QCOMPARE(versionToHold(editor.project()), 1);
    }

    void facesWithoutRoomAreNotOffered() {
        Project project = onWalls();
        // 45 stay above it, and the part is 100 high.
        project.decks.push_back({"Shelf", 150, 10});
        project.panels[0].length = 50;
        project.erasePartsIf([](const Part& part) { return part.name == "E"; });
        Editor editor(project);
        editor.document.select({1});
        QCOMPARE(itemsOf(editor, "Part face"),
                 (QStringList{"On Floor", "Under Shelf", "Wall 1", "Wall 2", "Wall 3", "Wall 4"}));
        QCOMPARE(itemsOf(editor, "Part mount").filter("Shelf"), QStringList{"Under Shelf"});
        QVERIFY(itemsOf(editor, "Part mount").filter("Shear").empty());
    }

    void anySetOfFacesGoesToManyParts() {
        Editor editor(onWalls());
        editor.document.select({0, 1, 2});
        expectTicks(editor, {"Wall 2", "Wall 3", "Under Ceiling"});
        editor.choose("Part mount", "Several");
        QVERIFY(editor.allAnswered() && editor.document.verdict().feasible());
        QCOMPARE(editor.find<QComboBox>("Part mount").currentText(), "Under Ceiling; Wall 2; Wall 3");
        for (std::size_t part = 0; part < 3; ++part)
            QVERIFY((QStringList{"Wall 2", "Wall 3", "Ceiling, bottom"}.contains(faceOf(editor, part))));
        editor.key("Ctrl+Z");
        QVERIFY(editor.project() == onWalls());

        expectTicks(editor, {"On Floor"});
        editor.menu({"Edit", "Mount", "Several"});
        QVERIFY(editor.project().part(1).mount == (Mount{"Floor", Side::Top}));
        QVERIFY(!uses(editor.project(), Feature::NamedFaces) && editor.document.verdict().feasible());
        editor.document.select({});
        editor.enterCell("Parts", 2, column::Mount, "wall 4");
        QCOMPARE(faceOf(editor, 2), "Wall 4");
    }

    void aPartTakesAFreeSpotOnTheFaceChosen() {
        Project project = onWalls();
        project.part(0).position->y() = 100;
        project.part(1).position->z() = -150;
        Editor editor(project);
        QVERIFY(editor.document.verdict().feasible());
        // Straight across, it would end up inside D.
        editor.chooseCell("Parts", 0, column::Face, "Wall 1");
        QCOMPARE(editor.position(0).x(), 250.0);
        QVERIFY(editor.document.verdict().feasible() && editor.project().container == project.container);
        editor.choose("Part mount", "Floating");
        QVERIFY(!editor.project().part(0).face && editor.document.verdict().feasible());
    }

    void aPositionIsTypedAlongTheWall() {
        Editor editor(onWalls());
        editor.document.select({1});
        // Facing the wall at +x, +y is to the left.
        QCOMPARE(editor.find<QLineEdit>("Part right on its face").text(), "-100");
        editor.enter("Part right on its face", "-120");
        editor.enter("Part up on its face", "3 cm");
        QCOMPARE(editor.position(1), Vec3(250, 120, 30));
        editor.enter("Part position x", "0");
        QVERIFY(editor.notice().contains("D: its x follows from its face, Wall 1"));
        ui::edits::nudgeSelection(editor.document, {5, 6, 7}, ui::Document::Step::New);
        QCOMPARE(editor.position(1), Vec3(250, 126, 37));

        editor.choose("Container shape", "Polygon");
        editor.choose("Part face", "Wall 2");
        editor.enter("Part position x", "120");
        QCOMPARE(editor.position(1).x(), 120.0);
        QVERIFY(std::ranges::count(editor.document.verdict().violations, Rule::Mount, &Violation::rule) == 0);
    }

    void wallsAndPanelsCarryTheirParts() {
        Editor editor(onWalls());
        editor.enter("Container length", "800");
        QCOMPARE(editor.position(1), Vec3(350, 100, 0));
        editor.enterCell("Panels", 0, 5, "-20");
        QCOMPARE(editor.position(2), Vec3(-100, 35, 100));
        editor.key("Ctrl+R");
        QVERIFY(isAt(editor, 2, {-55, -120, 100}));
        editor.enterCell("Panels", 0, 0, "Web");
        QCOMPARE(faceOf(editor, 2), "Web, front");
        QVERIFY(editor.project().part(2).mount == (Mount{.faces = {{PlateKind::Panel, "Web"}}}));
        editor.enterCell("Decks", 0, 0, "Base");
        QCOMPARE(editor.project().part(0).face.value().plate, "Base");
        QVERIFY(editor.document.verdict().feasible());
    }

    void aLockedPartHoldsItsWall() {
        Project project = onWalls();
        project.part(1).locked = true;
        Editor editor(project);
        editor.enter("Container length", "800");
        QVERIFY(editor.notice().contains("D is locked") && editor.project() == project);
        editor.enter("Container width", "800");
        QCOMPARE(editor.project().container.sides.value().width, 800.0);
    }

    void aPartThatGrowsOrLiesDownStaysOnItsFace() {
        Editor editor(onWalls());
        editor.enterCell("Parts", 1, column::Height, "40");
        QCOMPARE(editor.position(1), Vec3(280, 100, 0));
        QVERIFY(editor.find<ui::ItemTable>("Parts").isColumnHidden(column::Pose));
        editor.document.select({1});
        editor.clickButton("More part properties");
        editor.choose("Part pose", "Lying, x");
        QCOMPARE(editor.position(1), Vec3(240, 100, 0));
        QVERIFY(!editor.find<ui::ItemTable>("Parts").isColumnHidden(column::Pose));
        editor.menu({"Edit", "Duplicate"});
        QCOMPARE(faceOf(editor, 3), "Wall 1");
        QVERIFY(editor.document.verdict().feasible() && editor.project().container == onWalls().container);
    }

    void aPastedPartKeepsItsMount() {
        Editor editor(onWalls());
        editor.clickItem(editor.find<ui::ItemTable>("Parts"), 2);
        editor.key("Ctrl+C");
        editor.expect([](QWidget& dialog) { QTest::keyClick(&dialog, Qt::Key_Return); });
        editor.key("Ctrl+V");
        QCOMPARE(editor.project().partCount(), 4U);
        QVERIFY(editor.project().part(3).mount == onWalls().part(2).mount);
        QVERIFY(faceOf(editor, 3).startsWith("Shear") && editor.document.verdict().feasible());
    }

    void aSearchAndItsCandidatesKeepPartsOnTheirFaces() {
        Editor editor(onWalls());
        editor.key("F5");
        POISE_SOON(editor.project().container.sides->length < 500 && !editor.optimizer.candidates().empty());
        editor.optimizer.stop();
        POISE_SOON(!editor.optimizer.running());
        QVERIFY(editor.document.verdict().feasible());
        editor.key("Ctrl+Z");
        QVERIFY(editor.project() == onWalls());
        editor.showTab("Candidates");
        editor.clickItem(editor.find<QAbstractItemView>("Candidates"), 0);
        QVERIFY(editor.document.previewing() && editor.document.verdict().feasible());
    }

    void losingAFaceIsToldAndUndone() {
        Editor editor(onWalls());
        editor.showTab("Panels");
        editor.clickItem(editor.find<ui::ItemTable>("Panels"), 0);
        editor.key("Del");
        QCOMPARE(editor.notice(), "1 part went to another face. The mount of 1 part has changed with the faces.");
        QVERIFY(editor.project().part(2).mount == Mount{.allFaces = true} && editor.document.verdict().feasible());
        editor.key("Ctrl+Z");
        QVERIFY(editor.project() == onWalls());
        editor.choose("Container shape", "Cylinder");
        QCOMPARE(editor.notice(), "A round container has no walls to mount on. 1 part went to another face.");
        QVERIFY(editor.document.verdict().feasible());
        editor.clickButton("Undo Container shape");
        QVERIFY(editor.project() == onWalls());
    }

    void wallsKeepTheirDirectionWhenTheCornersChange() {
        Editor editor(onWalls());
        editor.enterCell("Walls", 2, 0, "West");
        editor.enterCell("Walls", 2, 3, "80");
        editor.chooseCell("Parts", 1, column::Mount, "West");
        editor.choose("Container shape", "Polygon");
        editor.enter("Container corners", "8");
        QVERIFY(editor.project().container.walls.at(4) == (Wall{"West", 80}));
        QCOMPARE(faceOf(editor, 1), "West");
        editor.enter("Container size across flats", "1 m");
        POISE_NEAR(editor.project().container.radius.value(), 541.1961, 1e-4);
        POISE_NEAR(editor.position(1).x(), -450, 1e-9);
        editor.enter("Container corners", "2.5");
        QVERIFY(editor.notice().contains("whole number from 3 to 24"));
        editor.enterCell("Walls", 0, 0, "Floor");
        QVERIFY(editor.notice().contains("duplicate"));
    }

    void fittingStopsWherePartsOnWallsMeet() {
        Project project = onWalls();
        project.panels.clear();
        project.cylinders.clear();
        project.part(0).position = Vec3(250, 0, 0);
        project.part(1).mount = Mount{.allFaces = true};
        project.part(1).position = Vec3(0, 0, 0);
        putOn(project, project.part(1), Face::ofWall(2));
        Editor editor(project);
        editor.menu({"Optimize", "Fit"});
        // Two heights of 100, back to back.
        POISE_NEAR(editor.project().container.sides.value().length, 200, 1e-4);
        QVERIFY(editor.document.verdict().feasible());
    }

    void tanksHaveRoundEnds() {
        Editor editor(threeParts());
        editor.menu({"Edit", "Add Sphere"});
        editor.enter("Part radius", "60");
        QVERIFY(editor.project().part(3).ends == Ends::Round && editor.project().part(3).height == 120);
        editor.enter("Part height", "100");
        QVERIFY(editor.notice().contains("at least twice the radius"));
        editor.chooseCell("Parts", 3, column::Shape, "Box");
        QVERIFY(editor.project().boxes.size() == 1 && !uses(editor.project(), Feature::RoundEnds));
    }

    void aZoneIsAddedByItsSide() {
        Editor editor(onWalls());
        editor.document.select({1});
        QVERIFY(!editor.find<QWidget>("Part access").isVisible());
        editor.clickButton("More part properties");
        QVERIFY(itemsOf(editor, "Part access").filter("−z").empty());
        editor.choose("Part access", "Its −x side, now pointing left");
        // The part ends 90 from the next wall.
        editor.enter("Part access -x", "100");
        QCOMPARE(editor.document.verdict().violations.size(), 1U);
        POISE_NEAR(editor.document.verdict().violations[0].amount, 10, 1e-9);
        editor.enterCell("Parts", 1, column::Access, "+y 2 cm; -x 5");
        QVERIFY((editor.project().part(1).access == std::array<double, 6>{0, 5, 20}));
        editor.document.select({1});
        editor.enter("Part access -x", "");
        editor.enter("Part access +y", "-1");
        QVERIFY((editor.project().part(1).access == std::array<double, 6>{0, 0, 20}));
    }

    void anOverloadedPlateLeadsToItsParts() {
        Editor editor(onWalls());
        QVERIFY(editor.find<ui::ItemTable>("Parts").isColumnHidden(column::Power));
        editor.view.selectFixtures({ui::Fixture::Kind::Panel, {0}});
        QCOMPARE(editor.find<QLineEdit>("Panel power limit").placeholderText(), "none");
        editor.enterCell("Panels", 0, 8, "25");
        editor.enterCell("Parts", 2, column::Power, "30 W");
        QCOMPARE(editor.find<ui::ItemTable>("Panels").model()->index(0, 9).data().toString(), "30");
        editor.document.select({});
        editor.showTab("Violations");
        editor.clickItem(editor.find<QAbstractItemView>("Violations"), 0);
        QCOMPARE(editor.document.selection(), ui::Indices{2});
    }

    void aHeldPartKeepsItsFaceWhileASearchMovesTheWalls() {
        ui::Document document;
        document.reset(onWalls());
        document.select({1});
        document.beginSearch("Optimize");
        document.beginDrag();
        document.dragTo({Vec3(0, 200, 0)}, {Face::ofWall(1)});
        Layout layout{{Vec3(0, 0, -150), Vec3(550, 0, 0), Vec3(0, 55, 0)}, std::hypot(600, 500)};
        layout.faces = {Face{}, Face::ofWall(0), Face{0, Side::Front, PlateKind::Panel}};
        document.showLayout(layout);
        QCOMPARE(document.project().part(1).face.value().wall, 2U);
        QVERIFY((document.project().part(1).position.value() - Vec3(0, 450, 0)).norm() < 1e-9);
        QVERIFY(ui::sameProblem(onWalls(), document.project()));
    }

    void aCandidateKeepsItsFacesThroughAnEdit() {
        Project project = onWalls();
        ui::CandidateShelf shelf;
        shelf.rebase(project);
        shelf.pinBest(project);
        putOn(project, project.part(1), Face::ofWall(2));
        project.part(0).weight = {5};
        shelf.rebase(project);
        QCOMPARE(shelf.list().size(), 1U);
        QCOMPARE(withLayout(project, shelf.list()[0].solution.layout).part(1).face.value().wall, 1U);
    }
};

POISE_SUITE(MountingTest)

} // namespace poise::test

#include "mounting_test.moc"
