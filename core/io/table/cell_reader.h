#pragma once

#include "core/io/table/columns.h"
#include "core/io/text/number_text.h"
#include "core/io/text/unit_text.h"

namespace poise {

/// Throws InputError with the row, the column and the cause.
[[noreturn]] void refuseCell(const Record& record, const Column& column, const std::string& cause);

/// The cell's text in quotation marks, and what to do about a formula without a result.
std::string describeCell(const Record& record, const Column& column);

/// Equal but for the rounding of their last digits, which may explain up to 2%.
bool agreeAsRounded(const NumberReading& a, const NumberReading& b);

/// Reads measurements, with the decimal mark and the units that the table as a whole implies.
class CellReader {
public:
    /// `parts` are the rows that describe parts, and `prose` the titles and comments.
    CellReader(const std::vector<Column>& columns, const std::vector<const Record*>& parts, const QStringList& prose,
               char separator, const TableOptions& options, Notes& notes);

    /// Of the project that results.
    Units units() const { return m_units; }
    /// That of the column's bare numbers.
    std::string unitOf(const Column& column) const;
    /// The unit that was taken for numbers of length or of mass that have none, if any were read.
    std::optional<WrittenUnit> assumed(Dimension dimension) const;
    /// The same, if nothing in the list or the options speaks for it.
    bool guessed(Dimension dimension) const { return assumed(dimension) && !fallbackOf(dimension).stated; }
    /// The first unit of length or of mass that a column or its cells name, or else the assumed one.
    WrittenUnit written(Dimension dimension) const;

    /// In `units()`. Throws InputError if it is no measurement or an ambiguous one.
    NumberReading measure(const Record& record, const Column& column);
    /// The same for one of several numbers in the cell.
    NumberReading measure(const Record& record, const Column& column, const WrittenNumber& number);
    /// The number alone, whatever follows it.
    NumberReading resolve(const Record& record, const Column& column, const WrittenNumber& number);

    /// The same for a number outside the columns, which is never refused.
    NumberReading likelyReading(const WrittenNumber& number) const;

private:
    struct MarkEvidence {
        bool point = false;
        bool comma = false;
    };

    struct ColumnFacts {
        MarkEvidence marks{};
        std::optional<WrittenUnit> declared{};
        std::optional<WrittenUnit> inCells{}; ///< The first that a cell has.
        bool cellsDiffer = false;
        bool assumed = false;
        std::vector<const Column*> unitColumns{}; ///< Those that may give its unit, the likeliest first.
    };

    /// The unit of length or of mass for columns that name none.
    struct Fallback {
        WrittenUnit unit{};
        std::string dispute{}; ///< Such as "mm and in", if the list's remarks disagree.
        bool stated = false;
    };

    const Fallback& fallbackOf(Dimension dimension) const { return dimension == Dimension::Length ? m_length : m_mass; }

    std::vector<const Column*> unitColumnsOf(const Column& column) const;
    void survey(const Column& column, const std::vector<const Record*>& parts, char separator);
    void surveyNumber(const Record& record, const Column& column, const WrittenNumber& number);
    void chooseUnits(const QStringList& prose, const TableOptions& options);
    const Column* unitColumnIn(const Record& record, const Column& column) const;
    WrittenUnit assumedUnit(const Record& record, const Column& column) const;
    WrittenUnit unitOfBare(const Record& record, const Column& column);

    const std::vector<Column>& m_columns;
    Notes& m_notes;
    std::vector<ColumnFacts> m_facts;
    MarkEvidence m_marks;
    bool m_pointLikely = false;
    std::optional<DecimalMark> m_chosenMark;
    Units m_units;
    Fallback m_length;
    Fallback m_mass;
};

} // namespace poise
