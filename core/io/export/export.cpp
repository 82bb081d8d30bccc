#include "core/io/export/export.h"

#include "core/analysis/validation.h"
#include "core/io/export/drawing.h"
#include "core/io/export/fonts.h"
#include "core/io/export/mounting_sheet.h"
#include "core/io/export/report.h"
#include "core/io/export/section_image.h"
#include "core/io/export/step_file.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/io/text/words.h"

#include <QFileInfo>

namespace poise {
namespace {

// STEP comes last, so that a build without it can leave it off.
constexpr std::array<ExportFormatInfo, 6> formatTable{{
    {ExportFormat::Project, "poise", "Poise project", false},
    {ExportFormat::LayoutCsv, "csv", "Layout CSV", false},
    {ExportFormat::Svg, "svg", "SVG cross-section", true},
    {ExportFormat::Png, "png", "PNG cross-section", true},
    {ExportFormat::Pdf, "pdf", "PDF report", true},
    {ExportFormat::Step, "step", "STEP solids", false},
}};

ExportedFile contentOf(ExportFormat format, const Project& project, const ExportOptions& options) {
    validate(project);
    const auto z = [&] { return options.sectionZ ? *options.sectionZ : busiestHeight(project.parts()); };
    switch (format) {
    case ExportFormat::LayoutCsv:
        return {layoutCsv(project, options.csvStyle)};
    case ExportFormat::Svg:
        return {options.sheet ? mountingSheetSvg(project, *options.sheet) : sectionSvg(project, z())};
    case ExportFormat::Png:
        return {sectionPng(project, z()), fontWarningsOf(project, z())};
    case ExportFormat::Pdf:
        return {reportPdf(project, options.momentUnits), fontWarningsOf(project)};
    case ExportFormat::Step:
        return {stepFile(project, options.withStructure)};
    case ExportFormat::Project:
        break;
    }
    return {serializeProject(project)};
}

} // namespace

std::span<const ExportFormatInfo> exportFormats() {
    return std::span(formatTable).first(formatTable.size() - (POISE_HAS_STEP ? 0 : 1));
}

const ExportFormatInfo& exportFormatOf(const QString& path) {
    std::string extension = QFileInfo(path).suffix().toLower().toStdString();
    if (extension == "stp")
        extension = "step";
    std::vector<std::string> known;
    for (const ExportFormatInfo& format : exportFormats()) {
        if (format.extension == extension)
            return format;
        known.push_back("." + std::string(format.extension));
    }
    throw InputError(path.toStdString() + ": " +
                     (extension == "step" ? "this build has no STEP export, which needs OpenCASCADE"
                                          : "the extension names no known format; use " + joined(known, ", ")));
}

ExportedFile prepareExport(const QString& path, const Project& project, const ExportOptions& options) {
    const ExportFormat format = exportFormatOf(path).format;
    return namingSource(path, [&] { return contentOf(format, project, options); });
}

std::vector<std::string> exportProject(const QString& path, const Project& project, const ExportOptions& options) {
    const ExportedFile file = prepareExport(path, project, options);
    writeFile(path, file.bytes);
    return file.warnings;
}

} // namespace poise
