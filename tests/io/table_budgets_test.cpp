#include "tests/io/support.h"
#include "tests/io/table_digest.h"
#include "tests/io/workbook_maker.h"

using namespace poise;
using namespace poise::test;

/// Synthetic mass budgets with the habits of real ones. All sums were worked out by hand.
class TableBudgetsTest : public QObject {
    Q_OBJECT

    /// Bars stand for line ends.
    static TableImport read(QByteArray text, TableOptions options = {}) {
        options.describeRows = true;
        return previewTable(text.replace('|', '\n'), options);
    }

    static QByteArray sample(const char* name) { return readFile(ioFile("tables/budgets/") + name); }

    /// Such as "20; With margin 22; total 20; allowed 30", in kg, with "total?" for one that differs.
    static QString massesOf(const TableImport& list) {
        if (!list.project)
            return QString::fromStdString(list.error);
        const auto kg = [&](double mass) { return formatNumber(convert(mass, Dimension::Mass, list.units, {})); };
        const auto whole = [&](const State& state) {
            const auto in = [&](const std::string& name, double mass) {
                return state.masses.contains(name) ? state.masses.at(name) : mass;
            };
            double sum = 0;
            for (const Part& part : list.project->parts())
                sum += in(part.name, part.mass());
            for (const FixedMass& fixed : list.project->fixedMasses)
                sum += in(fixed.name, fixed.mass);
            return kg(sum);
        };
        std::vector<std::string> items{whole({}) == kg(list.massRead) ? whole({}) : "not what was read"};
        for (const State& state : list.project->states)
            items.push_back(state.name + " " + whole(state));
        if (list.total)
            items.push_back((list.totalAgrees ? "total " : "total? ") + kg(list.total->mass));
        if (list.allocation)
            items.push_back("allowed " + kg(list.allocation->mass));
        return QString::fromStdString(joined(items, "; "));
    }

    /// The warnings other than that of fixed masses, which nearly every budget gets.
    static QString doubtsOf(TableImport list) {
        std::erase_if(list.warnings,
                      [](const std::string& text) { return text.starts_with("Rows with a mass and no"); });
        return linesOf(list.warnings);
    }

    /// Without `warned`, there must be no doubt.
    static void row(const QByteArray& text, const QString& masses, const QString& warned = {}) {
        const QByteArray bytes = text.contains(',') || text.contains(';') ? text : sample(text);
        QTest::newRow(text.left(200).toPercentEncoding(" ,;|()[]")) << bytes << masses << warned;
    }

    static void quantityRows() {
        row("line-totals.csv", "0.727; total 0.727");
        row("unit-masses.csv", "0.727; total 0.727");
        row("count-by-another-name.csv", "1.6", "Spares");
        row("Item,Bought,Fitted,Mass (g)|Cell,6,4,48|Panel,8,6,50|Board,2,1,55|Total,,,547", "0.547; total 0.547",
            "Bought");
        row("Item,Qty,Fitted,Mass (g)|Cell,6,4,48|Panel,8,6,50|Board,2,1,55|Total,,,547", "0.547; total 0.547", "Qty");
        row("Line (kg),Each (g),Thing,On board|1.2,300,Thruster,4|0.3,150,Valve,2|0.1,100,Filter,1", "1.6");
        row("Osa;Kpl;Paino (g);Yht. (g)|Kenno;4;48;192|Paneeli;6;50;300|Kortti;1;55;55|Yhteensä;;;547",
            "0.547; total 0.547");
        row("Osa;Kpl;Paino [kg]|Kenno;4;0,48|Paneeli;6;0,5|Kortti;1;0,55|Yhteensä;;5,47", "5.47; total 5.47", "Paino");
        row("Item,Qty,Each,Total (kg),Price,Cost|A,2,1.5,3,10,20|B,3,0.2,0.6,7,21", "3.6");
        row("Item,Qty,Mass (kg)|A,2,1.5|B,3,0.2|C,1,0.7|Total,6,4.3", "4.3; total 4.3");
        row("Item,Qty,Unit mass (kg),Total mass (kg)|A,2,1.5,3|B,3,0.2,0.6|Total,5,1.7,3.6", "3.6; total 3.6");
        row("Item,Qty,Mass each (kg)|A,2,1.5|B,3,0.2|C,1,0.7|Total,,2.4", "2.4; total 2.4", "Mass each");
        row("Item,Qty,Total mass (kg)|A,2,1.5|B,3,0.2", "1.7");
        row("Item,Qty,Mass (kg),Total (kg)|Cable,2.5,0.2,0.5|Screw,30000,0.001,30|Glue,AR,0.1,0.1", "30.6",
            "counts as 1");
        row("Item,Qty,Mass (kg),Total (kg)|A,2,1.5,3|B,3,0.2,0.9|C,4,1,4|Total,,,7.9", "7.9; total 7.9",
            "row 3|line total");
        row("Part,Fitted,Mass [kg]|A,1,1.25|B,0,3.5|C,1,0.35|D,1,2.1|Total,,3.7", "3.7; total 3.7");
    }

