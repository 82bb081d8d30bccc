#include "ui/text/notation.h"

#include "core/io/quantity_text.h"
#include "ui/text/numbers.h"

namespace poise::ui {
namespace {

bool isMetric(Units units) {
    return units.length != LengthUnit::Inch && units.mass != MassUnit::Pound;
}

} // namespace

Notation::Notation(Units project, std::optional<Units> moments)
    : m_project(project), m_moments(moments.value_or(usualMomentUnits(project))) {}

Units Notation::unitsOf(Dimension dimension) const {
    // Nobody knows a density in kg/mm³.
    if (dimension == Dimension::Density && isMetric(m_project) && m_project != Units())
        return {LengthUnit::Centimetre, MassUnit::Gram};
    return dimension == Dimension::Moment ? m_moments : m_project;
}

QString Notation::unit(Dimension dimension) const {
    return unitText(dimension, unitsOf(dimension));
}

double Notation::shown(double value, Dimension dimension) const {
    return convert(value, dimension, m_project, unitsOf(dimension));
}

QString Notation::text(double value, Dimension dimension, int digits) const {
    return quantityText(shown(value, dimension), dimension, unitsOf(dimension), digits);
}

double Notation::parse(const QString& typed, Dimension dimension) const {
    // Only a bare number reads the same in both. One with a unit is converted once, which keeps it round.
    const double direct = parseQuantity(typed, dimension, m_project);
    const bool bare = direct == parseQuantity(typed, dimension, unitsOf(dimension));
    return bare ? convert(direct, dimension, unitsOf(dimension), m_project) : direct;
}

} // namespace poise::ui
