#include "core/solver/soft/relaxer.h"
#include "tests/bench/solver_run.h"

#include <QElapsedTimer>

#include <cstdio>
#include <future>
#include <thread>

namespace poise::bench {
namespace {

double millisecondsOf(const QElapsedTimer& timer) {
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

/// Of one L-BFGS iteration, energy and pair list included.
double nanosecondsPerCylinder(const Project& project) {
    const Problem problem = makeProblem(project, 0);
    Random random(1);
    Relaxer relaxer(problem, [] { return false; });
    relaxer.pressTo(0.01);
    QElapsedTimer timer;
    timer.start();
    while (timer.elapsed() < 500) {
        Arrangement arrangement = randomArrangement(problem, problem.likelyRadius, random);
        relaxer.relax(arrangement, {.iterations = 200});
    }
    return 1e6 * millisecondsOf(timer) / static_cast<double>(relaxer.lbfgs().evaluations() * problem.movable);
}

/// The worst of several stops at different moments of a run.
double stopMilliseconds(const Project& project, Method method) {
    double worst = 0;
    for (const int delay : {5, 60, 300, 700, 1500}) {
        StopSignal stop;
        auto run = std::async(std::launch::async, [&] { solve(project, {.method = method, .threads = 2}, stop); });
        std::this_thread::sleep_for(std::chrono::milliseconds(delay));
        QElapsedTimer timer;
        timer.start();
        stop.raise();
        run.get();
        worst = std::max(worst, millisecondsOf(timer));
    }
    return worst;
}

} // namespace

void printScaling() {
    std::puts("| Cylinders | First valid, ms | Floor cover | Run of 10 s took, s | Stop, ms | Peak, MB | Iteration, ns "
              "a cylinder |");
    std::puts("|--:|--:|--:|--:|--:|--:|--:|");
    for (const char* count : {"200", "2000", "20000"}) {
        const Project project = projectOf(count);
        double area = 0;
        for (const Cylinder& cylinder : project.cylinders)
            area += cylinder.radius * cylinder.radius;
        const RunFigures run = runApart({.problem = count}).value();
        std::printf("| %s | %.0f | %.1f%% | %.2f | %.0f | %.0f | %.0f |\n", count, 1e3 * run.firstValid,
                    100 * area / (run.radius * run.radius), run.seconds, stopMilliseconds(project, Method::Auto),
                    run.peakMegabytes, nanosecondsPerCylinder(project));
        std::fflush(stdout);
    }
    std::printf("\nStop at their largest size: ralg %.0f ms, ipopt %.0f ms.\n",
                stopMilliseconds(projectOf("150"), Method::Ralg), stopMilliseconds(projectOf("100"), Method::Ipopt));
    const auto stepsOn = [](unsigned threads) {
        return runApart({.problem = "linear-50", .threads = threads}).value().steps;
    };
    const double alone = stepsOn(1);
    std::printf("On linear-50 one thread takes %.0f steps a second, and two take %.2f times as many.\n", alone / 10,
                stepsOn(2) / alone);
}

} // namespace poise::bench
