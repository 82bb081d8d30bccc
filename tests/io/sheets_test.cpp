#include "core/analysis/unit_conversion.h"
#include "core/io/export/export.h"
#include "core/io/export/module_picture.h"
#include "core/io/export/sheet_drawing.h"
#include "tests/io/support.h"
#include "tests/support/random_bus.h"

#include <QDate>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace poise;
using namespace poise::test;

class SheetsTest : public QObject {
    Q_OBJECT

    static constexpr Face ceiling{1, Side::Bottom};

    /// 1200 × 1000 × 900 mm, with a box of 200 × 100 × 80 on six of its faces.
    static Project boxBus() {
        Project project{.name = "Bus",
                        .units = {LengthUnit::Millimetre, MassUnit::Kilogram},
                        .container = {900, {}, Sides{1200, 1000}, {}, {{"East"}, {"North"}, {"West"}, {"South"}}},
                        .decks = {{"Floor", -440, 20}, {"Ceiling", 440, 20}},
                        .panels = {{"Shear", 1400, 860, 16, Vec3::Zero(), 90}}};
        const auto add = [&](const char* name, const Face& face, const Vec3& near, double angle) {
            Part part{name, 1, 80, {2}, near, false, Mount{.allFaces = true}, Sides{200, 100}, angle};
            putOn(project, part, face);
            project.add(std::move(part));
        };
        add("Standing", {0, Side::Top}, {250, 200, 0}, 30);
        add("Hanging", ceiling, {250, 200, 0}, 30);
        add("Eastern", Face::ofWall(0), {0, 200, -50}, 0);
        add("Northern", Face::ofWall(1), {300, 0, 100}, 90);
        add("Before", {0, Side::Front, PlateKind::Panel}, {0, -150, 30}, 0);
        add("Behind", {0, Side::Back, PlateKind::Panel}, {0, -150, 30}, 180);
        project.boxes[1].access[2] = 40;
        project.boxes[3].access[0] = 60;
        return project;
    }

    /// So many discs in rows on one deck, no two at the same x or y.
    static Project crowdedDeck(int count) {
        Project project{.units = {LengthUnit::Millimetre}, .container = {100, {}, Sides{600, 600}}};
        project.decks = {{"Deck", -50}};
        for (int index = 0; index < count; ++index) {
            const int row = index / 10;
            const Vec3 position(50 * (index % 10) + row - 230, 50 * row + index % 10 - 230, -45);
            project.add({"P" + std::to_string(index), 12, 10, {1}, position, false, Mount{}});
        }
        return project;
    }

    struct Svg {
        QSizeF millimetres;
        QRectF viewBox;
        std::vector<QPolygonF> quadrangles; ///< In the units of the view box.
        QStringList texts;
    };

    static std::vector<double> numbersIn(const QString& text) {
        std::vector<double> numbers;
        for (const QRegularExpressionMatch& match : QRegularExpression(R"(-?[\d.]+(e-?\d+)?)").globalMatch(text))
            numbers.push_back(match.captured().toDouble());
        return numbers;
    }

