#pragma once

#include "core/io/table/cell_reader.h"

namespace poise {

/// A number of a row, and where it stands.
struct Measured {
    NumberReading reading{};
    const Column* column = nullptr;
    ColumnRole role = ColumnRole::Ignored;
};

/// Reads the numbers of one row by their roles. Whatever is wrong with them throws InputError.
class RowMeasures {
public:
    /// `columns` are those that are not ignored.
    RowMeasures(const Record& record, const std::vector<const Column*>& columns, CellReader& cells)
        : m_record(record), m_columns(columns), m_cells(cells) {}

    const Record& record() const { return m_record; }
    const std::vector<const Column*>& columns() const { return m_columns; }
    CellReader& cells() const { return m_cells; }

    /// The first column of those roles, if any.
    const Column* find(std::initializer_list<ColumnRole> roles) const;
    /// Of that column, or empty.
    QString text(ColumnRole role) const;

    /// What the columns of those roles give, with a diameter halved. They must agree.
    std::optional<Measured> measure(std::initializer_list<ColumnRole> roles) const;
    /// The number of that role, if it is in percent.
    std::optional<double> percentage(ColumnRole role) const;
    Measured require(std::initializer_list<ColumnRole> roles) const;
    /// Keeps the finer of two numbers for one thing, which must agree.
    void merge(std::optional<Measured>& best, Measured another) const;

    void checkAboveZero(const Measured& measured) const;
    [[noreturn]] void refuseMissing(const Column& column) const;
    /// Such as: the width "90"
    std::string describe(const Measured& measured) const;

private:
    const Record& m_record;
    const std::vector<const Column*>& m_columns;
    CellReader& m_cells;
};

/// Tells a row's shape from the sizes that it has.
class SizeReader {
public:
    SizeReader(const RowMeasures& row, Notes& notes);

    /// Gives the part its shape and its sizes.
    void read(Part& part);
    /// After `read`: how much of the part's volume is material, which is less than all for a hollow one.
    double solidShare(const Part& part) const;

private:
    enum class Form { Unsaid, Box, Round, Tube, Sphere, Capsule, Other };

    static Form formCalled(const QString& text);
    bool hasRoundEnds() const { return m_form == Form::Sphere || m_form == Form::Capsule; }
    void readSideColumns();
    void readSizeCell(const Column& column);
    void dropZeros();
    std::vector<Measured> sides() const;
    void readCylinder(Part& part);
    void readRoundEnvelope(Part& part) const;
    void readBall(Part& part) const;
    void roundTheEnds(Part& part) const;
    void readBox(Part& part);
    [[noreturn]] void refuseMissingSide() const;

    const RowMeasures& m_row;
    Notes& m_notes;
    Form m_form;
    std::map<ColumnRole, std::optional<Measured>> m_sizes; ///< A diameter is kept as a radius.
    bool m_thicknessIsWall = false;                        ///< The row has all its sides without it.
};

} // namespace poise
