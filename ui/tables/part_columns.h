#pragma once

#include "ui/tables/table_spec.h"

// The columns on where a part is, and on what it needs there.
namespace poise::ui {

Column mountColumn();
Column faceColumn();
/// x, y and z. A part that names its face stays on it.
std::vector<Column> positionColumns();
/// To the right of the middle of a wall or panel for an axis of 0, or above it for 1.
Column onFaceColumn(Eigen::Index axis);

Column powerColumn();
/// All zones as one text.
Column accessColumn();
/// Offers the sides that have no zone yet.
Column newZoneColumn();
/// Applies to the parts that have a zone on that side.
Column zoneDepthColumn(std::size_t side);

} // namespace poise::ui
