#include "core/io/table/row_kinds.h"

#include "core/io/table/headings.h"
#include "core/io/table/remarks.h"
#include "core/io/text/folding.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"

#include <QRegularExpression>

namespace poise {
namespace {

const Vocabulary& totalWords() {
    static const Vocabulary words(
        "total|totals|subtotal|sub total|grand total|total mass|total weight|sum|σ|summe|"
        "zwischensumme|gesamt|gesamtsumme|gesamtmasse|gesamtgewicht|insgesamt|somme|"
        "sous-total|totale|totaal|suma|soma|razem|итого|всего|сумма|合計|小計|合计|总计|小计");
    return words;
}

class RowSorter {
public:
    RowSorter(const Sheet& sheet, const std::vector<Column>& columns) : m_sheet(sheet) {
        for (const Column& column : columns) {
            using enum ColumnRole;
            if (column.role == Radius || column.role == Diameter || column.role == Height)
                m_sizes.push_back(column.index);
            else if (dimensionOf(column.role) || column.role == Count)
                m_otherNumbers.push_back(column.index);
            else if (column.role == Name)
                m_name = column.index;
        }
    }

    bool repeatsHeader(const Record& record) const {
        const auto same = [&](const std::optional<Record>& other) {
            return other &&
                   std::all_of(m_sizes.begin(), m_sizes.end(),
                               [&](std::size_t column) {
                                   return !record.text(column).isEmpty() && record.text(column) == other->text(column);
                               }) &&
                   std::all_of(m_otherNumbers.begin(), m_otherNumbers.end(),
                               [&](std::size_t column) { return record.text(column) == other->text(column); });
        };
        return same(m_sheet.header) || same(m_sheet.unitRow);
    }

    /// A heading or a footnote. A row with other separators than the rest is not one, but a part in one cell.
    bool isProse(const Record& record) const {
        const auto empty = [&](std::size_t column) { return record.text(column).isEmpty(); };
        const bool alone = record.cells.size() == 1 && !parseNumber(record.text(0));
        return (alone || (std::all_of(m_sizes.begin(), m_sizes.end(), empty) &&
                          std::all_of(m_otherNumbers.begin(), m_otherNumbers.end(), empty))) &&
               !holdsNumbers(record);
    }

    /// Whether a row of prose may as well be a part whose numbers were left out. In a list that is divided by
    /// headings, a name with nothing beside it is one of those.
    bool mayBePart(const Record& record, bool listHasHeadings) const {
        const QString name = m_name ? record.text(*m_name) : QString();
        return !name.isEmpty() && !readsLikeARemark(name) && !mentionsTotal(name) &&
               !(listHasHeadings && record.summary() == name);
    }

    bool hasSizes(const Record& record) const {
        const auto number = [&](std::size_t column) { return parseNumber(record.text(column)).has_value(); };
        return std::all_of(m_sizes.begin(), m_sizes.end(), number) &&
               std::any_of(m_otherNumbers.begin(), m_otherNumbers.end(), number);
    }

    /// It has no size, and calls itself a total.
    bool isTotal(const Record& record) const {
        const auto sized = [&](std::size_t column) {
            const QString text = record.text(column);
            return !isBlankMark(text) && !isTotalLabel(text);
        };
        return std::none_of(m_sizes.begin(), m_sizes.end(), sized) && mentionsTotal(record.summary());
    }

private:
    static bool holdsNumbers(const Record& record) {
        static const QRegularExpression numbersInARow(R"(([;\t|]\s*\d[\d.,]*\s*){3}|(,\d[\d.]*){3})");
        return record.summary().replace(", ", ",").contains(numbersInARow);
    }

