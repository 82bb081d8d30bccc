#pragma once

#include "core/io/table/records.h"

#include <optional>

namespace poise {

/// A table's text cut into its parts. It points into that text.
struct Sheet {
    char separator = ',';
    std::vector<Record> above{}; ///< Titles and comments.
    std::optional<Record> header{};
    std::optional<Record> unitRow{};
    std::vector<Record> rows{};
    std::size_t columnCount = 0;
};

/// Finds the separator, the header and a row of units. Throws InputError if there is no table or too long a one.
Sheet splitSheet(std::string_view text);

/// A row behind "#" or "//". A quoted name and one such as "#2 tank" are not comments.
bool isComment(const Record& record);

} // namespace poise