    static Svg sheetOf(const Project& project, const Face& face) {
        Svg svg;
        QTransform transform;
        QXmlStreamReader xml(prepareExport("a.svg", project, {.sheet = face}).bytes);
        while (!xml.atEnd()) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            const auto value = [&](const char* name) { return xml.attributes().value(name).toString(); };
            if (const std::vector<double> box = numbersIn(value("viewBox")); box.size() == 4) {
                svg.viewBox = {box[0], box[1], box[2], box[3]};
                svg.millimetres = {value("width").remove("mm").toDouble(), value("height").remove("mm").toDouble()};
            }
            if (const std::vector<double> m = numbersIn(value("transform")); m.size() == 6)
                transform = {m[0], m[1], m[2], m[3], m[4], m[5]};
            if (const std::vector<double> d = numbersIn(value("d")); d.size() == 10)
                svg.quadrangles.push_back(
                    transform.map(QPolygonF({{d[0], d[1]}, {d[2], d[3]}, {d[4], d[5]}, {d[6], d[7]}})));
            if (xml.name() == u"text")
                svg.texts += xml.readElementText().trimmed();
        }
        return xml.hasError() ? Svg() : svg;
    }

    static QString reportText(const Project& project, const ExportOptions& options = {}) {
        const QTemporaryDir folder;
        exportProject(folder.filePath("a.pdf"), project, options);
        QProcess reader;
        reader.start("pdftotext", {"-layout", folder.filePath("a.pdf"), "-"});
        reader.waitForFinished();
        return QString(reader.readAllStandardOutput()).replace("ﬂ", "fl").simplified();
    }

    static bool canReadPdf() { return !QStandardPaths::findExecutable("pdftotext").isEmpty(); }

    /// Empty if every text of the drawing can be read.
    static QString collisionIn(const SheetLayout& layout, const std::vector<Balloon>& balloons) {
        for (const Ordinate& ordinate : layout.ordinates) {
            const auto meets = [&](const Ordinate& other) {
                return &other != &ordinate &&
                       (other.box.intersects(ordinate.box) || ordinate.box.contains(other.line.back()));
            };
            if (ordinate.box.intersects(layout.field) || std::ranges::any_of(layout.ordinates, meets))
                return QString::fromStdString("ordinate " + ordinate.text);
        }
        for (const Balloon& balloon : balloons) {
            const auto meets = [&](const Balloon& other) {
                return &other != &balloon &&
                       QLineF(balloon.center, other.center).length() < balloon.radius + other.radius;
            };
            if (!layout.field.contains(balloon.center) || std::ranges::any_of(balloons, meets))
                return "a part's number";
        }
        return {};
    }

