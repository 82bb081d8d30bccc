#pragma once

#include "core/analysis/judge.h"
#include "core/io/export/canvas.h"

namespace poise {

/// The whole module from above at a slant, with its near walls left out and its plates see-through.
void drawModule(QPainter& painter, const QRectF& area, const Project& project, const Verdict& verdict);

/// The order in which to paint solids so that each covers what lies behind it, for a viewer at the view's third axis.
std::vector<std::size_t> backToFront(const std::vector<Convex>& solids, const Frame& view);

} // namespace poise