    static void totalRows() {
        row("wrong-total.csv", "12.25; total? 11.5", "11.5 kg|12.25 kg");
        row("rows-below-total.csv", "0.8; With margin 0.96; total 0.8; allowed 1.33", "Still free");
        const QByteArray items = "Item,Mass [g]|Frame,310|Battery,260|Radio,85|Camera,145|";
        row(items + "Razem,800|Zapas,160|Z zapasem,960|Dozwolone,1330|Wolne,370", "0.8; total 0.8; allowed 1.33",
            "Zapas");
        row(items + "Total,800|Allowed,1330|Free,530|Total,2660", "0.8; total 0.8; allowed 1.33", "Free");
        row(items + "Kaikki,800", "0.8; total 0.8");
        row(items + ",800", "0.8; total 0.8");
        row(items + ",780", "0.8; total? 0.78", "780 g|800 g");
        row(items + "Kaikki,780", "1.58", "Kaikki|may be a total");
        row(items + "Total [kg],0.8|Limit [kg],1.33", "0.8; total 0.8; allowed 1.33");
        row(items + "Total,0.8 kg", "0.8; total 0.8");
        row(items + "Total,800|Margin,20%|Total with margin,960", "0.8; total 0.8");
        row(items + "Total,800|Margin,530|Mass limit,1330", "0.8; total 0.8; allowed 1.33");
        row(items + "Subtotal,800|Margin 10%,80|Total,880", "0.8; With margin 0.88; total 0.8");
        row(items + "Subtotal,800|Harness (5%),40|Total,840", "0.84; total 0.84");
        row(items + "Contingency,80|Total,880", "0.88; total 0.88");
        row(items + "Allocation,1330|Margin,530", "0.8; allowed 1.33");
        row(items + "Total,800||Bus,570|Payload,230|Total,800", "0.8; total 0.8", "Bus|Payload");
        row(items + "Dry total,800|Propellant,120|Wet total,920", "0.92; Dry 0.8; total 0.92");
        row(items + "Platform total,800|Telescope,450|Total,1250", "1.25; total 1.25");
        row("Mass limit,2,kg|" + items + "Total,800", "0.8; total 0.8; allowed 2");
        row("Item,Mass [g]|Total,800|Frame,310|Battery,260|Radio,85|Camera,145", "0.8; total 0.8");
        row("Item,Mass [g]|Total,900|Frame,310|Battery,260|Radio,85|Camera,145", "0.8; total? 0.9", "900 g|800 g");
        row("Item,Mass [kg]|A,1.26|B,2.34|C,0.87|Total,4.5", "4.47; total 4.5");
        row("Item,Mass [kg]|A,1.3|B,2.3|C,0.9|D,1.1|Total,5.5", "5.6; total 5.5");
        row("Item,Mass [kg]|Limit switch,0.02|Frame,2|Reserve tank,1.5|Total station,0.4|Total,3.92",
            "3.92; total 3.92");
        row("Item,Mass [kg],Allocation [kg]|A,1.5,2|B,2.25,3|Total,3.75,5", "3.75; total 3.75; allowed 5");
    }

