#pragma once

#include "core/io/table/choices.h"
#include "core/io/table/notes.h"
#include "core/io/table/sheet.h"

namespace poise {

struct Column {
    std::size_t index = 0;
    QString header{};
    ColumnRole role = ColumnRole::Ignored;
    QString unit{};         ///< From the header, the row of units or the user. It may be empty or unknown.
    QString unitConflict{}; ///< What the row of units says, if the header says otherwise.

    /// Such as: column 3 ("height [mm]")
    std::string label() const;
};

/// Gives every column of the sheet a role, from its header, its cells and the user's choices.
std::vector<Column> assignColumns(const Sheet& sheet, const TableOptions& options);

/// Throws InputError if a needed column is missing or a unit is unknown, and notes the ignored columns.
void checkColumns(const Sheet& sheet, const std::vector<Column>& columns, Notes& notes);

bool hasRole(const std::vector<Column>& columns, ColumnRole role);

} // namespace poise
