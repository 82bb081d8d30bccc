#pragma once

#include "core/model/convex.h"
#include "core/model/face.h"

namespace poise {

/// By how much a part may be too tall for a place and still fit it. Every container allows at least twice this.
double fitSlack(const Part& part);

/// How far its middle is from its face.
double riseOf(const Part& part);

/// A deck face, with the height at which it puts the centre of one part.
struct Seat {
    Face face;
    double z = 0;
    bool fits = false; ///< The part reaches neither another deck nor an end of the container.
};

/// On the deck faces that the part's mount allows, from the bottom up; none if it floats.
std::vector<Seat> seatsOf(const Project& project, const Part& part);

/// The one of those that is nearest to this centre height. A part that fills its bay touches two, and then stands on
/// the lower one if hanging would change anything.
std::optional<Seat> nearestSeat(const Project& project, const Part& part, double z);

/// Where a part is and how it lies. Whatever draws, weighs, judges or exports a part starts from this.
struct Pose {
    Frame frame;                ///< Its own: the origin is its middle, and the third axis runs along its height.
    std::optional<Face> face{}; ///< The one that it names, or else its nearest seat; none if it floats.
};

/// A part that is not placed is taken to be at the container's middle.
Pose poseOf(const Project& project, const Part& part);

/// The own axes of an upright part: flipped about x if it hangs, and then turned about z by this many degrees.
Eigen::Matrix3d uprightAxes(double angle, bool hangs);
/// The own axes of a part at this angle on a face, or floating.
Eigen::Matrix3d axesOn(const Project& project, const std::optional<Face>& face, double angle, Up up);

/// Where its middle comes to if it is moved from there straight onto the face with this frame.
Vec3 seatedOn(const Frame& face, const Part& part, const Vec3& middle);
/// Moves a placed part straight onto the face, and has it say so.
void putOn(const Project& project, Part& part, const Face& face);
/// Gives the container this radius, and moves the parts on its walls along.
void resizeWithWallParts(Project& project, double radius);

/// It is upright wherever it may go: on its own z, with flat ends, and on no wall or panel.
bool staysUpright(const Project& project, const Part& part);

Convex convexOf(const Part& part, const Pose& pose);
Convex convexOf(const Project& project, const Part& part);
Convex convexOf(const KeepOut& keepOut);
Convex convexOf(const Panel& panel);
/// The boxes that must stay free, for a part with this own frame.
std::vector<Convex> accessZonesOf(const Part& part, const Frame& frame);

} // namespace poise
