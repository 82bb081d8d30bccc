#include "core/io/text/records.h"

#include "core/model/input_error.h"

namespace poise {
namespace {

bool isLineEnd(char letter) {
    return letter == '\n' || letter == '\r';
}

QString withoutBlanks(const QString& text) {
    const auto blank = [](QChar letter) { return letter.isSpace() || letter.category() == QChar::Other_Format; };
    const auto first = std::find_if_not(text.begin(), text.end(), blank);
    const auto last = std::find_if_not(text.rbegin(), std::make_reverse_iterator(first), blank).base();
    return last - first == text.size() ? text : QString(first, last - first);
}

} // namespace

std::size_t Record::indent(std::size_t column) const {
    if (column >= cells.size() || cells[column].empty())
        return 0;
    const std::string_view cell = cells[column].substr(quoted(column) ? 1 : 0);
    std::size_t blanks = std::min(cell.find_first_not_of(" \xC2\xA0"), cell.size());
    for (const char* place = cells[column].data(); start && place > start && place[-1] == ' '; --place)
        ++blanks;
    return blanks + std::size_t{2} * traitsOf(column).indent;
}

bool Record::quoted(std::size_t column) const {
    return traits.empty() && column < cells.size() && cells[column].size() > 1 && cells[column].front() == '"' &&
           cells[column].back() == '"';
}

QString Record::verbatim(std::size_t column) const {
    if (column >= cells.size())
        return {};
    const QString raw = QString::fromUtf8(cells[column].data(), static_cast<qsizetype>(cells[column].size()));
    return quoted(column) ? raw.sliced(1, raw.size() - 2).replace("\"\"", "\"") : withoutBlanks(raw);
}

QString Record::text(std::size_t column) const {
    const QString cell = withoutBlanks(verbatim(column));
    // ="4.2" is how programs stop a spreadsheet from reformatting a cell.
    return cell.size() > 2 && cell.startsWith("=\"") && cell.endsWith('"') ? cell.sliced(2, cell.size() - 3) : cell;
}

QString Record::summary() const {
    constexpr qsizetype enough = 200;
    QString all;
    for (std::size_t column = 0; column < cells.size() && all.size() < enough; ++column) {
        if (const QString cell = text(column); !cell.isEmpty())
            all += (all.isEmpty() ? "" : ", ") + cell.left(enough);
    }
    return all;
}

bool RecordSplitter::endsCell(std::size_t place) const {
    if (place >= m_text.size() || isLineEnd(m_text[place]))
        return true;
    return m_separator == wideSpace ? m_text.substr(place, 2) == "  " : m_text[place] == m_separator;
}

std::size_t RecordSplitter::skipPadding(std::size_t place) const {
    while (place < m_text.size() && (m_text[place] == ' ' || (m_text[place] == '\t' && m_separator != '\t')))
        ++place;
    return place;
}

std::size_t RecordSplitter::endOfQuotation(std::size_t opening) const {
    for (std::size_t place = opening + 1;; place += 2) {
        place = m_text.find('"', place);
        if (place == std::string_view::npos)
            throw InputError("row " + std::to_string(m_row) + ": a quotation mark opens a cell and none closes it");
        if (m_text.substr(place, 2) != "\"\"")
            return place + 1;
    }
}

std::string_view RecordSplitter::nextCell() {
    const std::size_t start = m_place = skipPadding(m_place);
    if (start < m_text.size() && m_text[start] == '"') {
        const std::size_t end = endOfQuotation(start);
        if (endsCell(end) || endsCell(skipPadding(end))) {
            m_place = endsCell(end) ? end : skipPadding(end);
            return m_text.substr(start, end - start);
        }
    }
    // Between single spaces, "radius [mm]" is still one cell.
    const auto bracketFollows = [&] {
        return m_separator == ' ' && (m_text.substr(m_place, 2) == " [" || m_text.substr(m_place, 2) == " (");
    };
    while (!endsCell(m_place) || bracketFollows())
        ++m_place;
    return m_text.substr(start, m_place - start);
}

void RecordSplitter::readRow(Record& record) {
    record.row = ++m_row;
    record.start = m_text.data() + m_place;
    for (record.width = 1;; ++record.width, ++m_place) {
        if (record.width > maxColumns)
            throw InputError("row " + std::to_string(m_row) + ": more than the limit of 16,384 columns");
        const std::string_view cell = nextCell();
        if (cell.size() > maxCellBytes)
            throw InputError("row " + std::to_string(m_row) + ", column " + std::to_string(record.width) +
                             ": the cell is longer than the limit of 1 MB");
        if (!cell.empty() && cell != "\"\"") {
            record.cells.resize(record.width);
            record.cells.back() = cell;
        }
        if (m_place == m_text.size() || isLineEnd(m_text[m_place]))
            break;
    }
    // Text mode on Windows turns CR LF into CR CR LF.
    const std::string_view next = m_text.substr(m_place);
    m_place += next.starts_with("\r\r\n") ? 3 : next.starts_with("\r\n") ? 2 : 1;
}

std::vector<Record> RecordSplitter::take(std::size_t count) {
    std::vector<Record> records;
    Record record;
    while (records.size() < count && m_place < m_text.size()) {
        // Spreadsheets can leave a million blank rows.
        if (m_text[m_place] == '\n') {
            ++m_place;
            ++m_row;
            continue;
        }
        readRow(record);
        if (!record.cells.empty())
            records.push_back(std::exchange(record, {}));
    }
    return records;
}

} // namespace poise
