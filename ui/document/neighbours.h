#pragma once

#include "core/model/project.h"

namespace poise::ui {

/// How a dragged part is drawn to its surroundings.
struct Snapping {
    double reach = 0; ///< From how far a contact attracts; 0 for never.
    double grid = 0;  ///< The grid's step; 0 for none.

    double toGrid(double value, double origin = 0) const;
};

/// The shortest way from a part's surface to a neighbour's.
struct GapLine {
    Vec3 from = Vec3::Zero();
    Vec3 to = Vec3::Zero();
    double size = 0;
};

// In all of these, `held` lists in ascending order the parts that move along, which do not count as neighbours. The
// part may be a copy of one of them, where the pointer would have it.

/// Its position, moved along its face or, if it floats, in x and y: to touch one or two neighbours or walls, clearance
/// included, or else to the grid. Face to face with a neighbour, their ends line up too.
Vec3 snapAcross(const Project& project, const Part& part, const std::vector<std::size_t>& held,
                const Snapping& snapping);
/// The same along one unit vector alone, at which it may touch a deck or an end too.
Vec3 snapAlong(const Project& project, const Part& part, const std::vector<std::size_t>& held, const Vec3& way,
               const Snapping& snapping);

/// The angle, within `reach` degrees, that lines the part up with a close neighbour or is a multiple of 15°, or else
/// the whole degree.
double snapAngle(const Project& project, const Part& part, const std::vector<std::size_t>& held, double angle,
                 double reach);

/// To the three nearest of the walls and the neighbours that it could meet by sliding.
std::vector<GapLine> gapsAcross(const Project& project, const Part& part, const std::vector<std::size_t>& held);
/// To what is next below and above.
std::vector<GapLine> gapsAlongAxis(const Project& project, const Part& part, const std::vector<std::size_t>& held);

} // namespace poise::ui
