#include "core/io/table/mass_columns.h"

#include "core/io/table/size_text.h"
#include "core/io/table/sums.h"
#include "core/io/text/unit_text.h"

namespace poise {
namespace {

constexpr std::size_t mostCandidates = 16;
constexpr std::size_t mostRowsMultiplied = 300;
constexpr std::size_t mostRowsSummed = 100'000; // Over all readings.

/// How surely a column holds the masses, the surest first.
enum class Claim { Chosen, Wet, Plain, Doubtful, Dry, Measured, Maximum, Allocation, Unknown, None };

/// A column of numbers that may be masses, margins or quantities.
struct Candidate {
    Column* column = nullptr;
    Hints hints{};
    ColumnRole says = ColumnRole::Ignored; ///< By its header at first, and then by the arithmetic.
    Claim claim = Claim::None;
    std::vector<NumberReading> cells{}; ///< By entry. The step is 0 where there is no number.
    double sum = 0;
    bool whole = true;
    bool percent = false;
    std::optional<bool> ofAll{};       ///< If a product shows it.
    const Candidate* lineOf = nullptr; ///< The column that, times the quantity, gives this one.

    bool has(std::size_t row) const { return cells[row].step > 0; }
    bool weighs() const { return claim < Claim::Unknown; }
    bool mayCount() const {
        return says == ColumnRole::Count || (whole && says == ColumnRole::Ignored && !weighs() && !percent);
    }
};

std::pair<ColumnRole, Claim> kindOfMass(Hints hints, bool plain) {
    using enum ColumnRole;
    if (hints.has(Hint::Maximum) || (hints.has(Hint::Margin) && !hints.has(Hint::Without)))
        return {MaximumMass, Claim::Maximum};
    if (hints.has(Hint::Dry) || (hints.has(Hint::Propellant) && hints.has(Hint::Without)))
        return {DryMass, Claim::Dry};
    if (hints.has(Hint::Measured) && !hints.has(Hint::Estimate))
        return {MeasuredMass, Claim::Measured};
    if (hints.has(Hint::Wet, Hint::Propellant))
        return {Mass, Claim::Wet};
    return {Mass, plain || hints.has(Hint::Estimate) ? Claim::Plain : Claim::Doubtful};
}

std::pair<ColumnRole, Claim> meaningOf(const Candidate& candidate, bool inMassUnits) {
    using enum ColumnRole;
    const Column& column = *candidate.column;
    const Hints hints = candidate.hints;
    const bool titled = isMassRole(column.heading.role) || isMassRole(column.role);
    const bool bare = column.unit.isEmpty() && !candidate.percent;
    const bool weighs =
        titled || inMassUnits || (bare && hints.plain && !hints.has(Hint::Total, Hint::Subtotal, Hint::Each));
    const bool unknown = bare && !column.heading.nearMiss && !column.header.isEmpty();
    const bool added = hints.has(Hint::Margin, Hint::Propellant);

    if (column.chosen && isAmong(column.role, {Mass, TotalMass}))
        return {Mass, Claim::Chosen};
    if (column.chosen || column.role == Count)
        return {column.role, Claim::None};
    if (added && !hints.has(Hint::With, Hint::Without))
        return {hints.has(Hint::Margin) ? Margin : Propellant, Claim::None};
    if (hints.has(Hint::Allocation))
        return {Ignored, weighs ? Claim::Allocation : Claim::None};
    if (!weighs || (column.heading.nearMiss && !added))
        return {Ignored, unknown ? Claim::Unknown : Claim::None};
    return kindOfMass(hints, column.role != Ignored || added);
}

/// Masses come out in `common`, the first unit that the list names.
Candidate candidateOf(Column& column, const std::vector<Entry>& entries, bool comma,
                      std::optional<WrittenUnit>& common) {
    Candidate candidate{&column,
                        hintsIn(headingWords(column.header).join(' ') + (column.header.contains('+') ? "+" : ""))};
    candidate.percent = column.unit == "%" || candidate.hints.has(Hint::Percent);
    const std::optional<WrittenUnit> declared = parseUnit(column.unit, Dimension::Mass);
    bool inMassUnits = declared.has_value();
    for (const Entry& entry : entries) {
        NumberReading& cell = candidate.cells.emplace_back();
        const std::optional<WrittenNumber> number = numberIn(*entry.record, column.index);
        if (!number || number->plain().value < 0)
            continue;
        cell = comma && number->withComma ? *number->withComma : number->plain();
        if (const auto unit = number->suffix.isEmpty() ? declared : parseUnit(number->suffix, Dimension::Mass)) {
            common = common.value_or(*unit);
            const double scale = convert(unit->factor / common->factor, Dimension::Mass, unit->units, common->units);
            cell = {cell.value * scale, cell.step * scale};
            inMassUnits = true;
        }
        candidate.percent |= number->suffix == "%" && !inMassUnits;
        candidate.whole &= cell.value == std::floor(cell.value);
        candidate.sum += cell.value;
    }
    std::tie(candidate.says, candidate.claim) = meaningOf(candidate, inMassUnits);
    return candidate;
}

/// How a column follows from others in each row: mass × quantity, with perhaps something on top.
struct Formula {
    enum class Kind { Plain, Percent, Fraction, Factor, Added, AddedToEach };

