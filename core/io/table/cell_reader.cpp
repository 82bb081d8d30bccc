#include "core/io/table/cell_reader.h"

#include "core/io/table/headings.h"
#include "core/io/text/folding.h"
#include "core/io/text/words.h"

namespace poise {
namespace {

/// Takes off the apostrophe that marks a number as text, and the sign of a diameter.
std::optional<WrittenNumber> numberIn(QStringView text, ColumnRole role) {
    if (text.startsWith('\'') ||
        (role == ColumnRole::Diameter && !text.isEmpty() && QStringView(u"Øø⌀∅Φφ").contains(text[0])))
        text = text.sliced(1);
    return parseNumber(text);
}

/// From a remark such as "All dimensions in mm, masses in g".
std::optional<WrittenUnit> unitInProse(const QStringList& prose, Dimension dimension) {
    static const Vocabulary cues("dimensions|dims|lengths|sizes|measurements|values|units|masses|weights|all|maße|"
                                 "abmessungen|einheiten|cotes|размеры");
    for (const QString& remark : prose) {
        const QStringList words = foldedWords(remark);
        if (!cues.hasAny(words))
            continue;
        for (qsizetype place = 1; place < words.size(); ++place) {
            // "in" is mostly the preposition, and "300 kg" states a value.
            const bool preposition = words[place] == "in" && words[place - 1] != "in" && words[place - 1] != "units";
            if (preposition || words[place - 1].back().isDigit() || words[place] == "t" || words[place] == "\"")
                continue;
            if (const auto unit = parseUnit(words[place], dimension); unit && unit->factor == 1)
                return unit;
        }
    }
    return std::nullopt;
}

} // namespace

void refuseCell(const Record& record, const Column& column, const std::string& cause) {
    throw InputError("row " + std::to_string(record.row) + ", " + column.label() + ": " + cause);
}

CellReader::CellReader(const std::vector<Column>& columns, const std::vector<const Record*>& parts,
                       const QStringList& prose, char separator, const TableOptions& options, Notes& notes)
    : m_columns(columns), m_notes(notes), m_facts(columns.size()), m_chosenMark(options.decimalMark) {
    for (const Column& column : columns) {
        if (column.role == ColumnRole::Unit)
            m_unitColumns.push_back(&column);
    }
    for (const Column& column : columns) {
        if (dimensionOf(column.role))
            survey(column, parts, separator);
    }
    chooseUnits(prose, options);
}

void CellReader::survey(const Column& column, const std::vector<const Record*>& parts, char separator) {
    const Dimension dimension = *dimensionOf(column.role);
    ColumnFacts& facts = m_facts[column.index];
    facts.declared = parseUnit(column.unit, dimension);
    for (const Record* record : parts) {
        const QString text = record->text(column.index);
        const std::optional<WrittenNumber> number = numberIn(text, column.role);
        if (!number)
            continue;
        facts.marks.point |= !number->withComma;
        facts.marks.comma |= !number->withPoint;
        // Where commas separate the cells, 1.250 has a decimal point unless another number shows otherwise.
        m_pointLikely |= separator == ',' && number->ambiguous() && text.contains('.');
        const auto unit = number->suffix.isEmpty() ? unitBeside(*record, column) : parseUnit(number->suffix, dimension);
        facts.cellsDiffer |= unit && facts.inCells && unit != facts.inCells;
        if (!facts.inCells)
            facts.inCells = unit;
    }
    m_marks.point |= facts.marks.point;
    m_marks.comma |= facts.marks.comma;
}

void CellReader::chooseUnits(const QStringList& prose, const TableOptions& options) {
    using enum ColumnRole;
    const auto firstUnit = [&](std::initializer_list<ColumnRole> roles) -> std::optional<WrittenUnit> {
        for (const Column& column : m_columns) {
            const ColumnFacts& facts = m_facts[column.index];
            if (std::find(roles.begin(), roles.end(), column.role) != roles.end() && (facts.declared || facts.inCells))
                return facts.declared ? facts.declared : facts.inCells;
        }
        return std::nullopt;
    };
    const std::optional<WrittenUnit> ofRadius = firstUnit({Radius, Diameter});
    const std::optional<WrittenUnit> ofMass = firstUnit({Mass, TotalMass});
    const WrittenUnit ofDensity = firstUnit({Density}).value_or(WrittenUnit{});

    if (options.into) {
        m_bareUnits = options.into->units;
    } else {
        m_bareUnits.length = ofRadius.value_or(firstUnit({Height, X, Y, Z}).value_or(WrittenUnit{})).units.length;
        m_bareUnits.mass = ofMass.value_or(hasRole(m_columns, Mass) ? WrittenUnit{} : ofDensity).units.mass;
    }
    if (const auto stated = unitInProse(prose, Dimension::Length))
        m_bareUnits.length = stated->units.length;
    if (const auto stated = unitInProse(prose, Dimension::Mass))
        m_bareUnits.mass = stated->units.mass;
    m_bareUnits = options.units.value_or(m_bareUnits);

    const Units own{ofRadius ? ofRadius->units.length : m_bareUnits.length,
                    ofMass ? ofMass->units.mass : m_bareUnits.mass};
    m_units = options.into ? options.into->units : own;
}

std::string CellReader::unitOf(const Column& column) const {
    const std::optional<Dimension> dimension = dimensionOf(column.role);
    if (!dimension || !column.unit.isEmpty())
        return column.unit.toStdString();
    return symbolOf(*dimension, m_bareUnits);
}

/// From the nearest column of units to the right that has a fitting one, or else from one to the left.
std::optional<WrittenUnit> CellReader::unitBeside(const Record& record, const Column& column) const {
    std::optional<WrittenUnit> found;
    for (const Column* beside : m_unitColumns) {
        if (!column.unit.isEmpty() && beside->index != column.index + 1)
            continue;
        if (const auto unit = parseUnit(record.text(beside->index), *dimensionOf(column.role))) {
            found = unit;
            if (beside->index > column.index)
                break;
        }
    }
    return found;
}

WrittenUnit CellReader::unitOfBare(const Record& record, const Column& column) {
    const Dimension dimension = *dimensionOf(column.role);
    ColumnFacts& facts = m_facts[column.index];
    const Column* next = column.index + 1 < m_columns.size() ? &m_columns[column.index + 1] : nullptr;
    if (!facts.declared && next && next->role == ColumnRole::Unit) {
        const QString text = record.text(next->index);
        if (!text.isEmpty() && !parseUnit(text, dimension) && !parseUnit(text, Dimension::Length))
            refuseCell(record, *next, unknownUnitCause(text, dimension));
    }
    if (const std::optional<WrittenUnit> beside = unitBeside(record, column))
        return *beside;
    if (facts.declared)
        return *facts.declared;

    const WrittenUnit assumed{m_bareUnits};
    if (facts.cellsDiffer || (facts.inCells && valueIn(m_bareUnits, 1, dimension, *facts.inCells) != 1))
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

std::optional<NumberReading> CellReader::measure(const Record& record, const Column& column) {
    const QString text = record.text(column.index);
    if (text.isEmpty())
        return std::nullopt;
    const Dimension dimension = *dimensionOf(column.role);
    const std::optional<WrittenNumber> number = numberIn(text, column.role);
    if (!number)
        refuseCell(record, column, inQuotes(text.toStdString()) + " is not a finite number");
    const NumberReading reading = resolve(record, column, *number);

    const bool bare = number->suffix.isEmpty();
    const std::optional<WrittenUnit> unit = bare ? unitOfBare(record, column) : parseUnit(number->suffix, dimension);
    if (!unit)
        refuseCell(record, column,
                   "in " + inQuotes(text.toStdString()) + ", " + unknownUnitCause(number->suffix, dimension));
    if (const auto& declared = m_facts[column.index].declared; declared && declared != unit)
        m_notes.add("cells with a unit of their own", "Row " + std::to_string(record.row) + ", " + column.label() +
                                                          ": used the cell's own unit, not the column's.");
    return NumberReading{valueIn(m_units, reading.value, dimension, *unit),
                         convert(reading.step * unit->factor, dimension, unit->units, m_units)};
}

} // namespace poise
