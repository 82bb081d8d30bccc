#include "tests/bench/solver_run.h"

#include "core/io/project_file.h"
#include "core/model/input_error.h"

#include <QCoreApplication>
#include <QFile>
#include <QProcess>

#include <cstdio>
#include <cstring>

namespace poise::bench {
namespace {

constexpr double never = std::numeric_limits<double>::quiet_NaN();
constexpr int refusedStatus = 2;

/// Known on Linux only.
double peakMegabytes() {
    QFile status("/proc/self/status");
    if (status.open(QIODevice::ReadOnly)) {
        for (const QByteArray& line : status.readAll().split('\n')) {
            if (line.startsWith("VmHWM:"))
                return line.simplified().split(' ').value(1).toDouble() / 1024;
        }
    }
    return never;
}

} // namespace

Project projectOf(const QString& problem) {
    const int count = problem.toInt();
    if (count == 0)
        return readProjectFile(POISE_TESTS_DIR "/cases/" + problem + ".poise");
    Project project;
    for (int index = 0; index < count; ++index) {
        const double radius = 0.03 + 0.12 * index / count;
        project.cylinders.push_back({std::to_string(index), radius, 1, {radius * radius}});
    }
    for (std::size_t axis = 0; axis < 3; ++axis)
        project.limits.set({LimitKind::CenterTolerance, axis}, 1e-4);
    return project;
}

std::optional<RunFigures> runApart(const RunRequest& request) {
    QStringList arguments{"serve", request.problem, QString::number(static_cast<int>(request.method)),
                          QString::number(request.threads)};
    for (const double number : {request.seconds, request.stopAt, request.rivalRadius})
        arguments << QString::number(number, 'g', 17);
    QProcess process;
    process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    process.start(QCoreApplication::applicationFilePath(), arguments);
    process.waitForFinished(-1);
    if (process.exitStatus() == QProcess::NormalExit && process.exitCode() == refusedStatus)
        return std::nullopt;
    const QByteArray bytes = QByteArray::fromHex(process.readAllStandardOutput());
    if (static_cast<std::size_t>(bytes.size()) != sizeof(RunFigures))
        qFatal("The run of %s failed", qPrintable(request.problem));
    RunFigures figures;
    std::memcpy(&figures, bytes.constData(), sizeof figures);
    return figures;
}

int serveRun(const QStringList& arguments) {
    const Project project = projectOf(arguments.at(0));
    const SolveOptions options{.method = static_cast<Method>(arguments.at(1).toInt()),
                               .seconds = arguments.at(3).toDouble(),
                               .threads = arguments.at(2).toUInt(),
                               .stopAt = arguments.at(4).toDouble()};
    const double rivalRadius = arguments.at(5).toDouble();
    RunFigures figures{never, never, never, never};
    const auto note = [&](const Solution& solution) {
        if (!solution.feasible)
            return;
        figures.firstValid = std::fmin(figures.firstValid, solution.seconds);
        // The same layout, found again with other rounding, is no later find.
        if (!(solution.value > figures.radius * (1 - 1e-7)))
            figures.bestFound = solution.seconds;
        figures.radius = solution.value;
        if (solution.value <= rivalRadius * (1 + 1e-7))
            figures.rivalMatched = std::fmin(figures.rivalMatched, solution.seconds);
    };
    try {
        const SolveSummary summary = solve(project, options, {}, {.improved = note});
        figures.seconds = summary.seconds;
        figures.steps = static_cast<double>(summary.steps);
    } catch (const InputError&) {
        return refusedStatus;
    }
    figures.peakMegabytes = peakMegabytes();
    std::puts(QByteArray(reinterpret_cast<const char*>(&figures), sizeof figures).toHex().constData());
    return 0;
}

} // namespace poise::bench
