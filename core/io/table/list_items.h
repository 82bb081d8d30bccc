#pragma once

#include "core/io/table/entries.h"

namespace poise {

/// What the assembled entries state, and the names of those that are left out.
std::vector<ListItem> listItemsOf(const std::vector<Entry>& entries, const std::vector<Column>& columns);

} // namespace poise
