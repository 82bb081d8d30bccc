#include "core/io/table/sheet.h"

#include "core/io/table/headings.h"
#include "core/io/text/number_text.h"
#include "core/io/text/unit_text.h"

#include <set>

namespace poise {
namespace {

// The header is sought within these.
constexpr std::size_t leadingRows = 200;
constexpr std::size_t leadingColumns = 256;
constexpr std::size_t leadingBytes = 1 << 20;
// Leaves room for a heading and a subtotal to each cylinder.
constexpr std::size_t maxRows = 5 * maxCylinders;

struct HeaderGuess {
    std::size_t index = 0;
    std::size_t score = 0; ///< 0 if no row names two columns.
};

std::size_t countNumbers(const Record& record) {
    std::size_t count = 0;
    for (std::size_t column = 0; column < std::min(record.cells.size(), leadingColumns); ++column)
        count += parseNumber(record.text(column)) ? 1 : 0;
    return count;
}

constexpr std::size_t wholeHeaderScore = 1000;

/// How much a row looks like a header: most if it names a size, a height and a weight and is no comment.
std::size_t headerScore(const Record& record, std::size_t& cellsLeft) {
    using enum ColumnRole;
    std::set<ColumnRole> roles;
    std::size_t units = 0;
    for (std::size_t column = 0; column < record.cells.size() && cellsLeft > 0; ++column) {
        if (record.cells[column].empty())
            continue;
        --cellsLeft;
        const QString text = record.text(column);
        const Heading heading = parseNumber(text) ? Heading{} : parseHeading(text);
        if (heading.role != Ignored && roles.insert(heading.role).second && !heading.doubtful &&
            !heading.unit.isEmpty())
            ++units;
    }
    if (roles.size() < 2)
        return 0;
    const bool whole = (roles.contains(Radius) || roles.contains(Diameter)) && roles.contains(Height) &&
                       (roles.contains(Mass) || roles.contains(Density) || roles.contains(TotalMass));
    return roles.size() + units + (whole ? wholeHeaderScore : 0) + (whole && !isComment(record) ? 100 : 0);
}

/// A title or a comment may name the columns too, so this takes the best row before the numbers begin.
HeaderGuess guessHeader(const std::vector<Record>& records) {
    HeaderGuess best;
    std::size_t cellsLeft = 4000;
    for (std::size_t index = 0; index < std::min(records.size(), leadingRows); ++index) {
        if (best.score >= wholeHeaderScore && countNumbers(records[index]) >= 3)
            break;
        const std::size_t score = headerScore(records[index], cellsLeft);
        if (score > best.score || (score == best.score && score >= wholeHeaderScore))
            best = {index, score};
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
        const auto numeric = std::count_if(records.begin(), records.end(),
                                           [](const Record& record) { return countNumbers(record) >= 3; });
        const std::pair<std::size_t, std::size_t> score(guessHeader(records).score, numeric);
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

bool isUnitRow(const Record& record) {
    bool anyUnit = false;
    std::size_t filled = 0;
    for (std::size_t column = 0; column < std::min(record.cells.size(), leadingColumns); ++column) {
        const QString text = bareUnit(record.text(column));
        filled += text.isEmpty() ? 0 : 1;
        for (const Dimension dimension : {Dimension::Length, Dimension::Mass, Dimension::Density})
            anyUnit = anyUnit || parseUnit(text, dimension);
    }
    return anyUnit && countNumbers(record) == 0 && (filled > 1 || record.cells[0].empty());
}

/// A header in unknown words is the full row of text above the first numbers.
std::optional<std::size_t> headerByShape(const std::vector<Record>& records) {
    const auto end = records.begin() + static_cast<std::ptrdiff_t>(std::min(records.size(), leadingRows));
    auto row = std::find_if(records.begin(), end, [](const Record& record) { return countNumbers(record) >= 2; });
    if (row != records.begin() && isUnitRow(row[-1]))
        --row;
    if (row == records.begin() || row[-1].cells.size() < 3)
        return std::nullopt;
    return row - 1 - records.begin();
}

/// Such as "-----" or Markdown's "|:--|--:|".
bool isRuledLine(const Record& record) {
    return std::all_of(record.cells.begin(), record.cells.end(),
                       [](std::string_view cell) { return cell.find_first_not_of("-=_:+ ") == cell.npos; });
}

} // namespace

bool isComment(const Record& record) {
    const std::string_view first = record.cells[0];
    return first.starts_with("//") ||
           (first.starts_with('#') && !(first.size() > 1 && first[1] >= '0' && first[1] <= '9'));
}

Sheet splitSheet(std::string_view text) {
    const std::optional<char> declared = declaredSeparator(text);
    Sheet sheet{declared ? *declared : guessSeparator(text)};
    RecordSplitter splitter(text, sheet.separator);
    if (declared)
        splitter.take(1);
    std::vector<Record> records = splitter.take(maxRows + 1);
    if (records.size() > maxRows)
        throw InputError("more than 100,000 rows; the limit is 20,000 cylinders");
    std::erase_if(records, isRuledLine);
    if (records.empty())
        throw InputError("the list is empty");

    const HeaderGuess guess = guessHeader(records);
    auto next = records.begin();
    if (const auto index = guess.score > 0 ? guess.index : headerByShape(records)) {
        next += static_cast<std::ptrdiff_t>(*index);
        sheet.above.assign(records.begin(), next);
        sheet.header = *next++;
        if (next != records.end() && isUnitRow(*next)) {
            sheet.unitRow = *next++;
        } else if (!sheet.above.empty() && !isComment(sheet.above.back()) && isUnitRow(sheet.above.back())) {
            sheet.unitRow = sheet.above.back();
            sheet.above.pop_back();
        }
        sheet.columnCount = sheet.header->cells.size();
    }
    sheet.rows.assign(std::make_move_iterator(next), std::make_move_iterator(records.end()));
    for (const Record& record : sheet.rows)
        sheet.columnCount = std::max(sheet.columnCount, isComment(record) ? 0 : record.cells.size());
    return sheet;
}

} // namespace poise
