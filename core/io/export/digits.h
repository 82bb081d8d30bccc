#pragma once

#include "core/model/project.h"

namespace poise {

/// Writes a project's numbers for paper, with the digits that can be built or weighed.
class Digits {
public:
    /// Without a choice, moments are in `usualMomentUnits`.
    explicit Digits(const Project& project, std::optional<Units> moments = {});

    Units unitsOf(Dimension dimension) const { return dimension == Dimension::Moment ? m_moments : m_units; }
    std::string unit(Dimension dimension) const { return symbolOf(dimension, unitsOf(dimension)); }
    /// From the project's units to those that are shown.
    double shown(double value, Dimension dimension) const;

    /// To 0.1 mm or 0.001 in, and finer in a tiny module.
    int lengthDecimals() const { return m_decimals; }
    /// One that ends a decimal later, as 12.25 does, was meant so and stays whole.
    std::string length(double value) const;
    /// The same, but with at least three digits.
    std::string size(double value) const;
    /// Of a z in the container's frame, from the datum.
    std::string height(double z) const { return length(z - m_datum); }
    /// Such as "(10, 0, 330) mm", with z from the datum.
    std::string point(const Vec3& position) const;
    std::string withUnit(const std::string& length) const { return length + " " + unit(Dimension::Length); }
    /// Such as "330 mm above the bottom".
    std::string level(double z) const;
    /// Three of them, to four digits of the largest.
    std::string moments(const Vec3& values) const;

    static std::string mass(double value);
    static std::string angle(double degrees);

private:
    Units m_units;
    Units m_moments;
    double m_datum;
    int m_decimals;
};

/// The decimals that give a number of this size so many digits.
int decimalsFor(double size, int digits);
/// With no zeros at the end.
std::string decimalText(double value, int decimals);

/// Such as "1200 × 1000 mm" or "radius 700 mm (1212.4 mm across flats)".
std::string floorText(const Project& project, const Digits& digits);
/// Such as "the centre of the container".
std::string_view originText(const Project& project);

} // namespace poise
