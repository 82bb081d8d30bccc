#pragma once

#include "core/analysis/section.h"
#include "core/model/pose.h"
#include "core/solver/explanation.h"

#include <QString>

namespace poise::ui {

/// A face that lies inside the container, as the window shows it.
struct FaceCut {
    Face face;
    QString name;
    Section section; ///< Through what stands on it or hangs from it.
};

/// From the bottom up.
std::vector<FaceCut> faceCutsOf(const Project& project);

/// The face that a part is mounted on or, if it floats, the nearest one of its bay. The list must not be empty.
std::size_t faceOf(const Project& project, const std::vector<FaceCut>& faces, const Part& part);
/// The nearest face in the bay of that height, or else the nearest of all. The list must not be empty.
std::size_t faceNear(const Project& project, const std::vector<FaceCut>& faces, double z);

/// Where the part would be on that face; none if its mount forbids that. A floating part may rest on any.
std::optional<Seat> seatOn(const Project& project, const Part& part, const Face& face);

// Each of these has an entry for each face.

std::vector<std::size_t> partCountsOn(const Project& project, const std::vector<FaceCut>& faces);
/// A violation between two faces counts on both, and a missed limit on neither.
std::vector<std::size_t> violationCountsOn(const Project& project, const std::vector<FaceCut>& faces,
                                           const Verdict& verdict);
/// Those whose parts reach farthest out. They decide the radius of a layout that is still loose.
std::vector<bool> widestFaces(const Project& project, const std::vector<FaceCut>& faces);
/// Those that press hardest on the wall; none if nothing does.
std::optional<std::vector<bool>> loadedFaces(const Project& project, const std::vector<FaceCut>& faces,
                                             const Explanation& explanation);

} // namespace poise::ui