    Candidate* mass = nullptr;
    Candidate* count = nullptr;
    Candidate* extra = nullptr;
    Kind kind = Kind::Plain;
    int hits = 0;
    int misses = 0;

    bool adds() const { return kind >= Kind::Added; }

    NumberReading in(std::size_t row, bool withCount = true, bool withExtra = true) const {
        const double pieces = withCount && count && count->has(row) ? count->cells[row].value : 1;
        const NumberReading line{mass->cells[row].value * pieces, mass->cells[row].step * pieces};
        if (!withExtra || !extra || !extra->has(row))
            return line;
        const auto [value, step] = extra->cells[row];
        if (adds())
            return {line.value + value * (kind == Kind::Added ? 1 : pieces), line.step + step};
        const double factor = kind == Kind::Factor ? value : 1 + value / (kind == Kind::Percent ? 100 : 1);
        return {factor <= 2 && factor >= 1 ? line.value * factor : 0, line.step};
    }

    /// Whether it gives the result in most rows, and needs each of its columns in one at least.
    bool gives(const Candidate& result, const std::vector<std::size_t>& rows) {
        bool countMatters = !count;
        bool extraMatters = !extra;
        for (const std::size_t row : rows) {
            if (!result.has(row) || mass->cells[row].value == 0)
                continue;
            const auto holds = [&](const NumberReading& worked) { return reproduces(result.cells[row], worked, 0.1); };
            if (holds(in(row))) {
                ++hits;
                countMatters = countMatters || !holds(in(row, false));
                extraMatters = extraMatters || !holds(in(row, true, false));
            } else if ((!count || count->has(row)) &&
                       (!extra || extra->has(row) || result.cells[row].value < in(row).value) && ++misses > hits + 3) {
                return false;
            }
        }
        return hits > misses && countMatters && extraMatters && (count || extra || misses == 0);
    }
};

class MassColumns {
public:
    MassColumns(std::vector<Column>& columns, std::vector<Entry>& entries, std::optional<DecimalMark> mark)
        : m_entries(entries), m_dense(hasRole(columns, Density)) {
        for (std::size_t row = 0; row < entries.size() && m_rows.size() < mostRowsMultiplied; ++row) {
            if (!entries[row].hints.sum())
                m_rows.push_back(row);
        }
        gather(columns, mark);
    }

    void settle() {
        std::vector<std::pair<Candidate*, Formula>> formulas;
        for (Candidate& result : m_all) {
            for (const Formula& formula : formulasFor(result))
                formulas.emplace_back(&result, formula);
        }
        // What is on top comes first, since a line total means what its factor does.
        std::stable_partition(formulas.begin(), formulas.end(),
                              [](const auto& found) { return found.second.extra != nullptr; });
        for (const auto& [result, formula] : formulas)
            formula.extra ? takeGrowth(*result, formula) : takeProduct(*result, formula);
        for (const auto& [result, formula] : formulas) {
            if (formula.count && (!m_count || formula.hits > m_countHits))
                std::tie(m_count, m_countHits) = std::pair(formula.count, formula.hits);
        }
        if (!chooseReading())
            return;
        for (Candidate& other : m_all) {
            if (&other != m_mass && &other != m_count)
                takeFurther(other);
        }
    }

private:
    using enum ColumnRole;
    using Kind = Formula::Kind;

