#pragma once

#include "core/io/export/export.h"
#include "core/io/table_import.h"
#include "core/solver/solve.h"

#include <QStringList>

namespace poise::cli {

enum ExitCode { Success = 0, RulesBroken = 1, BadInput = 2 };

enum class Command { Solve, Check, Convert };

/// What the command line asks for. Lengths and limits stay text until the project's units are known.
struct Request {
    Command command = Command::Check;
    QString input{};
    std::optional<QString> into{};
    std::optional<QString> update{};
    bool removeMissing = false;
    TableOptions table{};
    std::optional<std::size_t> level{};
    std::optional<QString> density{};

    std::optional<QString> height{};
    std::map<LimitKind, QString> limits{};

    QStringList outputs{};
    std::optional<QString> summary{};
    CsvStyle csvStyle = CsvStyle::Standard;
    std::optional<QString> section{};
    std::optional<QString> face{};
    bool withStructure = false;
    bool json = false;

    SolveOptions search{};
    bool timeGiven = false;
    std::optional<QString> stopAt{};
    std::optional<QString> grid{};
};

/// The limits that have a flag.
inline constexpr std::array<std::pair<LimitKind, const char*>, 3> limitFlags{{
    {LimitKind::CenterTolerance, "--center-tolerance"},
    {LimitKind::InertiaMax, "--inertia-max"},
    {LimitKind::AngleMax, "--angle-max"},
}};

/// Nothing if the help or the version was asked for and printed. Throws InputError at bad usage.
std::optional<Request> parseArguments(int argc, char** argv);

} // namespace poise::cli
