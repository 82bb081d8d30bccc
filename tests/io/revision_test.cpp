#include "core/analysis/judge.h"
#include "core/io/csv_export.h"
#include "core/io/revision/revision.h"
#include "core/io/text/words.h"
#include "tests/io/support.h"

using namespace poise;
using namespace poise::test;

class RevisionTest : public QObject {
    Q_OBJECT

    using Kind = RevisionLine::Kind;

    /// A box of 600 × 500 × 400 mm, whose floor is at z = −190 and whose first wall is at x = 300.
    static Project bus() {
        const auto wheel = [](const char* name, double y) {
            return Part{name, 30, 40, {1.5}, Vec3(-200, y, -170), false, Mount{}};
        };
        return {.units = {LengthUnit::Millimetre, MassUnit::Kilogram},
                .objective = Objective::Inertia,
                .container = {.height = 400, .sides = Sides{600, 500}},
                .decks = {{"Floor", -195, 10}},
                .fixedMasses = {{.name = "Harness", .mass = 3, .group = "Power"}},
                .cylinders = {{"Tank", 50, 100, {9}, Vec3(0, 0, -140), true, Mount{"Floor"}},
                              wheel("Wheel 1", -100),
                              wheel("Wheel 2", 0),
                              wheel("Wheel 3", 100)},
                .boxes = {{.name = "Radio",
                           .height = 60,
                           .weight = {2},
                           .position = Vec3(270, 100, 50),
                           .mount = Mount{.allFaces = true},
                           .sides = Sides{120, 80},
                           .angle = 90,
                           .face = FaceName{.kind = PlateKind::Wall, .wall = 1},
                           .power = 12}},
                .states = {{"Empty", {{"Tank", 2}, {"Wheel 1", 1.25}, {"Harness", 2}}}},
                .distances = {{{"Radio", "Tank"}, 100}, {{"Wheel 3", "Tank"}, 50}}};
    }

    static Revision revised(const Project& project, const QByteArray& list, const RevisionOptions& options = {}) {
        const TableImport table = previewTable(list, {.into = project, .skipBadRows = true, .revises = true});
        if (!table.project)
            return {.error = table.error};
        return revise(project, revisedListOf(table), options);
    }

    static Part named(const Revision& revision, const std::string& name) {
        const auto parts = revision.project.parts();
        const auto found =
            std::find_if(parts.begin(), parts.end(), [&](const Part& part) { return part.name == name; });
        return found == parts.end() ? Part{"(missing)"} : *found;
    }

    static QString namesIn(const Revision& revision) {
        std::vector<std::string> names;
        for (const Part& part : revision.project.parts())
            names.push_back(part.name);
        for (const FixedMass& fixed : revision.project.fixedMasses)
            names.push_back('*' + fixed.name);
        return QString::fromStdString(joined(names, ",") + revision.error);
    }

    static QString warningsIn(const Revision& revision) {
        return QString::fromStdString(joined(revision.warnings, " "));
    }

private slots:
    void namesMatchWhateverTheirCaseAndOnlyWhatIsStatedChanges() {
        const Revision revision =
            revised(bus(), "Item,Qty,Mass [g]\n\" TANK \",1,9500\nwheel,3,1500\nradio,1,2000\nHARNESS,1,3500\n");
        Project expected = bus();
        expected.cylinders[0].weight = {9.5};
        expected.fixedMasses[0].mass = 3.5;
        QVERIFY(revision.project == expected);
        QCOMPARE(revision.summary(), "2 changed, 2 unchanged");
        QCOMPARE(revision.lines[0].text, "9 → 9.5 kg");
        QCOMPARE(warningsIn(revision), "");
    }

    void anExactNameGoesFirst() {
        Project project = bus();
        project.cylinders[1].name = "TANK";
        project.states.clear();
        const Revision revision = revised(project, "name,mass\nTANK,1\ntank,7\n");
        QCOMPARE(named(revision, "TANK").mass(), 1.0);
        QCOMPARE(named(revision, "Tank").mass(), 7.0);
    }

    void aPartThatGrowsStaysOnItsFace() {
        const Revision revision = revised(bus(), "name,size [mm]\nTank,Ø110 x 160\nRadio,130x80x100\n");
        QCOMPARE(revision.error, "");
        QCOMPARE(named(revision, "Tank").position, Vec3(0, 0, -110));
        QVERIFY(named(revision, "Tank").locked);
        QCOMPARE(named(revision, "Tank").mass(), 9.0);
        QCOMPARE(named(revision, "Radio").position, Vec3(250, 100, 50));
        QCOMPARE(named(revision, "Radio").angle, 90.0);
        QCOMPARE(named(revision, "Radio").power, 12.0);
        QVERIFY(judge(revision.project).feasible());
    }

