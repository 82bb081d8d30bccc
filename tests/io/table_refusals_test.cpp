#include "core/io/table_import.h"
#include "tests/io/support.h"

using namespace poise;
using namespace poise::test;

class TableRefusalsTest : public QObject {
    Q_OBJECT

private slots:
    void refusals_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("words");
        for (const QByteArray& line : readFile(ioFile("tables/refused/expected.tsv")).trimmed().split('\n')) {
            const QByteArrayList cells = line.split('\t');
            QTest::newRow(cells[0]) << readFile(ioFile("tables/refused/" + cells[0])) << "row |" + QString(cells[1]);
        }
        const QByteArray head = "name,radius [mm],height [mm],mass [kg]\n";
        const auto row = [](const QByteArray& text, const char* words) { QTest::newRow(words) << text << words; };
        row(head + "\nTank,200,TBD,18\n", R"(row 3|column 3|height|"TBD")");
        row(head + "Tank,200,420,0\n", "mass|above zero");
        row(head + "Tank,200,420\n", "mass|empty");
        row(head + "Tank,200,420,#REF!\n", "#REF!");
        row(head + "Tank,200,420,04-Feb\n", "04-Feb");
        row(head + "Tank,200,420,18 mm\n", "18 mm|unit of mass");
        row(head + "Tank,200,420,1e40\n", "row 2|too large");
        row(head + "Tank,200,5,420,18\n", "row 2 has 5 cells");
        row(head + "Tank,200,420,18\nGyro;45;110;1\n", "row 3|Gyro;45");
        row(head + "Tank,200,420,18\nHarness,,40,3\n", "row 3|radius|Harness");
        row(head + "Tank,200,420,18\n\"Gyro,45,110,1\n", "row 3|quotation");
        row(head + "Tank,200,\"1,250\",18\n", "1,250|1.25 or 1250");
        row(head + "A,\"1,5\",1,1\nB,1.5,1,1\nC,1.500,1,1\n", "row 4|1.500");
        row("name;r;h;m\nTank;200;1.250;18\n", "1.250|decimal mark");
        row("name,r,h,m,remark\nA,1,2,3,\nB,1,5,2,3,\n", "row 3 has 6 cells");
        row("name r h m supplier\nWheel 1 80 95 4 ACME\n", "row 2 has 6 cells");
        row("name,r,h,m\nA,1 mm,2,3\nB,1 cm,2,3\nC,1,2,3\n", "row 4|has no unit");
        row("name,radius_furlong,height,mass\nA,1,2,3\n", "furlong");
        row("name,radius,half height,mass\nA,1,2,3\n", "half");
        row("name,r,h,weight [N]\nA,1,2,3\n", "weight [N]|unit of mass");
        row("name,r,h,m\n,mm,mm,stone\nA,1,2,3\n", "column 4|stone");
        row("name,r,h,m,unit\nA,1,2,3,stone\n", "column 5|stone");
        row("unit,name,r,h,m\nfurlong,A,1,2,3\n", "column 1|furlong");
        row("name,r,h,m,length unit,mass unit\nA,1,2,3,mm,stone\n", "column 6|stone|unit of mass");
        row("name,r,h,m,length unit,mass unit\nA,1,2,3,yd,kg\n", "column 5|yd|unit of length");
        row("name,r,h,m\nSizes in mm\nA,1,2,3\nSizes in inches\nB,1,2,3\n", "row 3|both mm and in");
        row(head + "Tank,200,420,18\nGyro,,,\nBoom,30,1250,2\n", "row 3|Gyro|no size or mass");
        row(head + "Tank,200,420,18\nStar tracker\n", "row 3|Star tracker|no size or mass");
        row("name,r,h,m,supplier\nAOCS\nWheel,1,2,3,ACME\nGyro,,,,ACME\n", "row 4|Gyro, ACME|no size or mass");
        row(QByteArray("\xFF\xFE\0\0a\0\0\0b\0", 10), "damaged|UTF-32");
        row("name,r [cm],h,m\n,mm,mm,kg\nA,1,2,3\n", "row of units|mm");
        row("name,r,height,length,m\nA,1,2,5,3\n", "length|does not agree");
        row("name,r,h,dry mass,wet mass\nA,1,2,9,3\n", "dry mass|is more than");
        row("name,r,h,mass,density\nA,1,1,3,900\n", "density|2827.43");
        row("name,qty,r,h,m\nA,1.5,1,2,3\n", "whole number|1.5");
        row("name,qty,count,r,h,m\nA,1,2,1,2,3\n", "another column|quantity");
        row("name,r,h,m,x [ell],y [ell],z [ell]\nA,1,2,3,0,0,0\n", "ell");
        row("name,r,h,m,locked\nA,1,2,3,maybe\n", "maybe");
        row("name,r,h,m,locked\nA,1,2,3,yes\n", "row 2|needs a position");
        row("A,1,2,3\n" + head + "B,1,2,3\n", "row 1|above the header");
        row("name,r,h,mass [Mg]\nA,1,2,3\n", "Mg");
        const QByteArray both = "name,radius,length,width,height,mass,turns\n";
        row(both + "A,,30,,20,1,\n", "row 2, column 4|the width is missing");
        row(both + "A,,30,40,,1,\n", "row 2, column 5|the height is missing");
        row(both + "A,10,30,40,20,1,\n", R"(row 2, column 3|length "30"|together with the radius "10")");
        row(both + "A,10,30,,20,1,\n", "row 2, column 3|a cylinder or a box");
        row(both + "A,,30,0,20,1,\n", "width must be above zero");
        row(both + "A,,30,40,20,1,half\n", R"(row 2, column 7|quarter, free or none, not "half")");
        row("name,length,width,mass\nA,1,2,3\n", "row 1|no column for radius or diameter|height");
        row("name,size,mass\nA,1U,3\n", R"(row 2, column 2|"1U" is not a size)");
        row("name,size,mass\nA,1x2x3x4,3\n", "1x2x3x4");
        row("name,size,mass\nA,Ø5,3\n", "row 2|a size is missing");
        row("name,size,height,mass\nA,1x2x3,4,3\n", "height in|does not agree");
        row("name,shape,d,h,mass\nA,box,1,2,3\n", "a box cannot have the diameter");
        row("name,shape,d,h,density\nA,cone,1,2,3\n", R"(volume of a "cone")");
        row("name,od,bore,h,density\nA,5,5,2,3\n", "bore|does not fit");
        row("name,od,wall,h,density\nA,5,3,2,3\n", "wall|does not fit");
        row("name,od,bore,wall,h,density\nA,5,3,0.5,2,3\n", "wall|does not agree with the bore");
        row("name,l,w,h,wall,density\nA,5,5,5,1,3\n", "faces of the box");
        row("name,qty,mass,total mass\nA,3,2,7\n", R"(total mass "7" does not agree with 3 times the mass "2")");
        row("name,d,h,cable mass [kg]\nA,1,2,3\n", "no column for mass");
        row("name,d [mm],h [mm],m\nA,3/4,2,3\n", "3/4|only in inches");
        row("name,d [in],h [in],m\nA,120/80,2,3\n", "120/80");
        row("name,mass\nA,-2\n", R"(above zero, not "-2")");
        row("A,1,2,3\nB,1,2,3\n", "no header");
        row("\n\n", "is empty");
        row(QByteArray("PK\x03\x04\0\0", 6), "workbook is damaged");
        row("\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", "workbook|Save As|.xlsx");
        row("<?xml version=\"1.0\"?><Workbook/>", "nor a workbook");
        row(QByteArray("\x89PNG\r\n\x1A\n\0\0\0\rIHDR", 16), "binary");
        row("\xEF\xBB\xBF" + head + "R\xE9servoir,1,2,3\n", "line 2|UTF-8");
        row(head + "Réservoir,1,2,3\nCam\xE9ra,1,2,3\n", "line 3 is not UTF-8");
        row(head + "\xB0\xA6\xB1\xEC,1,2,3\n", "line 2|gb18030 or windows-949|choose the encoding");
        row("name,qty,r,h,m\nA,1000000000,1,2,3\n", "1000000000|20,000");
        row("name,qty,r,h,m\nA,15000,1,2,3\nB,5001,1,2,3\n", "row 3|20,000");
        row("name,qty,r,h,m\n" + QByteArray(100000, 'A') + ",20000,1,2,3\n", "names|50 MB");
        row(head + QByteArray("A,1,2,3\n").repeated(200000), "20,000 parts");
        row(head + QByteArray(1000001, 'A'), "row 2, column 1|1 MB");
        row(head + QByteArray(20000, ','), "16,384 columns");
    }

    void refusals() {
        QFETCH(QByteArray, text);
        QFETCH(QString, words);
        const TableImport list = previewTable(text);
        QVERIFY(!list.project);
        POISE_MENTIONS(list.error.c_str(), words);
    }

    void aFileIsNamed() {
        POISE_MENTIONS(refusalOf([] { readTableFile(ioFile("tables/refused/tbd.csv")); }), "tbd.csv: row 5, column 4");
    }
};

POISE_SUITE(TableRefusalsTest)
#include "table_refusals_test.moc"
