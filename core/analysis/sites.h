#pragma once

#include "core/model/pose.h"

namespace poise {

/// Somewhere to put a part: a face and a bay that it looks into, or a bay to float in.
struct Site {
    std::optional<Face> face{};
    Bay bay{};
};

/// In the order of `forEachFace`, and then those without a face. A face with no room has none.
std::vector<Site> sitesOf(const Project& project);

/// The heights that the middle of a part can have on a site at this angle. The top is below the bottom by as much as it
/// is too large: for the bay, with its access zones, or for the panel.
Bay playOn(const Project& project, const Part& part, const Site& site, double angle);

/// Quarter turns as far as the part may make them, and every few degrees if it turns freely.
std::vector<double> anglesToTry(const Part& part);

/// Its mount allows the site, and at some angle it may be small enough for it. A no is a proof.
bool mayFit(const Project& project, const Part& part, const Site& site);
/// On any site of that face.
bool mayFit(const Project& project, const Part& part, const Face& face);

} // namespace poise
