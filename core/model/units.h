#pragma once

#include <array>
#include <string>
#include <string_view>

namespace poise {

enum class LengthUnit { Metre, Centimetre, Millimetre, Inch };
enum class MassUnit { Kilogram, Gram, Pound };
enum class Dimension { Ratio, Length, Mass, Density, Moment, Angle, Power };

inline constexpr std::array lengthUnits{LengthUnit::Metre, LengthUnit::Centimetre, LengthUnit::Millimetre,
                                        LengthUnit::Inch};
inline constexpr std::array massUnits{MassUnit::Kilogram, MassUnit::Gram, MassUnit::Pound};

struct Units {
    LengthUnit length = LengthUnit::Metre;
    MassUnit mass = MassUnit::Kilogram;

    bool operator==(const Units&) const = default;
};

std::string_view symbolOf(LengthUnit unit);
std::string_view symbolOf(MassUnit unit);
/// Such as "kg·mm²"; empty for a ratio.
std::string symbolOf(Dimension dimension, Units units);

double convert(double value, Dimension dimension, Units from, Units to);

/// The number to so many significant digits, with a decimal point in every locale.
std::string formatNumber(double value, int digits = 6);
/// The number and its unit, such as "412.3 mm".
std::string formatQuantity(double value, Dimension dimension, Units units, int digits = 6);

} // namespace poise