    void gather(std::vector<Column>& columns, std::optional<DecimalMark> mark) {
        std::vector<Column*> open;
        for (Column& column : leading(columns, 256)) {
            const bool unknown = column.role == Ignored && !column.chosen &&
                                 isAmong(column.heading.role, {Ignored, Count, Mass, TotalMass}) &&
                                 (isMassRole(column.heading.role) || !hintsIn(column.header).has(Hint::Unrelated));
            const auto numeric = [&](std::size_t row) {
                return numberIn(*m_entries[row].record, column.index).has_value();
            };
            if (isMassRole(column.role) || isMassRole(column.heading.role)
                    ? column.role != Ignored || unknown
                    : (unknown || column.role == Count) && std::ranges::any_of(m_rows, numeric))
                open.push_back(&column);
        }
        const bool comma = mark ? mark == DecimalMark::Comma : std::ranges::any_of(m_rows, [&](std::size_t row) {
            return std::ranges::any_of(open, [&](const Column* column) {
                const std::optional<WrittenNumber> number = numberIn(*m_entries[row].record, column->index);
                return number && !number->withPoint;
            });
        });
        if (open.size() > mostCandidates)
            std::stable_partition(open.begin(), open.end(),
                                  [](const Column* column) { return column->heading.role != Ignored; });
        std::optional<WrittenUnit> common;
        for (Column* column : leading(open, mostCandidates))
            m_all.push_back(candidateOf(*column, m_entries, comma, common));
        m_anyWeighs = m_dense || std::ranges::any_of(m_all, &Candidate::weighs);
        for (Candidate& candidate : m_all) {
            if (candidate.says == Count && candidate.column->chosen)
                std::tie(m_count, m_countHits) = std::pair(&candidate, 0);
        }
    }

    std::vector<Candidate*> counts() {
        std::vector<Candidate*> all{nullptr};
        for (Candidate& candidate : m_all) {
            if (m_count ? &candidate == m_count : candidate.mayCount())
                all.push_back(&candidate);
        }
        return all;
    }

    /// Of two columns that could change places, the mass is the larger.
    std::vector<Formula> formulasOn(Candidate& mass, const Candidate& result) {
        std::vector<Formula> all;
        for (Candidate* count : counts()) {
            if (count == &mass || count == &result ||
                (count && count->says != Count && mass.mayCount() && count->sum > mass.sum))
                continue;
            all.push_back({&mass, count});
            for (Candidate& extra : m_all) {
                if (&extra == &mass || &extra == &result || &extra == count || extra.says == Count)
                    continue;
                for (const Kind kind : {Kind::Percent, Kind::Fraction, Kind::Factor}) {
                    if (!extra.weighs() && (kind == Kind::Percent || !extra.whole))
                        all.push_back({&mass, count, &extra, kind});
                }
                if (!extra.percent && (extra.claim == Claim::None || mass.says == DryMass || extra.sum < mass.sum))
                    all.insert(all.end(),
                               {{&mass, count, &extra, Kind::Added}, {&mass, count, &extra, Kind::AddedToEach}});
            }
        }
        return all;
    }

    /// Those that hold in the most rows, and of those the plain ones if there are any.
    std::vector<Formula> formulasFor(const Candidate& result) {
        const auto mayWeigh = [](const Candidate& one) {
            return one.claim != Claim::Allocation && (one.claim != Claim::None || isMassRole(one.says)) &&
                   !isAmong(one.says, {Margin, Propellant});
        };
        const auto rank = [](const Formula& formula) { return std::pair(formula.hits, !formula.extra); };
        std::vector<Formula> best;
        for (Candidate& mass : m_all) {
            if (&mass == &result || !mayWeigh(mass) || !mayWeigh(result) ||
                (m_anyWeighs && mass.says == Ignored && result.says == Ignored))
                continue;
            for (Formula& formula : formulasOn(mass, result)) {
                const bool copy = !formula.count && !formula.extra;
                if ((copy && (&mass > &result || mass.says != result.says)) || !formula.gives(result, m_rows))
                    continue;
                if (!best.empty() && rank(formula) > rank(best[0]))
                    best.clear();
                if (best.empty() || rank(formula) == rank(best[0]))
                    best.push_back(formula);
            }
        }
        return best;
    }

