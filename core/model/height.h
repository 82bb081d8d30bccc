#pragma once

#include "core/model/project.h"

namespace poise {

/// The deck closes the container's bottom, for a `way` of −1, or its top.
bool isAtEnd(const Deck& deck, const Container& container, double way);

/// A deck at an end stays there, and takes its unlocked parts along. All else keeps its height above the datum.
void setHeight(Project& project, double height);

} // namespace poise
