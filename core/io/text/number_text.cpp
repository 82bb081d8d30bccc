#include "core/io/text/number_text.h"

#include "core/io/text/words.h"
#include "core/model/units.h"

#include <QRegularExpression>

#include <array>
#include <bit>
#include <charconv>
#include <cmath>

namespace poise {
namespace {

constexpr char groupMark = '_';
constexpr char noMark = '?';

/// A digit, sign, point, comma or `groupMark` for each character that can be part of a number.
char asciiOf(QChar letter) {
    if (letter == '.' || letter == ',' || letter == '-')
        return letter.toLatin1();
    if (letter.isDigit())
        return static_cast<char>('0' + letter.digitValue());
    const auto among = [&](QStringView letters) { return letters.contains(letter); };
    if (among(u".．٫"))
        return '.';
    if (among(u",，"))
        return ',';
    if (among(u"-−–－"))
        return '-';
    if (among(u"+＋"))
        return '+';
    if (among(u"eE"))
        return 'e';
    return among(u" \u00A0\u202F\u2009'’ʼ٬") ? groupMark : noMark;
}

bool isAsciiDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

/// Groups of three, or the Indian 12,34,567, all with one mark.
bool wellGrouped(const QByteArray& whole, char mark) {
    const QByteArrayList groups = whole.split(mark);
    if (groups.first().isEmpty() || groups.first().size() > 3 || groups.first()[0] == '0' || groups.last().size() != 3)
        return false;
    const qsizetype inner = groups[1].size();
    return (inner == 3 || (inner == 2 && mark == ',')) &&
           std::all_of(groups.begin() + 1, groups.end() - 1, [&](const auto& group) { return group.size() == inner; });
}

std::optional<NumberReading> readWithMark(const QByteArray& digits, char decimal, bool negative, int exponent) {
    const qsizetype split = digits.indexOf(decimal);
    QByteArray whole = split < 0 ? digits : digits.first(split);
    QByteArray fraction = split < 0 ? QByteArray() : digits.sliced(split + 1);
    if (const auto mark = std::find_if_not(whole.cbegin(), whole.cend(), isAsciiDigit); mark != whole.cend()) {
        const char found = *mark;
        if (!wellGrouped(whole, found))
            return std::nullopt;
        whole.removeIf([&](char letter) { return letter == found; });
    }
    // The SI groups decimals too: 0.123 45
    for (qsizetype place = 3; place < fraction.size() && fraction[place] == groupMark; place += 3)
        fraction.remove(place, 1);
    const QByteArray all = whole + fraction;
    if (all.isEmpty() || !std::all_of(all.begin(), all.end(), isAsciiDigit))
        return std::nullopt;
    const qsizetype power = exponent - fraction.size();
    bool inRange = false;
    const double size = QByteArray(all + 'e' + QByteArray::number(power)).toDouble(&inRange);
    if (!inRange)
        return std::nullopt;
    return NumberReading{negative ? -size : size, std::pow(10.0, static_cast<double>(power))};
}

/// Most numbers are bare digits, with a point that cannot mark thousands.
std::optional<WrittenNumber> parsePlainNumber(QStringView text) {
    const QStringView digits = text.sliced(text.startsWith('-') ? 1 : 0);
    const qsizetype point = digits.indexOf('.');
    const qsizetype decimals = point < 0 ? 0 : digits.size() - point - 1;
    const auto others = std::ranges::count_if(digits, [](QChar letter) { return letter < '0' || letter > '9'; });
    if (others != (point < 0 ? 0 : 1) || others == digits.size() || digits.size() > 30 ||
        (decimals == 3 && digits[0] != '0'))
        return std::nullopt;
    const NumberReading reading{text.toDouble(), std::pow(10.0, static_cast<double>(-decimals))};
    return WrittenNumber{reading, point < 0 ? std::optional(reading) : std::nullopt};
}

} // namespace

std::optional<WrittenNumber> parseNumber(QStringView text) {
    constexpr qsizetype longestNumber = 400;
    text = text.trimmed();
    if (text.size() > longestNumber)
        return std::nullopt;
    if (std::optional<WrittenNumber> plain = parsePlainNumber(text))
        return plain;
    const auto at = [&](qsizetype place) { return place < text.size() ? asciiOf(text[place]) : noMark; };
    const auto signLength = [&](qsizetype place) { return at(place) == '-' || at(place) == '+' ? 1 : 0; };

    qsizetype end = signLength(0);
    QByteArray digits;
    for (;; ++end) {
        const char letter = at(end);
        if (!isAsciiDigit(letter) && letter != '.' && letter != ',' &&
            !(letter == groupMark && isAsciiDigit(at(end + 1))))
            break;
        digits += letter;
    }
    int exponent = 0;
    const qsizetype exponentStart = end + 1 + signLength(end + 1);
    const bool scientific = at(end) == 'e' && isAsciiDigit(at(exponentStart));
    if (scientific) {
        const int sign = at(end + 1) == '-' ? -1 : 1;
        for (end = exponentStart; isAsciiDigit(at(end)); ++end)
            exponent = std::clamp(10 * exponent + sign * (at(end) - '0'), -9999, 9999);
    }
    WrittenNumber number{readWithMark(digits, '.', at(0) == '-', exponent),
                         readWithMark(digits, ',', at(0) == '-', exponent), text.sliced(end).trimmed().toString()};
    // Nobody groups thousands before an exponent.
    if (scientific && number.ambiguous())
        (digits.contains('.') ? number.withComma : number.withPoint).reset();
    if (!number.withPoint && !number.withComma)
        return std::nullopt;
    return number;
}

std::optional<WrittenNumber> parseNumberOrFraction(QStringView text) {
    static const QRegularExpression form(
        R"(^(-?)(?:(\d{1,6})(?:\s+|\s*-\s*))?(\d{1,3})\s*[/⁄]\s*(\d{1,3})(?![\d/.,]))");
    constexpr QStringView signs = u"¼½¾⅛⅜⅝⅞";
    const auto divides = [&](QChar letter) { return letter == '/' || letter == u'⁄' || signs.contains(letter); };
    if (text.size() > 40 || std::none_of(text.begin(), text.end(), divides))
        return parseNumber(text);
    QString plain;
    for (const QChar letter : text)
        plain += signs.contains(letter) ? ' ' + QString(letter).normalized(QString::NormalizationForm_KD) : letter;
    plain = plain.simplified();
    const QRegularExpressionMatch match = form.match(plain);
    const unsigned above = match.captured(3).toUInt();
    const unsigned below = match.captured(4).toUInt();
    // "120/80" and "3/5" are two numbers.
    if (above == 0 || above >= below || !std::has_single_bit(below))
        return parseNumber(text);
    const double size = match.captured(2).toUInt() + static_cast<double>(above) / below;
    const NumberReading reading{match.capturedLength(1) > 0 ? -size : size, 1.0 / 64};
    return WrittenNumber{reading, reading, plain.sliced(match.capturedEnd()).trimmed(), true};
}

NumberReading exactReading(double value) {
    std::array<char, 32> text{};
    char* const end =
        std::to_chars(text.data(), text.data() + text.size() - 1, std::abs(value), std::chars_format::scientific).ptr;
    const char* const mark = std::find(text.data(), end, 'e');
    const auto decimals = std::max<std::ptrdiff_t>(mark - text.data() - 2, 0);
    const long power = mark == end ? 0 : std::strtol(mark + 1, nullptr, 10) - static_cast<long>(decimals);
    return {value, std::pow(10.0, static_cast<double>(std::min(power, 0L)))};
}

std::string ambiguityOf(const WrittenNumber& number) {
    const auto [low, high] = std::minmax(number.withPoint->value, number.withComma->value);
    return "could mean " + exactNumber(low) + " or " + exactNumber(high);
}

double roundedToDigits(double value, int digits) {
    return QByteArray::fromStdString(formatNumber(value, digits)).toDouble();
}

} // namespace poise
