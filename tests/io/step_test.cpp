#include "core/analysis/mass_properties.h"
#include "core/io/export/export.h"
#include "core/model/pose.h"
#include "tests/io/support.h"

#include <QTemporaryDir>

#include <BRepBndLib.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepGProp.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <GProp_GProps.hxx>
#include <Interface_Static.hxx>
#include <STEPCAFControl_Controller.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <numbers>

using namespace poise;
using namespace poise::test;

class StepTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// As a CAD program finds it, in millimetres.
    struct Body {
        QString name; ///< Behind that of its subassembly.
        TopAbs_ShapeEnum type;
        double size; ///< The volume, or the area of a face.
        Vec3 center;
        std::vector<Vec3> vertices{};
        Vec3 halfBounds = Vec3::Zero();
        Vec3 products = Vec3::Zero(); ///< Of its volume: xy, yz and xz.
        bool sound = false;

        bool hasVertex(const Vec3& point) const {
            return std::any_of(vertices.begin(), vertices.end(),
                               [&](const Vec3& at) { return (at - point).norm() < 1e-6; });
        }
    };

    static Body measured(const QString& name, const TopoDS_Shape& shape) {
        const auto vectorOf = [](const gp_Pnt& point) { return Vec3(point.X(), point.Y(), point.Z()); };
        GProp_GProps properties;
        if (shape.ShapeType() == TopAbs_SOLID)
            BRepGProp::VolumeProperties(shape, properties);
        else
            BRepGProp::SurfaceProperties(shape, properties);
        Body body{name, shape.ShapeType(), properties.Mass(), vectorOf(properties.CentreOfMass())};
        for (TopExp_Explorer vertex(shape, TopAbs_VERTEX); vertex.More(); vertex.Next())
            body.vertices.push_back(vectorOf(BRep_Tool::Pnt(TopoDS::Vertex(vertex.Current()))));
        Bnd_Box bounds;
        BRepBndLib::AddOptimal(shape, bounds, false);
        body.halfBounds = (vectorOf(bounds.CornerMax()) - vectorOf(bounds.CornerMin())) / 2;
        const gp_Mat tensor = properties.MatrixOfInertia();
        body.products = -Vec3(tensor(1, 2), tensor(2, 3), tensor(1, 3));
        body.sound = BRepCheck_Analyzer(shape).IsValid();
        return body;
    }

    static void collect(const TDF_Label& assembly, const QString& prefix, const TopLoc_Location& place,
                        std::vector<Body>& bodies) {
        TDF_LabelSequence components;
        XCAFDoc_ShapeTool::GetComponents(assembly, components);
        for (const TDF_Label& component : components) {
            TDF_Label product;
            Handle(TDataStd_Name) name;
            QVERIFY(XCAFDoc_ShapeTool::GetReferredShape(component, product));
            QVERIFY(product.FindAttribute(TDataStd_Name::GetID(), name));
            const QString path = prefix + QString::fromUtf16(name->Get().ToExtString());
            if (XCAFDoc_ShapeTool::IsAssembly(product))
                collect(product, path + '/', place * XCAFDoc_ShapeTool::GetLocation(component), bodies);
            else
                bodies.push_back(measured(path, XCAFDoc_ShapeTool::GetShape(component).Moved(place)));
        }
    }

    static std::vector<Body> readBack(const QString& path) {
        Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
        std::vector<Body> bodies;
        if (STEPCAFControl_Reader reader; reader.Perform(qPrintable(path), document)) {
            TDF_LabelSequence roots;
            XCAFDoc_DocumentTool::ShapeTool(document->Main())->GetFreeShapes(roots);
            collect(roots.First(), {}, {}, bodies);
        }
        return bodies;
    }

