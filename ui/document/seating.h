#pragma once

#include "core/analysis/new_parts.h"

namespace poise::ui {

/// The centre height of a placed part on the next seat up or down; its present one if there is none.
double nextSeatHeight(const Project& project, const Part& part, bool up);

/// That face after an edit of the plates; none if it is gone.
std::optional<Face> sameFaceIn(const Project& before, const Project& after, const Face& face);

/// Call after any edit of the plates, or of the parts' sizes, mounts or faces. A part goes along with its face. One
/// that has lost it, or names another now, gets a free spot. A deck leaves a locked part behind; any other face takes
/// it along, which the document then refuses.
void keepSeated(const Project& before, Project& after);

/// Moves a part as far as its face lets it. Any shift in z takes one on a deck to the next seat.
void slide(const Project& project, Part& part, const Vec3& shift);

} // namespace poise::ui
