#include "core/io/table/sheet.h"

#include "core/io/table/headings.h"
#include "core/io/table/size_text.h"
#include "core/io/text/unit_text.h"

#include <set>
#include <span>

namespace poise {
namespace {

// The header is sought within these.
constexpr std::size_t leadingRows = 200;
constexpr std::size_t leadingColumns = 256;
constexpr std::size_t leadingBytes = 1 << 20;

struct HeaderGuess {
    std::size_t index = 0;
    std::size_t score = 0; ///< 0 if no row names two columns.
    bool stacked = false;  ///< The next row belongs to it.
};

std::size_t countNumbers(const Record& record) {
    std::size_t count = 0;
    for (std::size_t column = 0; column < std::min(record.cells.size(), leadingColumns); ++column)
        count += numbersIn(record.text(column)).size();
    return count;
}

bool isUnitRow(const Record& record) {
    bool anyUnit = false;
    std::size_t filled = 0;
    for (std::size_t column = 0; column < std::min(record.cells.size(), leadingColumns); ++column) {
        const QString text = bareUnit(record.text(column));
        filled += text.isEmpty() ? 0 : 1;
        // "T" under "Size" is no tonne.
        anyUnit = anyUnit || (text != "T" && isUnitOfBulk(text));
    }
    return anyUnit && countNumbers(record) == 0 && (filled > 1 || record.cells[0].empty());
}

QStringList titlesOf(const Record& record) {
    QStringList titles;
    for (std::size_t column = 0; column < record.cells.size(); ++column)
        titles += record.text(column);
    return titles;
}

bool holdsOnlyUnits(const Record& record) {
    return record.cells.size() < leadingColumns && std::ranges::all_of(titlesOf(record), [](const QString& text) {
               return bareUnit(text).isEmpty() || bareUnit(text) == "%" || isUnitOfBulk(bareUnit(text));
           });
}

/// One header from two rows, such as "Size [mm]" across "L", "W" and "H". Empty if they are no such pair.
QStringList stackedTitles(const Record& upper, const Record& lower) {
    const std::size_t width = std::max(upper.cells.size(), lower.cells.size());
    if (lower.row != upper.row + 1 || width > leadingColumns || isComment(upper) || countNumbers(lower) > 0)
        return {};
    QStringList titles;
    QString across;
    bool spans = false;
    for (std::size_t column = 0; column < width; ++column) {
        const QString above = upper.text(column);
        const QString below = lower.traitsOf(column).copied ? QString() : lower.text(column);
        spans |= column > 0 && !above.isEmpty() && !below.isEmpty() && upper.text(column + 1).isEmpty() &&
                 !lower.text(column + 1).isEmpty();
        if (!above.isEmpty() || below.isEmpty())
            across = above;
        const QString both = (across + ' ' + below).trimmed();
        const Heading heading = parseHeading(both);
        const bool clear = heading.role != ColumnRole::Ignored && !heading.doubtful;
        const bool measures = heading.nearMiss || parseHeading(below).role == ColumnRole::Ignored;
        titles += clear || measures ? both : below;
    }
    return spans ? titles : QStringList();
}

constexpr std::size_t wholeHeaderScore = 1000;

/// How much a row looks like a header: most if it names the sizes and a weight and is no comment.
std::size_t headerScore(const QStringList& titles, bool comment, std::size_t& cellsLeft) {
    using enum ColumnRole;
    std::set<ColumnRole> roles;
    std::size_t units = 0;
    std::size_t filled = 0;
    for (const QString& text : titles) {
        if (text.isEmpty() || cellsLeft == 0)
            continue;
        --cellsLeft;
        ++filled;
        const Heading heading = parseNumber(text) ? Heading{} : parseHeading(text);
        if (heading.role != Ignored && roles.insert(heading.role).second && !heading.doubtful &&
            !heading.unit.isEmpty())
            ++units;
    }
    const bool weighs = roles.contains(Mass) || roles.contains(Density) || roles.contains(TotalMass);
    if (roles.size() < 2 && !(weighs && units > 0 && filled > 1))
        return 0;
    const bool whole = weighs && givesAShape(roles);
    return roles.size() + units + (whole ? wholeHeaderScore : 0) + (whole && !comment ? 100 : 0);
}

/// A title or a comment may name the columns too, so this takes the best row before the numbers begin.
HeaderGuess guessHeader(const std::vector<Record>& records) {
    HeaderGuess best;
    std::size_t cellsLeft = 4000;
    for (std::size_t index = 0; index < std::min(records.size(), leadingRows) && cellsLeft > 0; ++index) {
        const Record& record = records[index];
        const std::size_t numbers = countNumbers(record);
        if (best.score >= wholeHeaderScore && numbers >= 3)
            break;
        if (index > 0 && holdsOnlyUnits(record))
            continue;
        const std::size_t score = headerScore(titlesOf(record), isComment(record), cellsLeft);
        if (score < wholeHeaderScore && best.score > 0 && (numbers > 0 || isUnitRow(record)))
            continue;
        if (score > best.score || (score == best.score && score >= wholeHeaderScore && !best.stacked))
            best = {index, score};
        if (numbers > 0 || index + 1 == records.size())
            continue;
        if (const std::size_t both = headerScore(stackedTitles(record, records[index + 1]), false, cellsLeft);
            both > best.score)
            best = {index, both, true};
    }
    return best;
}

std::size_t countFilled(const Record& record) {
    return static_cast<std::size_t>(
        std::ranges::count_if(record.cells, [](std::string_view cell) { return !cell.empty(); }));
}

/// In unknown words, the header is the first row of text that is fuller than all above it and has numbers under it.
/// It also wins over a title block that happens to name a column or two.
std::optional<HeaderGuess> findHeader(const std::vector<Record>& records) {
    const HeaderGuess named = guessHeader(records);
    std::optional<HeaderGuess> best = named.score > 0 ? std::optional(named) : std::nullopt;
    const std::size_t end =
        named.score >= wholeHeaderScore || named.stacked ? 0 : std::min(records.size(), leadingRows);
    const auto numeric = [](const Record& record) { return countNumbers(record) > 0; };
    std::size_t fullest = 1;
    for (std::size_t index = 0; index < end; ++index) {
        const Record& record = records[index];
        const std::size_t filled = isComment(record) || holdsOnlyUnits(record) ? 0 : countFilled(record);
        const auto below = std::span(records).subspan(index + 1, std::min<std::size_t>(records.size() - index - 1, 4));
        const bool outdoes =
            named.score == 0 || (index > named.index && filled > 2 * countFilled(records[named.index]));
        if (filled > fullest && outdoes && !numeric(record) && std::ranges::any_of(below, numeric))
            best = {index, 0};
        fullest = std::max(fullest, filled);
    }
    return best;
}

char guessSeparator(std::string_view text) {
    char best = ',';
    std::pair<std::size_t, std::size_t> bestScore;
    for (const char separator : {'\t', ';', ',', '|', wideSpace, ' '}) {
        // Spaces split any prose, so they are the last resort.
        if (separator == wideSpace && (bestScore.first > 0 || bestScore.second > 0))
            break;
        std::vector<Record> records;
        RecordSplitter splitter(text.substr(0, leadingBytes), separator);
        try {
            for (std::vector<Record> one; records.size() < leadingRows && !(one = splitter.take(1)).empty();)
                records.push_back(std::move(one[0]));
        } catch (const InputError&) {
            // The sample may end inside a quotation. A true fault comes up again when the whole text is split.
        }
        const std::optional<HeaderGuess> header = findHeader(records);
        const auto numeric = std::ranges::count_if(records, [&](const Record& record) {
            return record.cells.size() > 1 && countNumbers(record) >= (header ? 1 : 3);
        });
        const std::pair<std::size_t, std::size_t> score(header ? header->score : 0, numeric);
        if (score > bestScore) {
            best = separator;
            bestScore = score;
        }
    }
    return best;
}

/// Excel's "sep=;" line.
std::optional<char> declaredSeparator(std::string_view text) {
    if (text.starts_with('"'))
        text.remove_prefix(1);
    if (text.size() > 4 && qstrnicmp(text.data(), "sep=", 4) == 0 && text[4] != '"' &&
        (text[4] == '\t' || (text[4] >= ' ' && text[4] < 0x7F)))
        return text[4];
    return std::nullopt;
}

/// Such as "-----" or Markdown's "|:--|--:|".
bool isRuledLine(const Record& record) {
    return std::all_of(record.cells.begin(), record.cells.end(),
                       [](std::string_view cell) { return cell.find_first_not_of("-=_:+ ") == cell.npos; });
}

} // namespace

bool isComment(const Record& record) {
    const std::string_view first = record.cells[0];
    const std::size_t word = first.find_first_not_of("# ");
    const bool name =
        record.cells.size() > 1 && word < first.size() && (word == 1 || (first[word] >= '0' && first[word] <= '9'));
    return first.starts_with("//") || (first.starts_with('#') && !name && !record.traitsOf(0).error);
}

Sheet splitSheet(std::string_view text) {
    const std::optional<char> declared = declaredSeparator(text);
    const char separator = declared ? *declared : guessSeparator(text);
    RecordSplitter splitter(text, separator);
    if (declared)
        splitter.take(1);
    return sheetOf(splitter.take(maxListRows + 1), separator);
}

Sheet sheetOf(std::vector<Record> records, char separator) {
    Sheet sheet{separator};
    if (records.size() > maxListRows)
        throw InputError("more than 100,000 rows; the limit is 20,000 parts");
    std::erase_if(records, isRuledLine);
    if (records.empty())
        throw InputError("the list is empty");

    auto next = records.begin();
    if (const std::optional<HeaderGuess> found = findHeader(records)) {
        const HeaderGuess guess = *found;
        next += static_cast<std::ptrdiff_t>(guess.index);
        sheet.above.assign(records.begin(), next);
        sheet.titles = guess.stacked ? stackedTitles(next[0], next[1]) : titlesOf(*next);
        sheet.header = *next++;
        if (guess.stacked)
            sheet.header->width = std::max(sheet.header->width, next++->width);
        if (next != records.end() && isUnitRow(*next)) {
            sheet.unitRow = *next++;
        } else if (!sheet.above.empty() && !isComment(sheet.above.back()) && isUnitRow(sheet.above.back())) {
            sheet.unitRow = sheet.above.back();
            sheet.above.pop_back();
        }
        sheet.columnCount = static_cast<std::size_t>(sheet.titles.size());
    }
    sheet.rows.assign(std::make_move_iterator(next), std::make_move_iterator(records.end()));
    for (const Record& record : sheet.rows)
        sheet.columnCount = std::max(sheet.columnCount, isComment(record) ? 0 : record.cells.size());
    return sheet;
}

} // namespace poise
