#pragma once

#include "core/io/table/entries.h"
#include "core/io/table/mount_reader.h"
#include "core/io/text/names.h"

namespace poise {

/// Reads the numbers of one row.
class PartReader {
public:
    PartReader(const std::vector<Column>& columns, CellReader& cells, MountReader& mounts, const TableOptions& options,
               Notes& notes);

    Units units() const { return m_cells.units(); }
    /// With the ignored ones.
    const std::vector<Column>& columns() const { return m_all; }

    /// Gives the entry its count, its masses and its part, as far as its first fault allows. Without sizes only the
    /// part's weight, position and own mass properties mean anything; if it is `reshaped` by the user, all but its
    /// sizes.
    void read(Entry& entry, bool reshaped);
    /// The mass in any cell, in the unit that it or its label names, or else in that of the masses.
    std::optional<NumberReading> massIn(const Record& record, std::size_t column, const QString& label) const;

private:
    double quantity(Entry& entry);
    void weigh(Entry& entry, const RowMeasures& row);
    void weighByDensity(Entry& entry, const RowMeasures& row, const SizeReader& sizes, Part& part);
    void readMounting(const Entry& entry, const RowMeasures& row, Part& part);
    std::optional<Vec3> position(const Entry& entry, const RowMeasures& row);

    const std::vector<Column>& m_all;
    std::vector<const Column*> m_columns; ///< Those that are not ignored.
    bool m_equipped = false;              ///< Some of them are for `readEquipment`.
    CellReader& m_cells;
    MountReader& m_mounts;
    std::optional<NameSet> m_revised; ///< In a revision, the parts that a row may stand for without giving sizes.
    Notes& m_notes;
};

} // namespace poise
