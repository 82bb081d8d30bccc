#pragma once

#include <QString>

#include <optional>
#include <string>
#include <vector>

namespace poise {

/// What a format makes of a number, apart from rounding it.
struct NumberLook {
    double factor = 1;
    std::string unit{}; ///< Or whatever other word stands beside the number.
    bool knownUnit = false;
    bool date = false; ///< "3/4" becomes one when it is typed.

    /// Of a number that is shown times `factor` between these texts. The factor counts unless the text might undo it,
    /// as "k" does.
    static NumberLook between(const QString& before, const QString& after, double factor);

    /// A power of ten only moves the decimal point, so 0.07 as a percentage is 7 to the last bit.
    double scaled(double stored) const;
};

/// Such as ">=1000".
struct NumberCondition {
    bool below = false;
    bool equal = false;
    bool above = false;
    double bound = 0;

    static std::optional<NumberCondition> parse(QStringView text);
    bool holdsFor(double value) const { return value < bound ? below : value > bound ? above : equal; }
};

/// A cell's format, which may show numbers of different signs or sizes in different units.
class NumberFormat {
public:
    struct Section {
        std::optional<NumberCondition> condition{}; ///< Without one, it takes any number.
        NumberLook look{};
    };

    NumberFormat() = default;
    /// The first section that takes a number shows it. One without a unit is read as the first that has one.
    explicit NumberFormat(std::vector<Section> sections);
    /// As .xlsx writes it: [>=1000]0.0," kg";0" g"
    static NumberFormat ofCode(const QString& code);

    const NumberLook& lookOf(double value) const;

private:
    std::vector<Section> m_sections;
    NumberLook m_otherwise;
};

} // namespace poise
