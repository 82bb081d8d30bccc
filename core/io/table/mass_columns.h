#pragma once

#include "core/io/table/entries.h"

namespace poise {

/// Decides which column counts, which holds the masses, whether they are of one or of all, and what any further masses
/// mean. The list's products and sums decide; headers break ties, and serve where nothing adds up.
void settleMassColumns(std::vector<Column>& columns, std::vector<Entry>& entries, std::optional<DecimalMark> mark);

} // namespace poise
