#include "tests/ui/support/editor.h"

namespace poise::test {

class DraggingTest : public QObject {
    Q_OBJECT

    static double pixel(const ui::PlaneView& view) { return 1 / view.viewport().scale(); }

    static int redPixelsNear(QWidget& view, QPointF at) {
        const QImage image = view.grab(QRect(at.toPoint() - QPoint(6, 6), QSize(12, 12))).toImage();
        int count = 0;
        for (int k = 0; k < 144; ++k) {
            const QColor color = image.pixelColor(k % 12, k / 12);
            count += color.red() > color.green() + 80 && color.red() > color.blue() + 80 ? 1 : 0;
        }
        return count;
    }

private slots:
    void readoutsAndViolationsFollowEachMove() {
        Editor editor(threeParts());
        QCOMPARE(editor.number("Centre x"), -25.0);
        const Vec3 lens(-30, -15, -25);
        QCOMPARE(redPixelsNear(editor.section, editor.section.pixelOf(lens)), 0);
        editor.pull(editor.section, 0, Vec3(-60, 0, 0), Qt::ControlModifier);
        POISE_NEAR(editor.position(0).x(), -60, pixel(editor.section));
        POISE_NEAR(editor.number("Centre x"), editor.position(0).x() / 6, 0.005);
        QCOMPARE(editor.text("Verdict"), "✕ 1 violation");
        const QAbstractItemModel& list = *editor.find<QAbstractItemView>("Violations").model();
        QVERIFY(list.index(0, 0).data().toString().startsWith("A overlaps B by"));
        QVERIFY(redPixelsNear(editor.section, editor.section.pixelOf(lens)) > 5);
        QVERIFY(redPixelsNear(editor.side, editor.side.pixelOf(lens)) > 5);
        editor.release();
    }

    void aDragIsOneUndoStep() {
        Editor editor(threeParts());
        editor.pull(editor.section, 0, Vec3(-100, -120, 0));
        editor.release();
        const Project moved = editor.project();
        QVERIFY(moved != threeParts() && editor.window.isWindowModified());
        editor.key("Ctrl+Z");
        QVERIFY(editor.project() == threeParts() && !editor.document.canUndo() && !editor.window.isWindowModified());
        editor.key("Ctrl+Shift+Z");
        QVERIFY(editor.project() == moved);
    }

    void escapeCancels() {
        Editor editor(threeParts());
        editor.pull(editor.section, 0, Vec3(-100, -120, 0));
        editor.key("Esc");
        editor.move(editor.section, {100, 100});
        editor.release();
        QVERIFY(editor.project() == threeParts() && !editor.document.canUndo() && !editor.window.isWindowModified());
    }

    void boxAndClicksShareOneSelection() {
        Editor editor(threeParts());
        editor.press(editor.section, editor.section.pixelOf(Vec3(-220, -80, 0)));
        editor.move(editor.section, editor.section.pixelOf(Vec3(70, 70, 0)));
        editor.release();
        QCOMPARE(editor.document.selection(), (ui::Indices{0, 1}));
        editor.clickPart(2, Qt::ShiftModifier);
        editor.clickPart(0, Qt::ControlModifier);
        QCOMPARE(editor.find<ui::ItemTable>("Parts").selectedItems(), (ui::Indices{1, 2}));
        editor.pull(editor.section, 1, Vec3(80, -60, 0));
        editor.release();
        POISE_NEAR(editor.position(2).x(), 80, pixel(editor.section));
        POISE_NEAR((editor.position(2) - editor.position(1) - Vec3(0, 150, 0)).norm(), 0, 1e-9);
        editor.key("Esc");
        QVERIFY(editor.document.selection().empty());
    }

    void snapsToContactWithClearance() {
        Project project = threeParts();
        project.clearance = {10, 5};
        Editor editor(project);
        editor.pull(editor.section, 0, Vec3(-107, 0, 0));
        POISE_NEAR(editor.position(0).norm(), 110, 1e-9);
        POISE_NEAR(editor.section.shownGaps().at(0).size, 10, 1e-9);
        editor.move(editor.section, editor.section.pixelOf(Vec3(-83, 76, 0)));
        POISE_NEAR((editor.position(0) - Vec3(-std::sqrt(110 * 110 - 75 * 75), 75, 0)).norm(), 0, 1e-9);
        editor.move(editor.section, editor.section.pixelOf(Vec3(0, -198, 0)));
        POISE_NEAR(editor.position(0).norm(), 195, 1e-9);
        editor.release();
        QVERIFY(editor.document.verdict().feasible() && editor.section.shownGaps().empty());
    }

    void snapsToTheGrid() {
        Editor editor(threeParts());
        editor.clickButton("Snap to Grid");
        editor.pull(editor.section, 0, Vec3(-97, -103, 0));
        editor.release();
        QVERIFY(editor.position(0) == Vec3(-100, -100, 0));
    }