    static void suggest(Candidate& candidate, ColumnRole role, Claim claim) {
        if (!candidate.column->chosen)
            std::tie(candidate.says, candidate.claim) = std::pair(role, claim);
    }

    static void prove(Candidate& result, const Formula& formula) {
        for (Candidate* candidate : {formula.mass, &result, formula.extra, formula.count}) {
            if (candidate)
                candidate->column->proven = true;
        }
        if (formula.count)
            std::tie(formula.mass->ofAll, result.ofAll) = std::pair(false, true);
        if (formula.mass->claim == Claim::Unknown)
            suggest(*formula.mass, Mass, Claim::Doubtful);
    }

    /// What is added is a margin, unless it is called propellant or is too much for one.
    static void takeGrowth(Candidate& result, const Formula& formula) {
        Candidate& extra = *formula.extra;
        prove(result, formula);
        if (result.says == MeasuredMass || extra.says == MeasuredMass)
            return;
        const bool fuel = extra.says == Propellant || result.claim == Claim::Wet || formula.mass->says == DryMass;
        const bool margin = !formula.adds() || extra.says == Margin || result.says == MaximumMass;
        if (margin || (!fuel && extra.sum < 0.35 * result.sum)) {
            suggest(result, MaximumMass, Claim::Maximum);
            result.column->proven = margin;
        } else {
            suggest(*formula.mass, fuel ? DryMass : Ignored, fuel ? Claim::Dry : Claim::None);
            suggest(result, Mass, Claim::Wet);
        }
        extra.percent |= formula.kind == Kind::Percent;
        suggest(extra, formula.kind == Kind::Percent ? Margin : Ignored, Claim::None);
    }

    static void takeProduct(Candidate& result, const Formula& formula) {
        prove(result, formula);
        const Candidate& mass = *formula.mass;
        const bool alike =
            result.says == mass.says || result.claim == Claim::Unknown ||
            (result.says == Mass && result.claim != Claim::Wet && (mass.says != DryMass || formula.misses == 0));
        if (!alike || result.claim == Claim::Chosen)
            return;
        formula.mass->claim = mass.says == result.says ? std::min(mass.claim, result.claim) : mass.claim;
        suggest(result, mass.says, Claim::None);
        result.lineOf = formula.count ? &mass : nullptr;
    }

    double evidenceFor(const Candidate& mass, const Candidate* count, bool ofAll) {
        for (std::size_t row = 0; row < m_entries.size(); ++row) {
            Entry& entry = m_entries[row];
            entry.stated = mass.cells[row];
            entry.count = count && !ofAll && count->has(row)
                              ? static_cast<std::size_t>(std::min(count->cells[row].value, 1e9))
                              : 1;
            entry.estimate = entry.stated.value;
        }
        return findSums(m_entries).evidence;
    }

    struct Reading {
        Candidate* mass = nullptr;
        Candidate* count = nullptr;
        bool ofAll = false;
        double cost = 0; ///< In bits, for going against the headers.
    };

