#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

/// The inner loops of relaxation, vectorised for the instruction set found at run time. Counts of doubles are
/// multiples of 8, and counts of floats multiples of 16. `xy` and `gradient` hold x and y of each body in turn.
namespace poise::kernels {

/// The steps and gradient changes that L-BFGS remembers, the newest first. Single precision is enough for a direction.
struct History {
    const float* const* steps;
    const float* const* changes;
    const float* inverseCurvatures;
    std::size_t length;
    float initialScale;
    /// One variable is far stiffer than the rest, and its initial scale is smaller by this factor.
    std::size_t stiffIndex;
    float stiffScale;
};

struct Heading {
    double slope = 0; ///< Of the function along the direction.
    double largest = 0;
};

struct Secant {
    double curvature = 0;       ///< step·change
    double changeSquared = 0;   ///< change·change
    double gradientSquared = 0; ///< Of the new gradient, unscaled.
};

struct Table {
    /// Σ share·(x, y, z, xx, yy, zz, xy, yz, xz); only the first three unless `second`.
    void (*sumMoments)(const double* shares, const double* xy, const double* z, std::size_t count, bool second,
                       double* sums);

    /// Adds share·(constant + linear·position) to each body's gradient. `linear` is a symmetric 3×3 matrix.
    void (*addPull)(const double* shares, const double* xy, const double* z, std::size_t count, const double* constant,
                    const double* linear, double* gradient, double* zGradient);

    /// The two-loop recursion: direction = −H·gradient·scale.
    Heading (*findDirection)(const History& history, const double* gradient, double scale, std::size_t count,
                             float* direction);

    /// to = from + length·direction
    void (*advance)(const double* from, const float* direction, double length, std::size_t count, double* to);

    /// step = direction·length and change = (after − before)·scale.
    Secant (*recordSecant)(const float* direction, double length, const double* before, const double* after,
                           double scale, std::size_t count, float* step, float* change);
};

/// The best versions that this processor runs.
const Table& table();

} // namespace poise::kernels
