#include "core/analysis/unit_conversion.h"
#include "core/io/table_import.h"
#include "tests/io/support.h"

#include <QDir>
#include <QStringEncoder>

using namespace poise;
using namespace poise::test;

/// One list, written in the many ways that must read alike.
class TableKindsTest : public QObject {
    Q_OBJECT

    static void compareParts(const TableImport& list, const std::vector<Cylinder>& expected) {
        QVERIFY2(list.project, list.error.c_str());
        const Project project = inUnits(*list.project, {LengthUnit::Millimetre, MassUnit::Kilogram});
        QCOMPARE(project.cylinders.size(), expected.size());
        for (std::size_t index = 0; index < expected.size(); ++index) {
            QCOMPARE(QString::fromStdString(project.cylinders[index].name), expected[index].name.c_str());
            QCOMPARE(project.cylinders[index].radius, expected[index].radius);
            QCOMPARE(project.cylinders[index].height, expected[index].height);
            QCOMPARE(project.cylinders[index].mass(), expected[index].mass());
        }
    }

private slots:
    void samples_data() {
        QTest::addColumn<QString>("path");
        QTest::newRow("clean") << ioFile("tables/clean.csv");
        for (const QFileInfo& file : QDir(ioFile("tables/same")).entryInfoList(QDir::Files))
            QTest::newRow(qPrintable(file.fileName())) << file.filePath();
    }

    void samples() {
        QFETCH(QString, path);
        compareParts(previewTable(readFile(path)), {{"Réservoir", 210.5, 420, {18.25}},
                                                    {"Wheel 1", 80, 95.5, {4.2}},
                                                    {"Wheel 2", 80, 95.5, {4.2}},
                                                    {"Gyro, spare", 45.25, 110, {0.85}},
                                                    {"Boom", 30, 1250.5, {2.5}}});
    }

    void kinds_data() {
        QTest::addColumn<QByteArray>("text");
        const QByteArray head = "name,radius [mm],height [mm],mass [kg]\n";
        const QByteArray tank = "Tank,200,1250,18.5\n";
        const QByteArray gyro = "Gyro,45.5,110,0.75\n";
        const auto row = [](const char* kind, const QByteArray& text) { QTest::newRow(kind) << text; };
        for (const char* header :
             {"NAME,RADIUS (MM),HEIGHT (MM),MASS (KG)", "Part,r [mm],h [mm],m [kg]", "id,r_mm,l_mm,m_kg",
              "partName,radiusMm,heightMm,massKg", "Component,Radius in mm,Length in mm,Weight in kg",
              "Equipment,R/mm,H/mm,M/kg", R"(Item,"Radius, mm","Height, mm","Mass, kg")",
              "Unit,Outer radius R (mm),Overall length [millimetres],Unit mass (dry) [kg]",
              "Bezeichnung,Radius [mm],Höhe [mm],Gewicht [kg]", "Désignation,Rayon (mm),Hauteur (mm),Masse (kg)",
              "Наименование,Радиус (мм),Высота (мм),Масса (кг)", "名称,半径（mm）,高さ（mm）,質量（kg）",
              "Gadget,radius [mm],height,mass", "# name,radius [mm],height [mm],mass [kg]",
              "name,\"radius\n[mm]\",\"height\n[mm]\",\"mass\n[kg]\"", "name,radius,height,mass\nUnits,[mm],(mm),kg",
              ",mm,mm,kg\nname,radius,height,mass", "All dimensions in mm\nname,radius,height,mass",
              "# name, radius, height, mass\nname,radius [mm],height [mm],mass [kg]"})
            row(header, header + ("\n" + tank + gyro));
        const QByteArray plain = head + tank + gyro;
        row("old Mac line ends", QByteArray(plain).replace('\n', '\r'));
        row("doubled returns", QByteArray(plain).replace("\n", "\r\r\n"));
        row("Ctrl+Z", plain + '\x1A');
        row("padding", QByteArray(plain).replace(",", " \u00A0, "));
        row("bars", QByteArray(plain).replace(',', '|'));
        row("spaces", QByteArray(plain).replace(',', ' '));
        row("aligned", QByteArray(plain).replace(",", "    "));
        row("trailing separators", head + "Tank,200,1250,18.5,\nGyro,45.5,110,0.75,,\n");
        row("empty first column", "," + head + "," + tank + "," + gyro);
        row("markdown", "| name | r [mm] | h [mm] | m [kg] |\n|:--|--:|--:|--:|\n| Tank | 200 | 1250 | 18.5 |\n"
                        "| Gyro | 45.5 | 110 | 0.75 |\n");
        row("comments", head + "# Old,1,2,3\n" + tank + "// a, b, c, d, e, f\n" + gyro);
        row("sections", head + "Propulsion\n" + tank + "Subtotal,,,18.5\n" + head + "AOCS,,,\n" + gyro +
                            "AOCS total,-,-,0.75\n,,Grand total:,19.25\nChecked on 1 May\n");
        row("headings", head + "Propulsion,,,\n" + tank + "AOCS,,,\n" + gyro);
        row("a heading after a blank row", head + tank + ",,,\nAOCS,,,\n" + gyro);
        row("a fence", "```\n" + plain + "```\n");
        row("footnotes", head + tank + "* without fuel\n" + gyro + "Source: supplier data\n");
        row("total of all columns", plain + "TOTAL,245.5,1360,19.25\n");
        row("filled subtotals",
            head + tank + "Sum,,,18.5\n" + gyro + "Sum,45.5,110,0.75\nTotal (2 items),245.5,1360,19.25\n");
        row("statistics", plain + "Average,122.75,680,9.625\n");
        row("height of the centre",
            "name,r [mm],h [mm],m [kg],CG height [mm]\nTank,200,1250,18.5,7\nGyro,45.5,110,0.75,8\n");
        row("total without label", plain + ",,,19.25\n");
        row("text cells", head + "Tank,=\"200\",'1250,+1.85E+01\n" + gyro);
        row("thousands", head + "Tank,200,\"1,250\",18.5\n" + gyro);
        for (const char* mark : {".", " ", "\u00A0", "\u202F", "'", "’"})
            row(mark, "name;r [mm];h [mm];m [kg]\nTank;200;1" + QByteArray(mark) + "250;18,5\nGyro;45,5;110;0,75\n");
        row("quoted decimal commas", head + "Tank,200,1250,\"18,500\"\nGyro,\"45,5\",110,\"0,75\"\n");
        row("three decimals", "name,r [m],h [m],m [kg]\nTank,0.200,1.250,18.500\nGyro,0.0455,0.110,0.750\n");
        row("other digits", head + "Tank,２００,١٢٥٠,１８．５\n" + gyro);
        row("mixed units", "name,Ø,height,mass\nTank,Ø400 mm,1.25 m,18.5kg\nGyro,9.1 cm,110 mm,750 g\n");
        row("unit columns", "name,r,h,unit,mass,unit\nTank,20,125,cm,18.5,kg\nGyro,45.5,110,mm,750,g\n");
        row("named unit columns", "name,r,h,m,radius unit,Height Unit,massUnit\nTank,20,1.25,18.5,cm,m,kg\n"
                                  "Gyro,45.5,11,750,mm,cm,g\n");
        row("a unit of count", "name,qty,unit,r [mm],h,m\nTank,1,pcs,200,1250,18.5\nGyro,1,EA,45.5,110,0.75\n");
        row("both sizes", "name,r [mm],OD [cm],h [mm],m [kg]\nTank,200,40,1250,18.5\nGyro,,9.1,110,0.75\n");
        row("look-alike columns", "Item,No.,Description,Inner diameter [mm],Diameter [mm],Cable length [m],Height [mm],"
                                  "Mass margin [%],Total mass [kg],Mass [kg]\n1,1,Tank,5,400,2,1250,5,19,18.5\n"
                                  "2,2,Gyro,5,91,2,110,5,1,0.75\n");
        row("zero quantity",
            "name,qty,r [mm],h [mm],m [kg]\nTank,1x,200,1250,18.5\nOld,0,,,\nGyro,1.0,45.5,110,0.75\n");
        using enum QStringConverter::Encoding;
        for (const auto encoding : {Utf16LE, Utf16BE, Utf32LE, Utf32BE})
            row(QStringConverter::nameForEncoding(encoding), QStringEncoder(encoding)(QString(plain)));
    }