    /// The likeliest by the headers comes first.
    std::vector<Reading> readings(Claim claim) {
        const auto titled = std::ranges::find(m_all, Count, &Candidate::says);
        Candidate* usual = m_count ? m_count : titled == m_all.end() ? nullptr : &*titled;
        std::vector<Reading> all;
        for (Candidate& mass : m_all) {
            if (mass.claim != claim)
                continue;
            const bool ofAll = claim == Claim::Chosen
                                   ? mass.column->role == TotalMass
                                   : mass.ofAll.value_or(mass.hints.sum() || mass.column->heading.role == TotalMass);
            // A column of small whole numbers is more likely a quantity.
            const double cost = mass.mayCount() ? 1 / (1 + mass.sum) : 0;
            all.push_back({&mass, usual, ofAll, cost + (ofAll ? 0.1 : 0)});
            if (usual && !mass.ofAll && claim != Claim::Chosen)
                all.push_back({&mass, usual, !ofAll, cost + 0.5});
            for (Candidate* count : counts()) {
                if (count && count != usual && count != &mass && !(ofAll && claim == Claim::Chosen))
                    all.push_back({&mass, count, false, cost + (count->says == Count ? 0.2 : 0.8)});
            }
        }
        std::ranges::stable_sort(all, {}, &Reading::cost);
        all.resize(std::min(all.size(), std::max<std::size_t>(4, mostRowsSummed / (m_entries.size() + 1))));
        return all;
    }

    bool chooseReading() {
        // Only a heavier column can be the wet mass to a dry one.
        const auto dry = std::ranges::find(m_all, DryMass, &Candidate::says);
        for (Candidate& candidate : m_all) {
            if (dry != m_all.end() && candidate.claim == Claim::Doubtful && ratio(candidate, *dry, false) < 1)
                suggest(candidate, Ignored, Claim::None);
        }
        // A budget for each item is the estimate where nothing is measured yet.
        const auto budget = std::ranges::find(m_all, Claim::Allocation, &Candidate::claim);
        const auto measured = std::ranges::min_element(m_all, {}, &Candidate::claim);
        if (budget != m_all.end() && measured->claim == Claim::Measured && hasGaps(*measured, *budget) &&
            !hasGaps(*budget, *measured))
            suggest(*budget, Mass, Claim::Doubtful);
        const auto surest = std::ranges::min_element(m_all, {}, &Candidate::claim);
        if (surest == m_all.end() || surest->claim == Claim::None ||
            (m_dense && surest->claim > Claim::Plain && surest->column->role == Ignored))
            return false;
        const std::vector<Reading> all = readings(surest->claim);
        Reading best = all[0];
        double most = 0;
        for (const Reading& reading : all) {
            const bool open = all.size() > 1 || surest->claim == Claim::Unknown;
            if (const double bits = open ? evidenceFor(*reading.mass, reading.count, reading.ofAll) - reading.cost : 0;
                bits > most)
                std::tie(best, most) = std::pair(reading, bits);
        }
        if (surest->claim == Claim::Unknown && most == 0)
            return false;
        m_mass = best.mass;
        m_mass->column->ofAll = best.ofAll;
        m_countProven = m_countHits > 0 || (most > 0 && !best.ofAll);
        give(*m_mass, best.ofAll ? TotalMass : Mass);
        if ((m_count = best.count)) {
            m_count->column->proven |= m_countProven;
            give(*m_count, Count);
        }
        return true;
    }

    bool hasGaps(const Candidate& column, const Candidate& beside) const {
        return std::ranges::any_of(m_rows, [&](std::size_t row) { return beside.has(row) && !column.has(row); });
    }

    /// The median, over the rows that have both, of one column to another, which may be multiplied by the quantity.
    double ratio(const Candidate& upper, const Candidate& lower, bool onlySeveral, double power = 0) const {
        std::vector<double> ratios;
        for (const std::size_t row : m_rows) {
            const double pieces = m_count && m_count->has(row) ? m_count->cells[row].value : 1;
            if (upper.cells[row].value > 0 && lower.cells[row].value > 0 && pieces > (onlySeveral ? 1 : 0))
                ratios.push_back(upper.cells[row].value / lower.cells[row].value / std::pow(pieces, power));
        }
        std::ranges::sort(ratios);
        return ratios.empty() ? std::nan("") : ratios[ratios.size() / 2];
    }