    const Sheet& m_sheet;
    std::optional<std::size_t> m_name;
    std::vector<std::size_t> m_sizes;
    std::vector<std::size_t> m_otherNumbers;
};

/// An unquoted separator in a name or a number pushes the later cells one column on.
void checkWidths(const Sheet& sheet, const std::vector<Column>& columns, const std::vector<const Record*>& parts) {
    if (!sheet.header)
        return;
    const std::size_t width = sheet.header->width;
    // If the last column is always filled, a push shows as a cell beyond it; otherwise only in the row's width.
    const ColumnRole last = width <= columns.size() ? columns[width - 1].role : ColumnRole::Ignored;
    const bool pushShows = sheet.separator != ',' || last == ColumnRole::Name || dimensionOf(last);
    const bool even =
        std::all_of(parts.begin(), parts.end(), [&](const Record* record) { return record->width == parts[0]->width; });
    const bool spaced = sheet.separator == ' ' || sheet.separator == wideSpace;
    for (const Record* record : parts) {
        const std::size_t filled = record->cells.size();
        if (filled > width || (record->width > width && !pushShows && !even) ||
            (spaced && filled != sheet.header->cells.size()))
            throw InputError("row " + std::to_string(record->row) + " has " +
                             counted(filled > width || spaced ? filled : record->width, "cell") + " and the header " +
                             std::to_string(width) + ": " + inQuotes(record->summary().toStdString()) +
                             "; put a cell that holds the separator in quotation marks");
    }
}

} // namespace

bool isTotalLabel(const QString& name) {
    return name.size() < 20 && totalWords().matches(name);
}

bool mentionsTotal(const QString& text) {
    return totalWords().hasAny(foldedWords(text.left(200)));
}

bool isStatisticLabel(const QString& name) {
    static const Vocabulary words("average|avg|mean|median|min|max|minimum|maximum|mittelwert|moyenne|среднее");
    return name.size() < 20 && words.matches(name);
}

bool isBlankMark(const QString& text) {
    return text.isEmpty() || text == "-" || text == u"–" || text == u"—" ||
           text.compare("n/a", Qt::CaseInsensitive) == 0;
}

void noteSkipped(const Record& record, const std::string& what, Notes& notes) {
    notes.add("skipped rows (" + what + ")", "Skipped row " + std::to_string(record.row) + ", " + what + ": " +
                                                 inQuotes(record.summary().toStdString()) + ".");
}

SortedRows sortRows(const Sheet& sheet, const std::vector<Column>& columns, Notes& notes) {
    constexpr qsizetype mostProse = 100;
    SortedRows sorted;
    const auto setAside = [&](const Record& record, const char* what) {
        noteSkipped(record, what, notes);
        if (sorted.prose.size() < mostProse)
            sorted.prose += record.summary();
    };
    const RowSorter sorter(sheet, columns);
    for (const Record& record : sheet.above) {
        if (!isComment(record) && sorter.hasSizes(record))
            throw InputError("row " + std::to_string(record.row) + ": " + inQuotes(record.summary().toStdString()) +
                             " looks like a part, but stands above the header; move the header up");
        setAside(record, "above the header");
    }
    bool hasHeadings = false;
    for (const Record& record : sheet.rows) {
        if (isComment(record)) {
            setAside(record, "a comment");
            continue;
        }
        const bool sized = sorter.hasSizes(record); // Most rows are, and need no closer look.
        if (!sized && sorter.repeatsHeader(record)) {
            noteSkipped(record, "a repeat of the header", notes);
        } else if (!sized && sorter.isProse(record)) {
            const bool underAPart = !sorted.parts.empty() && sorted.parts.back()->row + 1 == record.row &&
                                    !mentionsTotal(sorted.parts.back()->summary());
            if (underAPart && sorter.mayBePart(record, hasHeadings))
                throw InputError("row " + std::to_string(record.row) + ": " + inQuotes(record.summary().toStdString()) +
                                 " has no size or mass; fill them in or, if it is no part, put a blank row above it");
            hasHeadings = hasHeadings || (sorted.parts.empty() && sorter.mayBePart(record, false));
            if (!record.summary().isEmpty())
                setAside(record, "which has no size or mass");
        } else if (!sized && sorter.isTotal(record)) {
            noteSkipped(record, "a total", notes);
            sorted.totals.push_back(&record);
        } else {
            sorted.parts.push_back(&record);
        }
    }
    checkWidths(sheet, columns, sorted.parts);
    return sorted;
}

} // namespace poise
