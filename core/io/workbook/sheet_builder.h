#pragma once

#include "core/io/workbook/number_format.h"
#include "core/io/workbook/workbook.h"

namespace poise {

struct WorkbookCell {
    std::string_view text{};
    CellTraits traits{};
};

/// A cell's text, whose pieces may each be struck out.
class StyledText {
public:
    /// A piece that does not say whether it is struck out follows the cell's font.
    void append(std::string_view piece, std::optional<bool> struck = {});
    bool followsTheFont() const { return m_marks.empty(); }
    const std::string& whole() const { return m_text; }
    /// Without what is struck out.
    std::string standing(bool fontIsStruck) const;

private:
    std::string m_text;
    std::vector<std::pair<std::size_t, std::optional<bool>>> m_marks; ///< Where it changes.
};

/// Nothing unless all of the text is a finite number, as XML writes them.
std::optional<double> storedNumber(std::string_view digits);

/// Collects the cells of a workbook's sheets, within the limits. Rows count from 1 and columns from 0.
class SheetBuilder {
public:
    explicit SheetBuilder(Workbook& workbook) : m_workbook(workbook) {}

    /// These keep the text for as long as the workbook lives.
    WorkbookCell textCell(std::string text);
    WorkbookCell textCell(const StyledText& text, bool fontIsStruck);
    WorkbookCell numberCell(double stored, const NumberLook& look);
    WorkbookCell unsavedCell(std::string_view formula);

    void beginSheet(std::string_view name, bool hidden);
    /// False once the sheet is too large. Mark every formula's result as stale; `endSheet` settles whether it is.
    bool put(std::size_t row, std::size_t column, const WorkbookCell& cell);
    void markSheetAsMissing() { m_workbook.sheets.back().missing = true; }
    void hideRow(std::size_t row);
    void hideColumns(std::size_t first, std::size_t count);
    void mergeDown(std::size_t firstRow, std::size_t lastRow, std::size_t column);
    void endSheet(bool resultsAreStale);

private:
    struct Merge {
        std::size_t firstRow;
        std::size_t lastRow;
        std::size_t column;
    };

    bool place(Record& record, std::size_t column, const WorkbookCell& cell);
    void copyMergedCells();

    Workbook& m_workbook;
    std::vector<Merge> m_merges;
    std::vector<bool> m_hiddenColumns;
    std::size_t m_cells = 0; ///< Of this sheet, with the gaps between them.
    std::size_t m_cellsBefore = 0;
    std::size_t m_bytes = 0;
    std::size_t m_kept = 0; ///< Bytes of all texts.
};

} // namespace poise
