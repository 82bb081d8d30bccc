#include "core/io/table/sums.h"

#include <numeric>

namespace poise {
namespace {

// Evidence is in bits: a coincidence of one in 1,024 is 10, and that is what it takes to call a row a sum.
constexpr double convincing = 10;
// Weaker sums may stand if they bear each other out, and stronger ones may fall if the total needs them as items.
constexpr std::array thresholds{convincing, 4.0, 0.0, 2 * convincing};

/// A sum may be of the masses as listed, with rows that are left out, as measured, with their margins, or dry.
using Tally = Eigen::Array<double, 5, 1>;

/// The worth of the last digit that is not 0.
double grainOf(const NumberReading& number) {
    double grain = number.step;
    while (grain > 0 && grain < number.value && std::abs(std::remainder(number.value / grain, 10)) < 1e-3)
        grain *= 10;
    return grain;
}

/// One walk along the list, down for sums below their rows or up for sums above them.
class SumWalk {
public:
    SumWalk(const std::vector<Entry>& entries, Sums& result, bool up, double threshold)
        : m_entries(entries), m_result(result), m_up(up), m_threshold(threshold) {
        for (const Entry& entry : entries) {
            m_step = entry.stated.step > 0 ? std::min(m_step, entry.stated.step) : m_step;
            m_ahead += entry.listed();
        }
    }

    void run() {
        // What the other walk has summed up is known to be items.
        std::vector<int> starts(m_entries.size() + 1);
        for (const Sum& sum : m_result.sums) {
            starts[sum.begin] += sum.holds ? 1 : 0;
            starts[sum.end] -= sum.holds ? 1 : 0;
        }
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        for (std::size_t step = 0; step < m_entries.size(); ++step) {
            const std::size_t row = m_up ? m_entries.size() - 1 - step : step;
            if (step == 0 || m_entries[m_up ? row + 1 : row].opens)
                cut(m_up ? row + 1 : row);
            if (isTaken(m_result.fates[row]) && (starts[row] == 0 || insists(m_entries[row])))
                judge(row);
            pass(row);
        }
    }

private:
    /// What lies behind a place where a run may start.
    struct Mark {
        std::size_t place = 0;
        Tally masses = Tally::Zero();
        double squares = 0; ///< Of the quantities, by which the rounding of the masses grows.
        std::size_t items = 0;
        std::size_t sums = 0;
    };

    void cut(std::size_t place) {
        m_now.place = place;
        m_heaviest = 0;
        if (m_marks.empty() || m_marks.back().masses[1] < m_now.masses[1])
            m_marks.push_back(m_now);
    }

    Sum sumOf(std::size_t row, const Mark& mark, Eigen::Index tally) const {
        const NumberReading items{m_now.masses[tally] - mark.masses[tally],
                                  m_step * std::sqrt(m_now.squares - mark.squares)};
        return {row,
                m_up ? row + 1 : mark.place,
                m_up ? mark.place : row,
                items,
                mark.items == 0,
                items.value > 0 && reproduces(m_entries[row].stated, items)};
    }

    double evidenceOf(const Sum& sum, const Mark& mark) const {
        const Entry& entry = m_entries[sum.row];
        const std::size_t items = m_now.items - mark.items;
        const std::size_t sums = m_now.sums - mark.sums;
        const double miss = std::abs(entry.stated.value - sum.items.value);
        const double grain = std::min(grainOf(entry.stated), grainOf(m_entries[m_last].stated));
        const double chance =
            miss > 1e-9 * sum.items.value ? std::max(entry.stated.step, sum.items.step) + 2 * miss : grain;
        // Equal neighbours are common, and prove nothing.
        double bits = items < 2 ? 0 : std::min(std::log2(sum.items.value / chance), 12.0) - (items == 2 ? 2 : 0);
        bits += sum.whole && items > 2 ? 4 : 0;
        const std::size_t next = sum.row + (m_up ? 0 : 1);
        bits += next == 0 || next == m_entries.size() || m_entries[next].opens ? 2 : 0;
        // Sums bear each other out, unless one only repeats the last, or takes in some of the sections and a part of
        // one.
        const bool repeats = sums == 1 && m_afterSum && m_now.masses[1] == m_section.masses[1];
        if (repeats || (sums > 0 && !m_afterSum && !sum.whole))
            return entry.signs + bits - 8;
        return entry.signs + bits + 4 * std::min(static_cast<double>(sums + (mark.sums > 0)), 10.0);
    }

    /// The run that bears the row out best or, if none does, the nearer of the whole list and its last section.
    Sum bestSum(std::size_t row) const {
        const double stated = m_entries[row].stated.value;
        Sum best = sumOf(row, m_marks[0], 0);
        const Sum section = sumOf(row, m_section, 0);
        if (section.items.value > 0 && std::abs(section.items.value - stated) < std::abs(best.items.value - stated))
            best = section;
        best.holds = false;
        for (Eigen::Index tally = 0; tally < Tally::SizeAtCompileTime; ++tally) {
            if (tally > 0 && m_now.masses[tally] == m_now.masses[0])
                continue;
            const auto after = std::ranges::lower_bound(m_marks, m_now.masses[tally] - stated, {},
                                                        [&](const Mark& mark) { return mark.masses[tally]; });
            for (auto mark = after - (after != m_marks.begin()); mark != m_marks.end() && mark <= after; ++mark) {
                Sum sum = sumOf(row, *mark, tally);
                sum.evidence = sum.holds ? evidenceOf(sum, *mark) - (tally > 0 ? 1 : 0) : 0;
                if (sum.holds && (!best.holds || sum.evidence > best.evidence))
                    best = sum;
            }
        }
        return best;
    }

