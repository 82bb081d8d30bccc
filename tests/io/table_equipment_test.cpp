#include "tests/io/support.h"
#include "tests/io/table_digest.h"

using namespace poise;
using namespace poise::test;

/// Synthetic lists in the forms that people keep: what each becomes, and what the reader warns of.
class TableEquipmentTest : public QObject {
    Q_OBJECT

    /// Bars stand for line ends.
    static TableImport read(QByteArray text, const TableOptions& options = {}) {
        return previewTable(text.replace('|', '\n'), options);
    }

    static QByteArray sample(const char* name) { return readFile(ioFile("tables/real/") + name); }

    /// Without `warned`, there must be no warning.
    static void row(const QByteArray& text, const QString& parts, const QString& warned = {}) {
        QTest::newRow(text.left(150).toPercentEncoding(" ,|()[]")) << text << parts << warned;
    }

    static void boxRows() {
        row(sample("boxes.csv"), "Radio 1 80x60x15 0.094; Radio 2 80x60x15 0.094; Battery 120x90x40 0.52");
        row(sample("boxes-w-d-h.csv"), "Radio 200x80x40 1.1; Battery 150x100x90 2.4");
        row(sample("boxes-in-one-cell.csv"),
            "Wheel d160x70 2.5; Gyro d88x75 0.75; Computer 96x90x12 0.094; Amplifier 250x120x85 1.3",
            "Row 5|diameter and height");
        for (const char* list :
             {"Name,L (mm),W (mm),D (mm),kg|A,200,80,40,1.1", "Name;B [cm];H [cm];T [cm];Masse [g]|A;20;4;8;1100",
              "Name,Length [mm],Width [mm],Thickness [mm],Mass|A,200,80,40,1.1",
              "name,size_x_m,size_y_m,size_z_m,mass_kg|A,0.2,0.08,0.04,1.1",
              "Name,Length X (mm),Length Y (mm),Length Z (mm),Mass|A,200,80,40,1.1",
              "Name,Size (H x W x D) [mm],Mass|A,40x200x80,1.1", "Name,LxWxH (cm),Mass|A,20*8*4,1.1",
              "Name;Abmessungen;Gewicht|A;0,2 × 0,08 × 0,04 m;1,1 kg",
              "Name,Envelope,Mass|A,20 cm by 80 mm by 4 cm,1.1", "Name,Dimensions,Mass|A,H40 L200 W80 mm,1.1",
              "Name,Size [mm],Mass|A,\"(200,80,40)\",1.1", "Name,Volume (mm),Mass|A,200X80X40,1.1",
              "Name,Dimensions (mm x mm x mm),Mass|A,200x80x40,1.1",
              "Name,Dimension 1 (mm),Dimension 2 (mm),Dimension 3 (mm),Mass|A,200,80,40,1.1",
              "Name,Size [mm],Height [mm],Mass|A,200x80,40,1.1",
              "Name,Size [mm],,,Mass (kg),,Qty|,X,Y,Z,Unit,Total,|A,200,80,40,1.1,1.1,1",
              "Name,Dimensions (mm),,,Mass|,L,W,H,|A,200,80,40,1.1",
              "Name,Dia,Length [mm],Width,Height,Mass|A,0,200,80,40,1.1"})
            row(list, "A 200x80x40 1.1");
        for (const char* list :
             {"Name,Size [mm],Mass|A,70 x ⌀160,2.5", "Name,Size [mm],Mass|A,160 dia x 70 long,2.5",
              "Name,Size [mm],Mass|A,R80 x H70,2.5", "Name,Size (H x D) [mm],Mass|A,70x160,2.5",
              "Name,Length [mm],Width [mm],Height [mm],Mass|A,Ø160,,70,2.5",
              "Name,Shape,L [mm],W [mm],H [mm],Mass|A,Cylinder,70,160,160,2.5",
              "Name,Diameter [mm],Length,Width,Height,Mass|A,160,160,160,70,2.5",
              "Name,Diameter [mm],Length,Width,Height,Mass|A,160,70,-,n/a,2.5",
              "Name,OD (mm),ID (mm),Width (mm),Mass|A,160,80,70,2.5", "Name,D [mm],L [mm],W [kg]|A,160,70,2.5",
              "Name,Diameter [mm],Length [mm],Thickness [mm],Mass|A,160,70,varies,2.5",
              "Name,Diameter [mm],Length [mm],Thickness [mm],Mass|A,160,,70,2.5",
              "Name,Diameter [mm],Length [mm],Mass,Turns,Angle,Power (W),Cost|A,160,70,2.5,200,CW,3,900"})
            row(list, "A d160x70 2.5");
    }

