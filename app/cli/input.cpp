#include "app/cli/input.h"

#include "app/cli/console.h"
#include "app/cli/update.h"
#include "core/analysis/limit_definitions.h"
#include "core/analysis/validation.h"
#include "core/io/files.h"
#include "core/io/project_file.h"
#include "core/io/quantity_text.h"
#include "core/io/step/step_import.h"
#include "core/io/text/words.h"
#include "core/model/height.h"

namespace poise::cli {
namespace {

void applyLimit(LimitKind kind, const char* flag, const QString& text, Project& project) {
    const QStringList bounds = text.split(',');
    if (bounds.size() != 1 && bounds.size() != 3)
        throw InputError(flag + std::string(": expected one number or three, not ") + inQuotes(text.toStdString()));
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const QString& bound = bounds[bounds.size() == 1 ? 0 : static_cast<qsizetype>(axis)];
        std::optional<double> value;
        if (bound.trimmed() != "null")
            value = flagQuantity(flag, bound, quantityOf(kind).dimension, project.units);
        if (value.value_or(0) < 0)
            throw InputError(flag + std::string(": must not be negative, but is ") + bound.toStdString());
        project.limits.set({kind, axis}, value);
    }
}

void applyHeight(double height, Project& project) {
    // Scripts for the releases before version 3 count on nothing else moving.
    if (fileVersionOf(project) < 3)
        project.container.height = height;
    else
        setHeight(project, height);
}

void applyFlags(const Request& request, Project& project) {
    if (request.height) {
        applyHeight(flagQuantity("--height", *request.height, Dimension::Length, project.units), project);
        namingSource(request.input + " with --height " + *request.height, [&] { validate(project); });
    }
    for (const auto& [kind, flag] : limitFlags) {
        if (const auto found = request.limits.find(kind); found != request.limits.end())
            applyLimit(kind, flag, found->second, project);
    }
}

/// Adds to a cause the flag that follows its advice.
std::string withFlag(std::string cause) {
    for (const auto& [advice, flag] : {std::pair{"choose the decimal mark", " with --decimal point or --decimal comma"},
                                       {"choose the encoding", " with --encoding"},
                                       {"update from it", " with --update"},
                                       {"ignore its column", " with --column N=ignored"},
                                       {"ignore one of them", " with --column N=ignored"}}) {
        if (cause.ends_with(advice))
            cause += flag;
    }
    return cause;
}

/// Tells each bad row on a line of its own.
[[noreturn]] void refuseList(const Request& request, const TableImport& list) {
    const std::string file = placeOf(request.input, list) + ": ";
    if (list.badRows == 0)
        throw InputError(file + withFlag(list.error));
    const std::string advice =
        request.table.skipBadRows ? "; no other row is left" : "; --skip-bad-rows imports the rest";
    if (list.badRows == 1)
        throw InputError(file + withFlag(list.error) + advice);
    for (const QString& cause : QString::fromStdString(list.error).split('\n'))
        tell("error", file + withFlag(cause.toStdString()));
    throw InputError(file + "the " + counted(list.badRows, "row") + " above cannot be read" + advice);
}

/// A total that differs is among the warnings already.
void tellTotals(TableImport& list) {
    const auto weight = [&](double mass) { return formatQuantity(mass, Dimension::Mass, list.units); };
    const auto stated = [&](const StatedMass& one) { return weight(one.mass) + " in row " + std::to_string(one.row); };
    if (list.total && list.totalAgrees)
        list.notes.push_back("The list's total is " + stated(*list.total) + ", and the rows that were read weigh " +
                             weight(list.massRead) + ".");
    if (list.allocation)
        list.notes.push_back("The list allows " + stated(*list.allocation) + "; that was not made the mass limit.");
}

std::optional<Project> loadBase(const Request& request) {
    if (!request.into && !request.update)
        return std::nullopt;
    Project base = readProjectFile(request.into ? *request.into : *request.update);
    // First, since the list may need the new height.
    applyFlags(request, base);
    return base;
}

Input loadAssembly(const Request& request, const QByteArray& bytes) {
    if (request.into)
        throw InputError(request.input.toStdString() + ": a STEP file joins a project with --update, not with --into");
    const Project base = loadBase(request).value_or(emptyProjectForCad());
    return updated(request, base, readAssembly(request, bytes, base.units), true);
}

Input loadList(const Request& request, const QByteArray& bytes) {
    TableOptions options = request.table;
    options.into = loadBase(request);
    options.revises = request.update.has_value();
    TableImport list = previewTable(bytes, options);
    if (!list.project)
        refuseList(request, list);
    for (std::string& warning : list.warnings) {
        for (const auto& [advice, flag] :
             {std::pair{"choose the sheet.", " with --sheet"}, {"choose the units.", " with --units"}}) {
            if (warning.ends_with(advice))
                warning.insert(warning.size() - 1, flag);
        }
    }
    tellTotals(list);
    if (const std::optional<Units> units = list.likelyUnits)
        list.warnings.push_back("To read the numbers without a unit that way, add --units " +
                                std::string(symbolOf(units->length)) + "," + std::string(symbolOf(units->mass)) + ".");
    if (options.revises)
        return updated(request, *options.into, revisedListOf(std::move(list)), false);
    return {std::move(*list.project), std::move(list.notes), std::move(list.warnings)};
}

enum class InputKind { Project, Table, Assembly };

void noteIgnoredFlags(const Request& request, InputKind kind, Input& input) {
    const TableOptions& table = request.table;
    for (const auto& [given, flag] : {std::pair{table.units.has_value(), "--units"},
                                      {!table.columns.empty(), "--column"},
                                      {table.decimalMark.has_value(), "--decimal"},
                                      {table.encoding && kind == InputKind::Project, "--encoding"},
                                      {table.sheet.has_value(), "--sheet"},
                                      {table.skipBadRows, "--skip-bad-rows"}}) {
        if (given && kind != InputKind::Table)
            input.notes.push_back("Ignored " + std::string(flag) + ", which is for lists and not for " +
                                  (kind == InputKind::Project ? "projects." : "STEP files."));
    }
    for (const auto& [given, flag] :
         {std::pair{request.level.has_value(), "--level"}, {request.density.has_value(), "--density"}}) {
        if (given && kind != InputKind::Assembly)
            input.notes.push_back("Ignored " + std::string(flag) + ", which is for STEP files.");
    }
}

} // namespace

double flagQuantity(const char* flag, const QString& text, Dimension dimension, Units units) {
    return namingSource(flag, [&] { return parseQuantity(text, dimension, units); });
}

Input loadInput(const Request& request) {
    const QByteArray bytes = readFile(request.input);
    const InputKind kind = isProjectFile(request.input, bytes) ? InputKind::Project
                           : isStepFile(request.input, bytes)  ? InputKind::Assembly
                                                               : InputKind::Table;
    Input input;
    if (kind != InputKind::Project)
        input = kind == InputKind::Table ? loadList(request, bytes) : loadAssembly(request, bytes);
    else if (request.into)
        throw InputError(request.input.toStdString() + ": --into adds a list to a project, but this is a project");
    else if (request.update)
        throw InputError(request.input.toStdString() + ": --update revises a project by a list, but this is a project");
    else
        input.project = namingSource(request.input, [&] { return parseProject(bytes); });
    noteIgnoredFlags(request, kind, input);
    applyFlags(request, input.project);
    namingSource(request.input, [&] { validate(input.project); });
    for (const std::string& note : input.notes)
        tell("note", note);
    // Last, where they are seen.
    for (const std::string& warning : input.warnings)
        tell("warning", warning);
    return input;
}

} // namespace poise::cli
