#pragma once

#include "core/io/export/sheet_layout.h"

namespace poise {

/// A part's number in a ring.
struct Balloon {
    QPointF center{};
    double radius = 0;
    bool onPart = false; ///< Or else it needs a leader.
};

/// One for each part, in the layout's field, where it hides no other and no part's middle or arrow.
std::vector<Balloon> balloonsOf(const std::vector<Fitting>& parts, const SheetLayout& layout);

} // namespace poise
