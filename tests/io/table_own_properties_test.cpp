#include "core/analysis/warnings.h"
#include "core/io/table/choices.h"
#include "tests/io/support.h"
#include "tests/io/table_digest.h"

using namespace poise;
using namespace poise::test;

/// Columns for a part's own centre of mass, inertia and uncertainty.
class TableOwnPropertiesTest : public QObject {
    Q_OBJECT

    /// A box of 2 kg, whose moments as an even solid are 2083, 7083 and 8333 kg·mm², with these further columns.
    static TableImport read(const QString& headers, const QString& cells, const TableOptions& options = {}) {
        return previewTable(("Name,Size [mm],Mass [kg]," + headers + "\nA,200x100x50,2," + cells).toUtf8(), options);
    }

    /// Such as "offset 1 2 3; mass ±0.1", in mm and kg; or the error.
    static QString ownOf(const TableImport& list) {
        if (!list.project)
            return QString::fromStdString(list.error);
        const Part& part = list.project->part(0);
        std::vector<std::string> items;
        const auto add = [&](const std::string& name, const Vec3& values) {
            items.push_back(
                joined({name, formatNumber(values[0]), formatNumber(values[1]), formatNumber(values[2])}, " "));
        };
        if (part.position)
            add("at", *part.position);
        if (part.centerOffset != Vec3::Zero())
            add("offset", part.centerOffset);
        if (part.inertia)
            add("moments", *part.inertia);
        if (part.products != Vec3::Zero())
            add("products", part.products);
        if (part.massSigma)
            items.push_back("mass ±" + formatNumber(*part.massSigma));
        if (part.centerSigma)
            items.push_back("centre ±" + formatNumber(*part.centerSigma));
        return QString::fromStdString(joined(items, "; "));
    }

private slots:
    void columns_data() {
        for (const char* name : {"cells", "own", "warned"})
            QTest::addColumn<QString>(name);
        const auto row = [](const char* headers, const char* cells, const char* own, const char* warned = "") {
            QTest::newRow(headers) << cells << own << warned;
        };
        for (const char* headers :
             {"CG offset x,CG offset y,CG offset z", "cog_offset_x_mm,cog_offset_y_mm,cog_offset_z_mm",
              "CoM dx (mm),CoM dy (mm),CoM dz (mm)", "ΔXcg,ΔYcg,ΔZcg",
              "Centre of mass offset X [mm],centerOffset Y,C.G. z from centre"})
            row(headers, "1,-2,3", "offset 1 -2 3");
        row("CG offset z [cm]", "-1.5", "offset 0 0 -15");
        row("x,y,z,CG offset x", "10,20,0,4", "at 10 20 0; offset 4 0 0");
        row("x,y,z,CG x,CG y,CG z", "10,20,0,1,2,3", "at 10 20 0", R"(Ignored column 7 ("CG x")|middle)");
        row("Xcg,Ycg,Zcg", "1,2,3", "at 1 2 3", "Xcg|positions in the container");
        row("x,y,CG z", "1,2,3", "at 1 2 3", "CG z|positions in the container");
        row("Δx,Δy", "1,2", "", "Δx|unclear");
        row("x offset,y offset", "1,2", "", "x offset|unclear");
        row("Local CG x,Local CG y", "100,50", "", "Local CG x|unclear");

        for (const char* headers : {"Ixx [kg m2],Iyy [kg·m²],Izz (kg*m^2)", "I_xx_kgm2,I_yy_kgm2,I_zz_kgm2",
                                    "MOI x [kg m²],Moment of inertia about y [kg m²],Jz at CG [kg m²]"})
            row(headers, "0.002,0.007,0.008", "moments 2000 7000 8000");
        row("Ixx [g cm2],Iyy [g cm2],Izz [g cm2]", "20000,70000,80000", "moments 2000 7000 8000");
        row("Jx,Jy,Jz", "2000,7000,8000", "moments 2000 7000 8000");
        row("Ixx,Iyy,Izz", "0.002,0.007,0.008", "moments 0.002 0.007 0.008", "row 2|even solid|unit");
        row("Ix,Iy,Iz", "0,0,0", "");
        row("Ixx,Iyy,Izz", "2000,TBD,8000", "", "Iyy|not given");
        row("Izz [kg m2]", "0.008", "", "Row 2|Ixx|not given");
        row("Rotor inertia [kg m2]", "0.008", "");
        row("Ixx about origin,Iyy [slug ft2]", "1,2", "", "about origin|slug|unclear");
        row("Jxy,Jyz,Jxz", "1,-2,3", "products 1 -2 3");
        row("Izx,Ixy,POI yz", "3,1,-2", "products 1 -2 3", "Izx|Ixy|POI yz|SAWE|tensor");
        row("Ixy (tensor),Iyz (SAWE),Ixz", "1,2,0", "products -1 2 0");

        for (const char* headers : {"Mass sigma [g]", "σ mass (g)", "mass_std_dev_g", "Weight 1σ [g]", "σ [g]"})
            row(headers, "50", "mass ±0.05");
        row("Mass sigma [%]", "5", "mass ±0.1");
        row("massSigma", "5%", "mass ±0.1");
        row("Mass 3σ [kg],CG 2 sigma [mm]", "0.3,1", "mass ±0.1; centre ±0.5");
        row("Mass uncertainty (%),CoG uncertainty", "5,2", "mass ±0.1; centre ±2", "one standard deviation");
        row("Mass tolerance [g]", "50", "", "Ignored|tolerance");
        row("Std weight [kg]", "2", "", "Ignored|Std weight");
        row("Σ mass [kg]", "2", "", "Ignored|Σ mass");
        row("CG sigma x [mm]", "2", "", "CG sigma x|unclear");
    }

