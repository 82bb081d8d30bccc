#pragma once

#include "core/analysis/impossibility.h"

namespace poise {

/// The watts of the parts on a deck, a wall or a panel, both sides together.
struct PlateLoad {
    Face face{}; ///< Its first.
    double watts = 0;
    std::optional<double> most{};

    double excess() const { return most ? watts - *most : 0; }
    bool met() const { return excess() <= relativeSlack * watts; }
};

/// One for each plate, in the order of `forEachFace`.
std::vector<PlateLoad> plateLoadsOf(const Project& project);
/// Where the face's plate is in that list.
std::size_t plateIndexOf(const Project& project, const Face& face);

/// Parts that give off more than all the plates take that they may use.
std::vector<Impossibility> findImpossiblePower(const Project& project);

} // namespace poise