    void aPartMayChangeItsShape() {
        const Revision revision = revised(bus(), "name,size [mm],mass\nTank,90x90x120,9\n");
        QCOMPARE(namesIn(revision), "Wheel 1,Wheel 2,Wheel 3,Tank,Radio,*Harness");
        QCOMPARE(named(revision, "Tank").position, Vec3(0, 0, -130));
        QVERIFY(revision.project.distances == bus().distances);
    }

    void aRowWithoutSizesMayRestateThePowerAndTheFaces() {
        const Revision revision = revised(bus(), "name,mass,power [W],faces\nRadio,2,15,Wall 2\nTank,9,,any\n");
        QCOMPARE(revision.error, "");
        QCOMPARE(named(revision, "Radio").power, 15.0);
        QVERIFY(!named(revision, "Radio").position);
        QCOMPARE(named(revision, "Tank").position, Vec3(0, 0, -140));
        QVERIFY(named(revision, "Tank").mount->allFaces);
    }

    void aQuantityAddsOrDropsCopies() {
        const Revision more = revised(bus(), "name,qty,mass\nWheel,5,1.5\nRadio,2,2\n");
        QCOMPARE(namesIn(more), "Tank,Wheel 1,Wheel 2,Wheel 3,Wheel 4,Wheel 5,Radio 1,Radio 2,*Harness");
        QCOMPARE(named(more, "Wheel 5").radius, 30.0);
        QVERIFY(!named(more, "Wheel 5").position && named(more, "Wheel 5").mount);
        QCOMPARE(named(more, "Radio 1").position, Vec3(270, 100, 50));
        QCOMPARE(more.project.distances[0].between[0], "Radio 1");
        QCOMPARE(more.project.states[0].masses.at("Wheel 4"), 1.25);

        const Revision fewer = revised(bus(), "name,qty,mass\nWheel,1,1.5\nRadio,0,2\n");
        QCOMPARE(namesIn(fewer), "Tank,Wheel,*Harness");
        QCOMPARE(named(fewer, "Wheel").position, Vec3(-200, -100, -170));
        QCOMPARE(fewer.project.states[0].masses.at("Wheel"), 1.25);
        QVERIFY(fewer.project.distances.empty());
        POISE_MENTIONS(warningsIn(fewer), "Dropped the distance rule|Wheel 3");
    }

    void aQuantityIsNotAlwaysTheNumberOfParts() {
        const Revision uncounted = revised(bus(), "name,mass\nWheel,1.75\n");
        QCOMPARE(named(uncounted, "Wheel 3").mass(), 1.75);
        POISE_MENTIONS(warningsIn(uncounted), "no quantity|3 parts");
        const Revision lot = revised(bus(), "name,qty,mass\nRadio,8,0.275\n");
        POISE_NEAR(named(lot, "Radio").mass(), 2.2, 1e-12);
        QCOMPARE(lot.project.partCount(), 5U);
    }

    void aNumberInANameNeedNotMakeACopy() {
        Project project = bus();
        project.add({"Wheel 2000", 10, 10});
        project.add({"Tank 2", 10, 10});
        const Revision revision = revised(project, "name,qty,mass\nWheel,3,1.5\nTank,1,9\n");
        QVERIFY(revision.project == project);
        POISE_MENTIONS(warningsIn(revision), "Wheel 2000|Tank 2");
    }

    void aRowThatGainsASizeReplacesItsFixedMass() {
        const Revision revision = revised(bus(), "name,qty,size [mm],mass\nharness,2,100x50x20,1.75\n");
        QCOMPARE(namesIn(revision), "Tank,Wheel 1,Wheel 2,Wheel 3,Radio,harness 1,harness 2");
        QCOMPARE(named(revision, "harness 2").mass(), 1.75);
        QCOMPARE(named(revision, "harness 2").group, "Power");
        QCOMPARE(revision.project.states[0].masses.at("harness 2"), 1.0);
        QCOMPARE(named(revised(bus(), "name,qty,size [mm]\nHarness,4,100x50x20\n"), "Harness 4").mass(), 0.75);
    }

