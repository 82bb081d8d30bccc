#include "core/io/table/assembly.h"

#include "core/analysis/geometry.h"
#include "core/analysis/validation.h"
#include "core/io/files.h"
#include "core/io/text/words.h"

#include <unordered_map>

namespace poise {
namespace {

class Assembler {
public:
    Assembler(PartReader& parts, Units units, const TableOptions& options, Notes& notes)
        : m_parts(parts), m_options(options), m_notes(notes),
          m_project(options.into.value_or(Project{.units = units})) {
        for (const Cylinder& cylinder : m_project.cylinders)
            m_rowOfName.emplace(cylinder.name, 0);
    }

    void addRow(const Record& record) {
        if (m_parts.isStatistic(record))
            return noteSkipped(record, "a statistic", m_notes);
        if (m_parts.mayBeTotal(record) && isFilledTotal(record))
            return noteSkipped(record, "a total", m_notes);
        const std::size_t count = m_parts.count(record);
        if (count == 0)
            return noteSkipped(record, "whose quantity is 0", m_notes);
        if (m_project.cylinders.size() + count > maxCylinders)
            refuseRow(record.row, "more than the limit of 20,000 cylinders");
        Cylinder cylinder = m_parts.cylinder(record, count);
        const std::string name =
            cylinder.name.empty() ? "Part " + std::to_string(m_project.cylinders.size() + 1) : cylinder.name;
        m_nameBytes += static_cast<qint64>(name.size() * count);
        if (m_nameBytes > maxFileBytes)
            refuseRow(record.row, "the names of its parts pass the limit of 50 MB");
        for (std::size_t copy = 1; copy <= count; ++copy) {
            cylinder.name = claimName(count == 1 ? name : name + " " + std::to_string(copy), record.row);
            m_project.cylinders.push_back(cylinder);
        }
        if (count > 1)
            m_notes.add("rows of several parts", "Row " + std::to_string(record.row) + ": made " +
                                                     std::to_string(count) + " of " + inQuotes(name) + ", each of " +
                                                     formatQuantity(cylinder.mass(), Dimension::Mass, units()) + ".");
        m_mass += cylinder.mass() * static_cast<double>(count);
        m_massOfOneEach += cylinder.mass();
        m_heaviest = std::max(m_heaviest, cylinder.mass());
    }

    /// The next subtotal starts here.
    void closeSection() { m_massAtLastTotal = m_mass; }

    /// A last total that differs from the sum hints at a lost row or a wrong unit.
    void checkTotal(const Record& record) {
        const std::optional<NumberReading> stated = m_parts.statedMass(record);
        if (stated && !isSum(*stated, m_mass))
            m_notes.add("Row " + std::to_string(record.row) + " gives a total of " +
                        formatQuantity(stated->value, Dimension::Mass, units()) + ", but the parts weigh " +
                        formatQuantity(m_mass, Dimension::Mass, units()) + ".");
    }

    Project finish() {
        if (!m_options.into)
            fitContainer();
        if (const std::optional<Flaw> flaw = firstFlaw(m_project)) {
            const auto owner = m_rowOfName.find(flaw->owner);
            if (owner == m_rowOfName.end() || owner->second == 0)
                throw InputError(flaw->message());
            refuseRow(owner->second, inQuotes(flaw->owner) + ": " + flaw->cause);
        }
        return std::move(m_project);
    }

private:
    Units units() const { return m_project.units; }

    [[noreturn]] static void refuseRow(std::size_t row, const std::string& cause) {
        throw InputError("row " + std::to_string(row) + ": " + cause);
    }

    static bool isSum(const NumberReading& stated, double sum) {
        return std::abs(stated.value - sum) <= std::clamp(stated.step, 1e-3 * sum, 0.05 * sum);
    }