private slots:
    void eachFaceIsSeenFromWhereItsFitterStands() {
        // Facing east, north is to the left. Looking up with east to the right, north is at the bottom.
        const std::map<std::string, Vec3> byHand{{"Floor, top", {850, 700, 30}},  {"Ceiling, bottom", {850, 300, 330}},
                                                 {"East", {300, 400, 0}},         {"North", {900, 550, 90}},
                                                 {"Shear, front", {650, 460, 0}}, {"Shear, back", {350, 460, 180}}};
        const Project project = boxBus();
        const std::vector<MountingPlan> plans = mountingPlansOf(project);
        QCOMPARE(plans.size(), byHand.size());
        for (const MountingPlan& plan : plans) {
            const Fitting& part = plan.parts.at(0);
            const Vec3 found(part.footprint.center.x(), part.footprint.center.y(), part.angle.value_or(-1));
            POISE_NEAR((found - byHand.at(labelOf(project, plan.face))).norm(), 0, 1e-9);
        }
        POISE_NEAR((plans[1].view.origin - Vec3(-600, 500, 430)).norm(), 0, 1e-9);
        QCOMPARE(bearingsOf(project, plans[1]),
                 (std::array<std::string, 4>{"East (+x)", "South (−y)", "West (−x)", "North (+y)"}));
        QCOMPARE(bearingsOf(project, plans[2]),
                 (std::array<std::string, 4>{"South (−y)", "Top (+z)", "North (+y)", "Bottom (−z)"}));
    }

    void aPartMountedByItsSheetIsWhereTheProjectHasIt() {
        std::mt19937 random(22);
        for (int round = 0; round < 6; ++round) {
            const Project bus = randomBus(random, 15);
            std::size_t mounted = 0;
            for (const MountingPlan& plan : mountingPlansOf(bus)) {
                const Vec3 towardsFitter = plan.view.axes.col(0).cross(plan.view.axes.col(1));
                for (const Fitting& fitting : plan.parts) {
                    const Part& part = bus.part(fitting.part);
                    const Frame own = poseOf(bus, part).frame;
                    const Vec3 base = plan.view.origin + plan.view.axes.leftCols<2>() * fitting.footprint.center;
                    POISE_NEAR((base + fitting.height / 2 * towardsFitter - own.origin).norm(), 0, 1e-9);
                    POISE_NEAR((sideNormal(own, fitting.base) + towardsFitter).norm(), 0, 1e-9);
                    const Vec3 arrow = plan.view.axes.leftCols<2>() * directionAt(fitting.angle.value_or(0));
                    QVERIFY(fitting.angle ? (sideNormal(own, fitting.arrow) - arrow).norm() < 1e-9
                                          : !part.sides && part.up == Up::Z && !part.needsAccess());
                    ++mounted;
                }
            }
            QCOMPARE(mounted, bus.partCount());
        }
    }

    void theSvgIsAtTrueSizeInAnyUnits() {
        for (const LengthUnit unit : {LengthUnit::Millimetre, LengthUnit::Inch}) {
            const Svg svg = sheetOf(inUnits(boxBus(), {unit}), ceiling);
            QVERIFY(!svg.viewBox.isEmpty() && svg.millimetres == svg.viewBox.size());
            const auto has = [&](QPointF corner, double u, double v) {
                return std::ranges::any_of(svg.quadrangles, [&](const QPolygonF& shape) {
                    return std::ranges::any_of(
                        shape, [&](QPointF at) { return (at - corner - QPointF(u, -v)).manhattanLength() < 0.05; });
                });
            };
            const QRectF plate = std::ranges::max_element(svg.quadrangles, {}, [](const QPolygonF& shape) {
                                     return shape.boundingRect().width();
                                 })->boundingRect();
            POISE_NEAR(plate.width(), 1200, 0.02);
            POISE_NEAR(plate.height(), 1000, 0.02);
            // Half its length is (86.60, −50) there, and half its width (25, 43.30).
            QVERIFY(has(plate.bottomLeft(), 961.60, 293.30) && has(plate.bottomLeft(), 738.40, 306.70));
        }
    }

    void aSheetSaysAllThatItsFitterNeeds() {
        Project project = boxBus();
        project.name = "<b>A & B";
        project.datum = Datum::Bottom;
        const QString text = sheetOf(project, ceiling).texts.join(' ');
        POISE_MENTIONS(text, "Mounting sheet: Ceiling, bottom|seen from below|2 Hanging 850 300 330° −z +x|"
                             "200 × 100 × 80|+y at 60°, 40 free|<b>A & B|(-600, 500, 880) mm|Scale 1:1|Units mm|" +
                                 QDate::currentDate().toString(Qt::ISODate));
        POISE_MENTIONS(sheetOf(project, Face::ofWall(1)).texts.join(' '), "900 550 90°|+x up, 60 free");
    }

    void aFaceIsFoundByItsName() {
        const Project project = boxBus();
        QVERIFY(sheetCalled(project, "Ceiling, bottom") == ceiling && sheetCalled(project, "ceiling") == ceiling);
        QVERIFY(sheetCalled(project, "wall 2") == Face::ofWall(1));
        POISE_MENTIONS(refusalOf([&] { sheetCalled(project, "Shear"); }), "more than one|Shear, front|Shear, back");
        POISE_MENTIONS(refusalOf([&] { sheetCalled(project, "West"); }), "no part is on \"West\"|\"North\"");
        POISE_MENTIONS(refusalOf([&] { sheetCalled(project, "Cellar"); }), "Cellar");
        POISE_MENTIONS(refusalOf([&] { sheetOf(project, Face::ofWall(2)); }), "no part is on \"West\"");
    }

    void ordinatesMakeWayEvenly() {
        QCOMPARE(spreadOut({0, 50, 50, 50, 99, 100}, 10, 0, 100), (std::vector<double>{0, 40, 50, 60, 90, 100}));
    }

    void noTextMeetsAnotherAndEveryPartHasItsOrdinates() {
        std::mt19937 random(7);
        for (const Project& project : {randomBus(random, 60), randomBus(random, 60), crowdedDeck(70)}) {
            const Digits digits(project);
            for (const MountingPlan& plan : mountingPlansOf(project)) {
                const double scale = 0.2 + static_cast<double>(random() % 100) / 80;
                const SheetLayout layout =
                    sheetLayoutOf(plan, plan.parts, SheetDrawing::windowOf(plan, plan.parts), scale, digits);
                QCOMPARE(collisionIn(layout, balloonsOf(plan.parts, layout)), "");
                for (const Fitting& part : plan.parts) {
                    const auto measured = [&](Eigen::Index axis) {
                        return std::ranges::any_of(layout.ordinates, [&](const Ordinate& each) {
                            return each.axis == axis &&
                                   std::abs(std::stod(each.text) - part.footprint.center[axis]) < 0.051;
                        });
                    };
                    QVERIFY(measured(0) && measured(1));
                }
            }
        }
    }

    void theReportHasASheetForEachFaceWithParts() {
        if (!canReadPdf())
            QSKIP("pdftotext is not installed.");
        Project project = boxBus();
        project.add({"Tank", 50, 100, {1}, Vec3(-300, 10, 20)});
        const QString text = reportText(project);
        QCOMPARE(text.count("Mounting sheet: "), 6);
        POISE_MENTIONS(text, "Mounting sheet: North|6 of 6|3 Hanging 850 300 330°|Parts on no face|"
                             "1 Tank -300 10 20 any −z Ø100 × 100");
        QVERIFY(!text.contains("Mounting sheet: West") && !text.contains("Floor, bottom"));
    }

    void aCrowdedFaceIsSharedAmongSheets() {
        if (!canReadPdf())
            QSKIP("pdftotext is not installed.");
        const QString sheets = reportText(crowdedDeck(70)).section("Mounting sheet: ", 1);
        QCOMPARE(sheets.count(" of 70 parts"), 4);
        for (int index = 0; index < 70; ++index) {
            const int u = 50 * (index % 10) + index / 10 + 70;
            const int v = 50 * (index / 10) + index % 10 + 70;
            QCOMPARE(sheets.count(QString(" %1 P%2 %3 %4 ").arg(index + 1).arg(index).arg(u).arg(v)), 1);
        }
    }

    void theReportCountsFromTheDatumInTheChosenUnits() {
        if (!canReadPdf())
            QSKIP("pdftotext is not installed.");
        // Its Jz is 12 · (200² + 100²) / 12 = 50,000 kg·mm².
        Project project{
            .units = {LengthUnit::Millimetre, MassUnit::Kilogram},
            .container = {900, {}, Sides{1200, 1000}},
            .decks = {{"Floor", -440, 20}},
            .limits = {.centerTarget = {0, 0, -400},
                       .bounds = {{{LimitKind::CenterTolerance, 0}, 5}, {{LimitKind::CenterTolerance, 2}, 40}}},
            .boxes = {{"Radio", 1, 80, {12}, Vec3(0, -59.45890850822743, -390), false, Mount{}, Sides{200, 100}}},
            .datum = Datum::Bottom};
        const QString text = reportText(project);
        POISE_MENTIONS(text, "Centre z above bottom 60 mm 50 ± 40 30 25% met|5 5 0% met|"
                             "Jz 0.05 kg·m²|z 10 mm above the bottom|Radio 200 100 80 12 0 -59.5 60|Radio 600 440.5");
        QVERIFY(!text.contains("radius") && !text.contains("-390") && !text.contains("kg·mm²"));
        POISE_MENTIONS(reportText(project, {.momentUnits = Units{LengthUnit::Centimetre}}), "Jz 500 kg·cm²");
        POISE_MENTIONS(prepareExport("a.svg", project, {}).bytes, "At z = 60 mm above the bottom");
    }

    void digitsAreThoseThatCanBeBuilt() {
        const Digits millimetres(boxBus());
        QCOMPARE(millimetres.length(-59.45890850822743), "-59.5");
        QCOMPARE(millimetres.length(12.25), "12.25");
        QCOMPARE(millimetres.length(-1e-13), "0");
        QCOMPARE(Digits(inUnits(boxBus(), {})).length(0.05945890850822743), "0.0595");
        QCOMPARE(Digits(inUnits(boxBus(), {LengthUnit::Inch})).length(2.3409019), "2.341");
        QCOMPARE(Digits::mass(12.345678), "12.35");
    }

    void thePicturePaintsWhatIsInFrontLast() {
        // The small one lies on the far end of the plate, so that its middle is the farther from the viewer.
        const std::vector<Convex> solids{{{{0, 8, 1}}, {0.5, 0.5, 0.5}}, {{{0, 0, 0}}, {10, 10, 0.5}}};
        const Frame view = Frame::spannedBy(Vec3::UnitX(), Vec3(0, 0.6, 0.8));
        QCOMPARE(backToFront(solids, view), (std::vector<std::size_t>{1, 0}));
    }
};

POISE_SUITE(SheetsTest)
#include "sheets_test.moc"
