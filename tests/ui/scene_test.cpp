#include "tests/ui/support/bus.h"
#include "tests/ui/support/editor.h"

namespace poise::test {

class SceneTest : public QObject {
    Q_OBJECT

    static QImage picture(ui::SceneView& scene) {
        const bool drawn = QTest::qWaitFor([&] { return scene.status() != ui::SceneView::Status::Drawing; }, 120000);
        return drawn && scene.status() == ui::SceneView::Status::Current ? scene.grab().toImage() : QImage();
    }

    static QColor colorAt(ui::SceneView& scene, const Vec3& point) {
        return picture(scene).pixelColor(scene.pixelOf(point).toPoint());
    }

    static int redPixels(const QImage& image) {
        int count = 0;
        for (int k = 0; k < image.width() * image.height(); ++k) {
            const QColor color = image.pixelColor(k % image.width(), k / image.width());
            count += color.red() > color.green() + 70 ? 1 : 0;
        }
        return count;
    }

    /// The least value that a channel has within a pixel of the point, as thin lines fall between pixels.
    static int leastNear(ui::SceneView& scene, const Vec3& point, int (*channel)(QRgb)) {
        const QImage image = picture(scene);
        int least = 255;
        for (int k = 0; k < 9; ++k)
            least =
                std::min(least, channel(image.pixel(scene.pixelOf(point).toPoint() + QPoint(k % 3 - 1, k / 3 - 1))));
        return least;
    }

private slots:
    void theAxisOfLeastInertiaRunsThroughARowOfParts() {
        Project project = threeParts();
        project.cylinders = {{"A", 50, 100, {1}, Vec3(-100, 0, 0)}, {"B", 50, 100, {1}, Vec3(100, 0, 0)}};
        Editor editor(project);
        auto& scene = editor.find<ui::SceneView>("3D view");
        editor.key("Ctrl+2");
        const Vec3 onX(210, 0, 0);
        const Vec3 onDiagonal(150, 150, 0);
        QVERIFY(leastNear(scene, onX, qBlue) < 160 && leastNear(scene, onDiagonal, qBlue) > 200);
        editor.document.select({1});
        editor.enter("Part position y", "200");
        // The row now runs along the diagonal, through the centre of mass at (0, 100).
        QVERIFY(leastNear(scene, Vec3(45, 145, 0), qBlue) < 160);
        QVERIFY(leastNear(scene, Vec3(60, 100, 0), qBlue) > 200);
    }

    void theSectionPlaneFollowsItsHeight() {
        Editor editor(threeParts());
        auto& scene = editor.find<ui::SceneView>("3D view");
        // Its rim stands out from the container by a twentieth of the radius.
        const Vec3 rim = 262.5 * Vec3(ui::Camera().rotation().row(0));
        const auto drawnAt = [&](double z) { return leastNear(scene, rim + Vec3(0, 0, z), qRed) < 220; };
        QVERIFY(drawnAt(0) && !drawnAt(150));
        editor.enter("Section height", "150");
        QVERIFY(drawnAt(150) && !drawnAt(0));
    }

    void nearPartsHideFarOnesAndTakeTheClick() {
        Editor editor(threeParts());
        auto& scene = editor.find<ui::SceneView>("3D view");
        QVERIFY(!picture(scene).isNull());
        // From the front B hides C, although C is drawn later.
        editor.key("Ctrl+3");
        const Vec3 onB(20, 0, -30);
        POISE_NEAR(colorAt(scene, onB).hue(), editor.view.coloring().parts[1].hue(), 12);
        QVERIFY(colorAt(scene, Vec3(-25, 0, -30)).lightness() > colorAt(scene, Vec3(38, 0, -30)).lightness() + 15);
        editor.click(scene, scene.pixelOf(onB));
        QCOMPARE(editor.document.selection(), ui::Indices{1});

        editor.press(scene, {10, 100});
        editor.move(scene, {370, 100});
        editor.release();
        POISE_NEAR(colorAt(scene, onB).hue(), editor.view.coloring().parts[2].hue(), 12);
        editor.click(scene, scene.pixelOf(onB));
        QCOMPARE(editor.document.selection(), ui::Indices{2});
    }

