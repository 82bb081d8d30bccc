#pragma once

#include "core/model/input_error.h"
#include "core/model/project.h"

namespace poise {

/// Something that makes a project meaningless, as opposed to a layout that breaks a rule.
struct Flaw {
    std::string path;  ///< In the project file, such as "cylinders[2].radius".
    std::string owner; ///< The name of the part, deck, keep-out or fixed mass, if it has one.
    std::string cause; ///< Such as "radius must be above zero, not -1".

    /// All three in one line.
    std::string message() const;
};

std::optional<Flaw> firstFlaw(const Project& project);

/// Throws InputError with the first flaw.
void validate(const Project& project);

} // namespace poise
