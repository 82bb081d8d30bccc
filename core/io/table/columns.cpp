#include "core/io/table/columns.h"

#include "core/io/table/headings.h"
#include "core/io/text/number_text.h"
#include "core/io/text/unit_text.h"
#include "core/io/text/words.h"

#include <set>

namespace poise {
namespace {

/// What the first rows of a column hold.
struct ColumnSample {
    std::size_t filled = 0;
    std::size_t numbers = 0;
    std::size_t units = 0;
    std::set<QString> distinct{};
};

ColumnSample sampleColumn(const Sheet& sheet, std::size_t column) {
    ColumnSample sample;
    for (std::size_t row = 0; row < std::min<std::size_t>(sheet.rows.size(), 50); ++row) {
        const QString text = sheet.rows[row].text(column);
        if (text.isEmpty() || sheet.rows[row].cells.size() < 3 || isComment(sheet.rows[row]))
            continue;
        const auto number = parseNumber(text);
        ++sample.filled;
        sample.numbers += number && number->suffix.isEmpty() ? 1 : 0;
        sample.units += parseUnit(text, Dimension::Length) || parseUnit(text, Dimension::Mass) ? 1 : 0;
        sample.distinct.insert(text);
    }
    return sample;
}

/// Roles that meet the same need have the same answer.
ColumnRole needOf(ColumnRole role) {
    using enum ColumnRole;
    if (role == Diameter)
        return Radius;
    return role == Density || role == TotalMass ? Mass : role;
}

/// Settles what the headings alone leave open. The user's choices are in `columns` already, and stay.
class RoleAssigner {
public:
    RoleAssigner(const Sheet& sheet, const TableOptions& options) : m_sheet(sheet) {
        for (std::size_t index = 0; index < sheet.columnCount; ++index) {
            Column column{index, sheet.header ? sheet.header->text(index) : QString()};
            const Heading heading = parseHeading(column.header);
            const auto found = options.columns.find(index);
            const ColumnChoice choice = found == options.columns.end() ? ColumnChoice{} : found->second;
            column.role = choice.role.value_or(choice.unit && dimensionOf(heading.role) ? heading.role : Ignored);
            column.unit = choice.unit ? QString::fromStdString(*choice.unit) : heading.unit;
            if (!choice.role && column.role == Ignored)
                m_open.emplace_back(index, heading);
            m_unitChosen.push_back(choice.unit.has_value());
            m_columns.push_back(column);
        }
    }

    std::vector<Column> assign() {
        takeMeasures();
        takeName();
        takeOthers();
        for (Column& column : m_columns)
            takeUnit(column);
        return m_columns;
    }

private:
    using enum ColumnRole;

    bool met(ColumnRole role) const {
        return std::any_of(m_columns.begin(), m_columns.end(),
                           [&](const Column& column) { return needOf(column.role) == needOf(role); });
    }

    void takeMeasures() {
        for (const auto& [index, heading] : m_open) {
            if (dimensionOf(heading.role) && !heading.doubtful && heading.role != TotalMass)
                m_columns[index].role = heading.role;
        }
        // A doubtful column is taken only for want of another, and is then refused for its unknown words.
        for (const bool doubtful : {false, true}) {
            for (const auto& [index, heading] : m_open) {
                if (dimensionOf(heading.role) && heading.doubtful == doubtful && !met(heading.role))
                    m_columns[index].role = heading.role;
            }
        }
    }

    /// The best of the known headers, else the first column of text. Running numbers come last.
    void takeName() {
        constexpr qsizetype unnamed = 1000;
        constexpr std::size_t mostTried = 64;
        if (met(Name) || !m_sheet.header)
            return;
        std::optional<std::pair<qsizetype, std::size_t>> best;
        std::size_t tried = 0;
        for (const auto& [index, heading] : m_open) {
            const bool named = heading.role == Name;
            if ((!named && heading.role != Ignored && heading.role != Unit) || (!named && ++tried > mostTried))
                continue;
            const ColumnSample sample = sampleColumn(m_sheet, index);
            const bool words = 2 * sample.numbers < sample.filled;
            if (!named && (!words || sample.units > 0 || sample.distinct.size() < sample.filled))
                continue;
            const bool sure = named && (words || heading.rank == 0);
            const std::pair rank(sure ? heading.rank : named ? unnamed - 1 : unnamed, index);
            best = best ? std::min(*best, rank) : rank;
        }
        if (best)
            m_columns[best->second].role = Name;
    }

