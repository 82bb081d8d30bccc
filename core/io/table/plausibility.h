#pragma once

#include "core/io/table/cell_reader.h"
#include "core/io/table/entries.h"

namespace poise {

/// Warns of densities and sizes that no equipment has, and of units that nothing vouches for. Where other units for the
/// bare numbers would mend them, the warning names those and the likeliest are returned. No other warning follows that
/// one.
std::optional<Units> checkPlausibility(const std::vector<Entry>& entries, const CellReader& cells, Notes& notes);

} // namespace poise
