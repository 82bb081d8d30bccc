#include "core/io/table/totals.h"

#include "core/io/table/nesting.h"
#include "core/io/text/folding.h"
#include "core/io/text/words.h"

namespace poise {
namespace {

/// A row named "Average" or "Max" is a part only if it has sizes, and a mass that the rows above do not explain.
/// An allocation says that it is one and nothing else, or nearly outweighs all above it.
void setAsideByName(std::vector<Entry>& entries, Notes& notes) {
    static const Vocabulary statistics("min|minimum|max|maximum|average|avg|mean|mittelwert|moyenne|среднее|median");
    std::array<double, 3> figures{std::numeric_limits<double>::max(), 0, 0};
    double sum = 0;
    double rows = 0;
    for (Entry& entry : entries) {
        if (!isTaken(entry.fate) || entry.exported)
            continue;
        const qsizetype rank = entry.label.size() > 10 ? -1 : statistics.rankOf(folded(entry.label));
        const bool statistic = rank >= 0 && (!entry.sized || rank > 9 ||
                                             reproduces(entry.stated, {figures.at(std::min<qsizetype>(rank / 2, 2))}));
        const bool allocation = entry.hints.has(Hint::Allocation) && !entry.sized && !entry.counted &&
                                (entry.hints.plain ? entry.mass() >= figures[2] : rows > 1 && entry.mass() > 0.8 * sum);
        if (statistic || allocation) {
            entry.fate = RowFate::BelowTotal;
        } else if (rank >= 0) {
            notes.warn("parts named like statistics",
                       "Took " + entry.title() + " for a part: its mass is not that statistic of the rows above.");
        } else {
            sum += entry.massOfOne();
            figures = {std::min(figures[0], entry.massOfOne()), std::max(figures[1], entry.massOfOne()), sum / ++rows};
        }
    }
}

class Totals {
public:
    Totals(std::vector<Entry>& entries, const Sheet& sheet, PartReader& parts, Notes& notes)
        : m_entries(entries), m_parts(parts), m_notes(notes), m_end(entries.size()) {
        setAsideByName(entries, notes);
        Sums found = findSums(entries);
        const bool nested = resolveNesting(entries, found, sheet, parts.columns(), parts.units(), notes);
        const bool product = nested && entries[0].fate == RowFate::Sum;
        if (nested)
            found = findSums(entries);
        for (std::size_t row = 0; row < entries.size(); ++row)
            entries[row].fate = found.fates[row];
        m_sums = std::move(found.sums);
        // The product that the whole list hangs under is its total.
        if (const NumberReading all{massesRead()[0], entries.empty() ? 0 : entries[0].stated.step};
            product && reproduces(entries[0].stated, all))
            m_sums.insert(m_sums.begin(), {0, 1, entries.size(), all, true, true});
        findTotal();
        for (Entry* entry : items(m_end, entries.size()))
            entry->fate = RowFate::BelowTotal;
        passOnToItems();
    }

    void settle(const Sheet& sheet, const TableOptions& options, TableImport& result) {
        const std::array<double, 3> listed = massesRead();
        const bool proven = m_total && m_total->holds;
        question(proven);
        for (Entry* entry : items(0, proven ? m_entries.size() : 0)) {
            if (entry->disputed)
                m_notes.warn("line totals that are no product",
                             "Took the line total, which the list's total bears out, for " +
                                 std::exchange(entry->fault, {}) + ".");
        }
        result.allocation = allocation(sheet, listed[0]);
        settleFates(m_entries, options, m_notes);
        if (!m_total)
            return;
        const Entry& row = m_entries[m_total->row];
        const double read = massesRead()[0];
        const auto is = [&](double stated, double mass) {
            return reproduces({stated, row.stated.step}, {mass, m_total->items.step});
        };
        const double stated = is(row.mass(), listed[0]) ? row.mass() : row.stated.value;
        result.total = {stated, row.record->row, row.label.toStdString()};
        result.totalAgrees =
            is(stated, read) || std::ranges::any_of(listed, [&](double mass) { return is(stated, mass); });
        if (result.totalAgrees && !is(stated, read) && !is(stated, listed[0]))
            m_notes.add(std::string("The list's total is the mass ") +
                        (is(stated, listed[1]) ? "with margins." : "without propellant."));
        if (!result.totalAgrees)
            m_notes.warn("The list's total in " + row.title() + " is " + weight(stated) +
                         ", but the rows that were read weigh " + weight(read) +
                         (proven ? ": it holds estimates that measured masses replace, or not the same rows." : "."));
    }

private:
    std::string weight(double mass) const { return formatQuantity(mass, Dimension::Mass, m_parts.units()); }