    /// Right after a sum, and not the first of further items. "Harness (5%)" after a subtotal is one of those.
    bool isMargin(std::size_t row) const {
        const Entry& entry = m_entries[row];
        if (!m_afterSum || entry.sized || entry.counted ||
            !(entry.hints.has(Hint::Margin) ||
              (entry.hints.has(Hint::Percent) && !m_lastSum.hints.has(Hint::Subtotal))) ||
            (entry.hints.sum() && entry.stated.value >= m_lastSum.mass))
            return false;
        const Entry& next = m_entries[std::min(row + 1, m_entries.size() - 1)];
        return entry.hints.plain || next.opens || next.hints.has(Hint::Margin, Hint::Percent) ||
               next.stated.value >= m_lastSum.mass;
    }

    /// Whether a row that sums up nothing is still no item.
    bool insists(const Entry& entry) const {
        if (entry.hints.plain && entry.hints.sum())
            return !entry.sized || entry.stated.value > m_heaviest;
        return (entry.hints.sum() || entry.label.isEmpty()) && !entry.sized && !entry.counted &&
               (entry.stated.step == 0 || (entry.stated.value >= m_heaviest && m_threshold <= convincing));
    }

    void judge(std::size_t row) {
        const Entry& entry = m_entries[row];
        if (entry.exported || (entry.sized && !entry.hints.sum() && !entry.label.isEmpty()))
            return;
        const Sum sum = bestSum(row);
        const bool named = insists(entry);
        if (sum.holds && (named || sum.evidence >= m_threshold)) {
            m_result.evidence += std::max(sum.evidence - convincing, named ? 1 : -convincing);
            m_result.sums.push_back(sum);
            m_result.fates[row] = RowFate::Sum;
            // No later run starts inside this one.
            while (m_marks.back().place != (m_up ? sum.end : sum.begin))
                m_marks.pop_back();
        } else if (!m_up && isMargin(row)) {
            m_result.fates[row] = RowFate::BelowTotal;
        } else if (named) {
            m_unproven = true;
            if (!m_up)
                m_result.sums.push_back(sum);
        }
    }

    void pass(std::size_t row) {
        const Entry& entry = m_entries[row];
        const RowFate fate = std::exchange(m_unproven, false) ? RowFate::Sum : m_result.fates[row];
        const double listed = entry.listed();
        if (isTaken(fate)) {
            const auto count = static_cast<double>(entry.count);
            m_now.masses += Tally{listed, listed, entry.mass(), count * entry.maximum.value_or(entry.massOfOne()),
                                  count * entry.dry.value_or(entry.massOfOne())};
            m_now.squares += listed == entry.stated.value ? 1 : count * count;
            m_now.items += listed > 0 ? 1 : 0;
            m_heaviest = std::max(m_heaviest, entry.massOfOne());
            m_last = row;
            m_afterSum = false;
        } else if (fate == RowFate::Sum && isTaken(entry.fate)) {
            m_now.sums += m_result.fates[row] == RowFate::Sum ? 1 : 0;
            m_lastSum = {entry.stated.value, entry.hints};
            m_afterSum = true;
            cut(m_up ? row : row + 1);
            m_section = m_now;
        } else if (entry.fate == RowFate::BelowTotal) {
            m_afterSum = true;
        } else {
            m_now.masses[1] += listed;
        }
        // With one or two levels of subtotals ahead, their total is a half or a third of all that.
        m_ahead -= listed;
        const auto isPart = [&](double parts) {
            return std::abs(m_ahead - parts * entry.stated.value) < 0.01 * m_ahead;
        };
        if (fate == RowFate::BelowTotal || isPart(2) || isPart(3))
            cut(m_up ? row : row + 1);
    }

    const std::vector<Entry>& m_entries;
    Sums& m_result;
    bool m_up;
    double m_threshold;
    double m_step = std::numeric_limits<double>::max(); ///< The finest of the list.
    double m_ahead = 0;
    std::vector<Mark> m_marks;
    Mark m_section; ///< After the last sum.
    Mark m_now;
    std::size_t m_last = 0; ///< The last item.
    double m_heaviest = 0;  ///< Since the last mark.
    struct {
        double mass = 0;
        Hints hints{};
    } m_lastSum;
    bool m_afterSum = false;
    bool m_unproven = false; ///< The row at hand is no item, though only the other walk may show what it sums up.
};

Sums sumsBy(const std::vector<Entry>& entries, bool upFirst, double threshold) {
    Sums result;
    for (const Entry& entry : entries)
        result.fates.push_back(entry.fate);
    for (const bool up : {upFirst, !upFirst})
        SumWalk(entries, result, up, threshold).run();
    std::erase_if(result.sums, [&](const Sum& sum) { return !sum.holds && result.fates[sum.row] == RowFate::Sum; });
    for (const Sum& sum : result.sums)
        result.fates[sum.row] = RowFate::Sum;
    std::ranges::sort(result.sums, {}, &Sum::row);
    return result;
}

} // namespace

bool reproduces(const NumberReading& stated, const NumberReading& worked, double most) {
    const double size = std::abs(worked.value);
    return std::abs(stated.value - worked.value) <=
           std::min(stated.step / 2, most * size) + std::min(worked.step / 2, 0.02 * size) + 1e-9 * size;
}

Sums findSums(const std::vector<Entry>& entries) {
    Sums best = sumsBy(entries, false, 0);
    if (best.sums.empty())
        return best;
    best.evidence = -1;
    for (const double threshold : thresholds) {
        for (const bool upFirst : {false, true}) {
            if (Sums tried = sumsBy(entries, upFirst, threshold); tried.evidence > best.evidence)
                best = std::move(tried);
        }
    }
    return best;
}

} // namespace poise