    /// A second mass is of one or of all, whichever brings it nearer to the first. Others follow their neighbour.
    bool isOfAll(const Candidate& other) const {
        const double shift = m_mass->column->ofAll ? 1 : 0;
        const double asOne = std::abs(std::log(ratio(other, *m_mass, true, -shift)));
        const double asAll = std::abs(std::log(ratio(other, *m_mass, true, 1 - shift)));
        if (std::min(asOne, asAll) < 0.35 && !isAmong(other.says, {Margin, Propellant}))
            return asAll < asOne;
        if (other.hints.has(Hint::Total, Hint::Each))
            return other.hints.sum();
        bool ofAll = m_mass->column->ofAll && !m_mass->hints.sum();
        for (const Candidate* left = m_all.data(); left != &other; ++left)
            ofAll = isAmong(left->column->role, {Mass, TotalMass}) ? left->column->ofAll : ofAll;
        return ofAll;
    }

    /// For a second mass whose header says no more than that.
    ColumnRole guessMeaning(const Candidate& other, double times) const {
        const bool plain = other.column->role != Ignored;
        if (m_mass->claim == Claim::Wet && times <= 1 && other.claim != Claim::None && !other.hints.sum())
            return DryMass;
        const bool open = other.weighs() && &other > m_mass && !other.hints.sum() &&
                          (m_mass->claim == Claim::Doubtful || m_mass->hints.has(Hint::Estimate));
        if (open && hasGaps(other, *m_mass) && std::abs(std::log(times)) < 0.25)
            return MeasuredMass;
        if ((open || std::ranges::count(m_all, Margin, &Candidate::says) > 0) && times > 1.01 && times < 1.5)
            return MaximumMass;
        return plain ? other.column->role : Ignored;
    }

    void takeFurther(Candidate& other) {
        Column& column = *other.column;
        column.ofAll =
            column.chosen && other.says == Mass ? column.role == TotalMass : other.ofAll.value_or(isOfAll(other));
        const double times = ratio(other, *m_mass, false, (column.ofAll ? 1 : 0) - (m_mass->column->ofAll ? 1 : 0));
        ColumnRole role = other.says;
        if (other.lineOf == m_mass)
            role = TotalMass;
        else if (role == Count)
            role = m_countProven ? Ignored : Count;
        else if (role == Mass || role == m_mass->says)
            role = column.proven && other.claim == Claim::None ? Ignored : guessMeaning(other, times);
        else if (role == Propellant && (m_mass->says != DryMass || other.percent))
            role = Ignored;
        else if (role == Margin)
            role = marginRole(other, times);
        const auto same = [&](const Candidate& one) {
            return &one != &other && one.column->role == role && (&one < &other || one.column->chosen);
        };
        if (role >= MeasuredMass && std::ranges::any_of(m_all, same)) {
            column.proven |= role == Margin;
            role = Ignored;
        }
        give(other, role);
        if (isAmong(column.role, {Mass, TotalMass}))
            column.ofAll = column.role == TotalMass;
    }

    /// A margin without a unit is in percent if it is whole, and else is left to the user.
    static ColumnRole marginRole(Candidate& margin, double times) {
        Column& column = *margin.column;
        const bool weighs = parseUnit(column.unit, Dimension::Mass).has_value();
        column.heading.doubtful = !margin.percent && column.unit.isEmpty() && margin.whole && !column.chosen;
        if (!weighs && (margin.percent || column.heading.doubtful))
            column.unit = "%";
        if (column.unit == "%")
            return Margin;
        return !weighs ? Ignored : times >= 1 ? MaximumMass : Margin;
    }

    static void give(Candidate& candidate, ColumnRole role) {
        Column& column = *candidate.column;
        if (!column.chosen)
            column.role = role;
    }

    std::vector<Entry>& m_entries;
    bool m_dense;
    std::vector<std::size_t> m_rows; ///< The first that may be items.
    std::vector<Candidate> m_all;
    bool m_anyWeighs = false;
    Candidate* m_mass = nullptr;
    Candidate* m_count = nullptr;
    int m_countHits = 0; ///< The rows in which a line total proves it.
    bool m_countProven = false;
};

} // namespace

void settleMassColumns(std::vector<Column>& columns, std::vector<Entry>& entries, std::optional<DecimalMark> mark) {
    MassColumns(columns, entries, mark).settle();
    // The readings were tried on the entries themselves.
    for (Entry& entry : entries)
        std::tie(entry.count, entry.stated, entry.estimate) = std::tuple(1, NumberReading{}, 0);
}

} // namespace poise
