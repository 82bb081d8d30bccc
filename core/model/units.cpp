#include "core/model/units.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace poise {
namespace {

struct UnitFacts {
    std::string_view symbol;
    double size; // Whole numbers of a tiny unit, so that metric ratios are exact.
};

UnitFacts factsOf(LengthUnit unit) {
    constexpr std::array<UnitFacts, 4> facts{{{"m", 10000}, {"cm", 100}, {"mm", 10}, {"in", 254}}};
    return facts.at(static_cast<std::size_t>(unit));
}

UnitFacts factsOf(MassUnit unit) {
    constexpr std::array<UnitFacts, 3> facts{{{"kg", 100000000}, {"g", 100000}, {"lb", 45359237}}};
    return facts.at(static_cast<std::size_t>(unit));
}

template <class Unit>
double rescale(double value, Unit from, Unit to, int power) {
    const double before = std::pow(factsOf(power > 0 ? from : to).size, std::abs(power));
    const double after = std::pow(factsOf(power > 0 ? to : from).size, std::abs(power));
    // One rounding: dividing by 1000 is exact where multiplying by 0.001 is not.
    return before >= after ? value * (before / after) : value / (after / before);
}

} // namespace

std::string_view symbolOf(LengthUnit unit) {
    return factsOf(unit).symbol;
}

std::string_view symbolOf(MassUnit unit) {
    return factsOf(unit).symbol;
}

std::string symbolOf(Dimension dimension, Units units) {
    std::string length(symbolOf(units.length));
    std::string mass(symbolOf(units.mass));
    switch (dimension) {
    case Dimension::Length:
        return length;
    case Dimension::Mass:
        return mass;
    case Dimension::Density:
        return mass + "/" + length + "³";
    case Dimension::Moment:
        return mass + "·" + length + "²";
    case Dimension::Angle:
        return "°";
    case Dimension::Power:
        return "W";
    case Dimension::Ratio:
        break;
    }
    return {};
}

double convert(double value, Dimension dimension, Units from, Units to) {
    const double inNewMass = rescale(value, from.mass, to.mass, 1);
    switch (dimension) {
    case Dimension::Length:
        return rescale(value, from.length, to.length, 1);
    case Dimension::Mass:
        return inNewMass;
    case Dimension::Density:
        return rescale(inNewMass, from.length, to.length, -3);
    case Dimension::Moment:
        return rescale(inNewMass, from.length, to.length, 2);
    case Dimension::Angle:
    case Dimension::Power:
    case Dimension::Ratio:
        break;
    }
    return value;
}

std::string formatNumber(double value, int digits) {
    std::array<char, 64> text{};
    const double withoutNegativeZero = value + 0.0;
    const auto written = std::to_chars(text.data(), text.data() + text.size(), withoutNegativeZero,
                                       std::chars_format::general, std::clamp(digits, 1, 17));
    // Moments in kg·mm² run to millions, and "478300" reads better than "4.783e+05".
    const bool shortened = std::find(text.data(), written.ptr, 'e') != written.ptr;
    if (shortened && std::abs(value) >= 1 && std::abs(value) < 1e9) {
        const double lastDigit = std::pow(10.0, std::max(std::floor(std::log10(std::abs(value))) + 1 - digits, 0.0));
        return std::to_string(std::llround(std::round(value / lastDigit) * lastDigit));
    }
    return {text.data(), written.ptr};
}

std::string formatQuantity(double value, Dimension dimension, Units units, int digits) {
    const bool spaced = dimension != Dimension::Angle && dimension != Dimension::Ratio;
    return formatNumber(value, digits) + (spaced ? " " : "") + symbolOf(dimension, units);
}

} // namespace poise
