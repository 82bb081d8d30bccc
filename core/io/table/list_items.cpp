#include "core/io/table/list_items.h"

#include "core/io/table/size_text.h"

namespace poise {
namespace {

/// Whichever columns gave it, a mass is given as `Mass`, and as `TotalMass` too if it is only that of the whole row.
std::set<ColumnRole> rolesGivenBy(const Entry& entry, const std::vector<Column>& columns) {
    using enum ColumnRole;
    std::set<ColumnRole> given;
    for (const Column& column : leading(columns, entry.record->cells.size())) {
        if (column.role != Ignored && isGiven(*entry.record, column.index))
            given.insert(column.role);
    }
    if (given.contains(Mass))
        given.erase(TotalMass);
    if (entry.part && !entry.unweighed())
        given.insert(Mass);
    if (!entry.group.empty())
        given.insert(Group);
    if (entry.count != 1)
        given.insert(Count);
    return given;
}

ListItem listItemOf(const Entry& entry, const std::vector<Column>& columns) {
    using enum ColumnRole;
    ListItem item{.name = entry.name,
                  .bodies = entry.bodies.empty() ? std::vector{entry.name} : entry.bodies,
                  .count = entry.count,
                  .sized = entry.sized,
                  .part = entry.part.value_or(Part{.weight = {0}}),
                  .given = rolesGivenBy(entry, columns),
                  .leftOut = entry.fate == RowFate::Bad || entry.fate == RowFate::TickedOff};
    item.part.group = entry.group;
    if (item.bodies.size() == 1)
        item.name = item.bodies.front();
    if (entry.dry || item.gives(DryMass) || item.gives(Propellant))
        item.stateMasses["Dry"] = entry.dry.value_or(entry.massOfOne());
    if (entry.maximum)
        item.stateMasses["With margin"] = *entry.maximum;
    return item;
}

} // namespace

std::vector<ListItem> listItemsOf(const std::vector<Entry>& entries, const std::vector<Column>& columns) {
    std::vector<ListItem> items;
    for (const Entry& entry : entries) {
        const bool named =
            entry.fate == RowFate::Bad || entry.fate == RowFate::TickedOff || entry.fate == RowFate::Nothing;
        if ((isTaken(entry.fate) || named) && !entry.name.empty())
            items.push_back(listItemOf(entry, columns));
    }
    return items;
}

} // namespace poise