    static void subtotalRows() {
        const QByteArray head = "Item,Mass [kg]|";
        row(head + "A,1.2|B,3.4|Sähkö,4.6|C,0.7|D,2.2|E,0.4|Asento,3.3|Kaikki,7.9", "7.9; total 7.9");
        row(head + "Sähkö,4.6|A,1.2|B,3.4|Asento,3.3|C,0.7|D,2.2|E,0.4|Kaikki,7.9", "7.9; total 7.9");
        row(head + "Kaikki,7.9|Sähkö,4.6|A,1.2|B,3.4|Asento,3.3|C,0.7|D,2.2|E,0.4", "7.9; total 7.9");
        row(head + "A,1.2|B,3.4|Total,4.6|C,0.7|D,2.2|Total,2.9", "7.5");
        row(head + "A,1.2|B,3.4|Subtotal,4.6|C,0.7|D,2.2", "7.5");
        row(head + "A,1.2|B,3.4|Subtotal,4.9|C,0.7|D,2.2|Subtotal,2.9|Total,7.8", "7.5; total? 7.8",
            "4.9 kg|4.6 kg|7.8 kg|7.5 kg");
        row(head + "A,1|B,2|C,3|D,4|Total,10", "10; total 10");
        row(head + "A,4|B,6|Subtotal,10|Margin,2|Subtotal with margin,12|C,2|D,3|Subtotal,5|Margin,0.5|Subtotal with "
                   "margin,5.5|Total,17.5",
            "15; With margin 17.5; total 17.5");
        row("Stage,Item,Mass [t]|Booster,Tanks,14.2|,Engines,4.3|,,18.5|Upper,Tank,2.6|,Engine,0.5|,,3.1|Vehicle,,21.6",
            "21600; total 21600");
        row("Subsystem,Item,Qty,Mass "
            "[kg]|Power,,,13.6|,Battery,2,5.1|,Converter,1,3.4|Attitude,,,10|,Wheel,4,2.5|Total,,,23.6",
            "23.6; total 23.6");
        row(";Anzahl;Einzelmasse [kg];Gesamtmasse "
            "[kg]|Struktur|Platte;1;12,5;12,5|Paneel;4;6;24|Summe;;;36,5|Energie|Batterie;2;15;30|Summe;;;30|"
            "Trockenmasse;;;66,5|Treibstoff;;;30|Startmasse;;;96,5",
            "96.5; Dry 66.5; total 96.5");
        row("WBS,Element,CBE (kg)|1,Bus,31.6|1.1,Frame,12.4|1.1.1,Tube,9.3|1.1.2,Struts,3.1|1.2,Power,19.2",
            "31.6; total 31.6");
        row("Item,Weight (lb),Arm (in),Moment|Empty weight,1467,39,57213|Crew,340,37,12580|Bags,20,95,1900|Zero fuel "
            "weight,1827,,|"
            "Fuel,173,48,8304|Ramp weight,2000,,|Max takeoff weight,2300,,",
            "907.185; total 907.185; allowed 1043.26");
        row("weighed-assembly.csv", "14.5", "Propulsion|fixed mass");
        row(head + "Propulsion,12|  Tank,9|  Valve,0.5|Wheel,2.5|Total,14.5", "14.5; total 14.5", "Propulsion");
        row(head + "Frame,12|  Tank,9|  Valve,0.5|Wheel,2.5|Total,24", "24; total 24");
        row("WBS,Item,Qty,Mass [kg]|1,Wing,2,5|1.1,Spar,1,3|1.2,Rib,6,0.25|2,Tail,1,2", "12", "Wing|2 times");
    }

