#include "tests/bench/solver_run.h"

#include <QCoreApplication>
#include <QDir>
#include <QFile>

#include <cstdio>

namespace poise::bench {
namespace {

/// A row of tests/cases/targets.csv.
struct Target {
    QString name;
    double reference;
    double seconds;
    double allowedPercent;
};

std::vector<Target> targetsMatching(const QString& pattern) {
    QFile file(POISE_TESTS_DIR "/cases/targets.csv");
    if (!file.open(QIODevice::ReadOnly | QIODevice::Text))
        qFatal("Cannot read %s", qPrintable(file.fileName()));
    std::vector<Target> targets;
    while (!file.atEnd()) {
        const QStringList cells = QString::fromUtf8(file.readLine()).trimmed().split(',');
        if (cells.value(1).toDouble() > 0 && QDir::match(pattern, cells[0]))
            targets.push_back({cells[0], cells[1].toDouble(), cells.value(3).toDouble(), cells.value(4).toDouble()});
    }
    return targets;
}

QString cellsOf(const std::optional<RunFigures>& run, const Target& target) {
    if (!run)
        return "too large | | ";
    if (std::isnan(run->radius))
        return QString::asprintf("none found | | %.0f", run->peakMegabytes);
    const double excess = std::round(1e5 * (run->radius / target.reference - 1)) / 1e3 + 0.0;
    return QString::asprintf("%.3f | %.1f | %.0f", excess, 1e3 * run->firstValid, run->peakMegabytes);
}

void printCases(const QString& pattern) {
    std::puts("| Case | Time, s | auto: excess, % | first, ms | MB | ralg: excess, % | first, ms | MB | ipopt: excess, "
              "% | first, ms | MB | Sooner |");
    std::puts("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    for (const Target& target : targetsMatching(pattern)) {
        RunRequest request{target.name, Method::Ipopt, target.seconds};
        // A run that has matched an exact reference has nothing more to show.
        if (target.allowedPercent < 0.001)
            request.stopAt = target.reference * (1 + target.allowedPercent / 100);
        const std::optional<RunFigures> ipopt = runApart(request);
        request.method = Method::Ralg;
        const std::optional<RunFigures> ralg = runApart(request);
        request.method = Method::Auto;
        request.rivalRadius = ipopt ? std::max(ipopt->radius, request.stopAt) : 0;
        const std::optional<RunFigures> soft = runApart(request);
        const double sooner = ipopt && soft ? ipopt->bestFound / soft->rivalMatched : std::nan("");
        const QString ratio = std::isnan(sooner) ? QString() : QString::number(sooner, 'f', sooner < 10 ? 1 : 0) + "×";
        const QStringList row{target.name,           QString::number(target.seconds), cellsOf(soft, target),
                              cellsOf(ralg, target), cellsOf(ipopt, target),          ratio};
        std::printf("| %s |\n", qUtf8Printable(row.join(" | ")));
        std::fflush(stdout);
    }
}

} // namespace
} // namespace poise::bench

int main(int argc, char** argv) try {
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    if (arguments.value(1) == "serve")
        return poise::bench::serveRun(arguments.mid(2));
    if (arguments.value(1) == "scaling")
        poise::bench::printScaling();
    else
        poise::bench::printCases(arguments.value(2, "*"));
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
