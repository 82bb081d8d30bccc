#pragma once

#include <QString>

namespace poise {

/// What a word in a header or in a row's name suggests about a mass. The list's arithmetic has the last word.
enum class Hint {
    Subtotal,
    Total,
    Allocation,
    Margin,
    Maximum,
    Estimate,
    Measured,
    Dry,
    Wet,
    Propellant,
    With,
    Without,
    Each,
    Whole, ///< "Mass" or "spacecraft", as sums are often called.
    Percent,
    Unit, ///< Of mass.
    Filler,
    Unrelated, ///< Power, cost and the like.
};

struct Hints {
    unsigned found = 0;
    bool plain = false; ///< The text has no other words.

    template <class... Any>
    bool has(Any... hints) const {
        return (found & ((1U << static_cast<unsigned>(hints)) | ...)) != 0;
    }
    bool sum() const { return has(Hint::Total, Hint::Subtotal); }
};

Hints hintsIn(const QString& text);

/// Nothing, a dash, "n/a", "TBD" or the like.
bool isBlankMark(const QString& text);

} // namespace poise
