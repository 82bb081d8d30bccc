#include "app/cli/request.h"

#include "app/cli/console.h"
#include "core/io/table/choices.h"
#include "core/io/text/words.h"

#include <CLI/CLI.hpp>
#include <QFile>
#include <QRegularExpression>

#include <charconv>
#include <sstream>

namespace poise::cli {
namespace {

using ValueReader = std::function<void(const std::string&)>;

/// Values are read here and not by CLI11, which follows the locale and wraps negative counts round.
CLI::Option* addValue(CLI::App& command, const std::string& flag, const char* kind, const std::string& help,
                      const ValueReader& read) {
    const auto readAll = [flag, read](const CLI::results_t& values) {
        try {
            std::for_each(values.begin(), values.end(), read);
        } catch (const InputError& error) {
            throw InputError(flag + ": " + error.what());
        }
        return true;
    };
    return command.add_option(flag, readAll, help)->type_name(kind);
}

CLI::Option* repeatable(CLI::Option* option) {
    return option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
}

/// Qt would change the bytes that it cannot decode, and so read or write another file than the one named.
QString textFrom(const std::string& value) {
    QString text = QFile::decodeName(value.c_str());
    if (text.isEmpty())
        throw InputError("the value is empty");
    if (text.contains(QChar::ReplacementCharacter) && QFile::encodeName(text) != value.c_str())
        throw InputError(inQuotes(text.toStdString()) + " is not valid UTF-8");
    return text;
}

template <class Target>
ValueReader keepIn(Target& target) {
    return [&target](const std::string& value) { target = textFrom(value); };
}

template <class Number>
Number numberFrom(const std::string& text, Number least, Number most) {
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !(value >= least && value <= most))
        throw InputError(inQuotes(text) + " is not a " + (std::is_integral_v<Number> ? "whole " : "") + "number from " +
                         exactNumber(static_cast<double>(least)) + " to " +
                         formatNumber(static_cast<double>(most), 10));
    return value;
}

template <class Values, class Spell>
auto choiceFrom(const std::string& text, const Values& values, Spell spell) {
    std::vector<std::string> known;
    for (const auto value : values) {
        if (spell(value) == text)
            return value;
        known.emplace_back(spell(value));
    }
    throw InputError(inQuotes(text) + " is not one of " + joined(known, ", "));
}

Units unitsFrom(const std::string& text) {
    const QStringList both = QString::fromStdString(text).remove(' ').split(',');
    if (both.size() != 2)
        throw InputError(inQuotes(text) + " is not a length and a mass, such as mm,kg");
    const auto symbol = [](auto unit) { return symbolOf(unit); };
    return {choiceFrom(both[0].toStdString(), lengthUnits, symbol),
            choiceFrom(both[1].toStdString(), massUnits, symbol)};
}

void readColumnChoice(const std::string& text, TableOptions& table) {
    static const QRegularExpression form("^([^=]+)=([^:]*)(?::(.+))?$");
    const QRegularExpressionMatch match = form.match(QString::fromStdString(text));
    if (!match.hasMatch())
        throw InputError(inQuotes(text) + " is not of the form 3=height or 3=height:mm");
    ColumnChoice& choice = table.columns[numberFrom<std::size_t>(match.captured(1).toStdString(), 1, 16384) - 1];
    choice.role = choiceFrom(match.captured(2).toStdString(), columnRoles(), [](ColumnRole role) {
        return QString::fromStdString(std::string(nameOf(role))).replace(' ', '-').toStdString();
    });
    if (!match.captured(3).isEmpty())
        choice.unit = match.captured(3).toStdString();
}

void addInputOptions(CLI::App& command, Request& request) {
    addValue(command, "INPUT", "", "A .poise project, or a list as CSV, .xlsx, .ods or STEP", keepIn(request.input))
        ->required();
    const auto group = [&](const char* title) { command.option_defaults()->group(title); };
    group("Changes to the project");
    addValue(command, "--height", "LENGTH", "The container's height", keepIn(request.height));
    for (const auto& [kind, flag] : limitFlags)
        addValue(command, flag, "A[,B,C]", "One number for all three axes, or three; null leaves one free",
                 [&request, limit = kind](const std::string& value) { request.limits[limit] = value.c_str(); });

    TableOptions& table = request.table;
    group("Reading a list");
    CLI::Option* into = addValue(command, "--into", "BASE.poise", "Add the list to this project", keepIn(request.into));
    CLI::Option* update = addValue(command, "--update", "BASE.poise", "Take the list as a revision of this project",
                                   keepIn(request.update))
                              ->excludes(into);
    command
        .add_flag_callback(
            "--remove-missing", [&] { request.removeMissing = true; }, "Remove what the revision lacks")
        ->needs(update);
    addValue(command, "--sheet", "NAME|N", "The workbook's sheet; default: the one that looks most like a list",
             [&](const std::string& value) { table.sheet = textFrom(value).toStdString(); });
    addValue(command, "--units", "mm,kg", "The units of columns that name none",
             [&](const std::string& value) { table.units = unitsFrom(value); });
    repeatable(addValue(command, "--column", "N=ROLE[:UNIT]", "What column N holds, such as 2=diameter:mm or 5=ignored",
                        [&](const std::string& value) { readColumnChoice(value, table); }));
    addValue(command, "--decimal", "point|comma", "The decimal mark, where numbers such as 1,250 leave it open",
             [&](const std::string& value) {
                 table.decimalMark =
                     choiceFrom(value, std::array{DecimalMark::Point, DecimalMark::Comma},
                                [](auto mark) { return mark == DecimalMark::Point ? "point" : "comma"; });
             });
    addValue(command, "--encoding", "NAME", "The code page of text that is not Unicode, such as windows-1251",
             [&](const std::string& value) { table.encoding = textFrom(value).toStdString(); });
    command.add_flag_callback(
        "--skip-bad-rows", [&] { table.skipBadRows = true; }, "Import the rows that can be read, and name the others");
    group("Reading a STEP file");
    addValue(command, "--level", "N", "The level of the assembly whose items are parts, from 1; default: the lowest",
             [&](const std::string& value) { request.level = numberFrom<std::size_t>(value, 1, 1000); });
    addValue(command, "--density", "DENSITY", "Weighs what the project has no mass for, such as 2700kg/m3",
             keepIn(request.density));
    group("Output");
}

/// How many of the words behind -o are outputs.
enum class OutputWords { One, All };

void addOutputOptions(CLI::App& command, Command which, OutputWords words, Request& request) {
    if (which != Command::Check) {
        CLI::Option* output = repeatable(
            addValue(command, "-o,--output", "OUT", "One or more .poise, .csv, .svg, .png, .pdf or .step files",
                     [&](const std::string& value) { request.outputs += textFrom(value); }));
        if (words == OutputWords::All)
            output->expected(1, -1)->allow_extra_args();
        addValue(command, "--section", "Z", "The height of the SVG or PNG cross-section", keepIn(request.section));
        addValue(command, "--face", "NAME", "Make the SVG the mounting sheet of this face, at true size",
                 keepIn(request.face));
        command.add_flag_callback(
            "--with-structure", [&] { request.withStructure = true; },
            "Put the decks, panels, keep-outs and container into a STEP file too");
    }
    addValue(command, "--summary", "FILE.csv", "Write each readout with its limit, margin and verdict",
             keepIn(request.summary));
    command.add_flag_callback(
        "--semicolon", [&] { request.csvStyle = CsvStyle::Semicolon; },
        "Write CSV with semicolons, decimal commas and a byte-order mark");
    if (which != Command::Convert)
        command.add_flag_callback(
            "--json", [&] { request.json = true; }, "Print the result as one JSON object");
}

void addSearchOptions(CLI::App& command, Request& request) {
    constexpr std::uint64_t most = std::numeric_limits<std::uint64_t>::max();
    SolveOptions& search = request.search;
    command.option_defaults()->group("Search");
    addValue(command, "--method", "auto|ralg|ipopt", "The solver (default auto)", [&](const std::string& value) {
        search.method = choiceFrom(value, std::array{Method::Auto, Method::Ralg, Method::Ipopt},
                                   [](Method method) { return keyOf(method); });
    });
    addValue(command, "--time", "SECONDS", "Wall time for the whole command (default 10)",
             [&](const std::string& value) {
                 search.seconds = numberFrom(value, 0.001, 1e7);
                 request.timeGiven = true;
             });
    addValue(command, "--steps", "N", "Bound the work instead, for the same answer on every run",
             [&](const std::string& value) { search.steps = numberFrom<std::uint64_t>(value, 1, most); });
    addValue(command, "--threads", "N", "Default, or 0: every core that it may use",
             [&](const std::string& value) { search.threads = numberFrom<unsigned>(value, 0, maxThreads); });
    addValue(command, "--seed", "N", "Default 1",
             [&](const std::string& value) { search.seed = numberFrom<std::uint64_t>(value, 0, most); });
    addValue(command, "--stop-at", "VALUE", "End at a valid layout whose radius, or other objective, is this good",
             keepIn(request.stopAt));
    addValue(command, "--grid", "LENGTH", "End with positions in multiples of this, and angles in whole degrees",
             keepIn(request.grid));
    addValue(command, "--patience", "SECONDS", "End when a valid layout has not been bettered by 0.01% for so long",
             [&](const std::string& value) { search.patience = numberFrom(value, 0.001, 1e7); });
}

/// In reverse, as CLI11 wants them, with "--angle-max 1 2 3" joined to "1,2,3" so that INPUT may follow one number.
std::vector<std::string> joinedArguments(int argc, char** argv) {
    // No unit follows a point, since "2024.csv" is a file.
    static const QRegularExpression bound(R"(^(null|[-+]?[\d.]+([eE][-+]?\d+)?((?<!\.)[a-z]{1,4}|°)?)$)");
    std::vector<std::string> arguments;
    for (int index = 1; index < argc; ++index) {
        const std::string_view word = argv[index];
        arguments.emplace_back(word);
        if (std::none_of(limitFlags.begin(), limitFlags.end(), [&](const auto& flag) { return word == flag.second; }))
            continue;
        std::vector<std::string> bounds;
        while (index + 1 < argc && bound.match(argv[index + 1]).hasMatch())
            bounds.emplace_back(argv[++index]);
        if (!bounds.empty())
            arguments.push_back(joined(bounds, ","));
    }
    std::reverse(arguments.begin(), arguments.end());
    return arguments;
}

std::optional<Request> parseWith(OutputWords words, int argc, char** argv) {
    Request request;
    CLI::App program("Packs cylinders and boxes into a container within mass-property limits.", "poise-cli");
    program.set_version_flag("--version", "poise-cli " POISE_VERSION);
    program.footer("Exit status: 0 if the layout meets every rule (convert: if written), 1 if it does not,\n"
                   "2 on bad input, bad usage or a failed write.");
    program.require_subcommand(0, 1);
    program.get_formatter()->column_width(32);
    for (const auto& [which, name, help] :
         {std::tuple{Command::Solve, "solve", "Search for the best layout"},
          {Command::Check, "check", "Judge a layout against every rule"},
          {Command::Convert, "convert", "Write a project or a list in other formats"}}) {
        CLI::App& command = *program.add_subcommand(name, help);
        command.callback([&request, chosen = which] { request.command = chosen; });
        addInputOptions(command, request);
        addOutputOptions(command, which, words, request);
        if (which == Command::Solve)
            addSearchOptions(command, request);
    }
    try {
        program.parse(joinedArguments(argc, argv));
    } catch (const CLI::Success& done) {
        std::ostringstream text;
        program.exit(done, text);
        print(text.str());
        return std::nullopt;
    }
    if (program.get_subcommands().empty())
        throw InputError("give a command: solve, check or convert; see --help");
    if (request.command == Command::Convert && request.outputs.isEmpty() && !request.summary)
        throw InputError("convert needs -o OUT or --summary FILE.csv");
    return request;
}

} // namespace

std::optional<Request> parseArguments(int argc, char** argv) {
    try {
        // In "-o a.pdf in.poise --time 1", the second name is the input.
        try {
            return parseWith(OutputWords::One, argc, argv);
        } catch (const CLI::ExtrasError&) {
            return parseWith(OutputWords::All, argc, argv);
        }
    } catch (const CLI::ParseError& error) {
        throw InputError(error.what() + std::string("; see --help"));
    }
}

} // namespace poise::cli
