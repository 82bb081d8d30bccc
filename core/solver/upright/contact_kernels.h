#pragma once

#include "core/solver/soft/poses.h"

#include <array>
#include <cstdint>

/// The inner loops of the contacts. Each body is a rectangle grown by a radius.
namespace poise::kernels {

/// The sums of squared depths and of depths.
struct Penetration {
    double squared = 0;
    double total = 0;
    double axialSquared = 0;
};

struct PairArrays {
    const std::uint32_t* first;
    const std::uint32_t* second;
    const double* reach;      ///< The sum of their radii.
    const double* axialReach; ///< The distance in z at which they touch.
    std::size_t count;
    double* offsets;                    ///< Scratch, two for each pair.
    double* axialOffsets;               ///< Scratch.
    double* depths;                     ///< Out: the radial depth, where the pair presses sideways.
    double* axialDepths;                ///< Out: the axial depth, where it presses in z.
    std::array<const double*, 4> sides; ///< Of boxes, as their kernel wants them.
    double* firstAxes;                  ///< Scratch for turned boxes, two for each pair.
    double* secondAxes;                 ///< Likewise.
};

/// What pairs keep between them, beyond their reach.
struct Growth {
    double radial = 0;
    double axial = 0;
};

/// Adds the slopes of the squared depths by which the pairs are too close.
using PairKernel = Penetration (*)(const PairArrays& pairs, const Growth& growth, const Poses& poses,
                                   const Slopes& slopes);

struct PairKernels {
    PairKernel radial;
    /// For pairs that give way sideways or in z, whichever is less deep.
    PairKernel stackable;
};

/// `axes` holds the cosine and the sine of each body's angle in turn.
struct ShapeArrays {
    const double* halfLengths;
    const double* halfWidths;
    const double* radii;
    const double* axes;
    std::size_t count;
};

/// How far from the axis bodies may reach: in any direction, or along x and y.
struct Walls {
    bool round = true;
    double x = 0;
    double y = 0;
    /// How fast each moves with the size.
    double xRate = 0;
    double yRate = 0;
};

struct ContactTable {
    /// By `Outlines`. For aligned rectangles the first two `sides` are the sums of their half-widths, and for turned
    /// ones the `sides` are the half-sides of the first and then of the second.
    std::array<PairKernels, 3> pairs;
    /// Sets the gradient to that of the squared depths by which bodies pass the wall.
    Penetration (*pressWall)(const double* radii, std::size_t count, double wall, const double* xy, double* gradient);

    /// Writes the bodies that are further than their leeway from their origin, and returns how many there are.
    std::size_t (*findStrays)(const double* xy, const double* origins, const double* leeway, std::size_t count,
                              std::uint32_t* strays);

    /// Writes the bodies whose discs come within `reach` of the point, and returns how many there are.
    std::size_t (*findNear)(const double* xy, const double* radii, std::size_t count, const double* point, double reach,
                            std::uint32_t* near);

    /// Sets the gradient, the torques and the depths to those of the corners that pass the walls. The total is weighed
    /// by the walls' rates.
    Penetration (*pressWalls)(const ShapeArrays& shapes, const Walls& walls, const double* xy, double* gradient,
                              double* torques, double* depths);

    /// The axes at the angles turns·scales.
    void (*findAxes)(const double* turns, const double* scales, std::size_t count, double* axes);
};

/// The best versions that this processor runs.
const ContactTable& contactTable();

} // namespace poise::kernels
