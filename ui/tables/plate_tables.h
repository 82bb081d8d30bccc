#pragma once

#include "ui/tables/table_spec.h"

namespace poise::ui {

TableSpec deckTable();
/// It has a row for each wall of the container, and none can be added or removed.
TableSpec wallTable();
TableSpec panelTable();

// These are in the tables and in the inspector.

std::vector<Column> deckColumns();
std::vector<Column> panelSizeColumns();
Column panelAngleColumn();
Column powerLimitColumn(PlateKind kind);

} // namespace poise::ui
