#include "core/io/export/step_file.h"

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

} // namespace

QByteArray stepFile(const Project& project) {
    // OpenCASCADE takes points within 1e-7 mm for the same.
    constexpr double smallestMillimetres = 1e-5;
    const auto millimetres = [&](double length) {
        return convert(length, Dimension::Length, project.units, {LengthUnit::Millimetre});
    };
    if (project.cylinders.empty())
        throw InputError("there is no cylinder to export");
    StepJob job{project.name.empty() ? "Layout" : project.name};
    for (const Cylinder& cylinder : project.cylinders) {
        if (!cylinder.position)
            throw InputError(inQuotes(cylinder.name) + " has no position yet; solve the layout first");
        if (millimetres(std::min(cylinder.radius, cylinder.height)) < smallestMillimetres)
            throw InputError(inQuotes(cylinder.name) + " is too small for STEP; check the project's units");
        const Vec3 center = cylinder.position->unaryExpr(millimetres);
        job.parts.push_back({cylinder.name,
                             millimetres(cylinder.radius),
                             millimetres(cylinder.height),
                             {center.x(), center.y(), center.z()}});
    }
    loadStepWriter()(job);
    if (!job.error.empty())
        throw InputError(job.error);
    return QByteArray::fromStdString(job.text);
}

} // namespace poise
