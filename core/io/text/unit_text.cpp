#include "core/io/text/unit_text.h"

#include "core/io/text/folding.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"

#include <numbers>

namespace poise {
namespace {

template <class Unit>
struct UnitSpelling {
    Vocabulary names; ///< The symbol first.
    Unit unit;
    double factor = 1;
};

const auto& lengthSpellings() {
    using enum LengthUnit;
    static const std::array<UnitSpelling<LengthUnit>, 7> table{{
        {Vocabulary("mm|millimetre|millimetres|millimeter|millimeters|мм|毫米"), Millimetre},
        {Vocabulary("m|metre|metres|meter|meters|м|米"), Metre},
        {Vocabulary("cm|centimetre|centimetres|centimeter|centimeters|zentimeter|см|厘米"), Centimetre},
        {Vocabulary("in|inch|inches|\"|′′|zoll"), Inch},
        {Vocabulary("ft|foot|feet"), Inch, 12},
        {Vocabulary("dm|дм"), Centimetre, 10},
        {Vocabulary("µm|um|micron|microns|мкм"), Millimetre, 1e-3},
    }};
    return table;
}

const auto& massSpellings() {
    using enum MassUnit;
    static const std::array<UnitSpelling<MassUnit>, 6> table{{
        {Vocabulary("kg|kgs|kilo|kilos|kilogram|kilograms|kilogramm|kilogramme|kilogrammes|кг|千克|公斤"), Kilogram},
        {Vocabulary("g|gm|gms|gram|grams|gramm|gramme|grammes|г|克"), Gram},
        {Vocabulary("lb|lbs|lbm|pound|pounds"), Pound},
        {Vocabulary("oz|ounce|ounces"), Pound, 1.0 / 16},
        {Vocabulary("mg|мг"), Gram, 1e-3},
        {Vocabulary("t|tonne|tonnes|т"), Kilogram, 1000},
    }};
    return table;
}

template <class Table>
const typename Table::value_type* findSpelling(const Table& table, const QString& name) {
    const auto found = std::find_if(table.begin(), table.end(), [&](const auto& row) { return row.names.has(name); });
    return found == table.end() ? nullptr : &*found;
}

template <class Table, class Unit>
std::string symbolAmong(const Table& table, Unit unit, double factor) {
    for (const auto& row : table) {
        if (row.unit == unit && row.factor == factor)
            return row.names.first().toStdString();
    }
    return {};
}

/// A mass times a power of a length, run together: "kgm3".
std::optional<WrittenUnit> parseCompound(const QString& compact, int power) {
    static const Vocabulary litres("l|litre|liter|л");
    for (qsizetype split = 1; split < compact.size(); ++split) {
        const auto* mass = findSpelling(massSpellings(), compact.first(split));
        QString rest = compact.sliced(split);
        if (litres.has(rest))
            rest = "dm3";
        else if (rest == "cc" || rest == "ml")
            rest = "cm3";
        if (!mass || !rest.endsWith(QString::number(std::abs(power))))
            continue;
        if (const auto* length = findSpelling(lengthSpellings(), rest.chopped(1)))
            return WrittenUnit{{length->unit, mass->unit}, mass->factor * std::pow(length->factor, power)};
    }
    return std::nullopt;
}

std::optional<WrittenUnit> parsePower(const QString& text, const QString& name) {
    static const Vocabulary watts("w|watt|watts|вт");
    if (watts.has(name))
        return WrittenUnit{};
    // "MW" is no milliwatt.
    if (name == "kw" || (name == "mw" && text.contains('m')))
        return WrittenUnit{{}, name == "kw" ? 1e3 : 1e-3};
    return std::nullopt;
}

} // namespace

std::optional<WrittenUnit> parseUnit(const QString& text, Dimension dimension) {
    static const Vocabulary degrees("deg|degree|degrees");
    constexpr qsizetype longestUnit = 40;
    // Letter case is ignored, but the megagram is no milligram.
    if (text.size() > longestUnit || text.startsWith("Mg"))
        return std::nullopt;
    QStringList words = foldedWords(QString(text).replace(u'”', '"').replace("''", "\""));
    const QString name = words.join(' ');
    // Punctuation before a unit belongs to something else, as in "4-m" or "3/m".
    const bool plain = !text.isEmpty() && !QStringView(u"-+/*.,±~<>").contains(text[0]);
    switch (dimension) {
    case Dimension::Length:
        if (const auto* length = findSpelling(lengthSpellings(), name); length && plain)
            return WrittenUnit{{.length = length->unit}, length->factor};
        break;
    case Dimension::Mass:
        if (const auto* mass = findSpelling(massSpellings(), name); mass && plain)
            return WrittenUnit{{.mass = mass->unit}, mass->factor};
        break;
    case Dimension::Density:
        words.removeAll("per");
        return parseCompound(words.join(QString()), -3);
    case Dimension::Moment:
        return text.contains('/') ? std::nullopt : parseCompound(words.join(QString()), 2);
    case Dimension::Angle:
        if (degrees.has(name) || text == u"°" || text == u"º")
            return WrittenUnit{};
        if (name == "rad" || name == "mrad")
            return WrittenUnit{{}, (name == "rad" ? 180 : 0.18) / std::numbers::pi};
        break;
    case Dimension::Power:
        return plain ? parsePower(text, name) : std::nullopt;
    case Dimension::Ratio:
        break;
    }
    return std::nullopt;
}

std::string symbolOf(const WrittenUnit& unit, Dimension dimension) {
    return dimension == Dimension::Length ? symbolAmong(lengthSpellings(), unit.units.length, unit.factor)
                                          : symbolAmong(massSpellings(), unit.units.mass, unit.factor);
}

bool isUnitOfBulk(const QString& text) {
    return parseUnit(text, Dimension::Length) || parseUnit(text, Dimension::Mass) ||
           parseUnit(text, Dimension::Density);
}

bool countsPieces(const QString& text) {
    static const Vocabulary pieces("x|pc|pcs|piece|pieces|ea|each|off|unit|units|stk|st|stück|шт");
    return pieces.matches(text);
}

double valueIn(Units units, double value, Dimension dimension, const WrittenUnit& unit) {
    const double converted = convert(value * unit.factor, dimension, unit.units, units);
    if (converted == value || !std::isfinite(converted))
        return converted;
    return roundedToDigits(converted, 15);
}

std::vector<std::string> usualUnits(Dimension dimension) {
    switch (dimension) {
    case Dimension::Length:
        return {"m", "cm", "mm", "in", "ft"};
    case Dimension::Mass:
        return {"kg", "g", "lb", "oz"};
    case Dimension::Density:
        return {"kg/m³", "g/cm³", "kg/mm³", "lb/in³", "lb/ft³"};
    case Dimension::Moment:
        return {"kg·m²", "kg·mm²", "g·cm²", "lb·in²"};
    case Dimension::Angle:
        return {"°", "rad"};
    case Dimension::Power:
        return {"W", "mW", "kW"};
    case Dimension::Ratio:
        break;
    }
    return {};
}

std::string unknownUnitCause(const QString& text, Dimension dimension) {
    constexpr std::array names{"", "length", "mass", "density", "inertia", "angle", "power"};
    if (dimension == Dimension::Ratio)
        return "expected a plain number, without " + inQuotes(text.toStdString());
    return inQuotes(text.toStdString()) + " is not a known unit of " + names.at(static_cast<std::size_t>(dimension)) +
           "; use one of " + joined(usualUnits(dimension), ", ");
}

} // namespace poise
