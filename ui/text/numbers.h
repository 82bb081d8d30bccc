#pragma once

#include "core/model/project.h"

#include <QString>

namespace poise::ui {

/// Plain digits, with at most nine decimals, up to a million, and engineering notation such as "38.4e6" beyond.
QString numberText(double value, int digits = 6);
/// For a field that is edited or copied.
QString exactText(double value);
/// The number and its unit.
QString quantityText(double value, Dimension dimension, Units units, int digits = 5);
/// Of a share, rounded up.
QString promisedPercent(double share);
/// Such as "3.2 σ".
QString reserveText(double reserve);
QString unitText(Dimension dimension, Units units);
/// A length rounded to five digits of `size`, which hides the noise of a converged search.
double tidyLength(double value, double size);

/// Writes numbers that stand above one another alike: with one power of ten, and to the same decimal.
struct NumberStyle {
    int exponent = 0;
    int decimals = 0;

    /// Gives a number of that size so many digits.
    static NumberStyle forSize(double size, int digits);
    /// With more decimals, if it takes them to give that value so many digits.
    NumberStyle resolving(double value, int digits) const;
    QString text(double value) const;
};

/// Whether the user's spreadsheets are likely to.
bool wantsDecimalComma();

/// The least of 1, 2, 5, 10, 20… times a power of ten that is not below `least`.
double roundStep(double least);

} // namespace poise::ui