    static void twoMassRows() {
        row("estimate-and-actual.csv", "12.33");
        row("best-and-maximum.csv", "24; With margin 26.7");
        row("Teil;Masse gemessen [g];Masse geschätzt [g]|A;262;250|B;offen;900|C;0;75", "1.237");
        row("Part,Qty,Estimate (kg),Weighed (kg)|A,4,0.5,2.1|B,1,3,|C,2,1,1.9", "7");
        row("Part,Estimate (kg),Actual (kg)|A,2.5,2.62|B,9,|C,,0.71|Total,11.5,3.33", "12.33; total? 11.5",
            "11.5 kg|12.33 kg");
        row("Part,Estimate (kg),Actual (kg)|A,2.5,2.62|B,9,|C,0.75,0.71|Total,12.25,", "12.33; total? 12.25",
            "measured");
        row("Osa,Arvio (kg),Punnittu (kg)|A,2.5,2.62|B,9,|C,0.75,0.71", "12.33", "Punnittu|measured mass");
        row("Item,Qty,CBE [kg],MEV [kg]|A,1,10,10.5|B,1,,4.8", "14.8; With margin 15.3", "row 3|no estimate");
        row("Item,Budget [g],Actual [g]|Frame,300,310|Battery,260,|Radio,100,85", "0.655");
        row("Item,Aa [kg],Bb [kg],Cc [kg]|A,2.4,2.5,0.1|B,9,,|C,0.8,0.75,-0.05", "12.25", "measured mass");
        row("Item,Dry mass [kg],Wet mass [kg]|Tank,6,48|Frame,20,20|Radio,1,|Total,27,69", "69; Dry 27; total 69");
        row("Item,Qty,Dry mass [kg],Total mass [kg]|A,2,6,48|B,2,3,21", "69; Dry 18", "Total mass|check");
        row("Item,Qty,Dry each [kg],Wet total [kg]|Tank,2,6,96|Wheel,4,2.5,10|Frame,1,20,20", "126; Dry 42");
        row("Item,Dry mass [kg],Propellant [kg]|Tank,6,42|Frame,20,|Total,26,42", "68; Dry 26; total 68");
        row("Stufe;Leermasse [kg];Treibstoff [kg];Startmasse [kg]|Eins;600;4200;4800|Zwei;150;800;950",
            "5750; Dry 750");
        row("Item,Mass [kg],Margin [%]|A,10,5|B,4,20|C,1,", "15; With margin 16.3");
        row("Item,Mass [kg],Contingency|A,10,5%|B,4,20%", "14; With margin 15.3");
        row("Item,Qty,Mass [kg],Total [kg],Margin [kg]|A,2,5,10,0.5|B,1,4,4,0.8", "14; With margin 15.3");
        row("Item,Basic [lb],Growth,Predicted [lb]|A,100,0.05,105|B,40,0.2,48", "63.5029; With margin 69.3996");
        row("Item,CBE,MEV|,kg,kg|A,10,10.5|B,4,4.8|Total,14,15.3", "14; With margin 15.3; total 14");
        row("Item,Mass incl. margin [kg],Mass w/o margin [kg]|A,10.5,10|B,4.8,4", "14; With margin 15.3");
        row("Unit,Qty,Mass [kg],Total [kg],Margin [%],Margin [kg],Total with margin "
            "[kg]|A,2,5,10,5,0.5,10.5|B,4,1,4,20,0.8,4.8|"
            "Total,,,14,9.3,1.3,15.3|System margin,,,,20,,3.06|Total with system margin,,,,,,18.36",
            "14; With margin 15.3; total 14");
        row("Item,Qty,CBE [kg],MGA [%],MEV [kg]|A,2,5,5,10.5|B,4,1,20,4.8|Total,,,,15.3",
            "14; With margin 15.3; total 15.3");
        row("Osa,Kpl,Aa [kg],Bb,Cc [kg]|A,2,5,5,10.5|B,4,1,20,4.8|C,1,3,10,3.3", "17; With margin 18.6");
        row("Item,Mass [kg],Factor,Design mass [kg]|A,10,1.05,10.5|B,4,1.2,4.8", "14; With margin 15.3");
    }

