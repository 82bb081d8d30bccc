#pragma once

#include "core/io/table_import.h"

namespace poise {

// Each takes what the item gives and keeps everything else. A number that differs only by rounding keeps its digits.

/// The part stays on its face, unless the item moves it. If its new mount forbids that face, it is no longer placed.
Part restated(const Part& part, const ListItem& item, const Project& project);

/// The fixed mass stands for so many `pieces` of the item.
FixedMass restated(FixedMass fixed, const ListItem& item, double pieces);

/// They differ by no more than a conversion of units would make them.
bool nearlyEqual(double first, double second);

} // namespace poise
