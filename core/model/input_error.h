#pragma once

#include <stdexcept>

namespace poise {

/// Bad input or a failed write. The message is UTF-8, meant for the user, and names the place and the cause.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace poise
