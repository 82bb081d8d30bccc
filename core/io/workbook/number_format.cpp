#include "core/io/workbook/number_format.h"

#include "core/io/text/unit_text.h"

#include <QRegularExpression>

#include <array>
#include <charconv>
#include <cmath>

namespace poise {
namespace {

bool isAnyUnit(const QString& text) {
    return text == "%" || (!text.isEmpty() && (isUnitOfBulk(text) || parseUnit(text, Dimension::Moment) ||
                                               parseUnit(text, Dimension::Angle)));
}

/// Without the signs and brackets that a format puts around a number or its unit.
QString withoutTrimmings(QString text) {
    static const QRegularExpression trimmings(R"([()\[\]~≈±<>≤≥=:]|^\s*[-+−–]|[-+−–*]\s*$)",
                                              QRegularExpression::UseUnicodePropertiesOption);
    return text.replace(trimmings, " ").simplified();
}

/// The text if it is a unit, or else its one word that is, as in "kg max" but not in "x 1000 kg" or "k lb".
QString unitWithin(const QString& text) {
    static const QRegularExpression multiplier(R"(\p{N}|\b[kKM]\b)");
    if (isAnyUnit(text))
        return text;
    QStringList words = text.contains(multiplier) ? QStringList() : text.split(' ');
    words.removeIf([](const QString& word) { return word == "in" || !isAnyUnit(word); });
    return words.size() == 1 ? words.front() : QString();
}

/// Gathers one section of a format code.
class SectionOfCode {
public:
    void add(const QRegularExpressionMatch& token) {
        const QString whole = token.captured();
        if (token.hasCaptured("digits")) {
            addDigits(whole);
        } else if (token.hasCaptured("text")) {
            (m_hasDigits ? m_after : m_before) += token.captured("text");
        } else if (token.hasCaptured("bracket")) {
            const QString inside = token.captured("bracket");
            if (const std::optional<NumberCondition> condition = NumberCondition::parse(inside))
                m_condition = condition;
            m_date = m_date || isOfDates(inside);
        } else if (token.hasCaptured("letter")) {
            // Behind digits, letters that lack their quotation marks are a unit, as in 0.0 mm.
            m_date = m_date || (!m_hasDigits && isOfDates(whole));
            m_factor *= whole == "%" ? 100 : 1;
            m_forText = m_forText || whole == "@";
            (m_hasDigits ? m_after : m_before) += whole;
        }
    }

    bool forText() const { return m_forText; }

    NumberFormat::Section finished() const {
        if (m_date)
            return {m_condition, {.date = true}};
        return {m_condition, m_hasDigits ? NumberLook::between(m_before, m_after, m_factor) : NumberLook{}};
    }

private:
    static bool isOfDates(const QString& letters) {
        static const QRegularExpression pattern("^[dmyhs]+$", QRegularExpression::CaseInsensitiveOption);
        return letters.contains(pattern);
    }

    void addDigits(const QString& digits) {
        // A point written as text between the digits, as in 0"."000, divides too.
        if (m_after == ".")
            m_factor /= std::pow(10.0, static_cast<double>(digits.count('0')));
        // A comma that no digit follows on its side of the decimal point divides by a thousand.
        for (const QString& side : digits.split('.')) {
            for (qsizetype end = side.size(); end > 0 && side[end - 1] == ','; --end)
                m_factor /= 1000;
        }
        m_hasDigits = true;
        m_after.clear();
    }

