#include "tests/ui/support/editor.h"
#include "ui/views/name_labels.h"

#include <QRandomGenerator>

namespace poise::test {

class TruthTest : public QObject {
    Q_OBJECT

    /// A, which stands on the floor, is innocent. Right above it, B and C clash under the ceiling.
    static Project clashUnderTheCeiling() {
        Project project = threeParts();
        project.decks = {{"Floor", -195, 10}, {"Ceiling", 195, 10}};
        project.cylinders = {{"A", 90, 100, {1}, Vec3(-100, 0, -140), false, Mount{}},
                             {"B", 50, 100, {1}, Vec3(-130, 0, 140), false, Mount{}},
                             {"C", 50, 100, {1}, Vec3(-70, 0, 140), false, Mount{}},
                             {"D", 40, 100, {9}, Vec3(150, 0, -140), false, Mount{}}};
        return project;
    }

    static int redPixelsIn(const QImage& image, const QRect& area) {
        int count = 0;
        for (int y = area.top(); y <= area.bottom(); ++y) {
            for (int x = area.left(); x <= area.right(); ++x) {
                const QColor color = image.pixelColor(x, y);
                count += color.red() > 150 && color.red() > std::max(color.green(), color.blue()) + 70 ? 1 : 0;
            }
        }
        return count;
    }

    static int redPixelsAround(ui::PlaneView& view, const Vec3& point, int reach) {
        const QPoint at = view.pixelOf(point).toPoint();
        return redPixelsIn(view.grab().toImage(), {at - QPoint(reach, reach), at + QPoint(reach, reach)});
    }

private slots:
    void aViewportShowsAnyFrame() {
        // A wall at 53.13° from x, seen from inside.
        ui::Viewport viewport(Frame::spannedBy({0.8, -0.6, 0}, Vec3::UnitZ(), {6, 8, 0}));
        viewport.resize({100, 100});
        QCOMPARE(viewport.pixelOf({10, 5, 2}), QPointF(55, 48));
        QVERIFY((viewport.pointAt({55, 48}) - Vec3(10, 5, 2)).norm() < 1e-12);
        QCOMPARE(viewport.boundsOf({{6, 8, 0}, 0, 4, {5, 10}}), QRectF(40, 48, 20, 4));
        QVERIFY(!viewport.alongZ() && ui::Viewport().alongZ());
    }

    void stackedPartsAreNotAHeap() {
        Project project = threeParts();
        project.cylinders = {{"Below", 50, 100, {1}, Vec3(-100, 0, -50)}, {"Above", 90, 100, {1}, Vec3(-100, 0, 50)}};
        Editor editor(project);
        editor.view.setSectionZ(0);
        QVERIFY(!editor.view.cuts(editor.project().part(0)) && editor.view.cuts(editor.project().part(1)));
    }

    void aSectionThatLosesItsPartsFollowsThem() {
        Editor editor(threeParts());
        editor.document.showLayout({{Vec3(-150, 0, 120), Vec3(0, 0, 120), Vec3(0, 150, -120)}, 250});
        QCOMPARE(editor.view.sectionZ(), 120.0);
    }

    void aClashElsewhereIsMarkedAndLeadsThere() {
        Editor editor(clashUnderTheCeiling());
        editor.choose("Deck face", "On Floor");
        QCOMPARE(redPixelsAround(editor.section, editor.position(0), 30), 0);
        QCOMPARE(editor.section.leads().size(), 1U);
        editor.click(editor.section, editor.section.leads().front().area.center());
        POISE_NEAR(editor.view.sectionZ(), 190, 0.01);
        QVERIFY(redPixelsAround(editor.section, Vec3(-100, 20, 0), 6) > 0 && editor.section.leads().empty());
        editor.key("F4");
        QCOMPARE(redPixelsAround(editor.faces, editor.position(0), 15), 0);
        QVERIFY(redPixelsAround(editor.faces, Vec3(-100, 0, 140), 15) > 0);
    }

