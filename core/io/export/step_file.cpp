#include "core/io/export/step_file.h"

#include "core/analysis/geometry.h"
#include "core/io/step/step_module.h"
#include "core/io/text/words.h"
#include "core/model/input_error.h"

#include <QCoreApplication>
#include <QLibrary>

namespace poise {
namespace {

StepWriter loadStepWriter() {
    QLibrary library(QCoreApplication::applicationDirPath() + "/../" POISE_MODULE_DIR "/poise_step");
    const auto writer = reinterpret_cast<StepWriter>(library.resolve(stepWriterSymbol));
    if (!writer)
        throw InputError("STEP export needs OpenCASCADE: " + library.errorString().toStdString());
    return writer;
}

// OpenCASCADE takes points within 1e-7 mm for the same.
constexpr double smallestMillimetres = 1e-5;

/// Only a solid that may be flat can do without a height.
StepSolid stepSolidOf(const std::string& name, const Solid& solid, Units units, bool mayBeFlat = false) {
    const auto millimetres = [&](double length) {
        return convert(length, Dimension::Length, units, {LengthUnit::Millimetre});
    };
    const bool flat = millimetres(solid.height) < smallestMillimetres;
    if (millimetres(solid.footprint().innerRadius()) < smallestMillimetres || (flat && !mayBeFlat))
        throw InputError(inQuotes(name) + " is too small for STEP; check the project's units");
    const Vec3 center = solid.position.unaryExpr(millimetres);
    return {name,
            millimetres(solid.radius),
            {millimetres(solid.halfSides.x()), millimetres(solid.halfSides.y())},
            flat ? 0 : millimetres(solid.height),
            {center.x(), center.y(), center.z()},
            {solid.axis.x(), solid.axis.y()}};
}

std::vector<StepSolid> structureOf(const Project& project) {
    const Footprint floor = enclosureOf(project).floor();
    std::vector<StepSolid> solids;
    solids.reserve(project.decks.size() + project.keepOuts.size() + 1);
    for (const Deck& deck : project.decks)
        solids.push_back(
            stepSolidOf("Deck: " + deck.name, solidOf(floor, deck.z, deck.thickness), project.units, true));
    for (const KeepOut& keepOut : project.keepOuts)
        solids.push_back(stepSolidOf("Keep-out: " + keepOut.name, solidOf(keepOut), project.units));
    solids.push_back(stepSolidOf("Container", solidOf(floor, 0, project.container.height), project.units));
    return solids;
}

} // namespace

QByteArray stepFile(const Project& project, bool withStructure) {
    if (project.parts().empty())
        throw InputError("there is no part to export");
    StepJob job{project.name.empty() ? "Layout" : project.name};
    for (const Part& part : project.parts()) {
        if (!part.position)
            throw InputError(inQuotes(part.name) + " has no position yet; solve the layout first");
        job.parts.push_back(stepSolidOf(part.name, solidOf(project, part), project.units));
    }
    if (withStructure)
        job.structure = structureOf(project);
    loadStepWriter()(job);
    if (!job.error.empty())
        throw InputError(job.error);
    return QByteArray::fromStdString(job.text);
}

} // namespace poise
