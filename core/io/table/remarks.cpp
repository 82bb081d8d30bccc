#include "core/io/table/remarks.h"

#include "core/io/text/folding.h"

#include <QRegularExpression>

namespace poise {
namespace {

/// A unit counts only where one is announced, since "rev G" and "of the CM" state none.
std::optional<WrittenUnit> unitInRemark(const QString& remark, Dimension dimension) {
    static const Vocabulary subjects("dimensions|dims|lengths|sizes|measurements|values|units|masses|weights|maße|"
                                     "abmessungen|einheiten|cotes|размеры");
    static const Vocabulary prepositions("in|en|в");
    static const Vocabulary links("are|is|and|sind|und|sont|et|и");
    static const QRegularExpression clauseEnd(R"([,;:.=/&()\[\]]|\sand\s)", QRegularExpression::CaseInsensitiveOption);
    const QStringList all = foldedWords(remark);
    if (!subjects.hasAny(all) && !all.contains("all"))
        return std::nullopt;
    bool announced = false;
    for (const QString& clause : remark.split(clauseEnd)) {
        const QStringList words = foldedWords(clause);
        for (const QString& word : words) {
            // "in" is the inch only where nothing follows it.
            const bool isUnit = announced && word != "\"" && (word != "in" || &word == &words.last());
            if (const auto unit = parseUnit(word, dimension); unit && isUnit)
                return unit;
            const bool listGoesOn =
                links.has(word) || parseUnit(word, Dimension::Length) || parseUnit(word, Dimension::Mass);
            announced = subjects.has(word) || prepositions.has(word) || word == "mass" || word == "weight" ||
                        (announced && listGoesOn);
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<WrittenUnit> unitsInRemarks(const QStringList& remarks, Dimension dimension) {
    std::vector<WrittenUnit> units;
    for (const QString& remark : remarks) {
        const std::optional<WrittenUnit> unit = unitInRemark(remark, dimension);
        if (unit && std::find(units.begin(), units.end(), *unit) == units.end())
            units.push_back(*unit);
    }
    return units;
}

bool readsLikeARemark(const QString& text) {
    static const Vocabulary signs(
        "all|are|by|from|in|is|the|note|notes|page|rows|records|exported|generated|checked|see");
    static const QRegularExpression punctuation(R"(^[*(\[†`]|:|\w{3}[.!]$)");
    constexpr qsizetype mostWordsInAName = 7;
    const QStringList words = foldedWords(text);
    return std::ranges::none_of(text, [](QChar letter) { return letter.isLetter(); }) ||
           words.size() > mostWordsInAName || signs.hasAny(words) || text.contains(punctuation);
}

QString headingIn(const QString& line) {
    static const QRegularExpression ornaments(R"(^\d+\.\s|^[-=–—\s]+|[-=–—:\s]+$)");
    const QString text = line.left(200).remove(ornaments);
    return readsLikeARemark(text) ? QString() : text;
}

} // namespace poise