    void takeOthers() {
        for (const auto& [index, heading] : m_open) {
            if (m_columns[index].role != Ignored || heading.role == Name || dimensionOf(heading.role))
                continue;
            if (!heading.doubtful)
                m_columns[index].role = heading.role;
            // "Units" over numbers counts them.
            if (heading.role == Unit && sampleColumn(m_sheet, index).numbers > 0)
                m_columns[index].role = Count;
        }
        // A count repeats itself, and a running number does not.
        for (const auto& [index, heading] : m_open) {
            if (heading.role != Count || !heading.doubtful || met(Count))
                continue;
            const ColumnSample sample = sampleColumn(m_sheet, index);
            if (sample.numbers == sample.filled && sample.distinct.size() < sample.filled)
                m_columns[index].role = Count;
        }
    }

    void takeUnit(Column& column) const {
        const std::optional<Dimension> dimension = dimensionOf(column.role);
        if (!dimension)
            column.unit.clear();
        if (!dimension || !m_sheet.unitRow || m_unitChosen[column.index])
            return;
        const QString below = bareUnit(m_sheet.unitRow->text(column.index));
        if (column.unit.isEmpty())
            column.unit = below;
        else if (!below.isEmpty() && parseUnit(below, *dimension) != parseUnit(column.unit, *dimension))
            column.unitConflict = below;
    }

    const Sheet& m_sheet;
    std::vector<Column> m_columns;
    std::vector<std::pair<std::size_t, Heading>> m_open;
    std::vector<bool> m_unitChosen;
};

void checkNeeds(const Sheet& sheet, const std::vector<Column>& columns) {
    using enum ColumnRole;
    std::vector<std::string> missing;
    for (const auto& [need, words] :
         {std::pair{Radius, "radius or diameter"}, {Height, "height"}, {Mass, "mass or density"}}) {
        if (std::none_of(columns.begin(), columns.end(),
                         [wanted = need](const Column& column) { return needOf(column.role) == wanted; }))
            missing.emplace_back(words);
    }
    if (hasRole(columns, X) != hasRole(columns, Y))
        missing.emplace_back(hasRole(columns, X) ? "y, to go with x" : "x, to go with y");
    if (missing.empty())
        return;
    if (!sheet.header)
        throw InputError("no header row was found: a list needs one that names its columns, such as name, radius, "
                         "height, mass");
    throw InputError("row " + std::to_string(sheet.header->row) + ": no column for " + joined(missing, ", nor for ") +
                     "; the header reads " + inQuotes(sheet.header->summary().toStdString()));
}

} // namespace

std::string Column::label() const {
    const std::string title = header.isEmpty() ? std::string(nameOf(role)) : inQuotes(header.toStdString());
    return "column " + std::to_string(index + 1) +
           (header.isEmpty() && role == ColumnRole::Ignored ? "" : " (" + title + ")");
}

bool hasRole(const std::vector<Column>& columns, ColumnRole role) {
    return std::any_of(columns.begin(), columns.end(), [&](const Column& column) { return column.role == role; });
}

std::vector<Column> assignColumns(const Sheet& sheet, const TableOptions& options) {
    return RoleAssigner(sheet, options).assign();
}

void checkColumns(const Sheet& sheet, const std::vector<Column>& columns, Notes& notes) {
    constexpr std::size_t mostOfARole = 8;
    checkNeeds(sheet, columns);
    std::map<ColumnRole, std::size_t> counts;
    for (const Column& column : columns) {
        const auto refuse = [&](const std::string& cause) {
            throw InputError((sheet.header ? "row " + std::to_string(sheet.header->row) + ", " : "") + column.label() +
                             ": " + cause);
        };
        if (column.role == ColumnRole::Ignored) {
            if (!column.header.isEmpty() || sampleColumn(sheet, column.index).filled > 0)
                notes.add("ignored columns", "Ignored " + column.label() + ".");
            continue;
        }
        const std::optional<Dimension> dimension = dimensionOf(column.role);
        // Measurements may come twice, since they can be checked against each other.
        if (++counts[column.role] > (dimension || column.role == ColumnRole::Unit ? mostOfARole : 1))
            refuse("another column gives the " + std::string(nameOf(column.role)) + " too; ignore one of them");
        if (dimension && !column.unit.isEmpty() && !parseUnit(column.unit, *dimension))
            refuse(unknownUnitCause(column.unit, *dimension));
        if (!column.unitConflict.isEmpty())
            refuse("the row of units says " + inQuotes(column.unitConflict.toStdString()) + " instead");
        const Heading heading = parseHeading(column.header);
        if (!column.header.isEmpty() && (heading.role != column.role || heading.doubtful))
            notes.add("Took " + column.label() + " as the " + std::string(nameOf(column.role)) + ".");
    }
}

} // namespace poise
