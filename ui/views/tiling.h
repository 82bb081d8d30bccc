#pragma once

#include <QRectF>

#include <vector>

namespace poise::ui {

/// A tile for each picture, with its heading, in rows that are read like text. The rows are broken so that pictures of
/// these sizes come out as large as they can, all to one scale.
std::vector<QRectF> tilesFor(const std::vector<QSizeF>& pictures, QSizeF room, double headingHeight);

} // namespace poise::ui
