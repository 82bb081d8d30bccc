#include "core/solver/soft/relaxer.h"
#include "core/solver/workable.h"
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
double nanosecondsPerPart(const Project& project) {
    const Problem problem = problemOf(project, 0);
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
    for (const int delay : {5, 60, 300, 1000}) {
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

double towerMilliseconds(int count) {
    Project project{.container = {.height = 0.0101 * count}};
    for (int index = 0; index < count; ++index)
        project.add({std::to_string(index),
                     1 - 0.1 * index / count,
                     0.01,
                     {1},
                     Vec3(0, 0, 0.0101 * (index - (count - 1) / 2.0))});
    QElapsedTimer timer;
    timer.start();
    judge(project);
    const Problem problem = problemOf(project, 0);
    Arrangement arrangement(problem);
    Relaxer relaxer(problem, [] { return false; });
    relaxer.pressTo(0.01);
    relaxer.relax(arrangement, {.iterations = 20});
    return millisecondsOf(timer);
}

} // namespace

void printScaling() {
    std::puts("| Parts | First valid, ms | Floor cover | Run of 10 s took, s | Stop, ms | Peak, MB | Iteration, ns "
              "a part |");
    std::puts("|--:|--:|--:|--:|--:|--:|--:|");
    for (const char* count : {"200", "2000", "20000", "200 boxes", "2000 boxes", "20000 boxes", "2000 turning"}) {
        const Project project = projectOf(count);
        double area = 0;
        for (const Part& part : project.parts())
            area += ownFootprint(part).area() / std::numbers::pi;
        const RunFigures run = runApart({.problem = count}).value();
        std::printf("| %s | %.0f | %.1f%% | %.2f | %.0f | %.0f | %.0f |\n", count, 1e3 * run.firstValid,
                    100 * area / (run.radius * run.radius), run.seconds, stopMilliseconds(project, Method::Auto),
                    run.peakMegabytes, nanosecondsPerPart(project));
        std::fflush(stdout);
    }
    std::printf("\nStop at their largest size: ralg %.0f ms, ipopt %.0f ms.\n",
                stopMilliseconds(projectOf("150"), Method::Ralg), stopMilliseconds(projectOf("100"), Method::Ipopt));
    std::printf(
        "A tower of 2,000 discs on one axis is judged and relaxed once in %.0f ms, and one of 20,000 in %.0f ms.\n",
        towerMilliseconds(2000), towerMilliseconds(20000));
    const auto stepsOn = [](unsigned threads) {
        return runApart({.problem = "linear-50", .seconds = 5, .threads = threads}).value().steps;
    };
    const double alone = stepsOn(1);
    std::printf("On linear-50 one thread takes %.0f steps a second, and two take %.2f times as many.\n", alone / 5,
                stepsOn(2) / alone);
}

} // namespace poise::bench
