#pragma once

#include "core/analysis/judge.h"
#include "core/io/project_file.h"
#include "core/solver/solve.h"
#include "tests/support/discs.h"
#include "tests/support/planted.h"
#include "tests/support/registry.h"

namespace poise::test {

inline Project caseNamed(const QString& name) {
    return readProjectFile(POISE_TESTS_DIR "/cases/" + name + ".poise");
}

inline SolveOptions inSteps(std::uint64_t steps, Method method = Method::Auto) {
    return {.method = method, .start = Start::Fresh, .steps = steps, .threads = 1};
}

/// Empty if the layout is valid; otherwise its first violation, for the test's message.
inline QString faultOf(const Project& project, const Layout& layout) {
    const Project laidOut = withLayout(project, layout);
    const Verdict verdict = judge(laidOut);
    return verdict.feasible() ? QString() : QString::fromStdString(describe(verdict.violations.front(), laidOut));
}

} // namespace poise::test
