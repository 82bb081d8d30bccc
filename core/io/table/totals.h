#pragma once

#include "core/io/table/part_reader.h"

namespace poise {

/// Sets aside the entries that are no items: sums, assemblies or their pieces, and what follows the total. Then applies
/// the user's choices of rows, and fills in the list's total and its allocation. A total that differs is a warning.
void settleTotals(std::vector<Entry>& entries, const Sheet& sheet, PartReader& parts, const TableOptions& options,
                  TableImport& result, Notes& notes);

} // namespace poise
