#include "core/io/table/column_checks.h"

#include "core/io/table/own_properties.h"
#include "core/io/table/size_text.h"
#include "core/io/text/folding.h"
#include "core/io/text/words.h"

namespace poise {
namespace {

std::string missingSizes(const std::set<ColumnRole>& roles) {
    using enum ColumnRole;
    if (givesAShape(roles) || std::ranges::none_of(roles, isSizeRole))
        return {};
    // They may all be spheres.
    if (roles.contains(Radius) || roles.contains(Diameter))
        return roles.contains(Shape) ? "" : "height";
    std::vector<std::string> sides;
    for (const ColumnRole side : {Length, Width, Height}) {
        if (!roles.contains(side) && !(side == Length && roles.contains(Depth)))
            sides.emplace_back(nameOf(side));
    }
    return "radius or diameter, or for a box's " + joined(sides, " and ");
}

void checkNeeds(const Sheet& sheet, const std::vector<Column>& columns, bool needsMasses) {
    using enum ColumnRole;
    const std::set<ColumnRole> roles = rolesOf(columns);
    std::vector<std::string> missing;
    if (const std::string sizes = missingSizes(roles); !sizes.empty())
        missing.push_back(sizes);
    if (!findColumn(columns, {Mass, TotalMass, MeasuredMass, DryMass, MaximumMass}) &&
        !((roles.contains(Density) || !needsMasses) && std::ranges::any_of(roles, isSizeRole)))
        missing.emplace_back(roles.contains(Density) ? "mass, or for the sizes" : "mass or density");
    if (missing.empty())
        return;
    if (!sheet.header)
        throw InputError("no header row was found: a list needs one that names its columns, such as name, radius, "
                         "height, mass");
    throw InputError("row " + std::to_string(sheet.header->row) + ": no column for " + joined(missing, ", nor for ") +
                     "; the header reads " + inQuotes(sheet.header->summary().toStdString()));
}

/// Tells of the cells of a column that is read, if they are not what they should be.
void questionCells(const Sheet& sheet, const Column& column, Notes& notes) {
    const bool numeric = dimensionOf(column.role) || column.role == ColumnRole::Count;
    std::map<std::string_view, std::vector<std::string>> rows;
    for (const Record& record : sheet.rows) {
        const CellTraits traits = record.traitsOf(column.index);
        const char* what = nullptr;
        if (hasFailed(record, column.index))
            what = "an error or a formula without a result";
        else if (traits.stale)
            what = "the result of a formula that the file marks as out of date; recalculate and save the workbook";
        else if (numeric && (traits.struck || traits.amended))
            what = "struck-out text";
        else if (column.role == ColumnRole::Count && !isGiven(record, column.index) &&
                 record.text(column.index).size() > 1 && record.text(column.index) != column.header)
            what = "no number, which counts as 1";
        if (what)
            rows[what].push_back(std::to_string(record.row));
    }
    for (const auto& [what, numbers] : rows)
        notes.warn("In " + column.label() + ", row " + firstOf(numbers, 12) + " holds " + std::string(what) + ".");
    if (sheet.hides(column.index))
        notes.warn("Read " + column.label() + ", though it is hidden.");
}

enum class Doubt { None, Unknown, Likely };

/// Whether an ignored column may bear on a part's mass, size or count. Numbers do, unless they are known not to.
Doubt doubtOf(const Column& column, const ColumnSample& sample) {
    static const Vocabulary switches("include|included|exclude|excluded|enabled|active|fitted|installed|populate|dnp|"
                                     "optional|suppressed|obsolete|deleted|hollow");
    const Heading& heading = column.heading;
    const QStringList words = headingWords(column.header);
    const Hints hints = hintsIn(words.join(' '));
    if (column.chosen || column.proven || sample.filled == 0 || mayHoldOwnProperties(column) ||
        heading.role == ColumnRole::Power || hints.has(Hint::Allocation))
        return Doubt::None;
    // The layout CSV's, which repeats z from the datum.
    if (column.header.startsWith("z above bottom"))
        return Doubt::None;
    if (switches.hasAny(words) && sample.distinct.size() > 1)
        return Doubt::Likely;
    if (sample.numbers + sample.measures + sample.sizes == 0 ||
        isAmong(heading.role, {ColumnRole::Name, ColumnRole::Angle}) ||
        (numbersItems(column) && sample.distinct.size() == sample.filled && sample.numbers == sample.filled))
        return Doubt::None;
    if (dimensionOf(heading.role) || (heading.role == ColumnRole::Count && !sample.countsUp) ||
        isUnitOfBulk(column.unit))
        return Doubt::Likely;
    if (hints.has(Hint::Unrelated) || (column.header.contains('%') && hints.sum()))
        return Doubt::None;
    if (heading.nearMiss || hints.has(Hint::Margin, Hint::Propellant, Hint::Maximum) ||
        (words.size() > 1 && isUnitOfBulk(words.last())) || 2 * (sample.measures + sample.sizes) > sample.filled)
        return Doubt::Likely;
    const bool known = (sample.countsUp && sample.filled > 2) || (!column.unit.isEmpty() && column.unit != "%");
    return known || 2 * sample.numbers < sample.filled ? Doubt::None : Doubt::Unknown;
}

void questionIgnored(const Sheet& sheet, const std::vector<Column>& columns, Notes& notes) {
    std::vector<std::string> unknown;
    for (const Column& column : columns) {
        if (column.role != ColumnRole::Ignored)
            continue;
        const ColumnSample sample = sampleColumn(sheet, column.index);
        const Doubt doubt = doubtOf(column, sample);
        if (doubt == Doubt::Likely)
            notes.warn("ignored columns that may matter",
                       "Ignored " + column.label() + ", though it may change a part's mass, size or count.");
        else if (doubt == Doubt::Unknown)
            unknown.push_back(column.label());
        else if (!column.header.isEmpty() || sample.filled > 0)
            notes.add("ignored columns", "Ignored " + column.label() + ".");
    }
    if (!unknown.empty())
        notes.warn("Ignored numbers of unknown meaning in " + firstOf(unknown, 12) +
                   ". Check that none is a mass, a size or a count.");
}

void questionPlaces(const std::vector<Column>& columns, Notes& notes) {
    using enum ColumnRole;
    const std::set<ColumnRole> roles = rolesOf(columns);
    if (const Column* column = findColumn(columns, {FaceU, FaceV});
        column && !(roles.contains(FaceU) && roles.contains(FaceV) && findColumn(columns, {Face, Faces})))
        notes.warn("A place on a face needs the face, u and v, so " + column->label() + " places nothing.");
    if (roles.contains(X) && roles.contains(Y)) {
        const auto onlyALetter = [](const Column& column) {
            return column.role == Z && !column.chosen && headingWords(column.header).value(0) == "z" &&
                   std::ranges::all_of(headingWords(column.header).mid(1), isUnitOfBulk);
        };
        if (std::ranges::none_of(roles, isSizeRole) && std::ranges::any_of(columns, onlyALetter))
            notes.warn(
                "Took x, y and z for positions. If they are sizes, make them the length, the width and the height.");
        if (!roles.contains(Z))
            notes.add("Put the parts at z = 0, as no column gives z.");
        return;
    }
    for (const Column& column : columns) {
        if (isAmong(column.role, {X, Y, Z}) && std::ranges::any_of(roles, isSizeRole))
            notes.warn("A part's position needs both x and y, so " + column.label() + " places only fixed masses.");
    }
}

/// Says so where a role does not follow from the header alone.
void tellGuess(const Column& column, const std::vector<Column>& columns, Notes& notes) {
    using enum ColumnRole;
    const Heading& heading = column.heading;
    const Hints hints = hintsIn(headingWords(column.header).join(' '));
    const bool further = column.role >= MeasuredMass && isMassRole(column.role);
    const bool named = further ? hints.has(Hint::Measured, Hint::Dry, Hint::Maximum, Hint::Margin, Hint::Propellant) &&
                                     !(column.role == Margin && heading.doubtful)
                               : column.role == Position || (isMassRole(column.role) && hints.plain);
    const bool qualified =
        (heading.doubtful && column.role != Faces) || (column.role == Count && heading.rank >= qualifiedRank);
    // Beside a dry mass and a quantity, a "total" may as well be the wet mass of one.
    const bool ofAllInDoubt =
        column.role == TotalMass &&
        (hints.sum() ? !column.proven && hasRole(columns, DryMass) && hasRole(columns, Count) : hints.has(Hint::Each));
    if (column.header.isEmpty() || (heading.role == column.role && !qualified && !ofAllInDoubt) ||
        (heading.role == Length && column.role == Height))
        return;
    const std::string sentence = "Took " + column.label() + " as the " + std::string(nameOf(column.role));
    // Arithmetic shows how columns hang together, but not that they weigh anything.
    const bool foreign =
        isMassRole(column.role) && !further && heading.role == Ignored && column.unit.isEmpty() && !hints.plain;
    const bool unsure = foreign || ofAllInDoubt || (!named && !column.proven && (further || qualified)) ||
                        (column.role == Depth && !hasRole(columns, Width));
    if (unsure && !column.chosen && column.role != Level)
        notes.warn(sentence + "; check that it means that.");
    else
        notes.add(sentence + (column.proven ? ", as the list's arithmetic shows." : "."));
}

} // namespace

void checkColumns(const Sheet& sheet, const std::vector<Column>& columns, bool needsMasses, Notes& notes) {
    constexpr std::size_t mostOfARole = 8;

    checkNeeds(sheet, columns, needsMasses);
    std::map<ColumnRole, std::size_t> counts;
    for (const Column& column : columns) {
        const auto refuse = [&](const std::string& cause) {
            throw InputError((sheet.header ? "row " + std::to_string(sheet.header->row) + ", " : "") + column.label() +
                             ": " + cause);
        };
        if (column.role == ColumnRole::Ignored)
            continue;
        const std::optional<Dimension> dimension = dimensionOf(column.role);
        // Measurements may come twice, since they can be checked against each other.
        const bool repeats =
            (dimension && !isOwnRole(column.role) && dimension != Dimension::Power) || column.role == ColumnRole::Unit;
        if (++counts[column.role] > (repeats ? mostOfARole : 1))
            refuse("another column gives the " + std::string(nameOf(column.role)) + " too; ignore one of them");
        const bool inPercent = isAmong(column.role, {ColumnRole::MassSigma, ColumnRole::Margin}) && column.unit == "%";
        if (dimension && !column.unit.isEmpty() && !inPercent && !parseUnit(column.unit, *dimension))
            refuse(unknownUnitCause(column.unit, *dimension));
        if (!column.unitConflict.isEmpty())
            refuse("the row of units says " + inQuotes(column.unitConflict.toStdString()) + " instead");
        tellGuess(column, columns, notes);
        questionCells(sheet, column, notes);
    }
    questionIgnored(sheet, columns, notes);
    questionPlaces(columns, notes);
    questionOwnColumns(sheet, columns, notes);
    if (!hasRole(columns, ColumnRole::Name))
        notes.add("Numbered the parts, as no column names them.");
}

} // namespace poise
