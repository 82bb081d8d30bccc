#pragma once

#include "core/io/table_import.h"

namespace poise {

/// What a header cell says by itself.
struct Heading {
    ColumnRole role = ColumnRole::Ignored;
    QString unit{};
    /// It is not sure to mean that role, as with "Cable length" or "mass [stone]". `unit` holds the unknown words.
    bool doubtful = false;
    qsizetype rank = 0; ///< Among names, the lowest is the likeliest.
};

Heading parseHeading(const QString& text);

/// Nothing for a column that holds no measurement.
std::optional<Dimension> dimensionOf(ColumnRole role);

/// How well the header of a column of units suits a measurement. For a height, the examples are:
enum class UnitFit {
    None,    ///< "mass unit", "radius unit"
    General, ///< "unit", "length unit"
    Named,   ///< "height unit"
};

UnitFit unitFitOf(const QString& header, ColumnRole measurement);

/// The unit without the brackets or the "in" around it.
QString bareUnit(const QString& text);

} // namespace poise