    void aClashInMidAirLeadsOutOfAllFaces() {
        Project project = clashUnderTheCeiling();
        project.cylinders = {{"Up", 50, 220, {1}, Vec3(-130, 0, -80), false, Mount{}},
                             {"Down", 50, 220, {1}, Vec3(-70, 0, 80), false, Mount{}}};
        Editor editor(project);
        editor.key("F4");
        editor.faces.grab();
        editor.click(editor.faces, editor.faces.leads().at(0).area.center());
        QVERIFY(editor.section.isVisible());
        POISE_NEAR(editor.view.sectionZ(), 0, 1e-9);
    }

    void fromTheSideANearerPartHidesAClash() {
        Project project = threeParts();
        project.cylinders = {{"Near", 90, 300, {1}, Vec3(-100, -100, 0)},
                             {"B", 40, 100, {1}, Vec3(-120, 100, 0)},
                             {"C", 40, 100, {1}, Vec3(-80, 100, 0)}};
        Editor editor(project);
        editor.view.setSectionZ(-190);
        QCOMPARE(redPixelsAround(editor.side, Vec3(-100, 0, -25), 2), 0);
        editor.click(editor.side, editor.side.leads().at(0).area.center());
        QVERIFY(redPixelsAround(editor.side, Vec3(-100, 0, -25), 3) > 0);
    }

    void noRedLiesOnAnInnocentPart() {
        Editor editor;
        QRandomGenerator random(5);
        int innocents = 0;
        int leads = 0;
        for (int trial = 0; trial < 25; ++trial) {
            Project project = threeParts();
            project.cylinders.clear();
            project.clearance.between = trial % 2 * 8;
            for (int index = 0; index < 9; ++index) {
                const Vec3 position(random.bounded(-140, 140), random.bounded(-140, 140), 50 * random.bounded(-3, 4));
                project.add({.name = " " + QString::number(index).toStdString(),
                             .radius = 45,
                             .height = 100,
                             .position = position,
                             .sides = index % 3 == 0 ? std::optional(Sides{90, 70}) : std::nullopt});
            }
            editor.document.reset(project);
            editor.view.setSectionZ(25 * random.bounded(-7, 8));
            QImage image = editor.section.grab().toImage();
            // The depths are written in red beside their places, on plates as light as the canvas.
            const auto isOnAPlate = [&](QPoint at) {
                for (int rise = -12; rise <= 12; ++rise) {
                    if (image.pixelColor(at + QPoint(0, rise)).lightness() > 240)
                        return true;
                }
                return false;
            };
            for (std::size_t index = 0; index < project.partCount(); ++index) {
                const QPoint at = editor.section.pixelOf(editor.position(index)).toPoint();
                if (editor.view.offenders()[index] || !editor.view.cuts(project.part(index)) || isOnAPlate(at))
                    continue;
                ++innocents;
                QCOMPARE(redPixelsIn(image, {at - QPoint(5, 5), at + QPoint(5, 5)}), 0);
            }
            for (const ui::Lead& lead : std::vector(editor.section.leads())) {
                ++leads;
                editor.view.goTo(lead.violation);
                QVERIFY(editor.view.section().shows(lead.violation, editor.project()));
            }
        }
        QVERIFY(innocents > 10 && leads > 10);
    }

    void aNameMakesWayForAMark() {
        Editor editor(threeParts());
        ui::NameLabels names(editor.document);
        QImage image(200, 200, QImage::Format_RGB32);
        QPainter painter(&image);
        const QRectF mark(93, 93, 14, 14);
        const QRectF area = names.paint(painter, {.center = {100, 100}, .radius = 50}, "Wheel",
                                        [&](const QRectF& at) { return !at.intersects(mark); });
        QVERIFY(!area.isEmpty() && !area.intersects(mark));
        QVERIFY(QLineF(area.center(), mark.center()).length() < 20);
    }
};

POISE_SUITE(TruthTest)

} // namespace poise::test

#include "truth_test.moc"
