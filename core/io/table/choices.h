#pragma once

#include "core/io/table_import.h"

#include <span>

namespace poise {

// What the preview and the command line offer for `TableOptions`.

std::span<const ColumnRole> columnRoles();
/// Such as "radius" or "total mass".
std::string_view nameOf(ColumnRole role);
/// The usual units for such a column; empty if it takes none.
std::vector<std::string> unitChoices(ColumnRole role);
std::vector<std::string> encodingChoices();

} // namespace poise
