#pragma once

#include "core/io/table/columns.h"
#include "core/io/text/number_text.h"

namespace poise {

/// A row under the header. It starts as an item, and the rows around it may show it to be something else.
struct Entry {
    const Record* record = nullptr;
    RowFate fate = RowFate::FixedMass;
    std::string name{};
    std::string group{};
    QString label{}; ///< Its name or, without one, its other words.
    Hints hints{};   ///< In the label.
    bool sized = false;
    bool counted = false;  ///< It gives a quantity.
    bool exported = false; ///< It has a cell for "locked", as Poise's own rows do and headings and totals do not.
    bool opens = false;    ///< A section starts with it.
    double signs = 0;      ///< How much it looks like a sum, in bits.

    std::size_t count = 1;
    NumberReading stated{};      ///< Its mass as written, that of all if it gives both. The step is 0 if there is none.
    double estimate = 0;         ///< Of one, before a measured mass replaces it.
    std::optional<Part> part{};  ///< One of `count`, if its mass is known.
    std::optional<double> dry{}; ///< Of one, as is the next.
    std::optional<double> maximum{};
    std::string fault{};
    bool countInDoubt = false;         ///< The fault is its quantity.
    bool disputed = false;             ///< The fault is only that its line total is not its mass times its quantity.
    std::vector<std::string> bodies{}; ///< The names of what it has become.

    /// Only a revision lets a part's mass be unknown.
    bool unweighed() const { return sized && part && part->weight.value == 0; }
    double massOfOne() const { return part ? part->mass() : 0; }
    double mass() const { return massOfOne() * static_cast<double>(count); }
    double listed() const { return estimate * static_cast<double>(count); }
    /// Such as: row 4 ("Tank")
    std::string title() const;
};

/// Those that are taken.
std::vector<Entry*> itemsAmong(std::span<Entry> entries);

/// An entry for each row, with what shows before it is known which columns hold the masses.
std::vector<Entry> entriesOf(const Sheet& sheet, const std::vector<Column>& columns);

/// Tells headings, remarks and struck-out rows from the items, and gives those their groups. Returns the first titles,
/// comments and footnotes.
QStringList sortEntries(std::vector<Entry>& entries, const Sheet& sheet, const std::vector<Column>& columns,
                        Notes& notes);

/// Leaves out, takes in and shapes the rows as the user chose, and says which rows are left out and why.
void settleFates(std::vector<Entry>& entries, const TableOptions& options, Notes& notes);

} // namespace poise
