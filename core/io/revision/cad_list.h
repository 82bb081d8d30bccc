#pragma once

#include "core/io/revision/revision.h"

namespace poise {

/// A part or an assembly of a CAD model, measured in its own frame and in millimetres.
struct CadProduct {
    std::string name{};
    std::optional<Part> envelope{};                  ///< Only its sizes and ends count. None if it has no body.
    double volume = 0;                               ///< Of its material; 0 if it is only surfaces.
    std::map<std::size_t, std::size_t> components{}; ///< How many of each, by its index, which is lower.
};

struct CadModel {
    std::vector<CadProduct> products{};
    std::vector<std::string> warnings{};
};

struct CadOptions {
    std::optional<std::size_t> level{}; ///< From 1, the items of the top assembly. The default is the lowest.
    std::optional<double> density{};    ///< In the project's units, for what the project has no mass for.
};

/// How many parts each level has, from level 1 down.
std::vector<std::size_t> partsByLevel(const CadModel& model);

/// An item for each product of the level. Throws InputError if there is no such level, it has too many parts, or no
/// material has that density.
RevisedList revisedListOf(const CadModel& model, const CadOptions& options, Units units);

/// What a model that is opened alone is a revision of.
Project emptyProjectForCad();

} // namespace poise
