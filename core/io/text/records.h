#pragma once

#include <QString>

#include <cstdint>
#include <string_view>
#include <vector>

namespace poise {

inline constexpr std::size_t maxColumns = 16384; // As in Excel.
inline constexpr std::size_t maxCellBytes = 1000000;
/// Leaves room for a heading and a subtotal to each part.
inline constexpr std::size_t maxListRows = 100000;

/// What a workbook knows of a cell besides its text.
struct CellTraits {
    /// Of a number: exact, and on the scale that its format shows, so 0.05 shown as "5%" is 5, and 2500 shown as
    /// "2.5 kg" is 2.5. The cell's text, such as "2.5 kg", is then for names and messages only.
    double value = 0;
    /// What the format shows beside the number, such as "kg·m²", "%" or "rad". It may be a word that is no unit.
    std::string_view unit{};
    std::uint8_t indent = 0; ///< In steps of the spreadsheet's indent button.
    bool number = false;     ///< It is stored as one, and is no date.
    bool struck = false;     ///< All of its text is struck out.
    bool amended = false;    ///< Only some is, and that is left out of the text.
    bool error = false;      ///< A formula failed. The text is the error, in any language.
    bool unsaved = false;    ///< A formula without a stored result. The text is the formula.
    bool stale = false;      ///< A formula whose stored result the file marks as to be calculated again.
    bool merged = false;     ///< With cells above or below it.
    bool copied = false;     ///< From the top of those.
};

/// A row that is not blank. It points into the text that it was split from, or into a workbook.
struct Record {
    std::size_t row = 0;                   ///< As a spreadsheet numbers it.
    std::size_t width = 0;                 ///< The number of cells, with the empty ones at the end.
    std::vector<std::string_view> cells{}; ///< Without those, and with their quotation marks.
    const char* start = nullptr;           ///< Of its line in a text.
    std::vector<CellTraits> traits{};      ///< Of each cell, in a workbook.

    CellTraits traitsOf(std::size_t column) const { return column < traits.size() ? traits[column] : CellTraits{}; }
    /// How many blanks stand before the cell's text. A step of a workbook's indent counts as two.
    std::size_t indent(std::size_t column) const;
    bool quoted(std::size_t column) const;
    /// Exactly what stands between the quotation marks, or else the trimmed cell.
    QString verbatim(std::size_t column) const;
    /// Trimmed in any case.
    QString text(std::size_t column) const;
    /// The cells that are not empty, for a message.
    QString summary() const;
};

/// Stands for runs of two or more spaces, where ' ' stands for runs of any length.
inline constexpr char wideSpace = '\x1F';

/// Splits UTF-8 as RFC 4180 does, with any line ends, and takes a stray quotation mark as text.
class RecordSplitter {
public:
    RecordSplitter(std::string_view text, char separator) : m_text(text), m_separator(separator) {}

    /// The next ones, up to so many. Throws InputError at a quotation that never ends or an absurdly large row or cell.
    std::vector<Record> take(std::size_t count);

private:
    bool endsCell(std::size_t place) const;
    std::size_t skipPadding(std::size_t place) const;
    std::size_t endOfQuotation(std::size_t opening) const;
    std::string_view nextCell();
    void readRow(Record& record);

    std::string_view m_text;
    char m_separator;
    std::size_t m_place = 0;
    std::size_t m_row = 0;
};

} // namespace poise
