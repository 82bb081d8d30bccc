#include "core/analysis/easing.h"

#include "core/analysis/limit_definitions.h"

#include <cmath>

namespace poise {

double looserRoundValue(LimitKind kind, double value) {
    if (value <= 0)
        return 0;
    // Whole powers of ten are exact, so the result prints with four digits.
    const double exponent = std::floor(std::log10(value)) - 3;
    const double power = std::pow(10.0, std::abs(exponent));
    const double digits = exponent < 0 ? value * power : value / power;
    constexpr double noise = 1e-9;
    const double rounded =
        definitionOf(kind).sense == Sense::AtLeast ? std::floor(digits + noise) : std::ceil(digits - noise);
    return exponent < 0 ? rounded / power : rounded * power;
}

std::vector<Easing> easingsFor(const Verdict& verdict) {
    std::vector<Easing> easings;
    for (const LimitCheck& check : verdict.limits) {
        if (!check.met)
            easings.push_back({check.id, check.bound, looserRoundValue(check.id.kind, check.value)});
    }
    return easings;
}

} // namespace poise
