#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace poise {

/// The user's text in quotation marks for a message: cut short if long, and with no control characters.
std::string inQuotes(std::string_view text);

/// The same for text that a terminal or a drawing shows whole.
std::string withoutControls(std::string_view text);

/// The candidate that takes the fewest edits to reach, ignoring case.
std::string_view nearestWord(std::string_view word, std::span<const std::string_view> candidates);

std::string joined(const std::vector<std::string>& items, std::string_view separator);

/// "1 row", "2 rows".
std::string counted(std::size_t count, std::string_view noun);

/// The fewest digits that read back to the same double, with a decimal point in every locale.
std::string exactNumber(double value);

} // namespace poise
