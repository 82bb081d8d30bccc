#pragma once

#include "core/io/table/choices.h"
#include "core/io/table/headings.h"
#include "core/io/table/hints.h"
#include "core/io/table/notes.h"
#include "core/io/table/sheet.h"

namespace poise {

struct Column {
    std::size_t index = 0;
    QString header{};
    ColumnRole role = ColumnRole::Ignored;
    QString unit{};         ///< From the header, the row of units or the user. It may be empty or unknown.
    QString unitConflict{}; ///< What the row of units says, if the header says otherwise.
    Heading heading{};
    bool chosen = false; ///< The user gave it its role.
    bool proven = false; ///< The arithmetic of the list explains it.
    bool ofAll = false;  ///< Its masses or powers are those of all the pieces of a row together.

    /// Such as: column 3 ("height [mm]")
    std::string label() const;
};

/// What the first filled cells of a column hold.
struct ColumnSample {
    std::size_t filled = 0;
    std::size_t numbers = 0;  ///< Bare ones.
    std::size_t measures = 0; ///< With a unit of length or mass, or in percent.
    std::size_t sizes = 0;    ///< Several in one cell.
    std::size_t units = 0;
    bool countsUp = true; ///< As the numbers of rows do.
    std::set<QString> distinct{};
};

ColumnSample sampleColumn(const Sheet& sheet, std::size_t column);

/// Gives every column of the sheet a role, from its header, its cells and the user's choices. Those of masses and
/// quantities are only what the headers suggest.
std::vector<Column> assignColumns(const Sheet& sheet, const TableOptions& options);

bool hasRole(const std::vector<Column>& columns, ColumnRole role);
std::set<ColumnRole> rolesOf(const std::vector<Column>& columns);
/// The first of those roles, if any.
const Column* findColumn(const std::vector<Column>& columns, std::initializer_list<ColumnRole> roles);
const Column* findColumn(const std::vector<const Column*>& columns, std::initializer_list<ColumnRole> roles);

/// Whether the header is that of item numbers, such as "Item no." or "Pos".
bool numbersItems(const Column& column);

/// The first so many, or all if there are fewer.
template <class Items>
auto leading(Items& items, std::size_t most) {
    return std::span(items).first(std::min(items.size(), most));
}

} // namespace poise
