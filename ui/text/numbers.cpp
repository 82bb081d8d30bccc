#include "ui/text/numbers.h"

#include "ui/text/wording.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace poise::ui {
namespace {

int magnitudeOf(double value) {
    return std::isnormal(value) ? static_cast<int>(std::floor(std::log10(std::abs(value)))) : 0;
}

int engineeringExponent(int magnitude) {
    return 3 * static_cast<int>(std::floor(magnitude / 3.0));
}

QString plainNumber(double value, int decimals) {
    static const QRegularExpression zeros(QStringLiteral(R"(\.?0*$)"));
    const QString text = QString::number(value, 'f', decimals).remove(zeros);
    return text == u"-0" ? QStringLiteral("0") : text;
}

} // namespace

QString numberText(double value, int digits) {
    if (value == 0 || !std::isfinite(value))
        return QString::number(value + 0.0);
    const int magnitude = magnitudeOf(value);
    if (magnitude >= digits - 1 && magnitude < 6)
        return QString::number(value, 'f', 0);
    if (magnitude >= -4 && magnitude < 6)
        return QString::number(value, 'g', digits);
    if (magnitude < 0)
        return plainNumber(value, std::min(digits - 1 - magnitude, 9));
    const int exponent = engineeringExponent(magnitude);
    return numberText(value / std::pow(10.0, exponent), digits) + u'e' + QString::number(exponent);
}

QString exactText(double value) {
    constexpr int digits = 12;
    return plainNumber(value, std::clamp(digits - 1 - magnitudeOf(value), 1, 18));
}

QString unitText(Dimension dimension, Units units) {
    return fromCore(symbolOf(dimension, units));
}

QString quantityText(double value, Dimension dimension, Units units, int digits) {
    const bool spaced = dimension != Dimension::Angle && dimension != Dimension::Ratio;
    return numberText(value, digits) + (spaced ? " " : "") + unitText(dimension, units);
}

QString promisedPercent(double share) {
    const double step = share < 0.01 ? 0.01 : 0.1;
    return numberText(std::ceil(100 * share / step) * step) + u'%';
}

QString reserveText(double reserve) {
    // Rounded down, as it is a promise, but not for the noise of a converged search.
    return numberText(std::floor(10 * reserve + 1e-3) / 10, 3) + QStringLiteral(" σ");
}

NumberStyle NumberStyle::forSize(double size, int digits) {
    const int magnitude = magnitudeOf(size);
    return NumberStyle{magnitude < 6 ? 0 : engineeringExponent(magnitude), 0}.resolving(size, digits);
}

NumberStyle NumberStyle::resolving(double value, int digits) const {
    constexpr int mostDecimals = 7;
    return {exponent, std::clamp(digits - 1 - magnitudeOf(value) + exponent, decimals, mostDecimals)};
}

QString NumberStyle::text(double value) const {
    const double steps = std::round(value * std::pow(10.0, decimals - exponent));
    // Adding zero takes the sign from a negative one.
    const QString digits = QString::number(steps / std::pow(10.0, decimals) + 0.0, 'f', decimals);
    return exponent == 0 ? digits : digits + u'e' + QString::number(exponent);
}

double tidyLength(double value, double size) {
    const double step = std::pow(10.0, std::ceil(std::log10(size)) - 5);
    return std::round(value / step) * step;
}

bool wantsDecimalComma() {
    return QLocale().decimalPoint() == u",";
}

double roundStep(double least) {
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= least)
            return factor * power;
    }
    return 10 * power;
}

} // namespace poise::ui
