#pragma once

#include "core/io/text/records.h"

#include <deque>

namespace poise {

struct Worksheet {
    std::string name{};
    bool hidden = false;
    std::vector<Record> rows{};               ///< Those that are not blank. A merged cell is repeated downwards.
    std::vector<std::size_t> hiddenRows{};    ///< Among those, by their numbers.
    bool tooLarge = false;                    ///< Then only its first rows are here.
    std::vector<std::size_t> hiddenColumns{}; ///< Those that are not blank, from 0 and in order.
    bool stale = false;                       ///< Whether any of its cells is.
    bool missing = false;                     ///< The file lists it, and holds nothing of it.
};

/// The cells of an .xlsx or .ods file. A formula stands as its stored result.
struct Workbook {
    Workbook() = default;
    Workbook(Workbook&&) = default;

    std::vector<Worksheet> sheets;
    std::deque<std::string> texts; ///< What the rows point into.
};

/// Whether the bytes begin as a zip archive or an Office file does.
bool looksLikeAWorkbook(const QByteArray& bytes);

/// Throws InputError if it is locked, broken, too large when unpacked, or of another kind. It has a sheet at least.
Workbook readWorkbook(const QByteArray& bytes);

[[noreturn]] void refuseOtherWorkbook();

} // namespace poise