    std::vector<Entry*> items(std::size_t begin, std::size_t end) const {
        return itemsAmong(std::span(m_entries).subspan(begin, end - begin));
    }

    /// As they are, with their margins, and dry.
    std::array<double, 3> massesRead() const {
        std::array<double, 3> masses{};
        for (const Entry* entry : items(0, m_entries.size())) {
            const auto count = static_cast<double>(entry->count);
            masses[0] += entry->mass();
            masses[1] += count * entry->maximum.value_or(entry->massOfOne());
            masses[2] += count * entry->dry.value_or(entry->massOfOne());
        }
        return masses;
    }

    bool isOfASection(const Sum& sum) const {
        const Entry& row = m_entries[sum.row];
        const std::string& group = m_entries[sum.end - (sum.end > 0)].group;
        return row.hints.has(Hint::Subtotal) ||
               (!group.empty() && row.label.contains(QString::fromStdString(group), Qt::CaseInsensitive));
    }

    /// Whether the rows between a sum of all above it and a later sum, or the list's end, are more items.
    bool itemsGoOn(const Sum& total, const Sum* later) const {
        const std::vector<Entry*> between = items(total.row, later ? later->row : m_entries.size());
        const std::size_t count = between.size();
        if (count == 0 || std::ranges::any_of(between, &Entry::sized) || isOfASection(total))
            return count > 0;
        const Entry& first = m_entries[total.row];
        const bool counted = std::ranges::any_of(between, &Entry::counted);
        if (!later)
            return !first.hints.sum() && (counted || count > 6);
        const Entry& second = m_entries[later->row];
        // A table of the same masses by subsystem may follow.
        if (!later->whole)
            return !reproduces(second.stated, first.stated) || m_sums.back().whole;
        const auto allows = [](const Entry& entry) {
            return entry.fate == RowFate::BelowTotal && entry.hints.has(Hint::Allocation);
        };
        if (!counted && std::any_of(&first, &second, allows))
            return false;
        return second.hints.sum() || second.hints.has(Hint::Whole, Hint::Wet) ||
               (later->holds && (counted || count > 1 || between[0]->hints.has(Hint::Propellant)));
    }

    void findTotal() {
        const Sum* last = nullptr;
        const Sum* top = nullptr;
        const auto first = std::ranges::find_if(m_entries, isTaken, &Entry::fate) - m_entries.begin();
        for (const Sum& sum : m_sums) {
            if (std::cmp_less(sum.row, first) && m_entries[sum.row].stated.step > 0) {
                const bool all = sum.holds ? sum.whole : m_entries[sum.row].hints.plain;
                top = !top && all && !m_entries[sum.row].hints.has(Hint::Subtotal) ? &sum : top;
            } else if (!sum.above() && m_entries[sum.row].stated.step > 0) {
                if (!last || !last->whole || itemsGoOn(*last, &sum) || (!last->holds && sum.holds && sum.whole))
                    last = &sum;
                else if (!items(last->row, sum.row).empty())
                    break;
            }
        }
        const bool ends = last && last->whole && !itemsGoOn(*last, nullptr);
        m_end = ends ? last->row : m_end;
        m_total = ends || (last && last->whole && !top && m_entries[last->row].hints.plain && !isOfASection(*last))
                      ? last
                      : top;
    }

    /// Subtotals above their rows name groups; margins after a sum, and propellant after a dry one, make states.
    void passOnToItems() {
        const bool ownMargins = std::ranges::any_of(items(0, m_entries.size()),
                                                    [](const Entry* entry) { return entry->maximum.has_value(); });
        for (std::size_t index = m_sums.size(); index-- > 0;) {
            const Sum& sum = m_sums[index];
            const Entry& row = m_entries[sum.row];
            for (Entry* entry : items(sum.begin, sum.above() && &sum != m_total ? sum.end : sum.begin))
                entry->group = entry->group.empty() ? row.label.toStdString() : entry->group;
            if (sum.above() || !sum.holds || sum.row + 1 == m_entries.size())
                continue;
            markPropellant(sum);
            const double share = ownMargins ? 0 : marginAfter(sum);
            for (Entry* entry : items(sum.begin, share > 0 ? sum.end : sum.begin))
                entry->maximum = entry->maximum.value_or(entry->massOfOne()) * (1 + share);
        }
    }

    void markPropellant(const Sum& sum) {
        const Entry& row = m_entries[sum.row];
        const bool dry = m_total && sum.whole && row.hints.has(Hint::Dry) && m_total->row > sum.row;
        for (Entry* entry : items(sum.row, dry ? m_total->row : sum.row)) {
            if (!entry->sized && (entry->hints.has(Hint::Propellant) || m_entries[m_total->row].hints.has(Hint::Wet)))
                entry->dry = 0;
        }
    }

