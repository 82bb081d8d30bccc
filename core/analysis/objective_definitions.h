#pragma once

#include "core/analysis/judge.h"

namespace poise {

/// All that the judge, the panels and the exports know of an objective. The solvers have a `Goal` for it.
struct ObjectiveDefinition {
    std::string_view name;   ///< Of what it measures, within a sentence.
    std::string_view symbol; ///< The same before a number.
    std::string_view aim;
    std::string_view choice; ///< The same in the editor's list.
    std::string_view gain;   ///< What an improvement is.
    Dimension dimension;
    int fileVersion; ///< The first that can hold it.
    double (*value)(const Project& project, const Verdict& verdict);
};

const ObjectiveDefinition& definitionOf(Objective objective);

} // namespace poise
