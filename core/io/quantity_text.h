#pragma once

#include "core/model/input_error.h"
#include "core/model/units.h"

#include <QString>

namespace poise {

/// Reads what a user types into a field, such as "12.5 cm", "12,5" or "2.7 g/cm3", and gives it in `units`, which are
/// also those of a bare number. A lone point is a decimal point. So is a lone comma, except that "1,250" is refused as
/// ambiguous. Throws InputError with the cause.
double parseQuantity(const QString& text, Dimension dimension, Units units);

/// For people to read: kg·m² in a metric project, and lb·in² in any other.
Units usualMomentUnits(Units project);

} // namespace poise