    void columns() {
        QFETCH(QString, cells);
        QFETCH(QString, own);
        QFETCH(QString, warned);
        const TableImport list = read(QTest::currentDataTag(), cells);
        QCOMPARE(ownOf(list), own);
        if (warned.isEmpty())
            QCOMPARE(linesOf(list.warnings), "");
        POISE_MENTIONS(linesOf(list.warnings), warned);
    }

    void refusals() {

        POISE_MENTIONS(ownOf(read("Ixx,Iyy,Izz", "1,-2,3")), "column 5|zero or more");
        POISE_MENTIONS(ownOf(read("Mass sigma", "-2%")), "column 4|zero or more");
        POISE_MENTIONS(ownOf(read("CG sigma", "2%")), "column 4|unit of length");
        POISE_MENTIONS(ownOf(read("Mass sigma", "2%\nB,1x1x1,1,3")), "row 3|has no unit");
        POISE_MENTIONS(ownOf(read("Ixy,Iyx", "1,2")), "column 5|another column");
    }

    void aRoleSettlesWhatIsAmbiguous() {
        const TableImport list = read("x,y,CG x,spread", "10,20,4,5",
                                      {.columns = {{5, {ColumnRole::OffsetX}}, {6, {ColumnRole::MassSigma, "%"}}}});
        QCOMPARE(ownOf(list), "at 10 20 0; offset 4 0 0; mass ±0.1");
        QCOMPARE(linesOf(list.warnings), "");
        QCOMPARE(columnRoles().size(), static_cast<std::size_t>(ColumnRole::Power) + 1);
        QCOMPARE(unitChoices(ColumnRole::MassSigma).back(), "%");
    }

    void aHeaderMayHaveTwoRows() {
        const TableImport list = previewTable("Name,Size [mm],Mass [kg],CG offset [mm],,,Inertia [kg m2],,\n"
                                              ",,,x,y,z,xx,yy,zz\nA,200x100x50,2,1,2,3,0.002,0.007,0.008");
        QCOMPARE(ownOf(list), "offset 1 2 3; moments 2000 7000 8000");
    }

    void aMassWithoutASizeStandsForAllItsPieces() {
        const TableImport list = previewTable("Name,Qty,Mass,x,y,z,CG offset z,Jx,Jy,Jz,Jxy,Mass sigma,CG sigma\n"
                                              "Clamp,4,1,1,2,3,0.5,1,2,2,0.25,0.5,3");
        QVERIFY(list.project.value().fixedMasses.at(0) ==
                (FixedMass{"Clamp", 4, {1, 2, 3.5}, {4, 8, 8}, {1, 0, 0}, "", 1, 1.5}));
    }

    void momentsThatNoBodyHasAreWarnedOf() {
        const std::vector<Flaw> warnings = warningsOf(read("Ixx,Iyy,Izz", "2000,2000,9000").project.value());
        POISE_MENTIONS(warnings.at(0).message().c_str(), "boxes[0].inertia|no body can have");
    }
};

POISE_SUITE(TableOwnPropertiesTest)
#include "table_own_properties_test.moc"
