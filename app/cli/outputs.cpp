#include "app/cli/outputs.h"

#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/signals.h"
#include "core/analysis/geometry.h"
#include "core/io/export/mounting_plan.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/io/text/words.h"

#include <QDir>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <csignal>

namespace poise::cli {
namespace {

struct WriteCost {
    double seconds;
    double secondsPerPart;
    double secondsPerArc = 0; ///< Of a part's outline.
};

/// Somewhat more than bench_files measures.
WriteCost costOf(ExportFormat format) {
    switch (format) {
    case ExportFormat::Svg:
        return {0.05, 2e-5};
    case ExportFormat::Png:
        return {0.3, 4e-5};
    case ExportFormat::Pdf:
        return {0.1, 5e-4};
    case ExportFormat::Step:
        return {0.3, 0.9e-3, 0.4e-3};
    case ExportFormat::Project:
    case ExportFormat::LayoutCsv:
        break;
    }
    return {0.01, 5e-6};
}

/// The others are drawings and models, which can take long and cannot be read back.
bool holdsLayout(const QString& path) {
    const ExportFormat format = exportFormatOf(path).format;
    return format == ExportFormat::Project || format == ExportFormat::LayoutCsv;
}

/// A project may be saved over itself, and so may a layout CSV as it was exported. Any other list would lose columns,
/// rows or remarks.
bool mayReplace(const QString& source, const QString& output, const Project& project) {
    const QByteArray bytes = readFile(source);
    const ExportFormat format = exportFormatOf(output).format;
    if (isProjectFile(source, bytes))
        return format == ExportFormat::Project;
    return format == ExportFormat::LayoutCsv &&
           (bytes == layoutCsv(project, CsvStyle::Standard) || bytes == layoutCsv(project, CsvStyle::Semicolon));
}

void checkNothingIsLost(const Request& request, const Project& project) {
    QStringList sources{request.input};
    if (request.into)
        sources += *request.into;
    if (request.update)
        sources += *request.update;
    const auto refuse = [](const QString& path, const std::string& culprit) {
        throw InputError(path.toStdString() + ": " + culprit + " would overwrite this file; give it another name");
    };
    for (qsizetype index = 0; index < request.outputs.size(); ++index) {
        const QString& output = request.outputs[index];
        for (const QString& source : sources) {
            if (isSameFile(source, output) && !mayReplace(source, output, project))
                refuse(source, "-o " + output.toStdString());
        }
        for (const QString& earlier : request.outputs.first(index)) {
            if (exportFormatOf(earlier).format != exportFormatOf(output).format && isSameFile(earlier, output))
                refuse(earlier, "-o " + output.toStdString());
        }
    }
    for (const QString& other : request.outputs + sources) {
        if (request.summary && isSameFile(other, *request.summary))
            refuse(other, "--summary");
    }
}

bool isSvg(const QString& path) {
    return exportFormatOf(path).format == ExportFormat::Svg;
}

void checkFace(const Request& request, const Project& project) {
    if (std::ranges::none_of(request.outputs, isSvg))
        throw InputError("--face: a mounting sheet is written as SVG, so give -o FILE.svg");
    const std::string words = request.face.value_or("").toStdString();
    // Which faces carry parts is for a search to decide.
    if (request.command == Command::Solve)
        namingSource("--face", [&] { return facesCalled(project, words); });
    else
        namingSource("--face", [&] { return sheetCalled(project, words); });
}

/// Throws InputError at an interrupt too. Nothing touches the disk until the whole file is ready.
std::vector<std::string> exportUnlessInterrupted(const QString& path, const Project& project,
                                                 const ExportOptions& options, int tolerated) {
    const auto file = std::make_shared<ExportedFile>();
    showProgress("Writing " + withoutControls(path.toStdString()) + "; Ctrl+C skips it");
    const auto clear = qScopeGuard([] { showProgress({}); });
    if (!runUnlessInterrupted([=] { *file = prepareExport(path, project, options); }, tolerated))
        throw InputError(path.toStdString() + ": not written: interrupted");
    writeFile(path, file->bytes);
    return file->warnings;
}

/// Beside the output if it can be, and never over another file.
void rescueLayout(const Project& project, const QString& output) {
    const QFileInfo named(output);
    const QString stem = named.completeBaseName().left(60) + "-rescued";
    QString path = named.dir().filePath(stem + ".poise");
    for (int number = 2; QFileInfo::exists(path) || QFileInfo(path).isSymLink(); ++number)
        path = named.dir().filePath(stem + '-' + QString::number(number) + ".poise");
    try {
        writeProjectFile(path, project);
    } catch (const InputError&) {
        QTemporaryDir elsewhere;
        if (!elsewhere.isValid())
            throw;
        path = elsewhere.filePath(stem + ".poise");
        writeProjectFile(path, project);
        elsewhere.setAutoRemove(false);
    }
    tell("note", "The layout is kept in " + path.toStdString() + "; poise-cli convert writes the rest from it.");
}

template <class Write>
bool attempt(Write write) {
    try {
        write();
        return true;
    } catch (const InputError& error) {
        tell("error", error.what());
        return false;
    }
}

} // namespace

Outputs::Outputs(const Request& request, const Project& project)
    : m_request(request), m_options{.csvStyle = request.csvStyle, .withStructure = request.withStructure} {
    if (request.section)
        m_options.sectionZ =
            flagQuantity("--section", *request.section, Dimension::Length, project.units) + datumOf(project);
    if (request.face)
        checkFace(request, project);
    for (const QString& path : request.outputs)
        checkWritable(path);
    if (request.summary) {
        if (!request.summary->endsWith(".csv", Qt::CaseInsensitive))
            throw InputError(request.summary->toStdString() + ": --summary writes CSV, so the name must end in .csv");
        checkWritable(*request.summary);
    }
    checkNothingIsLost(request, project);
}

Written Outputs::write(const Project& project) const {
    // One interrupt has ended the search, and asks for these very files.
    const int tolerated = std::min(interruptCount(), 1);
#ifdef SIGPIPE
    // The reader of the messages may be gone, and one that fails must not cost the next file.
    const auto restore = qScopeGuard([before = std::signal(SIGPIPE, SIG_IGN)] { std::signal(SIGPIPE, before); });
#endif
    Written written;
    bool layoutKept = false;
    for (const QString& path : m_request.outputs) {
        if (!holdsLayout(path))
            continue;
        const bool done = attempt([&] { exportProject(path, project, m_options); });
        written.all &= done;
        layoutKept |= done;
    }
    if (m_request.summary)
        written.all &= attempt([&] { writeFile(*m_request.summary, summaryCsv(project, m_options.csvStyle)); });
    for (const QString& path : m_request.outputs) {
        if (holdsLayout(path))
            continue;
        written.all &= attempt([&] {
            ExportOptions options = m_options;
            if (m_request.face && isSvg(path))
                options.sheet = namingSource(path, [&] { return sheetCalled(project, m_request.face->toStdString()); });
            for (const std::string& warning : exportUnlessInterrupted(path, project, options, tolerated))
                tell("warning", written.warnings.emplace_back(path.toStdString() + ": " + warning));
        });
    }
    if (m_request.command == Command::Solve && !written.all && !layoutKept)
        attempt([&] { rescueLayout(project, m_request.outputs.value(0, m_request.summary.value_or(""))); });
    return written;
}

double Outputs::secondsToWrite(const Project& project) const {
    double arcs = 0;
    for (const Part& part : project.parts())
        arcs += static_cast<double>(footprintOf(project, part).outline().size());
    const auto secondsFor = [&](ExportFormat format) {
        const WriteCost cost = costOf(format);
        return cost.seconds + cost.secondsPerPart * static_cast<double>(project.partCount()) +
               cost.secondsPerArc * arcs;
    };
    // The verdict on standard output costs about as much as a CSV.
    double seconds = secondsFor(ExportFormat::LayoutCsv) * (m_request.summary ? 2 : 1);
    for (const QString& path : m_request.outputs)
        seconds += secondsFor(exportFormatOf(path).format);
    return seconds;
}

bool drawsAnything(const Request& request) {
    // Looks at every one, so that an unknown extension is refused before any work.
    return std::count_if(request.outputs.begin(), request.outputs.end(),
                         [](const QString& path) { return exportFormatOf(path).draws; }) > 0;
}

} // namespace poise::cli
