#pragma once

#include "core/solver/common/referee.h"
#include "core/solver/soft/relaxer.h"

namespace poise {

/// Turns a soft arrangement into a valid layout, by lowering the pressure until the overlaps vanish.
class Hardener {
public:
    enum class Care { Hasty, Full };

    Hardener(const Problem& problem, Runner& runner);

    /// Submits the layout, or the closest to one while the runner has none that is valid. Gives up as soon as the cost
    /// is sure to exceed `ceiling`. Returns the grade, which is the worst possible if nothing was submitted.
    Grade harden(Arrangement& arrangement, double depth, double ceiling, Care care = Care::Full);

    /// Submits a layout that is loose already, after the small shifts that its limits ask for.
    void loosen(const Arrangement& arrangement);

    /// Each body is pulled towards its place here, with a force that falls along with the pressure.
    void tetherTo(const Arrangement& anchors, bool sizeHeld);

private:
    enum class Outcome { Hard, TooCostly, Stuck };

    Outcome lowerPressure(Arrangement& arrangement, double depth, double ceiling);
    void relaxAt(Arrangement& arrangement, double depth);
    bool turnToBetterAngle(Arrangement& arrangement);
    void turnToBestAngle(Arrangement& arrangement);
    void followFlatValley(Arrangement& arrangement);
    bool breakJams(const Arrangement& arrangement);
    std::optional<RowOwner> worstLimit();
    void easeLimits(Arrangement& arrangement);
    Grade release(const Arrangement& arrangement);
    void expand(Arrangement& arrangement, double share) const;

    const Problem& m_problem;
    Runner& m_runner;
    double m_deadline = 1;
    Relaxer m_relaxer;
    Care m_care = Care::Full;
    bool m_tethered = false;
    bool m_sizeHeld = false;
    double m_depth = 0;
};

} // namespace poise
