#pragma once

#include "core/io/csv_export.h"
#include "core/model/input_error.h"

#include <span>

namespace poise {

enum class ExportFormat { Project, LayoutCsv, Svg, Png, Pdf, Step };

struct ExportFormatInfo {
    ExportFormat format;
    std::string_view extension; ///< Without the dot.
    std::string_view title;     ///< Such as "PDF report".
    bool draws;                 ///< It needs a QGuiApplication.
};

/// Those that this build writes.
std::span<const ExportFormatInfo> exportFormats();

/// By extension, in any letter case. Throws InputError, listing the known ones, if there is no such format.
const ExportFormatInfo& exportFormatOf(const QString& path);

struct ExportOptions {
    CsvStyle csvStyle = CsvStyle::Standard;
    /// The height of the SVG or PNG cross-section. The default is the one that cuts the most parts.
    std::optional<double> sectionZ{};
    bool withStructure = false;         ///< STEP holds the decks, the panels, the keep-outs and the container too.
    std::optional<Units> momentUnits{}; ///< Of the report. The default is `usualMomentUnits`.
    std::optional<Face> sheet{};        ///< An SVG is the mounting sheet of this face, and no cross-section.
};

struct ExportedFile {
    QByteArray bytes{};
    std::vector<std::string> warnings{}; ///< What it cannot show as it should.
};

/// The file in the format that the extension names, not yet written. Throws InputError. It may run on any thread.
ExportedFile prepareExport(const QString& path, const Project& project, const ExportOptions& options = {});

/// Prepares the file, writes it atomically and returns its warnings. For the summary, pass `summaryCsv` to `writeFile`.
std::vector<std::string> exportProject(const QString& path, const Project& project, const ExportOptions& options = {});

} // namespace poise