    std::optional<NumberCondition> m_condition;
    QString m_before;
    QString m_after;
    double m_factor = 1;
    bool m_hasDigits = false;
    bool m_date = false;
    bool m_forText = false;
};

} // namespace

NumberLook NumberLook::between(const QString& before, const QString& after, double factor) {
    const std::array texts{withoutTrimmings(after), withoutTrimmings(before)};
    for (const QString& text : texts) {
        if (const QString unit = unitWithin(text); !unit.isEmpty())
            return {factor, unit.toStdString(), true};
    }
    const QString& word = texts[texts[0].isEmpty() ? 1 : 0];
    if (word.isEmpty())
        return {factor};
    return {1, factor == 1 ? word.toStdString() : std::string()};
}

double NumberLook::scaled(double stored) const {
    if (factor == 1)
        return stored;
    const double shift = std::round(std::log10(factor));
    if (!(std::abs(std::log10(factor) - shift) < 1e-12))
        return stored * factor;
    std::array<char, 32> buffer{};
    const char* end =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), stored, std::chars_format::scientific).ptr;
    const QByteArray digits(buffer.data(), end - buffer.data());
    const qsizetype exponent = digits.indexOf('e') + 1;
    const int moved = digits.sliced(exponent).toInt() + static_cast<int>(shift);
    return QByteArray(digits.first(exponent) + QByteArray::number(moved)).toDouble();
}

std::optional<NumberCondition> NumberCondition::parse(QStringView text) {
    static const QRegularExpression pattern(R"(^\s*(<>|!=|[<>]=?|=)(.+)$)");
    const QRegularExpressionMatch match = pattern.match(text.toString());
    bool valid = false;
    const double bound = match.captured(2).toDouble(&valid);
    const QString sign = match.captured(1).replace("!=", "<>");
    if (!valid)
        return std::nullopt;
    return NumberCondition{sign.contains('<'), sign.contains('='), sign.contains('>'), bound};
}

NumberFormat::NumberFormat(std::vector<Section> sections) : m_sections(std::move(sections)) {
    const auto withUnit = std::ranges::find_if(m_sections, [](const Section& one) { return one.look.knownUnit; });
    if (withUnit != m_sections.end())
        m_otherwise = withUnit->look;
    else if (!m_sections.empty())
        m_otherwise = m_sections.front().look;
    // Without a unit, only the header says what the numbers are, so they must all be on one scale.
    if (!m_otherwise.knownUnit && !m_sections.empty() && m_sections.back().look.factor != m_otherwise.factor &&
        m_sections.front().condition.value_or(NumberCondition{}).bound != 0)
        m_otherwise.factor = 1;
    for (Section& section : m_sections) {
        if (!section.look.knownUnit && !section.look.date)
            section.look = m_otherwise;
    }
}

NumberFormat NumberFormat::ofCode(const QString& code) {
    static const QRegularExpression tokens(
        R"re((?|"(?<text>[^"]*)"?|\\(?<text>.)|\[\$(?<text>[^\]-]*)[^\]]*\])|\[(?<bracket>[^\]]*)\]|[_*].|;)re"
        R"re(|(?<digits>general|\.?[0#?][0#?.,]*(?:e[-+][0#?]+|/[0-9#?]+)?)|(?<letter>.))re",
        QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype longestCode = 255; // As in Excel.
    std::vector<SectionOfCode> written(1);
    for (const QRegularExpressionMatch& token : tokens.globalMatch(code.left(longestCode))) {
        if (token.capturedView() == u";")
            written.emplace_back();
        else
            written.back().add(token);
    }
    std::vector<Section> sections;
    for (const SectionOfCode& section : written) {
        if (!section.forText() && sections.size() < 3)
            sections.push_back(section.finished());
    }
    // Unless they say otherwise, the sections are for positive numbers, negative ones and the rest.
    if (sections.size() > 1 && !sections[0].condition)
        sections[0].condition = {.equal = sections.size() == 2, .above = true};
    if (sections.size() > 2 && !sections[1].condition)
        sections[1].condition = {.below = true};
    return NumberFormat(std::move(sections));
}

const NumberLook& NumberFormat::lookOf(double value) const {
    for (const Section& section : m_sections) {
        if (!section.condition || section.condition->holdsFor(value))
            return section.look;
    }
    return m_otherwise;
}

} // namespace poise
