#pragma once

#include "core/io/table/columns.h"

namespace poise {

/// Throws InputError if a needed column is missing or a unit is unknown. An ignored column gets a warning if it could
/// change a part's mass, size or count, and else a note.
void checkColumns(const Sheet& sheet, const std::vector<Column>& columns, bool needsMasses, Notes& notes);

} // namespace poise