    void aTurnedBoxIsDrawnAndHitAsItStands() {
        Project project = withBoxes();
        project.boxes[0].angle = 45;
        project.boxes[0].position = Vec3(100, -100, 0);
        Editor editor(project);
        auto& scene = editor.find<ui::SceneView>("3D view");
        editor.key("Ctrl+2");
        const Vec3 inCorner(100 + 20, -100 + 46, 50);
        const Vec3 beside(100 - 35, -100 + 35, 50);
        POISE_NEAR(colorAt(scene, inCorner).hue(), editor.view.coloring().parts[1].hue(), 12);
        QVERIFY(colorAt(scene, beside).saturation() < 30);
        QCOMPARE(scene.partAt(scene.pixelOf(inCorner)), 1U);
        QVERIFY(!scene.partAt(scene.pixelOf(beside)));
        editor.key("Ctrl+3");
        QCOMPARE(scene.partAt(scene.pixelOf(Vec3(160, 0, 0))), 1U);
        QVERIFY(!scene.partAt(scene.pixelOf(Vec3(168, 0, 0))));
    }

    void zoomsAndShowsViolations() {
        Editor editor(threeParts());
        auto& scene = editor.find<ui::SceneView>("3D view");
        const auto span = [&] {
            return QLineF(scene.pixelOf(editor.position(0)), scene.pixelOf(Vec3::Zero())).length();
        };
        const double before = span();
        editor.wheel(scene, scene.rect().center(), 3);
        QVERIFY(span() > 1.5 * before);
        QCOMPARE(redPixels(picture(scene)), 0);
        editor.pull(editor.section, 0, Vec3(-60, 0, 0));
        QVERIFY(redPixels(picture(scene)) > 200);
        editor.release();
    }

    void aWallFoldsDownWithItsPartsWhichSlideOnIt() {
        Editor editor(smallBus());
        auto& scene = editor.find<ui::SceneView>("3D view");
        editor.key("Ctrl+2");
        // Wall 2 lies from y = 250 to 650, with its top farthest out.
        POISE_NEAR(colorAt(scene, Vec3(25, 440, 0)).hue(), editor.view.coloring().parts[0].hue(), 12);
        editor.press(scene, scene.pixelOf({0, 450, 0}));
        editor.move(scene, scene.pixelOf({-150, 550, 0}), Qt::ControlModifier);
        editor.release();
        QVERIFY(editor.position(0).y() == 230 && (editor.position(0) - Vec3(-150, 230, 100)).norm() < 12);
        editor.key("Ctrl+Z");
        QVERIFY(editor.project() == smallBus());
        editor.press(scene, scene.pixelOf({0, 450, 0}));
        editor.move(scene, scene.pixelOf({-150, 550, 0}));
        editor.key("Esc");
        editor.move(scene, scene.pixelOf({-100, 550, 0}));
        editor.release();
        QVERIFY(editor.project() == smallBus());

        editor.clickButton("Fold the Walls Down");
        scene.lookFrom(180, 0);
        POISE_NEAR(colorAt(scene, Vec3(220, 230, 10)).hue(), editor.view.coloring().parts[1].hue(), 12);
        QCOMPARE(scene.partAt(scene.pixelOf(editor.position(1))), 1U);
    }

    void aLyingTankAndAHexagonAreDrawnAsTheyAre() {
        Project project = threeParts();
        project.container.corners = 6;
        project.cylinders = {
            {.name = "Tank", .radius = 60, .height = 300, .position = Vec3::Zero(), .up = Up::Y, .ends = Ends::Round}};
        Editor editor(project);
        auto& scene = editor.find<ui::SceneView>("3D view");
        editor.key("Ctrl+2");
        POISE_NEAR(colorAt(scene, Vec3(125, 25, 0)).hue(), editor.view.coloring().parts[0].hue(), 12);
        QVERIFY(colorAt(scene, Vec3(143, 53, 0)).saturation() < 40 && !scene.partAt(scene.pixelOf({143, 53, 0})));
        // Wall 1 lies at 250·cos 30°.
        QVERIFY(leastNear(scene, Vec3(216.5, 60, 0), qRed) < 215 && leastNear(scene, Vec3(243, 60, 0), qRed) > 230);
    }

    void seesBetweenDecks() {
        Project project = onTwoDecks();
        project.cylinders[2].position = Vec3(0, 0, 135);
        Editor editor(project);
        auto& scene = editor.find<ui::SceneView>("3D view");
        editor.key("Ctrl+2");
        QCOMPARE(scene.partAt(scene.pixelOf(Vec3::Zero())), 2U);
        editor.clickButton("Hide What Is Above the Section");
        QCOMPARE(scene.partAt(scene.pixelOf(Vec3::Zero())), 1U);
        editor.key("Ctrl+3");
        editor.clickButton("Spread the Decks Apart");
        // The decks part by one container radius, half of it downwards.
        QVERIFY(!scene.partAt(scene.pixelOf(editor.position(0))));
        POISE_NEAR(colorAt(scene, Vec3(-150, 0, -140)).hue(), editor.view.coloring().parts[0].hue(), 12);
    }
};

POISE_SUITE(SceneTest)

} // namespace poise::test

#include "scene_test.moc"
