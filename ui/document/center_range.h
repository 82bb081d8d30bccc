#pragma once

#include "core/model/project.h"
#include "ui/text/notation.h"

namespace poise::ui {

/// The limit on one coordinate of the centre of mass, from the datum. The project keeps it as a target and a tolerance,
/// in which an open end is the container's own.
struct CenterRange {
    std::optional<double> least{};
    std::optional<double> most{};

    bool operator==(const CenterRange&) const = default;
};

CenterRange centerRangeOf(const Project& project, StateIndex state, std::size_t axis);
/// A range without ends frees the limit. Throws InputError if it is empty.
void setCenterRange(Project& project, StateIndex state, std::size_t axis, const CenterRange& range);

/// Reads "at most 330 mm up", "≥ 200", "280 to 330" or "300 ± 10". None if the text is no such phrase. Throws
/// InputError if it is one with a bad number.
std::optional<CenterRange> centerRangeTyped(const QString& text, const Notation& notation);

} // namespace poise::ui
