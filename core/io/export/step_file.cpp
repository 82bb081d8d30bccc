#include "core/io/export/step_file.h"

#include "core/analysis/geometry.h"
#include "core/io/step/step_module.h"
#include "core/io/text/words.h"
#include "core/model/input_error.h"
#include "core/model/pose.h"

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

double inMillimetres(double length, Units units) {
    return convert(length, Dimension::Length, units, {LengthUnit::Millimetre});
}

/// Only a solid that may be flat can do without a height.
StepSolid stepSolidOf(const std::string& name, const Convex& solid, Units units, bool mayBeFlat = false) {
    const auto millimetres = [&](double length) { return inMillimetres(length, units); };
    const auto triple = [](const Vec3& vector) { return std::array{vector.x(), vector.y(), vector.z()}; };
    const Vec3 half = solid.halfSides().unaryExpr(millimetres);
    const bool flat = 2 * half.z() < smallestMillimetres;
    if (half.head<2>().minCoeff() < smallestMillimetres || (flat && !mayBeFlat))
        throw InputError(inQuotes(name) + " is too small for STEP; check the project's units");
    return {name,
            millimetres(solid.disc + solid.ball),
            {half.x(), half.y()},
            flat ? 0 : 2 * half.z(),
            solid.ball > 0,
            triple(solid.center().unaryExpr(millimetres)),
            triple(solid.frame.axes.col(0)),
            triple(solid.frame.normal())};
}

/// A slice of the container.
StepSolid sliceOf(const std::string& name, const Enclosure& enclosure, double z, double height, Units units) {
    const Footprint floor = enclosure.floor();
    const Convex slab{{{0, 0, z}}, {floor.halfSides.x(), floor.halfSides.y(), height / 2}, floor.radius};
    StepSolid solid = stepSolidOf(name, slab, units, true);
    for (const Arc& corner : enclosure.isPolygon() ? enclosure.outline() : Outline())
        solid.corners.push_back({inMillimetres(corner.center.x(), units), inMillimetres(corner.center.y(), units)});
    return solid;
}

std::vector<StepSolid> structureOf(const Project& project) {
    const Enclosure enclosure = enclosureOf(project);
    std::vector<StepSolid> solids;
    solids.reserve(project.decks.size() + project.panels.size() + project.keepOuts.size() + 1);
    for (const Deck& deck : project.decks)
        solids.push_back(sliceOf("Deck: " + deck.name, enclosure, deck.z, deck.thickness, project.units));
    for (const Panel& panel : project.panels) {
        // With its thickness for a height, which may be none.
        const Frame frame = Frame::spannedBy(convexOf(panel).frame.axes.col(0), Vec3::UnitZ(), panel.position);
        solids.push_back(stepSolidOf("Panel: " + panel.name,
                                     {frame, Vec3(panel.length, panel.height, panel.thickness) / 2}, project.units,
                                     true));
    }
    for (const KeepOut& keepOut : project.keepOuts)
        solids.push_back(stepSolidOf("Keep-out: " + keepOut.name, convexOf(keepOut), project.units));
    solids.push_back(sliceOf("Container", enclosure, 0, project.container.height, project.units));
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
        job.parts.push_back(stepSolidOf(part.name, convexOf(project, part), project.units));
    }
    if (withStructure)
        job.structure = structureOf(project);
    loadStepWriter()(job);
    if (!job.error.empty())
        throw InputError(job.error);
    return QByteArray::fromStdString(job.text);
}

} // namespace poise
