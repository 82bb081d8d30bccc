// Packs three equal tanks with their centre of mass on the axis. The best radius is 1 + 2/√3 = 2.1547.

#include <core/analysis/judge.h>
#include <core/io/csv_export.h>
#include <core/solver/solve.h>

#include <cstdio>

int main() {
    poise::Project project;
    project.container.height = 2;
    for (const char* name : {"Fuel", "Oxidiser", "Water"})
        project.cylinders.push_back({.name = name, .radius = 1, .height = 2, .weight = {40}});
    for (const std::size_t axis : {0U, 1U})
        project.limits.set({poise::LimitKind::CenterTolerance, axis}, 0.001);

    const poise::SolveSummary summary = poise::solve(project, {.steps = 50, .threads = 1});
    poise::applyLayout(summary.best.layout, project);

    const poise::Verdict verdict = poise::judge(project);
    std::printf("%s layout of radius %.4f\n", verdict.feasible() ? "Valid" : "Invalid", verdict.radius);
    std::fputs(poise::layoutCsv(project).constData(), stdout);
    return verdict.feasible() ? 0 : 1;
}