    void whatIsMissingIsKeptUnlessAskedAndABadRowIsNotMissing() {
        const QByteArray list =
            "name,qty,size [mm],mass\nTank,1,Ø100 x 100,9\nWheel,3,Ø60 x 40,-1\nCamera,1,50x50x50,1\nGlue,1,,0.2\n";
        const Revision kept = revised(bus(), list);
        QCOMPARE(namesIn(kept), "Tank,Wheel 1,Wheel 2,Wheel 3,Radio,Camera,*Harness,*Glue");
        POISE_MENTIONS(warningsIn(kept), "Kept what the list lacks: \"Radio\", \"Harness\"|fixed masses");
        QVERIFY(named(kept, "Camera").mount->allFaces);
        const Revision removed = revised(bus(), list, {.removeMissing = true});
        QCOMPARE(namesIn(removed), "Tank,Wheel 1,Wheel 2,Wheel 3,Camera,*Glue");
        QCOMPARE(removed.project.distances.size(), 1U);
        QCOMPARE(namesIn(revised(bus(), list, {.removed = {"Harness"}, .leftOut = {"Camera"}})),
                 "Tank,Wheel 1,Wheel 2,Wheel 3,Radio,*Glue");
    }

    void aRenamedRowCanBePaired() {
        const QByteArray list = "name,qty,size [mm],mass\nRW,3,Ø60 x 40,1.5\nModem,1,120x80x60,2.5\n";
        QCOMPARE(revised(bus(), list).lines[0].formerName, "Wheel");
        const Revision revision = revised(bus(), list, {.pairs = {{"RW 1", "Wheel"}, {"Modem", "Radio"}}});
        QCOMPARE(namesIn(revision), "Tank,RW 1,RW 2,RW 3,Modem,*Harness");
        QCOMPARE(named(revision, "RW 3").position, Vec3(-200, 100, -170));
        QCOMPARE(revision.project.distances[0].between[0], "Modem");
        QCOMPARE(revision.project.states[0].masses.at("RW 1"), 1.25);
    }

    void theListsOtherMassesGoToTheirStates() {
        const Revision first = revised(bus(), "name,mass,dry mass\nTank,9,2.5\n");
        QCOMPARE(first.project.states.at(1).masses.at("Tank"), 2.5);
        QVERIFY(first.project.states[0] == bus().states[0]);
        QVERIFY(revised(first.project, "name,mass,dry mass\nTank,9,9\n").project.states.at(1).masses.empty());
    }

    void noMassIsMadeUpAndAFlawIsTold() {
        const Revision revision = revised(bus(), "name,size [mm]\nCamera,50x50x50\nTank,Ø100 x 100\n");
        QVERIFY(revision.project == bus());
        QCOMPARE(revision.count(Kind::Unweighed), 1U);
        POISE_MENTIONS(revised(bus(), "name,size [mm]\nTank,Ø100 x 401\n").error.c_str(),
                       "Tank|taller than the container");
        QCOMPARE(named(revised(bus(), "name,size [mm],mass\nBoom,Ø20 x 450,1\n"), "Boom").up, Up::X);
    }

    void aProjectsOwnListChangesNothing() {
        std::mt19937_64 random(22);
        for (int round = 0; round < 8; ++round) {
            const Project project = round % 2 == 0 ? randomProject(random) : randomVersion3Project(random);
            const Revision revision = revised(project, layoutCsv(project));
            for (const RevisionLine& line : revision.lines)
                QVERIFY2(line.kind == Kind::Same || line.kind == Kind::Gone, (line.name + ": " + line.text).c_str());
            QVERIFY2(revision.project == project, qPrintable(QString::number(round) + revision.error.c_str()));
        }
    }

    void afterAnyRevisionTheProjectWeighsWhatTheListDoes() {
        std::mt19937_64 random(7);
        Project project = bus();
        for (int round = 0; round < 25; ++round) {
            QByteArray list = "name,qty,size [mm],mass\nFrame,1,,10\n";
            double mass = 10;
            for (const QByteArray name : {"Tank", "Wheel", "Radio", "Harness", "Камера"}) {
                const auto count = random() % 5;
                const auto each = 1 + random() % 9;
                if (count == 4)
                    continue;
                const QByteArray size = std::array{"", "Ø40 x 70", "30x20x90"}.at(random() % 3);
                list += (random() % 2 ? name : name.toUpper()) + ',' + QByteArray::number(qulonglong(count)) + ',' +
                        size + ',' + QByteArray::number(qulonglong(each)) + '\n';
                mass += static_cast<double>(count * each);
            }
            const Revision revision = revised(project, list, {.removeMissing = true});
            QCOMPARE(revision.error, "");
            project = revision.project;
            for (const Part& part : project.parts())
                mass -= part.mass();
            for (const FixedMass& fixed : project.fixedMasses)
                mass -= fixed.mass;
            QVERIFY2(std::abs(mass) < 1e-9, list);
            QVERIFY2(revised(project, list, {.removeMissing = true}).project == project, list);
        }
    }
};

POISE_SUITE(RevisionTest)

#include "revision_test.moc"
