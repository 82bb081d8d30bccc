#include "core/io/step/step_module.h"

#include <APIHeaderSection_MakeHeader.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <Interface_CheckIterator.hxx>
#include <Interface_Static.hxx>
#include <Message.hxx>
#include <Message_PrinterOStream.hxx>
#include <Quantity_ColorRGBA.hxx>
#include <STEPCAFControl_Controller.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <STEPConstruct.hxx>
#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_StepWriter.hxx>
#include <StepRepr_RepresentationItem.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Solid.hxx>
#include <Transfer_FinderProcess.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XSControl_TransferWriter.hxx>
#include <XSControl_WorkSession.hxx>
#include <gp_Circ.hxx>
#include <gp_Pln.hxx>

#include <QList>
#include <QString>

#include <mutex>
#include <numbers>
#include <sstream>

namespace poise {
namespace {

/// A string's content under ISO 10303-21.
std::string stepString(const std::string& name) {
    QString text;
    for (const char32_t code : QString::fromStdString(name).toUcs4()) {
        if (code > 0xFFFF)
            text += QString::asprintf(R"(\X4\%08X\X0\)", code);
        else if (code < ' ' || code > '~')
            text += QString::asprintf(R"(\X2\%04X\X0\)", code);
        else
            text += QString(code == '\'' || code == '\\' ? 2 : 1, QChar(code));
    }
    return text.toStdString();
}

/// OpenCASCADE 7.6 writes names as raw UTF-8 and may break a line inside one, so it gets a token for each name, and
/// the names go in afterwards.
class NameTokens {
public:
    std::string tokenFor(const std::string& name) {
        m_names.push_back(name);
        return std::string(quotedStart.substr(1)) + std::to_string(m_names.size() - 1);
    }

    std::string withNames(const std::string& text) const {
        std::string named;
        std::size_t done = 0;
        for (std::size_t found = 0; (found = text.find(quotedStart, done)) != std::string::npos;) {
            const std::size_t digits = found + quotedStart.size();
            const std::size_t end = text.find('\'', digits);
            named.append(text, done, found + 1 - done);
            named += stepString(m_names.at(std::stoul(text.substr(digits, end - digits))));
            done = end;
        }
        return named.append(text, done);
    }

private:
    static constexpr std::string_view quotedStart = "'poise-name-";

    std::vector<std::string> m_names;
};

TopoDS_Shape capsuleOf(double radius, double height) {
    constexpr double quarter = std::numbers::pi / 2;
    const double half = height / 2 - radius;
    if (half < 1e-6)
        return BRepPrimAPI_MakeSphere(radius).Solid();
    // Half its outline, in x and z.
    const auto dome = [&](double z, double from) {
        const gp_Circ circle(gp_Ax2({0, 0, z}, -gp::DY(), gp::DX()), radius);
        return BRepBuilderAPI_MakeEdge(circle, from, from + quarter).Edge();
    };
    const auto line = [](double x, double from, double to) {
        return BRepBuilderAPI_MakeEdge(gp_Pnt(x, 0, from), gp_Pnt(x, 0, to)).Edge();
    };
    BRepBuilderAPI_MakeWire wire(dome(-half, 3 * quarter), line(radius, -half, half), dome(half, 0),
                                 line(0, height / 2, -height / 2));
    return BRepPrimAPI_MakeRevol(BRepBuilderAPI_MakeFace(wire.Wire()).Face(), gp::OZ()).Shape();
}

TopoDS_Shape prismOf(const StepSolid& solid) {
    BRepBuilderAPI_MakePolygon outline;
    for (const auto& [x, y] : solid.corners)
        outline.Add(gp_Pnt(x, y, -solid.height / 2));
    outline.Close();
    TopoDS_Shape base = BRepBuilderAPI_MakeFace(outline.Wire()).Face();
    return solid.height > 0 ? BRepPrimAPI_MakePrism(base, gp_Vec(0, 0, solid.height)).Shape() : base;
}

/// About its own centre, and not turned.
TopoDS_Shape bodyOf(const StepSolid& solid) {
    const auto [a, b] = solid.halfSides;
    const double half = solid.height / 2;
    if (!solid.corners.empty())
        return prismOf(solid);
    if (solid.roundEnds)
        return capsuleOf(solid.radius, solid.height);
    if (solid.radius > 0 && half > 0)
        return BRepPrimAPI_MakeCylinder(gp_Ax2({0, 0, -half}, gp::DZ()), solid.radius, solid.height).Solid();
    if (solid.radius > 0)
        return BRepBuilderAPI_MakeFace(
                   BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(gp_Circ(gp::XOY(), solid.radius))).Wire())
            .Face();
    if (half > 0)
        return BRepPrimAPI_MakeBox(gp_Pnt(-a, -b, -half), gp_Pnt(a, b, half)).Solid();
    return BRepBuilderAPI_MakeFace(gp_Pln(gp::XOY()), -a, a, -b, b).Face();
}

gp_Trsf placeOf(const StepSolid& solid) {
    const gp_Pnt center(solid.center[0], solid.center[1], solid.center[2]);
    const auto direction = [](const std::array<double, 3>& axis) { return gp_Dir(axis[0], axis[1], axis[2]); };
    gp_Trsf place;
    place.SetDisplacement(gp::XOY(), gp_Ax3(center, direction(solid.ownZ), direction(solid.ownX)));
    return place;
}

class StepAssembly {
public:
    StepAssembly(const StepJob& job, NameTokens& names) : m_names(names) {
        XCAFDoc_DocumentTool::SetLengthUnit(m_document, 1, UnitsMethods_LengthUnit_Millimeter);
        const TDF_Label root = m_shapes->NewShape();
        TDataStd_Name::Set(root, names.tokenFor(job.name).c_str());
        for (const StepSolid& part : job.parts)
            addSolid(root, part);
        if (!job.structure.empty()) {
            const TDF_Label structure = m_shapes->NewShape();
            const Quantity_ColorRGBA glass(0.5F, 0.55F, 0.6F, 0.25F);
            for (const StepSolid& solid : job.structure)
                XCAFDoc_DocumentTool::ColorTool(root)->SetColor(addSolid(structure, solid), glass, XCAFDoc_ColorSurf);
            addComponent(root, structure, {}, "Structure");
        }
        m_shapes->UpdateAssemblies();
    }

