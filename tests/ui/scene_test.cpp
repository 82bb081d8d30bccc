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

private slots:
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
