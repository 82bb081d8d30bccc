#pragma once

#include "core/model/face.h"

namespace poise {

/// By how much a part may be too tall for a place and still fit it. Every container allows at least twice this.
double fitSlack(const Part& part);

/// A face, with the height at which it puts the centre of one part.
struct Seat {
    Face face;
    double z = 0;
    bool fits = false; ///< The part reaches neither another deck nor an end of the container.
};

/// On the faces that the part's mount allows, from the bottom up; none if it floats.
std::vector<Seat> seatsOf(const Project& project, const Part& part);

/// The one of those that is nearest to this centre height. A part that fills its bay touches two, and then stands on
/// the lower one if hanging would change its mass properties.
std::optional<Seat> nearestSeat(const Project& project, const Part& part, double z);

/// Where a part is and how it lies. Whatever draws, weighs, judges or exports a part starts from this.
struct Pose {
    Frame frame;                ///< Its own: the origin is its middle, and the third axis runs along its height.
    std::optional<Face> face{}; ///< The nearest that its mount allows; none if it floats.
};

/// A part that is not placed is taken to be at the container's middle.
Pose poseOf(const Project& project, const Part& part);

/// The own axes of an upright part: flipped about x if it hangs, and then turned about z by this many degrees.
Eigen::Matrix3d uprightAxes(double angle, bool hangs);

} // namespace poise