    void arrowKeysNudge() {
        Editor editor(threeParts());
        const double step = editor.section.viewport().gridStep();
        editor.clickPart(1);
        editor.key("Right");
        editor.key("Shift+Down");
        QVERIFY(editor.position(1) == Vec3(step / 10, -step, 0));
    }

    void lockedPartsMoveByNoRoute() {
        Editor editor(onTwoDecks());
        editor.clickPart(0);
        editor.key("Ctrl+L");
        const Vec3 locked = editor.position(0);
        for (ui::PlaneView* view : std::initializer_list<ui::PlaneView*>{&editor.section, &editor.side}) {
            editor.pull(*view, 0, Vec3(-100, -100, 140));
            editor.release();
            editor.key("Up");
            QVERIFY(editor.notice().contains("A is locked"));
        }
        editor.key("Ctrl+A");
        editor.pull(editor.section, 1, Vec3(-90, 0, 0));
        editor.release();
        editor.key("Left");
        editor.enter("Part position x", "7");
        editor.enterCell("Decks", 0, 1, "-90");
        editor.key("F6");
        POISE_SOON(!editor.optimizer.running());
        QVERIFY(editor.position(0) == locked);
        QCOMPARE(editor.position(1).z(), -35);
    }

    void sideViewStacksFloatingParts() {
        Editor editor(threeParts());
        editor.pull(editor.side, 0, Vec3(-20, 0, 104));
        editor.release();
        QCOMPARE(editor.position(0).z(), 100);
        QCOMPARE(editor.position(0).y(), 0);
        QVERIFY(editor.view.cuts(editor.project().cylinders[0]));
    }

    void mountedPartsHopFromFaceToFace() {
        Editor editor(onTwoDecks());
        editor.pull(editor.side, 0, Vec3(-150, 0, 110));
        QCOMPARE(editor.position(0).z(), 135);
        editor.move(editor.side, editor.side.pixelOf(Vec3(-150, 0, -190)));
        editor.release();
        QCOMPARE(editor.position(0).z(), -135);
        editor.key("Up");
        editor.key("Up");
        QCOMPARE(editor.position(0).z(), 25);
    }

    void sectionStepsFromFaceToFace() {
        Editor editor(onTwoDecks());
        POISE_NEAR(editor.view.sectionZ(), -75, 0.01);
        for (const double face : {75, 85, 85}) {
            editor.key("PgUp");
            POISE_NEAR(editor.view.sectionZ(), face, 0.01);
        }
        editor.clickPart(0);
        QVERIFY(editor.document.selection().empty());
        editor.choose("Deck face", "Under Lower");
        POISE_NEAR(editor.view.sectionZ(), -85, 0.01);
    }

    void theFirstSectionCutsAThinPart() {
        Project project = threeParts();
        project.cylinders = {{"Plate", 50, 4, {1}, Vec3(0, 0, 37)}};
        const Editor editor(project);
        QVERIFY(editor.view.sectionZ() > 35 && editor.view.sectionZ() < 39);
    }

    void zoomsAboutThePointerAndPans() {
        Editor editor(threeParts());
        const QPointF at = editor.section.pixelOf(editor.position(0));
        const double scale = editor.section.viewport().scale();
        editor.wheel(editor.section, at, 2);
        QVERIFY(editor.section.viewport().scale() > 1.3 * scale);
        editor.press(editor.section, {50, 50}, {}, Qt::MiddleButton);
        editor.move(editor.section, {80, 70});
        editor.release({}, Qt::MiddleButton);
        POISE_NEAR(QLineF(editor.section.pixelOf(editor.position(0)), at + QPointF(30, 20)).length(), 0, 1e-6);
        editor.key("Ctrl+0");
        QCOMPARE(editor.section.pixelOf(editor.position(0)), at);
    }

    void clickingAViolationGoesThere() {
        Project project = threeParts();
        project.cylinders[0].position = Vec3(-80, 150, 150);
        project.cylinders[2].position = Vec3(0, 150, 90);
        Editor editor(project);
        editor.enter("Section height", "-10 cm");
        const double scale = editor.section.viewport().scale();
        editor.showTab("Violations");
        editor.clickItem(editor.find<QAbstractItemView>("Violations"), 0);
        QCOMPARE(editor.document.selection(), (ui::Indices{0, 2}));
        QVERIFY(editor.view.sectionZ() >= 100 && editor.view.sectionZ() <= 140);
        QVERIFY(editor.section.viewport().scale() > 1.5 * scale);
        QCOMPARE(editor.section.pixelOf(Vec3(-40, 150, 0)), QRectF(editor.section.rect()).center());
    }
};

POISE_SUITE(DraggingTest)

} // namespace poise::test

#include "dragging_test.moc"
