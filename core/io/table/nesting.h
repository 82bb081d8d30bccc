#pragma once

#include "core/io/table/sums.h"

namespace poise {

/// Whether the column has an item number such as 1.2 right under the one that it extends.
bool holdsNestedNumbers(const Sheet& sheet, std::size_t column);

/// In a nested bill of materials, counts each assembly or its pieces, and never both. An assembly with sizes and a mass
/// is one part. Any other gives way to its pieces, whose quantities it multiplies and whose group it names; what it
/// weighs beyond them stays. `flat` are the sums if no row is inside another. False if that is so.
bool resolveNesting(std::vector<Entry>& entries, const Sums& flat, const Sheet& sheet,
                    const std::vector<Column>& columns, Units units, Notes& notes);

} // namespace poise
