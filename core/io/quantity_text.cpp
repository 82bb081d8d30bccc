#include "core/io/quantity_text.h"

#include "core/io/text/number_text.h"
#include "core/io/text/unit_text.h"
#include "core/io/text/words.h"

namespace poise {

double parseQuantity(const QString& text, Dimension dimension, Units units) {
    const std::string shown = inQuotes(text.trimmed().toStdString());
    const std::optional<WrittenNumber> number = parseNumber(text);
    if (!number)
        throw InputError(shown + " is not a finite number");
    if (number->ambiguous() && text.contains(','))
        throw InputError(shown + " " + ambiguityOf(*number) + "; type one of those");
    if (number->suffix.isEmpty())
        return number->plain().value;
    const std::optional<WrittenUnit> unit = parseUnit(number->suffix, dimension);
    if (!unit)
        throw InputError(unknownUnitCause(number->suffix, dimension));
    const double value = valueIn(units, number->plain().value, dimension, *unit);
    if (!std::isfinite(value))
        throw InputError(shown + " is too large");
    return value;
}

Units usualMomentUnits(Units project) {
    const bool metric = project.length != LengthUnit::Inch && project.mass != MassUnit::Pound;
    return metric ? Units() : Units{LengthUnit::Inch, MassUnit::Pound};
}

} // namespace poise
