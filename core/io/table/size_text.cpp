#include "core/io/table/size_text.h"

#include "core/io/text/folding.h"

#include <QRegularExpression>

namespace poise {
namespace {

constexpr const char* sizeLabels = "diameter|diam|dia|od|id|radius|length|long|lg|width|wide|depth|deep|height|high|"
                                   "tall|thickness|thick|thk|[øØ⌀∅φΦϕdrlwbht]";

QRegularExpression sizePattern(const char* pattern) {
    return QRegularExpression(QString(pattern).replace("LABEL", sizeLabels), QRegularExpression::CaseInsensitiveOption);
}

/// Of three sizes, "D" is the depth.
ColumnRole roleOfLabel(const QString& label, qsizetype sizeCount) {
    using enum ColumnRole;
    static const std::array<std::pair<ColumnRole, Vocabulary>, 7> table{{
        {Radius, Vocabulary("r|radius")},
        {Bore, Vocabulary("id")},
        {Length, Vocabulary("l|length|long|lg")},
        {Width, Vocabulary("w|b|width|wide")},
        {Depth, Vocabulary("depth|deep")},
        {Height, Vocabulary("h|height|high|tall")},
        {Thickness, Vocabulary("t|thickness|thick|thk")},
    }};
    const QString word = label.toLower();
    for (const auto& [role, words] : table) {
        if (words.has(word))
            return role;
    }
    if (word == "d" && sizeCount == 3)
        return Depth;
    return word.isEmpty() ? Ignored : Diameter;
}

QStringList sizePieces(QString text) {
    static const QRegularExpression brackets(R"([\[\](){}])");
    static const QRegularExpression times = sizePattern(R"((?<![ao])x|[×*✕хХ]|\sby\s|;)");
    static const QRegularExpression beforeLabel = sizePattern(R"([\s,]+(?=(LABEL)\s*[=:]?\s*\d))");
    const bool enclosed = text.startsWith('[') || text.startsWith('(') || text.startsWith('{');
    text = text.replace(brackets, " ").simplified();
    if (text.contains(times))
        return text.split(times);
    if (!text.isEmpty() && !text[0].isDigit() && text.contains(beforeLabel))
        return text.split(beforeLabel);
    if (text.contains(", "))
        return text.split(", ");
    // One comma alone may be a decimal mark.
    return text.count(',') == 2 || (enclosed && text.contains(',')) ? text.split(',') : QStringList{text};
}

} // namespace

bool hasFailed(const Record& record, std::size_t column) {
    static const QRegularExpression error(R"(^(#[\p{Lu}¡¿][\p{Lu}/. ]*(0?[!?])?|Err:\d+)$)");
    const CellTraits traits = record.traitsOf(column);
    const std::string_view cell = column < record.cells.size() ? record.cells[column].substr(0, 4) : "";
    return traits.error || traits.unsaved ||
           ((cell.find('#') < 2 || cell == "Err:") && record.text(column).contains(error));
}

bool isGiven(const Record& record, std::size_t column) {
    if (column >= record.cells.size() || record.cells[column].empty() || hasFailed(record, column))
        return false;
    return std::ranges::any_of(record.cells[column], [](char byte) { return byte >= '0' && byte <= '9'; }) ||
           std::ranges::any_of(record.text(column), [](QChar letter) { return letter.isNumber(); });
}

std::optional<WrittenNumber> numberIn(const Record& record, std::size_t column, QStringView signs) {
    if (const CellTraits traits = record.traitsOf(column); traits.number) {
        const NumberReading reading = exactReading(traits.value);
        return WrittenNumber{reading, reading, QString::fromUtf8(traits.unit.data(), std::ssize(traits.unit))};
    }
    if (!isGiven(record, column))
        return std::nullopt;
    // An apostrophe marks a number as text. That it is rough or has a footnote does not change it.
    static const QRegularExpression marks(R"(^(['~≈]|ca\.|approx\.?)|\s*(\*+|\(?\b(tb[cr]|est\.?)\)?)$)",
                                          QRegularExpression::CaseInsensitiveOption);
    QString text = record.text(column);
    if (!text.front().isDigit() || !text.back().isDigit())
        text.remove(0, signs.contains(text[0]) ? 1 : 0).remove(marks);
    return parseNumberOrFraction(text);
}

std::vector<WrittenNumber> parseCoordinates(const QString& text) {
    static const QRegularExpression ornaments(R"([\[\](){}]|\b[xyzXYZ]\s*[=:])");
    static const std::array separators{QRegularExpression("[;/|]"), QRegularExpression(",\\s"),
                                       QRegularExpression(R"(\s(?=[-−+.\d]))"), QRegularExpression(",")};
    const QString bare = text.left(120).remove(ornaments).simplified();
    const auto separator = std::ranges::find_if(separators, [&](const auto& one) { return bare.contains(one); });
    std::vector<WrittenNumber> numbers;
    for (const QString& piece : separator == separators.end() ? QStringList() : bare.split(*separator)) {
        const std::optional<WrittenNumber> number = parseNumber(piece);
        if (!number || numbers.size() == 3)
            return {};
        numbers.push_back(*number);
    }
    for (WrittenNumber& number : numbers)
        number.suffix = number.suffix.isEmpty() ? numbers.back().suffix : number.suffix;
    return numbers;
}

std::vector<WrittenSize> parseSizes(const QString& text) {
    static const QRegularExpression form =
        sizePattern(R"(^(?:(LABEL)\.?[\s=:]*)?([\d.,¼½¾⅛⅜⅝⅞].*?)\s*(?:(?<![a-z])(LABEL)\.?)?$)");
    constexpr qsizetype longestCell = 120;
    const QStringList pieces = text.size() > longestCell ? QStringList() : sizePieces(text);
    std::vector<WrittenSize> sizes;
    for (const QString& piece : pieces) {
        const QRegularExpressionMatch match = form.match(piece.trimmed());
        const std::optional<WrittenNumber> number = parseNumberOrFraction(match.captured(2));
        if (!number || pieces.size() > 3)
            return {};
        sizes.push_back({*number, roleOfLabel(match.captured(match.capturedLength(1) > 0 ? 1 : 3), pieces.size())});
    }
    if (sizes.size() == 1 && sizes[0].role == ColumnRole::Ignored)
        return {};
    for (WrittenSize& size : sizes) {
        if (size.number.suffix.isEmpty())
            size.number.suffix = sizes.back().number.suffix;
    }
    return sizes;
}

bool startsWithDiameterSign(const QString& text) {
    return !text.isEmpty() && diameterSigns.contains(text[0]);
}

std::vector<WrittenNumber> numbersIn(const QString& text) {
    if (text.isEmpty())
        return {};
    const std::optional<WrittenNumber> first = parseNumberOrFraction(text);
    if (first && first->suffix.isEmpty() && text.count(',') != 2)
        return {*first};
    std::vector<WrittenNumber> numbers;
    if (std::any_of(text.begin(), text.begin() + std::min<qsizetype>(text.size(), 20),
                    [](QChar letter) { return letter.isNumber(); })) {
        for (const WrittenSize& size : parseSizes(text))
            numbers.push_back(size.number);
    }
    if (numbers.empty() && first)
        numbers.push_back(*first);
    return numbers;
}

std::vector<ColumnRole> takeSizeOrder(QString& header) {
    static const QRegularExpression crossed =
        sizePattern(R"((?<![a-z])(LABEL)\.?\s*[x×*]\s*(LABEL)\.?(?:\s*[x×*]\s*(LABEL))?(?![a-z]))");
    static const QRegularExpression listed =
        sizePattern(R"((?<![a-z])([lwhd])\s*[,/]?\s*([lwhd])\s*[,/]?\s*([lwhd])(?![a-z]))");
    static const QRegularExpression axes = sizePattern(R"((?<![a-z])x\s*[x×*,/]\s*y\s*[x×*,/]\s*z(?![a-z]))");
    static const QRegularExpression unitRepeated(R"(\b(mm|cm|m|in)(\s*[x×*]\s*\1\b)+)");
    header.remove(axes).replace(unitRepeated, "\\1");
    QRegularExpressionMatch match = crossed.match(header);
    if (!match.hasMatch())
        match = listed.match(header);
    std::vector<ColumnRole> order;
    for (int place = 1; place <= match.lastCapturedIndex(); ++place)
        order.push_back(roleOfLabel(match.captured(place), match.lastCapturedIndex()));
    if (match.hasMatch())
        header.replace(match.capturedStart(), match.capturedLength(), " ");
    return order;
}

} // namespace poise
