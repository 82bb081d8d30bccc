#pragma once

#include "core/io/table/notes.h"
#include "core/io/table_import.h"
#include "core/io/workbook/workbook.h"

#include <functional>

namespace poise {

/// The sheet of that name or number, or else the one that holds the items, which `trial` reads each for. Throws
/// InputError if there is none such.
std::size_t chooseSheet(const Workbook& workbook, const std::optional<std::string>& wanted,
                        const std::function<TableImport(const Worksheet&)>& trial, Notes& notes);

/// Throws InputError if the sheet is too large, and warns of hidden rows.
void checkSheet(const Worksheet& sheet, Notes& notes);

} // namespace poise
