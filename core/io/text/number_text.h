#pragma once

#include <QString>

#include <optional>

namespace poise {

struct NumberReading {
    double value = 0;
    double step = 0; ///< The worth of its last digit.
};

/// A number in the notation of any locale. "1,250" has both readings, "4,2" has one and "42" has two equal ones.
struct WrittenNumber {
    std::optional<NumberReading> withPoint{}; ///< If the decimal mark is a point.
    std::optional<NumberReading> withComma{};
    QString suffix{}; ///< What follows it, such as a unit.
    bool fraction = false;

    bool ambiguous() const { return withPoint && withComma && withPoint->value != withComma->value; }
    /// The reading with a decimal point, or else the only one.
    NumberReading plain() const { return withPoint ? *withPoint : *withComma; }
};

/// Nothing unless the text starts with a well-formed, finite number.
std::optional<WrittenNumber> parseNumber(QStringView text);

/// The same, but it may be a fraction as inches have them: "3/4", "2 1/4", "5-1/4" or "2¼".
std::optional<WrittenNumber> parseNumberOrFraction(QStringView text);

/// A stored number, whose last digit is that of its shortest spelling.
NumberReading exactReading(double value);

/// Such as "could mean 1.25 or 1250".
std::string ambiguityOf(const WrittenNumber& number);

/// The double nearest to the value as it prints with so many significant digits.
double roundedToDigits(double value, int digits);

} // namespace poise
