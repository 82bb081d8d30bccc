#pragma once

#include "core/model/project.h"

#include <QString>

namespace poise::ui {

/// What an edit that adds or removes plates has done to the parts, in sentences; empty if there is nothing to say.
QString consequencesOf(const Project& before, const Project& after);

} // namespace poise::ui
