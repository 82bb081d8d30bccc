#include "core/io/table/sheet_choice.h"

#include "core/io/table/headings.h"
#include "core/io/table/hints.h"
#include "core/io/text/words.h"

namespace poise {
namespace {

std::size_t sheetNamed(const std::vector<Worksheet>& sheets, const std::string& wanted) {
    const QString name = QString::fromStdString(wanted);
    for (const Qt::CaseSensitivity sensitivity : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        for (std::size_t index = 0; index < sheets.size(); ++index) {
            if (name.compare(QString::fromStdString(sheets[index].name), sensitivity) == 0)
                return index;
        }
    }
    if (const std::size_t number = name.toUInt(); number >= 1 && number <= sheets.size())
        return number - 1;
    std::vector<std::string> names;
    names.reserve(sheets.size());
    for (const Worksheet& sheet : sheets)
        names.push_back(inQuotes(sheet.name));
    throw InputError("the workbook has no sheet " + inQuotes(wanted) + ", only " + firstOf(names, 30));
}

/// What a sheet would give.
struct Yield {
    bool list = false; ///< It shows, and has masses under a header or a unit that says so.
    bool sized = false;
    std::size_t items = 0;
    double mass = 0; ///< In kg.
    bool filled = false;

    /// Of lists with sizes the first wins, and of others the longest.
    auto rank() const { return std::tuple(list, sized, sized ? 0 : items, filled); }
};

Yield yieldOf(const Worksheet& sheet, const TableImport& read) {
    Yield yield{.mass = convert(read.massRead, Dimension::Mass, read.units, {}), .filled = !sheet.rows.empty()};
    yield.items = static_cast<std::size_t>(std::ranges::count_if(
        read.rows, [](const TableRow& row) { return isTaken(row.fate) || row.fate == RowFate::Bad; }));
    for (const TableColumn& column : read.columns) {
        const bool weighs = isMassRole(parseHeading(QString::fromStdString(column.header)).role) ||
                            (isMassRole(column.role) && hintsIn(QString::fromStdString(column.header)).plain);
        yield.list |= !sheet.hidden && !read.sampleRows.empty() && (weighs || column.role == ColumnRole::Density);
        yield.sized |= isSizeRole(column.role);
    }
    return yield;
}

} // namespace

std::size_t chooseSheet(const Workbook& workbook, const std::optional<std::string>& wanted,
                        const std::function<TableImport(const Worksheet&)>& trial, Notes& notes) {
    const std::vector<Worksheet>& sheets = workbook.sheets;
    for (const Worksheet& sheet : sheets) {
        if (sheet.missing)
            notes.warn("The workbook names a sheet " + inQuotes(sheet.name) + ", but holds nothing of it.");
    }
    if (wanted || sheets.size() == 1)
        return wanted ? sheetNamed(sheets, *wanted) : 0;
    std::vector<Yield> yields;
    double all = 0;
    for (const Worksheet& sheet : sheets) {
        const Yield& yield = yields.emplace_back(yieldOf(sheet, trial(sheet)));
        all += yield.list ? yield.mass : 0;
    }
    const auto same = [](double a, double b) { return a > 0 && std::abs(a - b) <= 0.005 * a; };
    auto best = std::ranges::max_element(yields, {}, &Yield::rank);
    // Where each subsystem has a sheet, only their summary has the whole mass.
    const auto summary = std::ranges::find_if(
        yields, [&](const Yield& yield) { return yield.list && same(yield.mass, all - yield.mass); });
    if (summary != yields.end() && !best->sized && !same(summary->mass, best->mass))
        best = summary;
    const auto chosen = static_cast<std::size_t>(best - yields.begin());
    std::vector<std::string> rivals;
    for (std::size_t index = 0; index < sheets.size(); ++index) {
        const Yield& other = yields[index];
        if (index != chosen && other.list && !(same(other.mass, best->mass) && other.items < best->items))
            rivals.push_back(inQuotes(sheets[index].name));
    }
    const std::string sentence = "Read only the sheet " + inQuotes(sheets[chosen].name);
    if (!rivals.empty())
        notes.warn(sentence + ". There may be parts on " + firstOf(rivals, 12) +
                   " too; to read those, choose the sheet.");
    else
        notes.add(sentence + ", of " + std::to_string(sheets.size()) + ".");
    return chosen;
}

void checkSheet(const Worksheet& sheet, Notes& notes) {
    if (sheet.tooLarge)
        throw InputError("the sheet passes a limit: 100,000 rows that are not blank, 16,384 columns, 5,000,000 cells, "
                         "50 MB of text or 1 MB in a cell");
    std::vector<std::string> rows;
    rows.reserve(sheet.hiddenRows.size());
    for (const std::size_t row : sheet.hiddenRows)
        rows.push_back(std::to_string(row));
    if (!rows.empty())
        notes.warn("Read the hidden rows like any other: " + firstOf(rows, 30) + ".");
}

} // namespace poise
