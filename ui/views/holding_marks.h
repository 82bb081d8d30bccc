#pragma once

#include "ui/document/view_state.h"
#include "ui/views/marks.h"
#include "ui/views/tag_placer.h"

namespace poise::ui {

enum class Lens { Shown, Hidden };

/// The fixed masses, and the centre of mass with its ellipse and its tolerance box, in the state that is shown, and
/// where it travels. With uncertainty or states, a lens in the top left corner shows the same enlarged.
void paintBalance(QPainter& painter, const Viewport& viewport, const Document& document, const ViewState& view,
                  Lens lens, TagPlacer& tags, const Colors& colors);

/// A line for each distance rule that `shows` one of its parts, red if it is broken.
void paintDistances(QPainter& painter, const Viewport& viewport, const Document& document,
                    const std::function<bool(std::size_t part, bool broken)>& shows, TagPlacer& tags,
                    const Colors& colors);

/// The centre of mass of a part that gives its own.
void paintOwnCenter(QPainter& painter, const Viewport& viewport, const Project& project, const Part& part,
                    TagPlacer& tags, const Colors& colors);

} // namespace poise::ui