    static void massRows() {
        // π/4 · (80² − 76²) · 300 mm³ · 2700 kg/m³
        const QString sleeve = "Sleeve d80x300 0.396972";
        row(sample("tubes.csv"), sleeve + "; Spacer d40x50 0.0742201");
        row("Part,OD (mm),Wall thickness (mm),Length (mm),Density (kg/m3)|Sleeve,80,2,300,2700", sleeve);
        row("Part,O.D. (mm),Thickness (mm),Length (mm),Density (g/cm3)|Sleeve,80,2,300,2.7", sleeve);
        row("Part,OD,ID,Length,Unit,Density (kg/m3)|Sleeve,80,76,300,mm,2700", sleeve);
        row("part,outer_radius_m,inner_radius_m,height_m,density_kg_m3|Sleeve,0.04,0.038,0.3,2700", sleeve);
        row("Part,Size (mm),Density (kg/m3)|Sleeve,Ø80 x Ø76 x 300,2700", sleeve);
        row("Part,OD (mm),Bore (mm),Length (mm),Density (kg/m3),Mass|Sleeve,80,76,300,2700,0.397",
            "Sleeve d80x300 0.397");
        row("Part,Shape,Diameter (m),Height (m),Density|Ball,sphere,1,,600", "Ball d1000x1000 314.159");
        row(sample("fractions.csv"), "Can d57.15x168.275 0.907185; Rod d19.05x133.35 0.453592");
        row("Part,Size,Mass|A,\"2¼\"\" x 3\"\" x 1 1/2\"\"\",1/2 lb", "A 57.15x76.2x38.1 0.226796");
        row(sample("mass-only.csv"), "Harness 0.4; Bracket 0.36", "fixed masses|Harness|Bracket");
        row("Thing,Mass (g)|Glue,20|Software,0", "Glue 0.02", "Glue");
        row("Item,Mass,Remark|Frame,2,total of four rails|Screws (total),0.3,", "Frame 2; Screws (total) 0.3", "Frame");
        row("Item,Qty,Unit (kg),Total (kg),Margin|A,3,0.125,0.4,|B,2,1,2.4,20%", "A 0.375; B 2", "fixed masses");
        row("Item,Qty,Mass|Power,,7|Battery,1,5|PCDU,1,2|Comms,,3|Radio,3,1|Dry mass,,10|Fuel,1,4|Wet mass,,14",
            "Battery 5 [Power]; PCDU 2 [Power]; Radio 3 [Comms]; Fuel 4", "fixed masses");
        row("Item,Mass,X (mm),Y (mm),Z (mm)|A,1,10,20,30", "A 1", "If they are sizes|at the position given");
        row("Item,Mass|A,1|B,2|C,3", "A 1; B 2; C 3", "row 4|the 2 rows above");
    }