    void kinds() {
        QFETCH(QByteArray, text);
        compareParts(previewTable(text), {{"Tank", 200, 1250, {18.5}}, {"Gyro", 45.5, 110, {0.75}}});
    }

    void codePages_data() {
        QTest::addColumn<QString>("codePage");
        QTest::addColumn<QString>("name");
        const std::vector<std::pair<const char*, const char*>> cases{{"windows-1252", "Größe – Ø12 µm"},
                                                                     {"windows-1252", "Válvula de presión"},
                                                                     {"windows-1252", "Écran à cœur"},
                                                                     {"macintosh", "Réservoir"},
                                                                     {"ibm850", "Réservoir"},
                                                                     {"windows-1250", "Koło zamachowe"},
                                                                     {"windows-1251", "Бак"},
                                                                     {"windows-1251", "Маховик"},
                                                                     {"windows-1251", "Топливный бак"},
                                                                     {"koi8-r", "Топливный бак"},
                                                                     {"ibm866", "Топливный бак"},
                                                                     {"shift_jis", "燃料タンク"},
                                                                     {"shift_jis", "リアクションホイール"},
                                                                     {"gb18030", "燃料箱"},
                                                                     {"gb18030", "反作用飞轮"},
                                                                     {"euc-kr", "연료 탱크"},
                                                                     {"windows-1253", "Δεξαμενή καυσίμου"}};
        for (const auto& [codePage, name] : cases)
            QTest::addRow("%s %s", codePage, name) << codePage << name;
    }

    void codePages() {
        QFETCH(QString, codePage);
        QFETCH(QString, name);
        QStringEncoder encoder(qPrintable(codePage));
        if (!encoder.isValid())
            QSKIP("This Qt lacks the code page.");
        const TableImport list = previewTable(encoder("name,r [mm],h [mm],m [kg]\n" + name + ",1,2,3\n"));
        compareParts(list, {{name.toStdString(), 1, 2, {3}}});
        POISE_MENTIONS(list.notes.at(0).c_str(), "not Unicode");
    }
};

POISE_SUITE(TableKindsTest)
#include "table_kinds_test.moc"
