#include "app/cli/console.h"
#include "app/cli/search.h"
#include "app/cli/signals.h"
#include "core/analysis/warnings.h"
#include "core/io/summary.h"
#include "core/io/text/words.h"

#include <QGuiApplication>

#include <csignal>

namespace poise::cli {
namespace {

/// Fonts need a GUI application, which is slower to start. It draws off screen, whatever display there is.
std::unique_ptr<QCoreApplication> startApplication(bool draws, int& argc, char** argv) {
    // Qt warns of a missing XDG_RUNTIME_DIR or UTF-8 locale, which batch jobs lack and the program does not need.
    qInstallMessageHandler([](QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& message) {
        if (!message.startsWith("QStandardPaths") && !message.startsWith("Detected locale"))
            tell("Qt", message.toStdString());
    });
    if (!draws)
        return std::make_unique<QCoreApplication>(argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* name : {"QT_QPA_PLATFORMTHEME", "QT_SCALE_FACTOR", "QT_FONT_DPI", "DISPLAY"})
        qunsetenv(name);
    return std::make_unique<QGuiApplication>(argc, argv);
}

void warnOfViolations(const Outcome& outcome) {
    const std::vector<Violation>& all = outcome.verdict.violations;
    const auto unplaced =
        std::count_if(all.begin(), all.end(), [](const Violation& one) { return one.rule == Rule::Missing; });
    if (unplaced > 0)
        tell("warning", "no position yet for " + counted(static_cast<std::size_t>(unplaced), "part") +
                            "; poise-cli solve places them");
    else if (!all.empty())
        tell("warning", std::string(outcome.search ? "wrote the closest layout, which" : "the exported layout") +
                            " has " + verdictText(outcome.verdict) +
                            "; the first: " + describe(all[0], outcome.input.project));
}

ExitCode run(const Request& request, const QElapsedTimer& clock) {
    Outcome outcome{loadInput(request)};
    Project& project = outcome.input.project;
    const Outputs outputs(request, project);
    outcome.warnings = outcome.input.warnings;
    for (const Flaw& warning : warningsOf(project))
        tell("warning", outcome.warnings.emplace_back(warning.message()));
    if (request.command == Command::Solve) {
        outcome.search = runSearch(request, project, outputs, clock);
        applyLayout(outcome.search->summary.best.layout, project);
        outcome.impossibilities = outcome.search->summary.impossibilities;
        if (const std::optional<std::string> warning = roundInTime(request, project, clock, *outcome.search))
            tell("warning", outcome.warnings.emplace_back(*warning));
    }
    outcome.verdict = judge(project);
    if (request.command == Command::Check && !outcome.verdict.feasible())
        outcome.impossibilities = findImpossibilities(project);

    catchSignals();
    const Written written = outputs.write(project);
    if (request.command != Command::Solve)
        yieldToInterrupt();
    outcome.warnings.insert(outcome.warnings.end(), written.warnings.begin(), written.warnings.end());
    if (written.all && outputs.any())
        warnOfViolations(outcome);
    if (outcome.search)
        explainInTime(request, project, clock, *outcome.search);
    if (request.command != Command::Convert)
        print(request.json ? asJson(outcome) : asText(outcome));
    if (!written.all)
        return BadInput;
    if (outcome.search && outcome.search->grid && !outcome.search->onGrid)
        return RulesBroken;
    return request.command == Command::Convert || outcome.verdict.feasible() ? Success : RulesBroken;
}

} // namespace
} // namespace poise::cli

int main(int argc, char** argv) {
    namespace cli = poise::cli;
    QElapsedTimer clock;
    clock.start();
#ifdef SIGXFSZ
    // A file size limit should fail the write, not end the program.
    std::signal(SIGXFSZ, SIG_IGN);
#endif
    int onlyTheName = 1; // The arguments are not for Qt.
    std::unique_ptr<QCoreApplication> application;
    cli::ExitCode status = cli::BadInput;
    try {
        const std::optional<cli::Request> request = cli::parseArguments(argc, argv);
        if (!request)
            return cli::Success;
        application = cli::startApplication(cli::drawsAnything(*request), onlyTheName, argv);
        status = cli::run(*request, clock);
    } catch (const std::bad_alloc&) {
        cli::tell("error", "out of memory");
    } catch (const std::exception& error) {
        cli::tell("error", error.what());
    }
    cli::exitIfAbandoned(status);
    return status;
}