    /// As a share of the sum. What is merely left of an allocation is no margin to be added.
    double marginAfter(const Sum& sum) const {
        const Entry& margin = m_entries[sum.row + 1];
        const Entry& next = m_entries[std::min(sum.row + 2, m_entries.size() - 1)];
        const double share = margin.stated.value / m_entries[sum.row].stated.value;
        const bool added = margin.hints.has(Hint::Margin, Hint::Percent) && !margin.hints.has(Hint::Allocation) &&
                           !next.hints.has(Hint::Allocation);
        return margin.fate == RowFate::BelowTotal && added && share <= 0.5 ? share : 0;
    }

    /// Says what the arithmetic leaves in doubt.
    void question(bool proven) {
        for (const Sum& sum : m_sums) {
            const Entry& row = m_entries[sum.row];
            const bool beyond =
                sum.row > m_end && (sum.row > m_end + 1 || !row.hints.plain || row.hints.has(Hint::Margin, Hint::Wet));
            if (&sum == m_total || beyond || row.stated.step == 0)
                continue;
            if (!sum.holds)
                m_notes.warn("totals that are not the sum",
                             "Skipped " + row.title() + ". It gives a total of " + weight(row.stated.value) +
                                 ", but the rows above weigh " + weight(sum.items.value) + ".");
            else if (!proven && !row.hints.sum())
                m_notes.warn("sums by another name", "Took " + row.title() +
                                                         " for a sum and not an item: it weighs what the rows " +
                                                         (sum.above() ? "under" : "above") + " it do.");
        }
        double above = 0;
        std::size_t rows = 0;
        for (const Entry* entry : items(0, proven ? 0 : m_entries.size())) {
            const bool near = rows > 1 && std::abs(entry->mass() - above) <= (rows > 2 ? 0.1 : 1e-9) * above;
            if (!entry->sized && !entry->counted && (near || entry->hints.sum()))
                m_notes.warn("masses that may be totals",
                             "Counted " + entry->title() + ", though it may be a total; the " + counted(rows, "row") +
                                 " above it weigh " + weight(above) + ".");
            above += entry->mass();
            ++rows;
        }
    }

    /// Below the items, by its name or by the rest that follows it; or in a column of its own, or above the header.
    std::optional<StatedMass> allocation(const Sheet& sheet, double read) const {
        const auto stated = [](const Entry& entry) {
            return StatedMass{entry.stated.value, entry.record->row, entry.label.toStdString()};
        };
        for (auto row = m_entries.begin(); row != m_entries.end(); ++row) {
            if (row->fate != RowFate::BelowTotal || row->stated.value < read / 2)
                continue;
            const bool leavesRest =
                row != m_entries.begin() && row + 1 != m_entries.end() && row[1].stated.value > 0 &&
                reproduces(row->stated, {row[-1].stated.value + row[1].stated.value, row[1].stated.step});
            if (leavesRest || row->hints.has(Hint::Allocation) ||
                (m_total && row->hints.has(Hint::Maximum) && row->stated.value > read))
                return stated(*row);
        }
        for (const Column& column : m_parts.columns()) {
            if (!m_total || !hintsIn(column.header).has(Hint::Allocation))
                continue;
            const Record& record = *m_entries[m_total->row].record;
            if (const auto mass = m_parts.massIn(record, column.index, column.header))
                return StatedMass{mass->value, record.row, column.header.toStdString()};
        }
        for (const Record& record : sheet.above) {
            for (std::size_t column = 0; column + 1 < std::min<std::size_t>(record.cells.size(), 32); ++column) {
                const QString label = record.text(column);
                const Hints hints = hintsIn(label);
                const bool limits =
                    hints.has(Hint::Allocation, Hint::Maximum) && !hints.has(Hint::Unrelated, Hint::Margin);
                const auto mass = limits
                                      ? m_parts.massIn(record, column + 1, label + " [" + record.text(column + 2) + "]")
                                      : std::nullopt;
                if (mass && mass->value >= read / 2)
                    return StatedMass{mass->value, record.row, label.toStdString()};
            }
        }
        return std::nullopt;
    }

    std::vector<Entry>& m_entries;
    PartReader& m_parts;
    Notes& m_notes;
    std::vector<Sum> m_sums;
    const Sum* m_total = nullptr;
    std::size_t m_end; ///< Of the items.
};

} // namespace

void settleTotals(std::vector<Entry>& entries, const Sheet& sheet, PartReader& parts, const TableOptions& options,
                  TableImport& result, Notes& notes) {
    Totals(entries, sheet, parts, notes).settle(sheet, options, result);
}

} // namespace poise
