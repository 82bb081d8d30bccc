#pragma once

#include "core/io/table/size_reader.h"

namespace poise {

// The columns for a part's own centre of mass, moments, products and uncertainty.

/// Says what such columns leave open, and which of them cannot be used.
void questionOwnColumns(const Sheet& sheet, const std::vector<Column>& columns, Notes& notes);

/// Whether `questionOwnColumns` speaks for this column when it is ignored.
bool mayHoldOwnProperties(const Column& column);

/// Gives the part, which has its weight, what the row says of it. Mass statements write zeros for moments that nobody
/// has worked out, and `zerosAreBlank` takes them so. Throws InputError.
void readOwnProperties(const RowMeasures& row, bool zerosAreBlank, Part& part, Notes& notes);

} // namespace poise
