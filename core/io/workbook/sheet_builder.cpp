#include "core/io/workbook/sheet_builder.h"

#include "core/io/files.h"
#include "core/io/text/words.h"
#include "core/io/workbook/package.h"

#include <QRegularExpression>

#include <cmath>

namespace poise {
namespace {

constexpr std::size_t maxSheetCells = 5'000'000;
constexpr std::size_t maxWorkbookCells = 2 * maxSheetCells;
constexpr std::size_t maxSheets = 1000;
constexpr std::string_view cellBlanks = " \t\r\n";

bool isBlankCell(std::string_view text) {
    return text.find_first_not_of(cellBlanks) == std::string_view::npos;
}

/// A break only makes a text fit its cell. Between digits it stays, as a blank would join them into one number.
std::string onOneLine(std::string text) {
    static const QRegularExpression breaks(R"((?<=[^\s\d])\h*\R\s*+|(?<=\d)\h*\R\s*+(?!\d))");
    if (text.find('\n') == std::string::npos && text.find('\r') == std::string::npos)
        return text;
    return QString::fromStdString(text).replace(breaks, " ").toStdString();
}

} // namespace

void StyledText::append(std::string_view piece, std::optional<bool> struck) {
    if (struck != (m_marks.empty() ? std::nullopt : m_marks.back().second))
        m_marks.emplace_back(m_text.size(), struck);
    m_text += piece;
}

std::string StyledText::standing(bool fontIsStruck) const {
    std::string kept;
    std::size_t start = 0;
    bool struck = fontIsStruck;
    for (const auto& [place, next] : m_marks) {
        if (!struck)
            kept.append(m_text, start, place - start);
        start = place;
        struck = next.value_or(fontIsStruck);
    }
    return struck ? kept : kept + m_text.substr(start);
}

std::optional<double> storedNumber(std::string_view digits) {
    bool valid = false;
    const double value = QByteArrayView(digits.data(), std::ssize(digits)).toDouble(&valid);
    return valid && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

WorkbookCell SheetBuilder::textCell(std::string text) {
    // Repeats, and units from formats, can make more text than the file has.
    m_kept += text.size() + sizeof(std::string);
    if (m_kept > 3 * maxUnpackedBytes)
        throw InputError("the workbook holds too much text; copy the list into a workbook of its own");
    return text.empty() ? WorkbookCell{} : WorkbookCell{m_workbook.texts.emplace_back(onOneLine(std::move(text)))};
}

WorkbookCell SheetBuilder::textCell(const StyledText& text, bool fontIsStruck) {
    const std::string& whole = text.whole();
    std::string standing = text.standing(fontIsStruck);
    if (standing.size() == whole.size())
        return textCell(std::move(standing));
    if (isBlankCell(standing))
        return {textCell(whole).text, {.struck = true}};
    // The blanks behind a word that is struck out are no indent.
    standing.replace(0, standing.find_first_not_of(cellBlanks), whole, 0, whole.find_first_not_of(cellBlanks));
    return {textCell(std::move(standing)).text, {.amended = true}};
}

WorkbookCell SheetBuilder::numberCell(double stored, const NumberLook& look) {
    if (look.date)
        return {"(a date)"};
    const double value = look.scaled(stored);
    if (look.unit.empty())
        return {textCell(exactNumber(value)).text, {.value = value, .number = true}};
    // The unit is kept behind the number in any case, but other words are no part of the text.
    const std::string_view both = textCell(exactNumber(value) + " " + look.unit).text;
    const std::size_t split = both.size() - look.unit.size();
    return {look.knownUnit ? both : both.substr(0, split - 1),
            {.value = value, .unit = both.substr(split), .number = true}};
}

WorkbookCell SheetBuilder::unsavedCell(std::string_view formula) {
    return {textCell("=" + std::string(formula)).text, {.unsaved = true}};
}

void SheetBuilder::beginSheet(std::string_view name, bool hidden) {
    if (m_workbook.sheets.size() == maxSheets)
        throw InputError("the workbook has more than the limit of 1,000 sheets");
    m_workbook.sheets.push_back(
        {QString::fromUtf8(name.data(), static_cast<qsizetype>(name.size())).toStdString(), hidden});
    m_merges.clear();
    m_hiddenColumns.assign(maxColumns, false);
    m_cellsBefore += std::exchange(m_cells, 0);
    m_bytes = 0;
}

bool SheetBuilder::place(Record& record, std::size_t column, const WorkbookCell& cell) {
    Worksheet& sheet = m_workbook.sheets.back();
    const std::size_t width = std::max(record.cells.size(), column + 1);
    m_cells += std::max<std::size_t>(width - record.cells.size(), 1);
    m_bytes += cell.text.size();
    sheet.tooLarge = sheet.tooLarge || m_cells > maxSheetCells || m_cellsBefore + m_cells > maxWorkbookCells ||
                     m_bytes > maxFileBytes || cell.text.size() > maxCellBytes || width > maxColumns ||
                     sheet.rows.size() > maxListRows;
    if (sheet.tooLarge)
        return false;
    record.width = width;
    record.cells.resize(width);
    record.traits.resize(width);
    record.cells[column] = cell.text;
    record.traits[column] = cell.traits;
    return true;
}

bool SheetBuilder::put(std::size_t row, std::size_t column, const WorkbookCell& cell) {
    Worksheet& sheet = m_workbook.sheets.back();
    if (sheet.tooLarge || isBlankCell(cell.text))
        return !sheet.tooLarge;
    if (!sheet.rows.empty() && row < sheet.rows.back().row)
        refuseBrokenWorkbook("the rows of sheet " + inQuotes(sheet.name) + " are out of order");
    if (sheet.rows.empty() || row > sheet.rows.back().row) {
        const std::size_t likelyWidth = sheet.rows.empty() ? 0 : sheet.rows.back().width;
        Record& record = sheet.rows.emplace_back(Record{.row = row});
        record.cells.reserve(likelyWidth);
        record.traits.reserve(likelyWidth);
    }
    const bool placed = place(sheet.rows.back(), column, cell);
    if (sheet.rows.back().cells.empty())
        sheet.rows.pop_back();
    return placed;
}

void SheetBuilder::hideRow(std::size_t row) {
    Worksheet& sheet = m_workbook.sheets.back();
    if (!sheet.rows.empty() && sheet.rows.back().row == row)
        sheet.hiddenRows.push_back(row);
}

void SheetBuilder::hideColumns(std::size_t first, std::size_t count) {
    if (first < maxColumns)
        std::fill_n(m_hiddenColumns.begin() + static_cast<std::ptrdiff_t>(first), std::min(count, maxColumns - first),
                    true);
}

void SheetBuilder::mergeDown(std::size_t firstRow, std::size_t lastRow, std::size_t column) {
    if (lastRow > firstRow)
        m_merges.push_back({firstRow, lastRow, column});
}

void SheetBuilder::copyMergedCells() {
    std::vector<Record>& rows = m_workbook.sheets.back().rows;
    for (const auto& [firstRow, lastRow, column] : m_merges) {
        const auto top = std::ranges::lower_bound(rows, firstRow, {}, &Record::row);
        if (top == rows.end() || top->row != firstRow || column >= top->cells.size() || top->cells[column].empty())
            continue;
        WorkbookCell copy{top->cells[column], top->traits[column]};
        copy.traits.merged = copy.traits.copied = true;
        for (auto below = top + 1; below != rows.end() && below->row <= lastRow && place(*below, column, copy); ++below)
            top->traits[column].merged = true;
    }
}

void SheetBuilder::endSheet(bool resultsAreStale) {
    copyMergedCells();
    Worksheet& sheet = m_workbook.sheets.back();
    for (Record& record : sheet.rows) {
        for (std::size_t column = 0; column < record.traits.size(); ++column) {
            CellTraits& traits = record.traits[column];
            traits.stale = traits.stale && resultsAreStale;
            sheet.stale = sheet.stale || traits.stale;
            if (m_hiddenColumns[column] && !record.cells[column].empty()) {
                m_hiddenColumns[column] = false;
                sheet.hiddenColumns.push_back(column);
            }
        }
    }
    std::ranges::sort(sheet.hiddenColumns);
}

} // namespace poise
