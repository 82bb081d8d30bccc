#pragma once

#include "core/model/pose.h"

#include <Eigen/Geometry>

namespace poise {

/// A side of a part that needs room for connectors.
struct Connector {
    std::size_t side = 0; ///< As `Part::access` counts them.
    Vec3 outwards{};      ///< Along U, along V and towards the fitter.
    Footprint zone{};
};

/// A part as its fitter sees it.
struct Fitting {
    std::size_t part = 0;
    Footprint footprint{}; ///< Its centre is the part's middle, from the datum.
    double height = 0;     ///< Above the face.
    std::size_t base = 0;  ///< Its side on the plate, as `Part::access` counts them,
    std::size_t arrow = 0; ///< and the side by which it is turned.
    /// Of that side's normal, counter-clockwise from U; none if a turn changes nothing.
    std::optional<double> angle{};
    std::vector<Connector> connectors{};
};

/// A face, seen from the side of its parts.
struct MountingPlan {
    Face face{};
    Frame view{};            ///< At the datum, with U to the right and V upwards.
    bool fromCorner = false; ///< The datum is the lower left corner, and else the middle.
    Outline plate{};
    std::vector<Fitting> parts{};

    Eigen::AlignedBox2d plateBounds() const;
};

/// Outwards from a side of a part with this own frame.
Vec3 sideNormal(const Frame& own, std::size_t side);

/// Of the faces that carry a placed part, in the order of `forEachFace`.
std::vector<MountingPlan> mountingPlansOf(const Project& project);
/// The placed parts that are on no face, seen from above, with x and y for U and V.
std::vector<Fitting> floatingFittingsOf(const Project& project);

Eigen::AlignedBox2d boundsOf(const Footprint& footprint);
/// With their access zones.
Eigen::AlignedBox2d boundsOf(const std::vector<Fitting>& parts);

/// In groups of neighbours, of at most so many.
std::vector<std::vector<Fitting>> neighbourhoodsOf(std::vector<Fitting> parts, std::size_t most);

/// What lies to the right, at the top, to the left and at the bottom, such as "East (+x)".
std::array<std::string, 4> bearingsOf(const Project& project, const MountingPlan& plan);

/// The faces that the user's words name, as a sheet's title or as a list does. Throws InputError if there is none.
std::vector<Face> facesCalled(const Project& project, const std::string& words);
/// The one of those that carries parts. Throws InputError, with the faces that do, unless there is just one.
Face sheetCalled(const Project& project, const std::string& words);

} // namespace poise
