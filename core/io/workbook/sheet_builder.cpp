#include "core/io/workbook/sheet_builder.h"

#include "core/io/files.h"
#include "core/io/text/unit_text.h"
#include "core/io/text/words.h"
#include "core/io/workbook/package.h"

namespace poise {
namespace {

constexpr std::size_t maxSheetCells = 5'000'000;
constexpr std::size_t maxWorkbookCells = 2 * maxSheetCells;
constexpr std::size_t maxSheets = 1000;

} // namespace

std::string unitAmong(const QString& text) {
    const QString unit = text.trimmed();
    return isUnitOfBulk(unit) ? unit.toStdString() : std::string();
}

WorkbookCell SheetBuilder::textCell(std::string text) {
    return text.empty() ? WorkbookCell{} : WorkbookCell{m_workbook.texts.emplace_back(std::move(text))};
}

WorkbookCell SheetBuilder::numberCell(std::string_view digits, const std::string& unit) {
    bool valid = false;
    const double value = QByteArray::fromRawData(digits.data(), static_cast<qsizetype>(digits.size())).toDouble(&valid);
    if (!valid)
        return textCell(std::string(digits));
    const std::string number = unit == "%" ? formatNumber(100 * value, 15) : exactNumber(value);
    const std::string_view text = textCell(unit.empty() ? number : number + " " + unit).text;
    return {text,
            {.value = QByteArray::fromStdString(number).toDouble(),
             .unit = text.substr(text.size() - unit.size()),
             .number = true}};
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
    if (sheet.tooLarge || cell.text.find_first_not_of(" \t\r\n") == std::string_view::npos)
        return !sheet.tooLarge;
    if (!sheet.rows.empty() && row < sheet.rows.back().row)
        refuseBrokenWorkbook("the rows of sheet " + inQuotes(sheet.name) + " are out of order");
    if (sheet.rows.empty() || row > sheet.rows.back().row)
        sheet.rows.push_back({.row = row});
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

void SheetBuilder::mergeDown(std::size_t firstRow, std::size_t lastRow, std::size_t column) {
    if (lastRow > firstRow)
        m_merges.push_back({firstRow, lastRow, column});
}

void SheetBuilder::endSheet() {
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

} // namespace poise
