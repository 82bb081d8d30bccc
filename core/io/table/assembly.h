#pragma once

#include "core/io/table/part_reader.h"
#include "core/io/table/row_kinds.h"

namespace poise {

/// The project with the rows' cylinders added, or a new one around them. Throws InputError naming the row at fault.
Project assembleProject(const SortedRows& rows, PartReader& parts, Units units, const TableOptions& options,
                        Notes& notes);

} // namespace poise
