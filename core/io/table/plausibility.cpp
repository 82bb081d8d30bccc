#include "core/io/table/plausibility.h"

#include "core/analysis/mass_properties.h"
#include "core/io/text/words.h"
#include "core/model/footprint.h"

namespace poise {
namespace {

// In kg/m³: from below the lightest foam to above osmium.
constexpr double leastDensity = 10;
constexpr double greatestDensity = 23000;
// In metres: no launcher takes a module whose typical part is larger.
constexpr double greatestTypicalSize = 5;

/// A part's density and longest side, in metres and kilograms.
struct Bulk {
    double density = 0;
    double size = 0;

    bool densityIsReal() const { return density >= leastDensity && density <= greatestDensity; }
    /// From typical equipment, which is about as dense as water and a hand across.
    double strangeness() const { return std::abs(std::log(density / 1000)) + std::abs(std::log(size / 0.15)); }
};

Bulk bulkOf(const Part& part, Units units) {
    const double size = std::max(part.height, 2 * ownFootprint(part).halfBounds().maxCoeff());
    return {convert(part.mass() / part.volume(), Dimension::Density, units, {}),
            convert(size, Dimension::Length, units, {})};
}

double medianOf(std::vector<Bulk> bulks, double Bulk::*member) {
    const auto middle = bulks.begin() + static_cast<std::ptrdiff_t>(bulks.size() / 2);
    std::ranges::nth_element(bulks, middle, {}, member);
    return (*middle).*member;
}

double inMetricUnits(const WrittenUnit& unit, Dimension dimension) {
    return convert(unit.factor, dimension, unit.units, {});
}

/// The units in which the typical part would be real, the likeliest first. Only a unit that is `open` may change.
std::vector<Units> betterUnits(Bulk typical, bool byDensity, const WrittenUnit& length, const WrittenUnit& mass,
                               std::pair<bool, bool> open) {
    std::vector<std::pair<double, Units>> found;
    for (const LengthUnit newLength : lengthUnits) {
        for (const MassUnit newMass : massUnits) {
            const Units units{newLength, newMass};
            const bool lengthChanges = newLength != length.units.length;
            const bool massChanges = newMass != mass.units.mass;
            if ((lengthChanges && !open.first) || (massChanges && (!open.second || byDensity)))
                continue;
            const double longer =
                lengthChanges ? inMetricUnits({units}, Dimension::Length) / inMetricUnits(length, Dimension::Length)
                              : 1;
            const double heavier =
                massChanges ? inMetricUnits({units}, Dimension::Mass) / inMetricUnits(mass, Dimension::Mass) : 1;
            const Bulk bulk{typical.density * (byDensity ? 1 : heavier / std::pow(longer, 3)), typical.size * longer};
            // Inches go with pounds.
            const bool mixed = (newLength == LengthUnit::Inch) != (newMass == MassUnit::Pound);
            if (bulk.densityIsReal() && bulk.size <= greatestTypicalSize)
                found.emplace_back(bulk.strangeness() + (mixed ? 2 : 0), units);
        }
    }
    std::ranges::sort(found, {}, &std::pair<double, Units>::first);
    std::vector<Units> best;
    for (std::size_t index = 0; index < std::min<std::size_t>(found.size(), 2); ++index) {
        if (found[index].first < found[0].first + 1.5)
            best.push_back(found[index].second);
    }
    return best;
}

std::string densityText(double density) {
    return formatQuantity(density, Dimension::Density, {}, 3);
}

std::optional<Units> warnOfUnits(Bulk typical, bool byDensity, const CellReader& cells, Notes& notes) {
    const std::optional<WrittenUnit> bareLength = cells.assumed(Dimension::Length);
    const std::optional<WrittenUnit> bareMass = cells.assumed(Dimension::Mass);
    const WrittenUnit length = bareLength.value_or(cells.written(Dimension::Length));
    const WrittenUnit mass = bareMass.value_or(cells.written(Dimension::Mass));
    std::vector<Units> better =
        betterUnits(typical, byDensity, length, mass, {bareLength.has_value(), bareMass.has_value()});
    const bool ofBareNumbers = !better.empty();
    if (!ofBareNumbers)
        better = betterUnits(typical, byDensity, length, mass, {true, true});
    std::vector<std::string> names;
    names.reserve(better.size());
    for (const Units units : better)
        names.push_back(std::string(symbolOf(units.length)) + " and " + std::string(symbolOf(units.mass)));
    notes.warn("The typical part is " + formatQuantity(typical.size, Dimension::Length, {}, 3) +
               " across and has a density of " + densityText(typical.density) + ", which no equipment has. " +
               (names.empty() ? "Check the units of each column."
                              : "It would be plausible in " + joined(names, ", or in ") + "."));
    return ofBareNumbers ? std::optional(better[0]) : std::nullopt;
}

/// Without sizes there is no density to test a guess by. Few items weigh 30 kg, and many 30 g.
std::optional<Units> warnOfGuesses(const std::vector<Entry>& entries, const CellReader& cells, Notes& notes) {
    const auto heavier = [&](double mass) {
        return std::ranges::count_if(
            entries, [&](const Entry& entry) { return isTaken(entry.fate) && entry.massOfOne() > mass; });
    };
    const bool grams =
        cells.guessed(Dimension::Mass) && cells.units().mass == MassUnit::Kilogram && 2 * heavier(30) > heavier(0);
    for (const Dimension dimension : {Dimension::Length, Dimension::Mass}) {
        const bool mass = dimension == Dimension::Mass;
        if (cells.guessed(dimension))
            notes.warn(std::string("The list names no unit of ") + (mass ? "mass" : "length") + ", so " +
                       symbolOf(cells.written(dimension), dimension) + " was assumed" +
                       (mass && grams ? ", though g is as likely" : "") + "; if that is wrong, choose the units.");
    }
    return grams ? std::optional(Units{cells.units().length, MassUnit::Gram}) : std::nullopt;
}

/// With all its mass in its corners, a box has three times the moments of an even one.
void warnOfMoments(const std::vector<Entry>& entries, Notes& notes) {
    std::vector<std::string> unreal;
    for (const Entry& entry : entries) {
        if (entry.fate != RowFate::Parts || !entry.part || !entry.part->inertia)
            continue;
        Part even = *entry.part;
        even.inertia.reset();
        const double ratio = ownInertia(*entry.part).sum() / ownInertia(even).sum();
        if (ratio > 4 || ratio < 0.02)
            unreal.push_back(entry.title() + " with " + formatNumber(ratio, 2) + " times");
    }
    if (!unreal.empty())
        notes.warn(
            "Some moments are far from those of an even solid of the same size and mass: " + firstOf(unreal, 12) +
            " as much. Check their unit, and that they are about the part's own centre of mass.");
}

} // namespace

std::optional<Units> checkPlausibility(const std::vector<Entry>& entries, const CellReader& cells, Notes& notes) {
    warnOfMoments(entries, notes);
    std::vector<Bulk> bulks;
    std::vector<std::string> unreal;
    std::size_t byDensity = 0;
    for (const Entry& entry : entries) {
        if (entry.fate != RowFate::Parts || !entry.part)
            continue;
        bulks.push_back(bulkOf(*entry.part, cells.units()));
        byDensity += entry.part->weight.kind == Weight::Kind::Density ? 1 : 0;
        if (!bulks.back().densityIsReal())
            unreal.push_back(entry.title() + " with " + densityText(bulks.back().density));
    }
    if (bulks.empty())
        return warnOfGuesses(entries, cells, notes);
    const Bulk typical{medianOf(bulks, &Bulk::density), medianOf(bulks, &Bulk::size)};
    const bool huge = typical.size > greatestTypicalSize && cells.assumed(Dimension::Length);
    if (huge || (2 * unreal.size() > bulks.size() && !typical.densityIsReal()))
        return warnOfUnits(typical, 2 * byDensity > bulks.size(), cells, notes);
    if (!unreal.empty())
        notes.warn("No equipment has the density of " + firstOf(unreal, 12) +
                   ". Check the units of the sizes and the mass.");
    return std::nullopt;
}

} // namespace poise
