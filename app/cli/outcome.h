#pragma once

#include "app/cli/input.h"
#include "core/analysis/judge.h"
#include "core/solver/explanation.h"

namespace poise::cli {

/// What `solve` knows beyond the verdict.
struct SearchOutcome {
    SolveOptions options{};
    SolveSummary summary{};
    Explanation explanation{};
    double seconds = 0;           ///< Of the whole command.
    std::optional<double> grid{}; ///< The step that was asked for.
    bool onGrid = false;
};

struct Outcome {
    Input input{}; ///< With the final layout.
    Verdict verdict{};
    std::vector<Impossibility> impossibilities{};
    std::optional<SearchOutcome> search{};
    std::vector<std::string> warnings{}; ///< About the input and the files written.

    bool optimal() const;
    /// How far above the optimum the radius is at most, for a valid layout under the radius objective.
    std::optional<double> gapPercent() const;
    /// One line that says how it went.
    std::string headline() const;
    /// The two things that touch, or the one that touches the wall.
    std::vector<std::string> itemsOf(const Contact& contact) const;
};

/// A value of the project's objective, with its unit.
std::string objectiveText(double value, const Project& project);

std::string asText(const Outcome& outcome);
std::string asJson(const Outcome& outcome);

struct EndingNames {
    const char* key;
    const char* words;
};

EndingNames namesOf(Ending ending);

} // namespace poise::cli
