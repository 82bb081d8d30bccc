#include "core/io/step/step_module.h"

#include <APIHeaderSection_MakeHeader.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <Interface_CheckIterator.hxx>
#include <Interface_Static.hxx>
#include <Message.hxx>
#include <Message_PrinterOStream.hxx>
#include <STEPCAFControl_Controller.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <StepData_Protocol.hxx>
#include <StepData_StepModel.hxx>
#include <StepData_StepWriter.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <QList>
#include <QString>

#include <mutex>
#include <sstream>

namespace poise {
namespace {

// OpenCASCADE 7.6 writes names as raw UTF-8 and may break a line inside one, so it gets a number for each name, and
// the names go in afterwards.
constexpr std::string_view nameToken = "'poise-name-";

void giveNumber(const TDF_Label& label, std::size_t number) {
    TDataStd_Name::Set(label, (std::string(nameToken.substr(1)) + std::to_string(number)).c_str());
}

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

std::string withNames(const std::string& text, const StepJob& job) {
    std::string named;
    std::size_t done = 0;
    for (std::size_t found = 0; (found = text.find(nameToken, done)) != std::string::npos;) {
        const std::size_t digits = found + nameToken.size();
        const std::size_t end = text.find('\'', digits);
        const std::size_t number = std::stoul(text.substr(digits, end - digits));
        named.append(text, done, found + 1 - done);
        named += stepString(number == 0 ? job.name : job.parts.at(number - 1).name);
        done = end;
    }
    return named.append(text, done);
}

Handle(TDocStd_Document) assemblyOf(const StepJob& job) {
    Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
    const Handle(XCAFDoc_ShapeTool) shapes = XCAFDoc_DocumentTool::ShapeTool(document->Main());
    XCAFDoc_DocumentTool::SetLengthUnit(document, 1, UnitsMethods_LengthUnit_Millimeter);
    const TDF_Label assembly = shapes->NewShape();
    giveNumber(assembly, 0);
    std::size_t number = 0;
    for (const StepPart& part : job.parts) {
        const gp_Ax2 base({0, 0, -part.height / 2}, gp::DZ());
        const TDF_Label solid = shapes->NewShape();
        shapes->SetShape(solid, BRepPrimAPI_MakeCylinder(base, part.radius, part.height).Solid());
        gp_Trsf place;
        place.SetTranslation(gp_Vec(part.center[0], part.center[1], part.center[2]));
        giveNumber(solid, ++number);
        giveNumber(shapes->AddComponent(assembly, solid, place), number);
    }
    shapes->UpdateAssemblies();
    return document;
}

void writeStep(StepJob& job) {
    // Its statistics would land in the middle of the program's own output.
    Message::DefaultMessenger()->RemovePrinters(STANDARD_TYPE(Message_PrinterOStream));
    // The settings exist only after Init, and a writer's model takes some of them as it is made.
    STEPCAFControl_Controller::Init();
    Interface_Static::SetCVal("write.step.unit", "MM");
    Interface_Static::SetCVal("write.step.schema", "AP214IS");
    Interface_Static::SetIVal("write.surfacecurve.mode", 0);
    STEPCAFControl_Writer writer;
    writer.SetColorMode(false);
    writer.SetLayerMode(false);
    writer.SetPropsMode(false);
    if (!writer.Transfer(assemblyOf(job))) {
        job.error = "OpenCASCADE could not translate the solids";
        return;
    }
    const Handle(StepData_StepModel) model = writer.ChangeWriter().Model();
    APIHeaderSection_MakeHeader header(model);
    header.SetName(new TCollection_HAsciiString((std::string(nameToken.substr(1)) + "0").c_str()));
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
    job.text = withNames(text.str(), job);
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
