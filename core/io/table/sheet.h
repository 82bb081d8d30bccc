#pragma once

#include "core/io/text/records.h"

#include <QStringList>

#include <optional>

namespace poise {

/// A table's text cut into its header and its rows. It points into that text.
struct Sheet {
    char separator = ',';
    std::vector<Record> above{}; ///< Titles and comments.
    std::optional<Record> header{};
    QStringList titles{}; ///< The header's cells, with those of a second header row joined to them.
    std::optional<Record> unitRow{};
    std::vector<Record> rows{};
    std::size_t columnCount = 0;
    std::vector<std::size_t> hiddenColumns{}; ///< In order.

    bool hides(std::size_t column) const { return std::ranges::binary_search(hiddenColumns, column); }
    bool spaced() const { return separator == ' ' || separator == wideSpace; }
};

/// Finds the separator, the header and a row of units. Throws InputError if there is no table or too long a one.
Sheet splitSheet(std::string_view text);

/// The same for rows that are split already.
Sheet sheetOf(std::vector<Record> records, char separator);

/// A row behind "#" or "//". A quoted name, and one such as "#N/A" or "# 2 tank" beside other cells, are not comments.
bool isComment(const Record& record);

} // namespace poise
