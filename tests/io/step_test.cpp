#include "core/io/export/export.h"
#include "tests/io/support.h"

#include <QTemporaryDir>

#include <BRepGProp.hxx>
#include <GProp_GProps.hxx>
#include <Interface_Static.hxx>
#include <STEPCAFControl_Controller.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <numbers>

using namespace poise;
using namespace poise::test;

class StepTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void solidsComeBackWithTheirNamesVolumesAndCentres() {
        const QString path = m_folder.filePath("a.stp");
        Project project{.container = {10},
                        .cylinders = {{"Réservoir d'eau \\ Бак", 1, 2, {1}, Vec3(3, -4, 0.5)},
                                      {std::string(200, 'x') + " 'poise-name-1'", 0.25, 4, {1}, Vec3(-1, 0, -2)}}};
        for (const auto& [unit, millimetres] : {std::pair{LengthUnit::Metre, 1000.0}, {LengthUnit::Inch, 25.4}}) {
            project.units.length = unit;
            exportProject(path, project);
            POISE_MENTIONS(readFile(path), R"(SI_UNIT(.MILLI.,.METRE.)|R\X2\00E9\X0\servoir d''eau \\ )");

            Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
            STEPCAFControl_Reader reader;
            QVERIFY(reader.Perform(qPrintable(path), document));
            TDF_LabelSequence roots;
            TDF_LabelSequence parts;
            XCAFDoc_DocumentTool::ShapeTool(document->Main())->GetFreeShapes(roots);
            XCAFDoc_ShapeTool::GetComponents(roots.First(), parts);
            QCOMPARE(parts.Size(), 2);
            for (int index = 0; index < 2; ++index) {
                const Cylinder& cylinder = project.cylinders[static_cast<std::size_t>(index)];
                TDF_Label solid;
                Handle(TDataStd_Name) name;
                QVERIFY(XCAFDoc_ShapeTool::GetReferredShape(parts(index + 1), solid));
                QVERIFY(solid.FindAttribute(TDataStd_Name::GetID(), name));
                QCOMPARE(QString::fromUtf16(name->Get().ToExtString()), cylinder.name.c_str());
                QCOMPARE(XCAFDoc_ShapeTool::GetShape(solid).ShapeType(), TopAbs_SOLID);

                GProp_GProps measured;
                BRepGProp::VolumeProperties(XCAFDoc_ShapeTool::GetShape(parts(index + 1)), measured);
                const gp_Pnt center = measured.CentreOfMass();
                POISE_NEAR(measured.Mass() / std::pow(millimetres, 3), std::numbers::pi * (index == 0 ? 2 : 0.25),
                           1e-8);
                POISE_NEAR((Vec3(center.X(), center.Y(), center.Z()) / millimetres - *cylinder.position).norm(), 0,
                           1e-8);
            }
        }
    }

    void ignoresTheTranslatorsGlobalSettings() {
        const QString path = m_folder.filePath("Träger.step");
        STEPCAFControl_Controller::Init();
        QVERIFY(Interface_Static::SetCVal("write.step.unit", "INCH"));
        QVERIFY(Interface_Static::SetCVal("write.step.schema", "AP203"));
        exportProject(path, {.cylinders = {{"Tank", 0.125, 1, {}, Vec3::Zero()}}});
        POISE_MENTIONS(readFile(path), "AUTOMOTIVE_DESIGN|SI_UNIT(.MILLI.,.METRE.)|,125.);");
    }

    void refusesWhatItWouldLeaveOut() {
        const QString path = m_folder.filePath("b.step");
        POISE_MENTIONS(refusalOf([&] { exportProject(path, {.cylinders = {{"Tank"}}}); }), "b.step|Tank|no position");
        POISE_MENTIONS(refusalOf([&] {
                           exportProject(path, {.cylinders = {{"Dust", 1e-12, 1, {}, Vec3::Zero()}}});
                       }),
                       "Dust|too small");
        QVERIFY(!QFile::exists(path));
    }
};

POISE_SUITE(StepTest)
#include "step_test.moc"