    /// A row with every column summed looks like a part, but for its name and its mass.
    bool isFilledTotal(const Record& record) {
        const std::optional<NumberReading> stated = m_parts.statedMass(record);
        const QString name = record.text(m_parts.find({ColumnRole::Name})->index);
        // With sizes and no name, it may be a second part under a merged cell.
        const bool sized = !isBlankMark(record.text(m_parts.find({ColumnRole::Height})->index));
        const bool plainLabel = (name.isEmpty() && !sized) || isTotalLabel(name);
        const bool outweighs = stated && m_heaviest > 0 && stated->value > m_heaviest;
        if (stated && (plainLabel || outweighs) &&
            (isSum(*stated, m_mass) || isSum(*stated, m_massOfOneEach) || isSum(*stated, m_mass - m_massAtLastTotal))) {
            closeSection();
            return true;
        }
        if (!isTotalLabel(name))
            return false;
        if (outweighs || !stated)
            refuseRow(record.row, inQuotes(record.summary().toStdString()) +
                                      " looks like a total, but its mass is not the sum; delete the row or rename it");
        m_notes.add("parts named like totals", "Row " + std::to_string(record.row) +
                                                   " is named like a total but is too light for one, so it is a part.");
        return false;
    }

    std::string claimName(const std::string& wanted, std::size_t row) {
        const auto [holder, fresh] = m_rowOfName.emplace(wanted, row);
        if (fresh)
            return wanted;
        if (!m_options.renameDuplicates)
            throw InputError(
                "row " + std::to_string(row) + ", " +
                (m_parts.find({ColumnRole::Name}) ? m_parts.find({ColumnRole::Name})->label() + ": " : "") +
                "the name " + inQuotes(wanted) + " is a duplicate: " +
                (holder->second == 0 ? "the project" : "row " + std::to_string(holder->second)) + " has it already");
        std::string name;
        do
            name = wanted + " (" + std::to_string(++m_lastCopy.emplace(wanted, 1).first->second) + ")";
        while (!m_rowOfName.emplace(name, row).second);
        m_notes.add("renamed parts", "Row " + std::to_string(row) + ": renamed to " + inQuotes(name) + ".");
        return name;
    }

    void fitContainer() {
        const std::vector<Cylinder>& cylinders = m_project.cylinders;
        if (cylinders.empty())
            return;
        m_project.container.height = 0;
        for (const Cylinder& cylinder : cylinders) {
            const double needed = cylinder.height + (cylinder.position ? 2 * std::abs(cylinder.position->z()) : 0);
            m_project.container.height = std::max(m_project.container.height, needed);
        }
        if (std::all_of(cylinders.begin(), cylinders.end(),
                        [](const Cylinder& part) { return part.position.has_value(); }))
            m_project.container.radius = enclosingRadius(m_project);
    }

    PartReader& m_parts;
    const TableOptions& m_options;
    Notes& m_notes;
    Project m_project;
    std::unordered_map<std::string, std::size_t> m_rowOfName; ///< 0 for a cylinder that the project had.
    std::unordered_map<std::string, std::size_t> m_lastCopy;
    qint64 m_nameBytes = 0;
    double m_mass = 0;
    double m_massOfOneEach = 0;
    double m_heaviest = 0;
    double m_massAtLastTotal = 0;
};

} // namespace

Project assembleProject(const SortedRows& rows, PartReader& parts, Units units, const TableOptions& options,
                        Notes& notes) {
    if (!parts.find({ColumnRole::Name}))
        notes.add("Numbered the parts, as no column names them.");
    if (parts.find({ColumnRole::X}) && !parts.find({ColumnRole::Z}))
        notes.add("Put the parts at z = 0, as no column gives z.");
    if (!parts.find({ColumnRole::X}) && parts.find({ColumnRole::Z}))
        notes.add("Ignored z, as no columns give x and y.");
    Assembler assembler(parts, units, options, notes);
    auto total = rows.totals.begin();
    for (const Record* record : rows.parts) {
        for (; total != rows.totals.end() && (*total)->row < record->row; ++total)
            assembler.closeSection();
        assembler.addRow(*record);
    }
    if (rows.totals.size() == 1 && total != rows.totals.end())
        assembler.checkTotal(**total);
    return assembler.finish();
}

} // namespace poise
