#include "core/io/export/digits.h"

#include "core/analysis/geometry.h"
#include "core/io/quantity_text.h"
#include "core/io/summary.h"
#include "core/io/text/words.h"

#include <cmath>

namespace poise {
namespace {

double roundedAt(double value, int decimals) {
    const double power = std::pow(10.0, decimals);
    return std::round(value * power) / power;
}

std::string meantText(double value, int decimals) {
    const bool meant = std::abs(value - roundedAt(value, decimals + 1)) < std::pow(10.0, -decimals - 7);
    return decimalText(value, meant ? decimals + 1 : decimals);
}

int lengthDecimalsOf(const Project& project) {
    const LengthUnit unit = project.units.length;
    const double millimetre = convert(1, Dimension::Length, {LengthUnit::Millimetre}, {unit});
    const double size = std::max(project.container.height, 2 * containerRadius(project));
    return std::clamp(decimalsFor(1.5 * millimetre, 2), decimalsFor(size, 4), decimalsFor(size, 7));
}

} // namespace

int decimalsFor(double size, int digits) {
    return digits - 1 - (std::isnormal(size) ? static_cast<int>(std::floor(std::log10(std::abs(size)))) : 0);
}

std::string decimalText(double value, int decimals) {
    const double rounded = roundedAt(value, std::clamp(decimals, -100, 100));
    if (rounded == 0 || std::abs(rounded) >= 1e-3 || decimals > 9)
        return readableNumber(rounded, 12);
    std::string text = QByteArray::number(rounded, 'f', decimals).toStdString();
    return text.erase(text.find_last_not_of('0') + 1);
}

Digits::Digits(const Project& project, std::optional<Units> moments)
    : m_units(project.units), m_moments(moments.value_or(usualMomentUnits(project.units))), m_datum(datumOf(project)),
      m_decimals(lengthDecimalsOf(project)) {}

double Digits::shown(double value, Dimension dimension) const {
    return convert(value, dimension, m_units, unitsOf(dimension));
}

std::string Digits::length(double value) const {
    return meantText(value, m_decimals);
}

std::string Digits::size(double value) const {
    return meantText(value, std::max(m_decimals, decimalsFor(value, 3)));
}

std::string Digits::point(const Vec3& position) const {
    return withUnit("(" + joined({length(position.x()), length(position.y()), height(position.z())}, ", ") + ")");
}

std::string Digits::level(double z) const {
    return withUnit(height(z)) + (m_datum == 0 ? "" : " above the bottom");
}

std::string Digits::moments(const Vec3& values) const {
    const int decimals = decimalsFor(shown(values.cwiseAbs().maxCoeff(), Dimension::Moment), 4);
    const auto text = [&](double value) { return decimalText(shown(value, Dimension::Moment), decimals); };
    return joined({text(values[0]), text(values[1]), text(values[2])}, ", ");
}

std::string Digits::mass(double value) {
    return meantText(value, std::max(decimalsFor(value, 4), 0));
}

std::string Digits::angle(double degrees) {
    return meantText(degrees, 1) + "°";
}

std::string floorText(const Project& project, const Digits& digits) {
    if (const std::optional<Sides>& sides = project.container.sides)
        return digits.withUnit(digits.size(sides->length) + " × " + digits.size(sides->width));
    std::string text = "radius " + digits.withUnit(digits.size(containerRadius(project)));
    for (const auto& [key, size] : containerSides(project))
        text += " (" + digits.withUnit(digits.size(size)) + " across flats)";
    return text;
}

std::string_view originText(const Project& project) {
    return project.datum == Datum::Bottom ? "the middle of the container's bottom" : "the centre of the container";
}

} // namespace poise