    static void otherRows() {
        row("placeholders.csv", "3.7");
        row("same-name.csv", "2.9");
        row("error-for-a-name.csv", "12.25", "row 3|error");
        row("no-mass-unit.csv", "655", "no unit of mass|choose the units");
        row("heading-with-a-remark.csv", "11.5");
        row("summary-first.xlsx", "23.6; total 23.6; allowed 30");
        row("struck-out.xlsx", "11.5", "Old tank|struck out");
        row("units-in-formats.xlsx", "11.5");
        row("indented.ods", "8", "Rotor");
        row("stale-formulas.xlsx", "11.5", "formula|row 3");

        for (const char* name : {"zip64.xlsx", "part-name-case.xlsx"})
            row(name, "11.5");
        const QByteArray head = "Name,Size [mm],Mass [kg]|Wheel,Ø160x70,2.5|";
        row(head + "#10 screw,,0.1|# 4 nut,,0.1|#spare,,0.3", "3");
        row(head + "#NV,,1|#¡REF!,,1|Err:502,,1", "5.5", "row 3, 4, 5|error");
        row(head + "# Old wheel,Ø160x70,2.4|// Older,,2", "2.5", "Old wheel|Older");
        row(head + ",Ø100x100,1", "3.5", "Row 3 has no name");
        row(head + "Wheel,,0.3", "2.8", "name of a part");
        row(head + "A,?,1|B,n.a.,1|C,à définir,1|D,--,1", "6.5");
        row(head + "Total,Ø160x70,9", "2.5; total? 9", "9 kg|2.5 kg");
        row("name,qty,r,h,m,x,y,z|A,2,0.1,0.2,3,0,0,0|B,1,0.1,0.2,3,1,TBD,0", "9",
            "share one position|row 3|not placed");
        row("name,launch mass,landed mass [kg]|A,6,4", "6", "Ignored column 3");
        row(head + "A,,~1|B,,1 (TBC)|C,,1*|D,,ca. 0.5", "6");
        row(head + "A,#REF!,1", "3.5", "row 3|error");
    }

private slots:
    void budgets_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("masses");
        QTest::addColumn<QString>("warned");
        quantityRows();
        totalRows();
        subtotalRows();
        twoMassRows();
        otherRows();
    }

    void budgets() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, masses);
        QFETCH(QString, warned);
        const TableImport list = bytes.startsWith("PK") ? previewTable(bytes) : read(bytes);
        QCOMPARE(massesOf(list), masses);
        if (warned.isEmpty())
            QCOMPARE(doubtsOf(list), "");
        POISE_MENTIONS(doubtsOf(list), warned);
    }

    void itemsKeepTheirNamesGroupsAndShapes() {
        for (const auto& [name, digest] :
             {std::pair{"estimate-and-actual.csv", "Wheel d160x70 2.62; Tank d300x420 9; Gyro d88x75 0.71"},
              {"same-name.csv", "Bracket d40x20 0.1; Wheel d160x70 2.5; Bracket (2) d60x25 0.3"},
              {"placeholders.csv", "Radio 200x80x40 1.1; Harness 2.2; Bracket 0.4"},
              {"heading-with-a-remark.csv", "Wheel d160x70 2.5 [Attitude]; Tank d300x420 9 [Propulsion]"},
              {"summary-first.xlsx", "Battery 10.2 [Power]; Converter 3.4 [Power]; Wheel 10 [Attitude]"},
              {"escaped-name.xlsx", "Wheel A d160x70 2.5; Tank d300x420 9"},
              {"weighed-assembly.csv",
               "Tank d300x420 9 [Propulsion (weighed)]; Valve d50x80 0.5 [Propulsion (weighed)]; "
               "Wheel d160x70 2.5; Propulsion (weighed) 2.5 [Propulsion (weighed)]"}})
            QCOMPARE(digestOf(previewTable(sample(name))), digest);
        QCOMPARE(digestOf(read("Aa,Bb,Cc [kg]|Power,Cell,1.5|Power,Board,0.5|Radio,Antenna,0.2|Radio,Modem,0.4")),
                 "Cell 1.5 [Power]; Board 0.5 [Power]; Antenna 0.2 [Radio]; Modem 0.4 [Radio]");
    }

    void formatsGiveUnits() {
        // 55 kg·cm², and 3.125% of 9.6 kg.
        QVERIFY(previewTable(sample("inertia-in-a-format.xlsx")).project.value().part(0).inertia ==
                Vec3(5500, 5500, 9500));
        QCOMPARE(previewTable(sample("percent.xlsx")).project.value().part(0).massSigma.value(), 0.3);
    }

    void massesHavePlaces() {
        const auto place = [](const QByteArray& text) { return read(text).project.value().fixedMasses.at(1).position; };
        QVERIFY(place(sample("arms.csv")) == Vec3(5, -4, 2));
        QVERIFY(place(sample("position-in-one-cell.csv")) == Vec3(80, -20, 200));
        for (const char* cell : {"80; -20,5; 200", "[80 -20.5 200]", "\"x=80, y=-20.5, z=200 mm\"", "80 / -20.5 / 200"})
            QVERIFY2(place("Item\tMass [kg]\tLocation [mm]|A\t1\tTBD|B\t2\t" + QByteArray(cell)) ==
                         Vec3(80, -20.5, 200),
                     cell);
        QVERIFY(place("Item;Mass [kg];Missä (mm)|A;1;(0, 0, 5)|B;2;(4, 5, 6)") == Vec3(4, 5, 6));
        QVERIFY(place("Item,Weight (lb),Arm (in),Moment|Empty weight,1500,39,58500|Pilot,170,37,6290") ==
                Vec3(37, 0, 0));
        QVERIFY(place("Item,Weight (lb),FS (in),BL (in),WL (in)|Wing,300,90,0,40|Pilot,170,37,-9,20") ==
                Vec3(37, -9, 20));
    }

    void theSheetWithTheItemsIsRead() {
        const QByteArray power = "Item|Mass [kg]\nBattery|5\nConverter|3\nFuse|0.5";
        const QByteArray summary = "Subsystem|Mass [kg]\nPower|8.5\nAttitude|4";
        const TableImport whole = previewTable(xlsxOf({{"Costs", "Item|Price\nA|1.25\nB|2.5\nC|3.5\nD|4\nTotal|11.25"},
                                                       {"Power", power},
                                                       {"Attitude", "Item|Mass [g]\nWheel|4000"},
                                                       {"All", summary}}));
        QCOMPARE(digestOf(whole), "Power 8.5; Attitude 4");
        POISE_MENTIONS(doubtsOf(whole), R"("Power", "Attitude" too)");
        QVERIFY(previewTable(xlsxOf({{"All", summary}, {"Power", power}})).sheet == 1U);
    }

    void everyRowHasAFate() {
        using enum RowFate;
        const TableImport list = read("Item,Qty,Size [mm],Mass [kg]|Power|Cell,4,Ø18x65,0.05|Harness,1,,0.3|Spare,0,,1|"
                                      "# Old,1,,2|Gyro,1,Ø5,0.5|Total,,,1|Margin,,,0.2|Checked by the supplier");
        std::vector<RowFate> fates;
        for (const TableRow& row : list.rows)
            fates.push_back(row.fate);
        QVERIFY((fates == std::vector{Heading, Parts, FixedMass, Nothing, StruckOut, Bad, Sum, BelowTotal, Remark}));
        const TableRow& cells = list.rows[1];
        QVERIFY(cells.number == 3 && cells.name == "Cell" && cells.count == 4 && cells.mass == 0.2 &&
                cells.cells.size() == 4);
        POISE_MENTIONS(list.rows[5].fault.c_str(), "row 7|size is missing");
        QVERIFY(!list.project && list.total.value().row == 8);
    }

    void theUserChoosesRows() {
        const QByteArray text =
            "Item,Qty,Size [mm],Mass [kg],Margin [%]|Cell,4,,0.5,10|Gyro,1,Ø5,1|Old,1,,TBD|Total,,,3|Ballast,,,0.25";
        const RowShape cube{.height = 100, .sides = Sides{100, 100}, .count = 2};
        const TableImport list = read(
            text,
            {.rows = {
                 {2, {.shape = cube}}, {3, {.shape = RowShape{50, 80}}}, {4, {false}}, {6, {true}}, {99, {false}}}});
        QCOMPARE(digestOf(list), "Gyro d100x80 1; Cell 1 100x100x100 1; Cell 2 100x100x100 1; Ballast 0.25");
        QCOMPARE(massesOf(list), "3.25; With margin 3.45; total 3");
        POISE_MENTIONS(read(text, {.rows = {{2, {.shape = RowShape{.count = 0}}}}}).error.c_str(), "row 2|count");
        POISE_MENTIONS(read(text, {.rows = {{2, {.shape = RowShape{-1}}}}}).error.c_str(), "row 2|radius");
        // Ticking off the row that the total lacks settles the difference.
        QCOMPARE(massesOf(read(sample("wrong-total.csv"), {.rows = {{4, {false}}}})), "11.5; total 11.5");
    }

    void theUserOverrulesTheArithmetic() {
        QCOMPARE(massesOf(read(sample("line-totals.csv"), {.columns = {{3, {ColumnRole::Mass}}}})),
                 "3.163; total? 0.727");
        QCOMPARE(massesOf(read("Item,Mass [kg],Aa,Bb|A,10,2,5|B,4,4,20",
                               {.columns = {{2, {ColumnRole::DryMass}}, {3, {ColumnRole::Margin, "%"}}}})),
                 "14; Dry 6; With margin 14.9");
    }

    void statesJoinThoseOfTheProject() {
        const Project base{.fixedMasses = {{"Fuel", 5}}, .cylinders = {{"Tank"}}, .states = {{"Dry", {{"Fuel", 0}}}}};
        const TableImport list = read("Item,Wet mass [kg],Dry mass [kg]|Tank,9,2", {.into = base});
        QVERIFY((list.project.value().states == std::vector<State>{{"Dry", {{"Fuel", 0}, {"Tank (2)", 2}}}}));
        POISE_MENTIONS(doubtsOf(list), "Tank (2)|counted twice");
    }
};

POISE_SUITE(TableBudgetsTest)
#include "table_budgets_test.moc"