    static void nestedRows() {
        const QString whole = "Unit d120x80 2; Tank d300x400 6";
        row(sample("indented.csv"),
            "Wheel unit 1 d120x80 2; Wheel unit 2 d120x80 2; Wheel unit 3 d120x80 2; Wheel unit 4 d120x80 2; Tank "
            "d300x400 6",
            "Rotor|Motor");
        row("Name,Size [mm],Mass|Unit,Ø120x80,2|  Rotor,Ø110x40,1.5|  Motor,,0.5|Tank,Ø300x400,6", whole,
            "Rotor|Motor");
        row("Level,Name,Size [mm],Mass|1,Unit,Ø120x80,2|2,Rotor,Ø110x40,1.5|3,Hub,,1|2,Motor,,0.5|1,Tank,Ø300x400,6",
            whole, "Rotor|Hub|Motor");
        row("Name,Parent,Size [mm],Mass|Unit,,Ø120x80,2|Tank,,Ø300x400,6|Rotor,Unit,,1.5|Motor,Unit,,0.5", whole,
            "Rotor");
        row("Pos,Name,Size [mm],Mass|1.0,Unit,Ø120x80,2|1.1,Rotor,TBD,|2.0,Tank,Ø300x400,6", whole, "Rotor");
        row("Level,Name,Qty,Size [mm],Mass|0,Sat,1,Ø900x900,10|1,AOCS,2,,|2,Wheel,1,Ø120x80,2|1,Tank,1,Ø300x400,6",
            "Wheel 1 d120x80 2 [AOCS]; Wheel 2 d120x80 2 [AOCS]; Tank d300x400 6", "2 times");
        row("WBS,Item,Mass|1,Frame,13|1.1,Panels,8|1.2,Rails,4|2,Fuel,5",
            "Frame 1 [Frame]; Panels 8 [Frame]; Rails 4 [Frame]; Fuel 5", "12 kg|13 kg");
        row("No.,Name,Size [mm],Mass|1,Unit,Ø120x80,2|1.1,Rotor,,2|2,Tank,Ø300x400,6|Total,,Ø420x480,10", whole,
            "Rotor");
        row("No.,Name,Size [mm],Mass|1,Unit,Ø120x80,2|1.1,Rotor,,2|2,Tank,Ø300x400,6|3,Total,Ø420x480,10", whole,
            "Rotor");
        row("No.,Name,Size [mm],Mass|1,Unit,Ø120x80,|1.1,Rotor,Ø110x40,2", "Rotor d110x40 2 [Unit]",
            "sizes but no mass");
        // These only look nested.
        row("No.,Name,Size [mm],Mass|1,Unit,Ø120x80,2|1.1,Tank,Ø300x400,6", whole, "Counted both");
        row("Level,Name,Size [mm],Mass|1,Tank,Ø300x400,6|2,Unit,Ø120x80,2", "Tank d300x400 6; Unit d120x80 2",
            "Counted every row");
        row("Name,Size [mm],Mass,Power|Unit,Ø120x80,2,1|  Tank,Ø300x400,6,1.1", whole);
    }

    static void nameRows() {
        const QByteArray head = "Name,Size [mm],Mass|";
        const QByteArray a = "A,Ø100x100,1|";
        const QByteArray b = "B,Ø100x100,2|";
        const QString grouped = "A d100x100 1 [Power]; B d100x100 2 [On-board computer]";
        row(head + "Power|" + a + "Subtotal,,1|On-board computer:|" + b, grouped);
        row("Power|" + head + a + "|On-board computer|" + head + b, grouped);
        row("Subsystem," + head + "Power," + a + "On-board computer," + b, grouped);
        row("Subsystem," + head + "Power," + a + "," + b + "AOCS," + a,
            "A (Power) d100x100 1 [Power]; B d100x100 2 [Power]; A (AOCS) d100x100 1 [AOCS]");
        row("Subsystem," + head + "Power," + a + "POWER," + b, "A d100x100 1 [Power]; B d100x100 2 [Power]");
        row("Description,Part No.,Size [mm],Mass|Pin,P-1,Ø100x100,1|Pin,P-2,Ø100x100,2|,P-3,Ø100x100,3",
            "Pin (P-1) d100x100 1; Pin (P-2) d100x100 2; P-3 d100x100 3");
        row(head + a + b + "Max,Ø100x100,1|Min,Ø100x100,1|Average,Ø100x100,1.5|Mean,,9",
            "A d100x100 1; B d100x100 2; Max d100x100 1", "row 4|for a part");
    }

