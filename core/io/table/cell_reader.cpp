#include "core/io/table/cell_reader.h"

#include "core/io/table/headings.h"
#include "core/io/table/remarks.h"

#include "core/io/table/size_text.h"
#include "core/io/text/words.h"

namespace poise {
namespace {

std::optional<WrittenNumber> measureIn(const Record& record, const Column& column) {
    return numberIn(record, column.index,
                    isAmong(column.role, {ColumnRole::Diameter, ColumnRole::Bore}) ? diameterSigns : u"");
}

bool isImperial(const WrittenUnit& unit, Dimension dimension) {
    return dimension == Dimension::Length ? unit.units.length == LengthUnit::Inch : unit.units.mass == MassUnit::Pound;
}

} // namespace

void refuseCell(const Record& record, const Column& column, const std::string& cause) {
    throw InputError("row " + std::to_string(record.row) + ", " + column.label() + ": " + cause);
}

std::string describeCell(const Record& record, const Column& column) {
    const char* advice = ", a formula with no stored result (recalculate the workbook in a spreadsheet and save it)";
    return inQuotes(record.text(column.index).toStdString()) + (record.traitsOf(column.index).unsaved ? advice : "");
}

bool agreeAsRounded(const NumberReading& a, const NumberReading& b) {
    const double size = std::max(std::abs(a.value), std::abs(b.value));
    return std::abs(a.value - b.value) <= std::min(0.02 * size, (a.step + b.step) / 2) + 1e-12 * size;
}

CellReader::CellReader(const std::vector<Column>& columns, const std::vector<const Record*>& parts,
                       const QStringList& prose, char separator, const TableOptions& options, Notes& notes)
    : m_columns(columns), m_notes(notes), m_facts(columns.size()), m_chosenMark(options.decimalMark) {
    for (const Column& column : columns) {
        if (dimensionOf(column.role))
            survey(column, parts, separator);
    }
    chooseUnits(prose, options);
}

/// Those named after the column, or else the general ones: the nearest to the right first, then those to the left.
std::vector<const Column*> CellReader::unitColumnsOf(const Column& column) const {
    std::vector<const Column*> named;
    std::vector<const Column*> general;
    for (const Column& other : m_columns) {
        const UnitFit fit = other.role == ColumnRole::Unit ? unitFitOf(other.header, column.role) : UnitFit::None;
        // A general one overrules the header only from the very next column.
        if (fit == UnitFit::None ||
            (fit == UnitFit::General && !column.unit.isEmpty() && other.index != column.index + 1))
            continue;
        std::vector<const Column*>& found = fit == UnitFit::Named ? named : general;
        const auto onTheLeft = [&](const Column* earlier) { return earlier->index < column.index; };
        found.insert(std::find_if(found.begin(), found.end(), onTheLeft), &other);
    }
    return named.empty() ? general : named;
}

void CellReader::survey(const Column& column, const std::vector<const Record*>& parts, char separator) {
    const Dimension dimension = *dimensionOf(column.role);
    ColumnFacts& facts = m_facts[column.index];
    facts.declared = parseUnit(column.unit, dimension);
    if (dimension == Dimension::Angle || dimension == Dimension::Power)
        facts.declared = facts.declared.value_or(WrittenUnit{});
    else
        facts.unitColumns = unitColumnsOf(column);
    for (const Record* record : parts) {
        std::vector<WrittenNumber> numbers;
        if (column.role == ColumnRole::Size)
            numbers = numbersIn(record->text(column.index));
        else if (column.role == ColumnRole::Position)
            numbers = parseCoordinates(record->text(column.index));
        else if (const std::optional<WrittenNumber> number = measureIn(*record, column))
            numbers = {*number};
        for (const WrittenNumber& number : numbers) {
            // Where commas separate the cells, 1.250 has a decimal point unless another number shows otherwise.
            m_pointLikely |= separator == ',' && number.ambiguous() && record->text(column.index).contains('.');
            surveyNumber(*record, column, number);
        }
    }
    m_marks.point |= facts.marks.point;
    m_marks.comma |= facts.marks.comma;
}

void CellReader::surveyNumber(const Record& record, const Column& column, const WrittenNumber& number) {
    ColumnFacts& facts = m_facts[column.index];
    facts.marks.point |= !number.withComma;
    facts.marks.comma |= !number.withPoint;
    const Column* beside = number.suffix.isEmpty() ? unitColumnIn(record, column) : nullptr;
    const QString written = beside ? record.text(beside->index) : number.suffix;
    const auto unit = written.isEmpty() ? std::nullopt : parseUnit(written, *dimensionOf(column.role));
    facts.cellsDiffer |=
        (unit && facts.inCells && unit != facts.inCells) || (written == "%" && column.role >= ColumnRole::OffsetX);
    if (!facts.inCells)
        facts.inCells = unit;
}

void CellReader::chooseUnits(const QStringList& prose, const TableOptions& options) {
    using enum ColumnRole;
    const auto firstUnit = [&](std::initializer_list<ColumnRole> roles) -> std::optional<WrittenUnit> {
        for (const Column& column : m_columns) {
            const ColumnFacts& facts = m_facts[column.index];
            if (isAmong(column.role, roles) && (facts.declared || facts.inCells))
                return facts.declared ? facts.declared : facts.inCells;
        }
        return std::nullopt;
    };
    const std::optional<WrittenUnit> ofRadius = firstUnit({Radius, Diameter});
    const std::optional<WrittenUnit> ofMass =
        firstUnit({Mass, TotalMass, MeasuredMass, DryMass, MaximumMass, Propellant});
    const WrittenUnit ofDensity = firstUnit({Density}).value_or(WrittenUnit{});

    const auto ofLength =
        ofRadius ? ofRadius : firstUnit({Height, Length, Width, Depth, Size, Thickness, X, Y, Z, Position});
    m_length.unit = ofLength.value_or(WrittenUnit{});
    m_length.stated = ofLength && !options.into;
    m_mass.stated = ofMass && !options.into;
    m_mass.unit = ofMass.value_or(hasRole(m_columns, Mass) ? WrittenUnit{} : WrittenUnit{ofDensity.units});
    for (const auto& [fallback, dimension] : {std::pair{&m_length, Dimension::Length}, {&m_mass, Dimension::Mass}}) {
        const std::vector<WrittenUnit> stated = unitsInRemarks(prose, dimension);
        if (options.units)
            fallback->unit = {*options.units};
        else if (!stated.empty())
            fallback->unit = stated[0];
        else if (options.into)
            fallback->unit = {options.into->units};
        fallback->stated |= options.units || !stated.empty();
        if (!options.units && stated.size() > 1)
            fallback->dispute = symbolOf(stated[0], dimension) + " and " + symbolOf(stated[1], dimension);
    }
    const Units own{ofRadius.value_or(m_length.unit).units.length, ofMass.value_or(m_mass.unit).units.mass};
    m_units = options.into ? options.into->units : own;
}

std::string CellReader::unitOf(const Column& column) const {
    const std::optional<Dimension> dimension = dimensionOf(column.role);
    if (!dimension || !column.unit.isEmpty())
        return dimension ? column.unit.toStdString() : "";
    if (dimension == Dimension::Angle || dimension == Dimension::Power)
        return symbolOf(*dimension, m_units);
    const std::string length = symbolOf(m_length.unit, Dimension::Length);
    const std::string mass = symbolOf(m_mass.unit, Dimension::Mass);
    if (dimension == Dimension::Moment)
        return mass + "·" + length + "²";
    return dimension == Dimension::Length ? length : dimension == Dimension::Mass ? mass : mass + "/" + length + "³";
}

std::optional<WrittenUnit> CellReader::assumed(Dimension dimension) const {
    for (const Column& column : m_columns) {
        if (m_facts[column.index].assumed && dimensionOf(column.role) == dimension && !isOwnRole(column.role))
            return fallbackOf(dimension).unit;
    }
    return std::nullopt;
}

WrittenUnit CellReader::written(Dimension dimension) const {
    for (const Column& column : m_columns) {
        const ColumnFacts& facts = m_facts[column.index];
        if (const auto unit = facts.declared ? facts.declared : facts.inCells;
            unit && dimensionOf(column.role) == dimension && !isOwnRole(column.role))
            return *unit;
    }
    return fallbackOf(dimension).unit;
}

/// The column of units that speaks for this cell, if any. Its text is a fitting unit or an unknown word.
const Column* CellReader::unitColumnIn(const Record& record, const Column& column) const {
    for (const Column* beside : m_facts[column.index].unitColumns) {
        const QString text = record.text(beside->index);
        if (parseUnit(text, *dimensionOf(column.role)))
            return beside;
        const bool forAnother = isBlankMark(text) || countsPieces(text) || isUnitOfBulk(text);
        if (!forAnother && column.unit.isEmpty())
            return beside;
    }
    return nullptr;
}

WrittenUnit CellReader::assumedUnit(const Record& record, const Column& column) const {
    const Dimension dimension = *dimensionOf(column.role);
    for (const Fallback* fallback : {&m_length, &m_mass}) {
        const bool needed = dimension != (fallback == &m_length ? Dimension::Mass : Dimension::Length);
        if (needed && !fallback->dispute.empty())
            refuseCell(record, column,
                       "the column names no unit, and the list's remarks say both " + fallback->dispute +
                           "; write the units in the cells or the header");
    }
    if (dimension == Dimension::Length || dimension == Dimension::Mass)
        return fallbackOf(dimension).unit;
    return {{m_length.unit.units.length, m_mass.unit.units.mass},
            dimension == Dimension::Moment ? m_mass.unit.factor * std::pow(m_length.unit.factor, 2)
                                           : m_mass.unit.factor / std::pow(m_length.unit.factor, 3)};
}

WrittenUnit CellReader::unitOfBare(const Record& record, const Column& column) {
    const Dimension dimension = *dimensionOf(column.role);
    ColumnFacts& facts = m_facts[column.index];
    if (const Column* beside = unitColumnIn(record, column)) {
        const QString text = record.text(beside->index);
        if (const std::optional<WrittenUnit> unit = parseUnit(text, dimension))
            return *unit;
        refuseCell(record, *beside, unknownUnitCause(text, dimension) + ", or ignore its column");
    }
    if (facts.declared)
        return *facts.declared;

    const WrittenUnit assumed = assumedUnit(record, column);
    if (facts.cellsDiffer ||
        (facts.inCells && valueIn(m_units, 1, dimension, *facts.inCells) != valueIn(m_units, 1, dimension, assumed)))
        refuseCell(record, column,
                   inQuotes(record.text(column.index).toStdString()) +
                       " has no unit, while other cells of the column have one; give it one too");
    if (!std::exchange(facts.assumed, true))
        m_notes.add("Took " + column.label() + " to be in " + unitOf(column) + ", as it names no unit.");
    return assumed;
}

NumberReading CellReader::resolve(const Record& record, const Column& column, const WrittenNumber& number) {
    if (!number.ambiguous())
        return number.plain();
    if (m_chosenMark)
        return m_chosenMark == DecimalMark::Point ? *number.withPoint : *number.withComma;
    MarkEvidence marks = m_facts[column.index].marks;
    if (!marks.point && !marks.comma)
        marks = m_marks;
    marks.point |= m_pointLikely && !marks.comma;
    const std::string text = inQuotes(record.text(column.index).toStdString());
    if (marks.point == marks.comma)
        refuseCell(record, column,
                   text + " " + ambiguityOf(number) + ", and the other numbers do not tell; choose the decimal mark");
    const NumberReading reading = marks.point ? *number.withPoint : *number.withComma;
    if (reading.step == 1)
        m_notes.add("numbers with a thousands mark",
                    "Row " + std::to_string(record.row) + ": read " + text + " as " + exactNumber(reading.value) + ".");
    return reading;
}

NumberReading CellReader::likelyReading(const WrittenNumber& number) const {
    const bool comma = m_chosenMark ? m_chosenMark == DecimalMark::Comma : m_marks.comma;
    return comma ? number.withComma.value_or(number.plain()) : number.plain();
}

NumberReading CellReader::measure(const Record& record, const Column& column) {
    const std::optional<WrittenNumber> number = measureIn(record, column);
    if (!number)
        refuseCell(record, column, describeCell(record, column) + " is not a finite number");
    return measure(record, column, *number);
}

NumberReading CellReader::measure(const Record& record, const Column& column, const WrittenNumber& number) {
    const Dimension dimension = *dimensionOf(column.role);
    const NumberReading reading = resolve(record, column, number);
    // A cell's format may add a word such as "est." to the column's unit.
    const bool remark = record.traitsOf(column.index).number && !column.unit.isEmpty() && number.suffix.size() > 1 &&
                        !parseUnit(number.suffix, dimension) && !isUnitOfBulk(number.suffix);
    if (remark)
        m_notes.warn("unknown units in formats", "Row " + std::to_string(record.row) + ", " + column.label() +
                                                     ": took " + describeCell(record, column) +
                                                     " to be in the column's unit.");
    const bool bare = number.suffix.isEmpty() || remark;
    const std::optional<WrittenUnit> unit = bare ? unitOfBare(record, column) : parseUnit(number.suffix, dimension);
    if (!unit)
        refuseCell(record, column,
                   "in " + describeCell(record, column) + ", " + unknownUnitCause(number.suffix, dimension));
    if (number.fraction && !isImperial(*unit, dimension))
        refuseCell(record, column,
                   describeCell(record, column) +
                       " is a fraction, which is read only in inches, feet, pounds or ounces");
    if (const auto& declared = m_facts[column.index].declared; declared && declared != unit)
        m_notes.add("cells with a unit of their own", "Row " + std::to_string(record.row) + ", " + column.label() +
                                                          ": used the cell's own unit, not the column's.");
    return NumberReading{valueIn(m_units, reading.value, dimension, *unit),
                         convert(reading.step * unit->factor, dimension, unit->units, m_units)};
}

} // namespace poise