    const Handle(TDocStd_Document) & document() const { return m_document; }

    /// The translator names only the products, and some CAD programs list the bodies in them.
    void nameBodies(const Handle(Transfer_FinderProcess) & translated) const {
        for (const auto& [body, token] : m_bodies) {
            if (const auto item = STEPConstruct::FindEntity(translated, body); !item.IsNull())
                item->SetName(new TCollection_HAsciiString(token.c_str()));
        }
    }

private:
    /// Returns the name's token.
    std::string addComponent(const TDF_Label& assembly, const TDF_Label& product, const gp_Trsf& place,
                             const std::string& name) {
        std::string token = m_names.tokenFor(name);
        TDataStd_Name::Set(product, token.c_str());
        TDataStd_Name::Set(m_shapes->AddComponent(assembly, product, place), token.c_str());
        return token;
    }

    TDF_Label addSolid(const TDF_Label& assembly, const StepSolid& solid) {
        const TDF_Label product = m_shapes->NewShape();
        const TopoDS_Shape body = bodyOf(solid);
        m_shapes->SetShape(product, body);
        m_bodies.emplace_back(body, addComponent(assembly, product, placeOf(solid), solid.name));
        return product;
    }

    NameTokens& m_names;
    Handle(TDocStd_Document) m_document = new TDocStd_Document("BinXCAF");
    Handle(XCAFDoc_ShapeTool) m_shapes = XCAFDoc_DocumentTool::ShapeTool(m_document->Main());
    std::vector<std::pair<TopoDS_Shape, std::string>> m_bodies;
};

void writeStep(StepJob& job) {
    // Its statistics would land in the middle of the program's own output.
    Message::DefaultMessenger()->RemovePrinters(STANDARD_TYPE(Message_PrinterOStream));
    // The settings exist only after Init, and a writer's model takes some of them as it is made.
    STEPCAFControl_Controller::Init();
    Interface_Static::SetCVal("write.step.unit", "MM");
    Interface_Static::SetCVal("write.step.schema", "AP214IS");
    Interface_Static::SetIVal("write.surfacecurve.mode", 0);
    STEPCAFControl_Writer writer;
    writer.SetColorMode(!job.structure.empty());
    writer.SetLayerMode(false);
    writer.SetPropsMode(false);
    NameTokens names;
    const StepAssembly assembly(job, names);
    if (!writer.Transfer(assembly.document())) {
        job.error = "OpenCASCADE could not translate the solids";
        return;
    }
    assembly.nameBodies(writer.ChangeWriter().WS()->TransferWriter()->FinderProcess());
    const Handle(StepData_StepModel) model = writer.ChangeWriter().Model();
    APIHeaderSection_MakeHeader header(model);
    header.SetName(new TCollection_HAsciiString(names.tokenFor(job.name).c_str()));
    header.SetAuthorValue(1, new TCollection_HAsciiString(""));
    header.SetOrganizationValue(1, new TCollection_HAsciiString(""));
    header.SetOriginatingSystem(new TCollection_HAsciiString("Poise"));
    StepData_StepWriter printer(model);
    printer.SendModel(Handle(StepData_Protocol)::DownCast(model->Protocol()));
    std::ostringstream text;
    if (!printer.CheckList().IsEmpty(true) || !printer.Print(text)) {
        job.error = "OpenCASCADE could not write all of the solids";
        return;
    }
    job.text = names.withNames(text.str());
}

} // namespace
} // namespace poise

extern "C" Q_DECL_EXPORT void poiseWriteStep(poise::StepJob& job) {
    // The translator's settings are global.
    static std::mutex oneAtATime;
    const std::lock_guard lock(oneAtATime);
    try {
        poise::writeStep(job);
    } catch (const Standard_Failure& failure) {
        job.error =
            std::string("OpenCASCADE failed: ") + failure.DynamicType()->Name() + " " + failure.GetMessageString();
    } catch (const std::exception& error) {
        // Some compilers assume that a C function never throws.
        job.error = std::string("STEP export failed: ") + error.what();
    }
}