    static void guardRows() {
        row(sample("qualified-header.csv"), "Logger d60x400 0.9; Sonde d80x500 2.6", "weightAir_kg");
        row(sample("station-only.csv"), "nose d50x80 0.015; key d5x30 0.006", "x_mm|both x and y");
        row("name,Weight in water (kg),Weight in air (kg),Housing diameter (mm),Length (mm),Depth rating "
            "(m)|A,0.3,2.6,80,500,6000",
            "A d80x500 2.6", "Took column 3|Took column 4|Ignored column 2|Ignored column 6");
        for (const QByteArray column : {"propellant_mass_kg", "Launch mass", "Flange diameter [mm]", "Width [mm]",
                                        "Spare qty", "Contingency", "Scale factor", "Zork"})
            row("name,diameter [mm],height [mm],mass," + column + "|A,100,100,1,7", "A d100x100 1", column);
        row("name,Size [mm],mass,Fitted|A,Ø100x100,1,yes|B,Ø100x100,1,no", "A d100x100 1; B d100x100 1", "Fitted");
        row("name,d [mm],h [mm],mass [kg]|A,60,70,250|B,100,40,0.6|C,100,40,0.5",
            "A d60x70 250; B d100x40 0.6; C d100x40 0.5", "density of row 2");
        row("name,d [mm],h [mm],mass [kg]|A,60,70,250", "A d60x70 250", "density|plausible in mm and g");
    }

private slots:
    void lists_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("parts");
        QTest::addColumn<QString>("warned");
        boxRows();
        massRows();
        nestedRows();
        nameRows();
        guardRows();
    }

    void lists() {
        QFETCH(QByteArray, text);
        QFETCH(QString, parts);
        QFETCH(QString, warned);
        const TableImport list = read(text);
        QCOMPARE(digestOf(list), parts);
        if (warned.isEmpty())
            QCOMPARE(linesOf(list.warnings), "");
        POISE_MENTIONS(linesOf(list.warnings), warned);
    }

    void aRepeatedDescriptionTakesItsPartNumber() {
        const TableOptions options{.units = Units{LengthUnit::Inch, MassUnit::Pound}};
        QCOMPARE(digestOf(read(sample("repeated-description.csv"), options)),
                 "PIN (P-101) d50.8x76.2 0.136078; PIN (P-102) d25.4x76.2 0.0453592");
    }

    void aTotalBesideADryMassIsTheWetOne() {
        const QByteArray text = sample("dry-and-total.csv");
        QVERIFY((read(text).project.value().states == std::vector<State>{{"Dry", {{"Tank A", 6}, {"Tank B", 3}}}}));
        const TableImport chosen = read(text, {.columns = {{2, {ColumnRole::Ignored}}}});
        QCOMPARE(digestOf(chosen), "Tank A d400x600 48; Tank B d300x450 21");
        QVERIFY(chosen.warnings.empty());
    }

    void unrealDensitiesSuggestUnits() {
        const Units metric{LengthUnit::Millimetre, MassUnit::Gram};
        for (const auto& [text, units] :
             {std::pair<QByteArray, Units>{sample("no-length-unit.csv"), metric},
              {"name,d,h,m|A,60,70,250|B,100,40,600", metric},
              {"name,d [mm],h [mm],m|A,60,70,250", metric},
              {"name,d,h,m [lb]|A,4,6,3", {LengthUnit::Inch, MassUnit::Pound}},
              {"name,d,h,density [kg/m3]|A,60,70,2700", {LengthUnit::Millimetre, MassUnit::Kilogram}}}) {
            QVERIFY2(read(text).likelyUnits == units, text);
            POISE_MENTIONS(linesOf(read(text).warnings), "density|plausible");
            QCOMPARE(linesOf(read(text, {.units = units}).warnings), "");
        }
    }

    void everyBadRowIsNamed() {
        const QByteArray text = sample("gaps.csv") + "Drive G,-1,50,50\nDrive E,1,50,50,9\nDrive F,1e40,1,1\n";
        const TableImport refused = read(text);
        const TableImport skipped = read(text, {.skipBadRows = true});
        QVERIFY(!refused.project);
        QCOMPARE(digestOf(skipped), "Drive A d95x60 1.3");
        QCOMPARE(refused.badRows, 6U);
        QCOMPARE(skipped.badRows, 6U);
        for (const QString& told : {QString::fromStdString(refused.error), linesOf(skipped.warnings)})
            POISE_MENTIONS(told, "row 3|row 4|row 5|row 6|row 7|row 8");
        QCOMPARE(digestOf(read(sample("gaps-skipped.csv"), {.skipBadRows = true})), "Drive A d95x60 1.3");
        QVERIFY(!read("name,r,h,m|A,1,,1", {.skipBadRows = true}).project);
    }

    void whatWasAddedIsTold() {
        Project base{.container = {9}, .fixedMasses = {{"Glue"}}, .cylinders = {{"Old"}}};
        base.add({.name = "Old box", .sides = Sides{}});
        const TableImport list =
            read("name,size,mass,x,y,z,angle,turns|A,1x2x3,900,,,,30,Free|B,Ø1x2,900|Glue,,2,4,5,6", {.into = base});
        QVERIFY(list.added == 1 && list.addedBoxes == 1 && list.addedFixedMasses == 1);
        QVERIFY((list.addedParts() == std::vector<std::size_t>{1, 3}));
        const Project& project = list.project.value();
        QVERIFY(project.part(3).angle == 30 && project.part(3).turns == Turns::Free);
        QVERIFY((project.fixedMasses[1] == FixedMass{"Glue (2)", 2, Vec3(4, 5, 6)}));
    }
};

POISE_SUITE(TableEquipmentTest)
#include "table_equipment_test.moc"
