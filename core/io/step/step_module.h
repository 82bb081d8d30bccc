#pragma once

#include <array>
#include <string>
#include <vector>

namespace poise {

// OpenCASCADE is large, so it is linked only into a module that is loaded when a STEP file is asked for.
// The module is built with the programs, and this interface is private to them.

/// A prism over its `corners`, a cylinder of its `radius`, or else a box, in millimetres.
struct StepSolid {
    std::string name;
    double radius;
    std::array<double, 2> halfSides;
    double height; ///< 0 makes it a face.
    bool roundEnds;
    std::array<double, 3> center;
    std::array<double, 3> ownX;
    std::array<double, 3> ownZ;
    std::vector<std::array<double, 2>> corners{}; ///< Counter-clockwise.
};

struct StepJob {
    std::string name{};
    std::vector<StepSolid> parts{};
    std::vector<StepSolid> structure{}; ///< See-through, and in a subassembly that can be hidden at once.
    std::string text{};                 ///< The file, on success.
    std::string error{};                ///< Otherwise.
};

using StepWriter = void (*)(StepJob& job);
inline constexpr const char* stepWriterSymbol = "poiseWriteStep";

} // namespace poise
