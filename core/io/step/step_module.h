#pragma once

#include <array>
#include <string>
#include <vector>

namespace poise {

// OpenCASCADE is large, so it is linked only into a module that is loaded when a STEP file is asked for.
// The module is built with the programs, and this interface is private to them.

/// An upright cylinder, in millimetres.
struct StepPart {
    std::string name;
    double radius;
    double height;
    std::array<double, 3> center;
};

struct StepJob {
    std::string name{};
    std::vector<StepPart> parts{};
    std::string text{};  ///< The file, on success.
    std::string error{}; ///< Otherwise.
};

using StepWriter = void (*)(StepJob& job);
inline constexpr const char* stepWriterSymbol = "poiseWriteStep";

} // namespace poise