private slots:
    void solidsComeBackWithTheirNamesVolumesAndPlaces() {
        const QString path = m_folder.filePath("a.stp");
        const double threeFourFive = std::atan2(3, 4) * 180 / std::numbers::pi;
        Project project{.container = {10},
                        .decks = {{"Left out", -4, 1}},
                        .cylinders = {{"Réservoir d'eau \\ Бак", 1, 2, {1}, Vec3(3, -4, 0.5)},
                                      {std::string(200, 'x') + " 'poise-name-1'", 0.25, 4, {1}, Vec3(-1, 0, -2)}},
                        .boxes = {{"Radio", 1, 3, {1}, Vec3(20, 10, 1), false, {}, Sides{10, 5}, threeFourFive}}};
        const std::array volumes{2 * std::numbers::pi, std::numbers::pi / 4, 150.0};
        for (const auto& [unit, millimetres] : {std::pair{LengthUnit::Metre, 1000.0}, {LengthUnit::Inch, 25.4}}) {
            project.units.length = unit;
            exportProject(path, project);
            POISE_MENTIONS(readFile(path), R"(SI_UNIT(.MILLI.,.METRE.)|MANIFOLD_SOLID_BREP('Radio'|)"
                                           R"(MANIFOLD_SOLID_BREP('R\X2\00E9\X0\servoir d''eau \\ )");
            const std::vector<Body> bodies = readBack(path);
            QCOMPARE(bodies.size(), 3U);
            for (std::size_t index = 0; index < 3; ++index) {
                QCOMPARE(bodies[index].name, project.part(index).name.c_str());
                QCOMPARE(bodies[index].type, TopAbs_SOLID);
                POISE_NEAR(bodies[index].size / std::pow(millimetres, 3), volumes.at(index), 1e-8);
                POISE_NEAR((bodies[index].center / millimetres - *project.part(index).position).norm(), 0, 1e-8);
            }
            // Half its length is (4, 3), and half its width (−1.5, 2).
            QVERIFY(bodies[2].hasVertex(millimetres * Vec3(22.5, 15, 2.5)));
            QVERIFY(bodies[2].hasVertex(millimetres * Vec3(25.5, 11, -0.5)));
        }
    }

    void theStructureIsASubassemblyOnRequest() {
        const QString path = m_folder.filePath("all.step");
        Project project{.units = {LengthUnit::Millimetre},
                        .decks = {{"Main", -2, 1}, {"Foil", 3, 0}},
                        .keepOuts = {{"Tray", 1, 2, {1, 2, 0}, Sides{6, 1}, 90}},
                        .cylinders = {{"Tank", 1, 1, {}, Vec3(-4, 0, 0)}}};
        // Without a radius, the round one just holds the tank.
        for (const auto& [container, floor] :
             {std::pair{Container{10}, 25 * std::numbers::pi}, {{10, {}, Sides{12, 14}}, 168.0}}) {
            project.container = container;
            exportProject(path, project, {.withStructure = true});
            const std::vector<Body> bodies = readBack(path);
            const std::vector<Body> expected{{"Tank", TopAbs_SOLID, std::numbers::pi, {-4, 0, 0}},
                                             {"Structure/Deck: Main", TopAbs_SOLID, floor, {0, 0, -2}},
                                             {"Structure/Deck: Foil", TopAbs_SHELL, floor, {0, 0, 3}},
                                             {"Structure/Keep-out: Tray", TopAbs_SOLID, 12, {1, 2, 0}},
                                             {"Structure/Container", TopAbs_SOLID, 10 * floor, {0, 0, 0}}};
            QCOMPARE(bodies.size(), expected.size());
            for (std::size_t index = 0; index < bodies.size(); ++index) {
                QCOMPARE(bodies[index].name, expected[index].name);
                QCOMPARE(bodies[index].type, expected[index].type);
                POISE_NEAR(bodies[index].size, expected[index].size, 1e-6);
                POISE_NEAR((bodies[index].center - expected[index].center).norm(), 0, 1e-6);
            }
            QVERIFY(bodies[3].hasVertex({1.5, 5, 1}));
            QCOMPARE(bodies[4].hasVertex({6, 7, 5}), container.sides.has_value());
        }
    }

    void everyShapeInEveryPoseIsTheJudges() {
        using std::numbers::pi;
        Project project{.units = {LengthUnit::Millimetre},
                        .container = {900, 700, {}, 5},
                        .decks = {{"Main", 0, 10}},
                        .panels = {{"Shear", 800, 800, 10, {50, 0, 0}, 20}}};
        const std::array<std::pair<Part, double>, 4> shapes{
            {{{.height = 30, .sides = Sides{90, 50}}, 135000},
             {{.radius = 20, .height = 70}, 28000 * pi},
             {{.radius = 30, .height = 100, .ends = Ends::Round}, 72000 * pi},
             {{.radius = 30, .height = 60, .ends = Ends::Round}, 36000 * pi}}};
        const std::array faces{Face{0, Side::Top}, Face{0, Side::Bottom}, Face::ofWall(2),
                               Face{0, Side::Back, PlateKind::Panel}};
        std::map<QString, double> volumes;
        for (auto [part, volume] : shapes) {
            for (std::size_t pose = 0; pose < faces.size() * allUps.size(); ++pose) {
                part.name = std::to_string(volumes.size());
                part.weight = {volumes[part.name.c_str()] = volume};
                part.mount = Mount{.allFaces = true};
                part.position = Vec3(40, -70, 110);
                part.up = allUps.at(pose % allUps.size());
                part.angle = 35 * static_cast<double>(pose);
                putOn(project, part, faces.at(pose / allUps.size()));
                project.add(part);
            }
        }
        const QString path = m_folder.filePath("poses.step");
        exportProject(path, project);
        const std::vector<Body> bodies = readBack(path);
        QCOMPARE(bodies.size(), project.partCount());
        for (std::size_t index = 0; index < bodies.size(); ++index) {
            const Body& body = bodies[index];
            const Part& part = project.part(index);
            Project alone = project;
            alone.setParts({part});
            QVERIFY2(body.sound && body.type == TopAbs_SOLID, part.name.c_str());
            POISE_NEAR(body.size / volumes.at(body.name), 1, 1e-6);
            POISE_NEAR((body.center - part.position.value()).norm(), 0, 1e-4);
            POISE_NEAR((body.halfBounds - convexOf(project, part).halfBounds()).norm(), 0, 1e-3);
            // A pose and its mirror image have one box, but not one sign of their products.
            POISE_NEAR((body.products - massProperties(alone).products).norm() / body.size, 0, 1e-2);
        }
    }

    void aPolygonBusHasItsPrismAndItsPanels() {
        const QString path = m_folder.filePath("bus.step");
        exportProject(path,
                      {.units = {LengthUnit::Millimetre},
                       .container = {10, 20, {}, 6},
                       .decks = {{"Main", -2, 1}, {"Foil", 3, 0}},
                       .keepOuts = {{"Pipe", 1, 8, {}, {}, 0, Up::X, Ends::Round}},
                       .cylinders = {{"Tank", 1, 1, {}, Vec3(-4, 0, 0)}},
                       .panels = {{"Shear", 12, 8, 2, {3, 0, 1}, 90}, {"Skin", 12, 8, 0}}},
                      {.withStructure = true});
        const std::vector<Body> bodies = readBack(path);
        const double flats = 10 * std::numbers::sqrt3;
        const std::vector<std::tuple<QString, double, Vec3>> expected{
            {"Deck: Main", 60 * flats, {flats, 20, 0.5}},
            {"Deck: Foil", 60 * flats, {flats, 20, 0}},
            {"Panel: Shear", 192, {1, 6, 4}},
            {"Panel: Skin", 96, {6, 0, 4}},
            {"Keep-out: Pipe", 22 * std::numbers::pi / 3, {1, 4, 1}},
            {"Container", 600 * flats, {flats, 20, 5}}};
        QCOMPARE(bodies.size(), expected.size() + 1);
        for (std::size_t index = 0; index < expected.size(); ++index) {
            const auto& [name, size, halfBounds] = expected[index];
            QCOMPARE(bodies[index + 1].name, "Structure/" + name);
            POISE_NEAR(bodies[index + 1].size, size, 1e-4);
            POISE_NEAR((bodies[index + 1].halfBounds - halfBounds).norm(), 0, 1e-4);
        }
        QVERIFY(bodies[3].hasVertex({4, 6, 5}));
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
