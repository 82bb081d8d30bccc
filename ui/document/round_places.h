#pragma once

#include "core/model/project.h"

namespace poise::ui {

/// Gives each part that has no position a free one, in round numbers where there is room for that.
void placeRoundly(Project& project);

} // namespace poise::ui
