#pragma once

#include "core/io/table/cell_reader.h"

namespace poise {

/// Turns one row into a cylinder. Whatever is wrong with the row throws InputError.
class PartReader {
public:
    PartReader(const std::vector<Column>& columns, CellReader& cells, const std::vector<Deck>& decks, Notes& notes);

    /// Empty if the table has no column of names.
    std::string name(const Record& record) const;
    std::size_t count(const Record& record);
    /// One of the row's `count` equal parts.
    Cylinder cylinder(const Record& record, std::size_t count);

    /// The mass that the row states, if it is a number at all, as in a row of totals.
    std::optional<NumberReading> statedMass(const Record& record);
    /// It has no name or one that mentions a total, and nothing that only a part would have.
    bool mayBeTotal(const Record& record) const;

    /// The same for an average or an extreme.
    bool isStatistic(const Record& record) const;

    /// The first column of those roles, if any.
    const Column* find(std::initializer_list<ColumnRole> roles) const;

private:
    struct Measured {
        NumberReading reading;
        const Column* column;
    };

    QString textOf(const Record& record, ColumnRole role) const;
    std::optional<Measured> measure(const Record& record, std::initializer_list<ColumnRole> roles);
    Measured require(const Record& record, std::initializer_list<ColumnRole> roles);
    Weight weight(const Record& record, const Cylinder& shape, std::size_t count);
    std::optional<Vec3> position(const Record& record);
    bool locked(const Record& record) const;
    std::optional<Mount> mount(const Record& record);

    std::vector<const Column*> m_columns; ///< Those that are not ignored.
    CellReader& m_cells;
    const std::vector<Deck>& m_decks;
    Notes& m_notes;
    bool m_mountsDropped = false;
};

} // namespace poise
