#include "core/io/table/part_reader.h"

#include "core/io/table/formula_guard.h"
#include "core/io/table/row_kinds.h"
#include "core/io/text/folding.h"
#include "core/io/text/words.h"

namespace poise {
namespace {

std::string cellInQuotes(const Record& record, const Column& column) {
    return inQuotes(record.text(column.index).toStdString());
}

bool isAmong(ColumnRole role, std::initializer_list<ColumnRole> roles) {
    return std::find(roles.begin(), roles.end(), role) != roles.end();
}

/// Equal but for the rounding of their last digits, which may explain up to 2%.
bool agreeAsRounded(const NumberReading& a, const NumberReading& b) {
    const double size = std::max(std::abs(a.value), std::abs(b.value));
    return std::abs(a.value - b.value) <= std::min(0.02 * size, (a.step + b.step) / 2) + 1e-12 * size;
}

} // namespace

PartReader::PartReader(const std::vector<Column>& columns, CellReader& cells, const std::vector<Deck>& decks,
                       Notes& notes)
    : m_cells(cells), m_decks(decks), m_notes(notes) {
    for (const Column& column : columns) {
        if (column.role != ColumnRole::Ignored)
            m_columns.push_back(&column);
    }
}

const Column* PartReader::find(std::initializer_list<ColumnRole> roles) const {
    const auto found = std::find_if(m_columns.begin(), m_columns.end(),
                                    [&](const Column* column) { return isAmong(column->role, roles); });
    return found == m_columns.end() ? nullptr : *found;
}

QString PartReader::textOf(const Record& record, ColumnRole role) const {
    const Column* column = find({role});
    return column ? record.text(column->index) : QString();
}

std::string PartReader::name(const Record& record) const {
    const Column* column = find({ColumnRole::Name});
    if (!column)
        return {};
    const QString text = record.verbatim(column->index);
    if (text.isEmpty())
        refuseCell(record, *column, "the name is empty, in " + inQuotes(record.summary().toStdString()));
    return withoutFormulaGuard((text.startsWith("=\"") ? record.text(column->index) : text).toStdString());
}

std::size_t PartReader::count(const Record& record) {
    QString text = textOf(record, ColumnRole::Count);
    if (text.isEmpty())
        return 1;
    const Column& column = *find({ColumnRole::Count});
    text.replace(u'×', 'x');
    const auto number = parseNumber(text.startsWith('x', Qt::CaseInsensitive) ? text.sliced(1) : text);
    const bool counts = number && (number->suffix.isEmpty() || countsPieces(number->suffix));
    const double value = counts ? m_cells.resolve(record, column, *number).value : -1;
    if (value < 0 || value != std::floor(value))
        refuseCell(record, column, "the quantity must be a whole number of parts, not " + cellInQuotes(record, column));
    if (value > maxCylinders)
        refuseCell(record, column, cellInQuotes(record, column) + " is more than the limit of 20,000 cylinders");
    return static_cast<std::size_t>(value);
}

/// What the columns of those roles give, with a diameter halved. They must agree.
std::optional<PartReader::Measured> PartReader::measure(const Record& record, std::initializer_list<ColumnRole> roles) {
    std::optional<Measured> best;
    for (const Column* column : m_columns) {
        if (!isAmong(column->role, roles) || isBlankMark(record.text(column->index)))
            continue;
        NumberReading reading = *m_cells.measure(record, *column);
        if (reading.value <= 0 && !isAmong(column->role, {ColumnRole::X, ColumnRole::Y, ColumnRole::Z}))
            refuseCell(record, *column,
                       "the " + std::string(nameOf(column->role)) + " must be above zero, not " +
                           cellInQuotes(record, *column));
        if (column->role == ColumnRole::Diameter)
            reading = {reading.value / 2, reading.step / 2};
        if (best && !agreeAsRounded(best->reading, reading))
            refuseCell(record, *column,
                       "the " + std::string(nameOf(column->role)) + " " + cellInQuotes(record, *column) +
                           " does not agree with the " + std::string(nameOf(best->column->role)) + " " +
                           cellInQuotes(record, *best->column) + " in " + best->column->label() +
                           "; mend one, or ignore its column");
        // A radius may be a rounded half of the diameter.
        if (!best || (column->role != best->column->role && reading.step < best->reading.step / 4))
            best = {reading, column};
    }
    return best;
}

PartReader::Measured PartReader::require(const Record& record, std::initializer_list<ColumnRole> roles) {
    const std::optional<Measured> measured = measure(record, roles);
    if (!measured) {
        const Column& column = *find(roles);
        const bool empty = record.text(column.index).isEmpty();
        refuseCell(record, column,
                   "the " + std::string(nameOf(column.role)) + " is missing: the cell " +
                       (empty ? "is empty" : "holds " + cellInQuotes(record, column)) + ", in " +
                       inQuotes(record.summary().toStdString()));
    }
    return *measured;
}

Weight PartReader::weight(const Record& record, const Cylinder& shape, std::size_t count) {
    using enum ColumnRole;
    std::optional<Measured> mass = measure(record, {Mass});
    if (!mass && (mass = measure(record, {TotalMass})))
        mass->reading.value /= static_cast<double>(count);
    if (!mass)
        return {require(record, {Mass, TotalMass, Density}).reading.value, Weight::Kind::Density};
    if (const std::optional<Measured> density = measure(record, {Density})) {
        const double implied = density->reading.value * shape.volume();
        // The step is widened for sizes that were rounded after the mass was worked out.
        if (!agreeAsRounded(mass->reading, {implied, density->reading.step * shape.volume() + 0.01 * implied}))
            refuseCell(record, *density->column,
                       "the density " + cellInQuotes(record, *density->column) + " makes the mass " +
                           formatQuantity(implied, Dimension::Mass, m_cells.units()) + ", but " +
                           mass->column->label() + " says " + cellInQuotes(record, *mass->column) +
                           "; mend one, or ignore its column");
    }
    return {mass->reading.value};
}

std::optional<Vec3> PartReader::position(const Record& record) {
    using enum ColumnRole;
    if (!find({X}) ||
        (isBlankMark(textOf(record, X)) && isBlankMark(textOf(record, Y)) && isBlankMark(textOf(record, Z))))
        return std::nullopt;
    const double x = require(record, {X}).reading.value;
    const double y = require(record, {Y}).reading.value;
    return Vec3(x, y, find({Z}) ? require(record, {Z}).reading.value : 0);
}

bool PartReader::locked(const Record& record) const {
    static const Vocabulary yes("true|yes|y|1|x|locked|fixed|wahr|ja|vrai|oui|verdadero|sí|vero|истина|да");
    static const Vocabulary no("false|no|n|0|unlocked|free|falsch|nein|faux|non|falso|ложь|нет");
    const QString text = textOf(record, ColumnRole::Locked);
    if (isBlankMark(text) || text == "false" || no.matches(text))
        return false;
    if (!yes.matches(text) && text != u"✓" && text != u"✔")
        refuseCell(record, *find({ColumnRole::Locked}), "expected true or false, not " + inQuotes(text.toStdString()));
    return true;
}

std::optional<Mount> PartReader::mount(const Record& record) {
    static const Vocabulary top("top|above|upper|up|oben");
    static const Vocabulary bottom("bottom|below|lower|under|down|unten");
    static const Vocabulary any("any|either|both|auto");
    const Column* deckColumn = find({ColumnRole::Deck});
    const QString deck = deckColumn ? record.verbatim(deckColumn->index) : QString();
    const QString side = textOf(record, ColumnRole::Side);
    if (isBlankMark(deck) && isBlankMark(side))
        return std::nullopt;
    if (m_decks.empty()) {
        if (!std::exchange(m_mountsDropped, true))
            m_notes.add("Ignored the decks and sides, as the project has no decks: the parts float.");
        return std::nullopt;
    }
    Mount mount;
    const std::string wanted = withoutFormulaGuard(deck.toStdString());
    auto found = std::find_if(m_decks.begin(), m_decks.end(), [&](const Deck& known) { return known.name == wanted; });
    if (found == m_decks.end())
        found = std::find_if(m_decks.begin(), m_decks.end(), [&](const Deck& known) {
            return deck.trimmed().compare(QString::fromStdString(known.name), Qt::CaseInsensitive) == 0;
        });
    if (found != m_decks.end())
        mount.deck = found->name;
    else if (!isBlankMark(deck) && !any.matches(deck))
        refuseCell(record, *deckColumn, "the project has no deck named " + inQuotes(wanted));
    if (top.matches(side) || bottom.matches(side))
        mount.side = top.matches(side) ? Side::Top : Side::Bottom;
    else if (!isBlankMark(side) && !any.matches(side))
        refuseCell(record, *find({ColumnRole::Side}),
                   "expected top, bottom or any, not " + inQuotes(side.toStdString()));
    return mount;
}

Cylinder PartReader::cylinder(const Record& record, std::size_t count) {
    using enum ColumnRole;
    Cylinder cylinder{name(record), require(record, {Radius, Diameter}).reading.value,
                      require(record, {Height}).reading.value};
    cylinder.weight = weight(record, cylinder, count);
    cylinder.position = position(record);
    cylinder.locked = locked(record);
    cylinder.mount = mount(record);
    if (cylinder.position && count > 1)
        refuseCell(record, *find({Count}), counted(count, "part") + " cannot share one position; give each a row");
    return cylinder;
}

std::optional<NumberReading> PartReader::statedMass(const Record& record) {
    const Column* column = find({ColumnRole::Mass, ColumnRole::TotalMass});
    try {
        return column ? m_cells.measure(record, *column) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

bool PartReader::isStatistic(const Record& record) const {
    return textOf(record, ColumnRole::Locked).isEmpty() && isStatisticLabel(textOf(record, ColumnRole::Name));
}

bool PartReader::mayBeTotal(const Record& record) const {
    using enum ColumnRole;
    if (!find({Name}) || !textOf(record, Locked).isEmpty())
        return false;
    const QString name = textOf(record, Name);
    return name.isEmpty() || mentionsTotal(name);
}

} // namespace poise
