#pragma once

namespace poise {

/// Where the bodies are. `axes` holds the cosine and the sine of each body's angle in turn.
struct Poses {
    const double* xy;
    const double* z;
    const double* turns;
    const double* axes;
};

/// The energy's slopes by the same.
struct Slopes {
    double* xy;
    double* z;
    double* angles;
};

} // namespace poise
