#include "core/io/table/hints.h"

#include "core/io/text/folding.h"

#include <QRegularExpression>

namespace poise {
namespace {

/// A group for each hint, in their order. A star stands for the rest of a word.
QRegularExpression hintPattern() {
    // NOLINTBEGIN(bugprone-suspicious-missing-comma): the longer groups take two lines.
    const QStringList groups{
        "sub ?tota*|zwischensumme|sous total|подытог|*小計|*小计",
        "total|totals|totale|totaal|sum|σ|summe|gesamt*|insgesamt|somme|suma|soma|razem|итого|всего|сумма|*合計|*合计|*"
        "总计",
        "alloca*|allow(?:ed|able)|limite?|target|budget|requirement|nte|not to exceed|permitted|zulässig*|"
        "*grenze|ziel*|erlaubt*|autorisée?|лимит|допустим*|上限",
        "margins?|contingency|growth|mga|maturity|reserve|marge|margen|margine|*zuschlag|запас*|резерв*|マージン|余量",
        "max|maxim*|mev|mpv|worst case|макс*|最大*",
        "cbe|estim*|est|basic|predicted|nominal|calculated|cad|geschätzt*|schätz*|soll*|stima*|расч*|оцен*|推定*|估*",
        "meas|measured|actual|weighed|as "
        "built|gemessen*|gewogen*|ist|ist(?:masse|gewicht)|mesurée?|pesée?|réel*|medid[ao]|"
        "real|misurat[ao]|измер*|факт*|実測*|实测*",
        "dry|eol|empty|burnout|trocken*|leer(?:masse|gewicht)?|sec|sèche|vide|sec[ao]|secc[ao]|сух*|乾燥*|干*",
        "wet|bol|fuell?ed|loaded|nass*|betankt*|humide|húmed[ao]|заправл*|湿*",
        "propellants?|fuel|oxidi[sz]er|pressurant|treibstoff*|ergols?|carburant|propelente|топлив*|推進剤|推进剂",
        "with|w(?! o)|incl*|inkl*|plus|mit|avec|con|с",
        "without|w o|wo|excl*|before|ohne|sans|sin|senza|без",
        "each|ea|per|unit|single|einzel*|unitaire|unitari[ao]",
        "mass|weight|masse|gewicht|masa|massa|poids|peso|масса|subsystem|system|overall|spacecraft|satellite|launch",
        "%",
        "kg|g|lbs?|кг|г",
        "of|the|all|grand|best|current|value|expected|allowance|in",
        "power|watts?|voltage|volts?|v|ma|mah|ah|wh|energy|capacity|resistance|costs?|price|usd|eur|temp|temperature|"
        "trl|year|date|rev|revision|version|page|sheet|lead|life|lifetime|frequency|[mg]?hz|rate|speed|rpm|torque|"
        "moment|momentum|thrust|isp|pressure|accuracy|efficiency|duty|gain|code|serial|drawing|phone|priority|inertia|"
        "moi|turns|notes?|remarks?|comments?"};
    // NOLINTEND(bugprone-suspicious-missing-comma)
    return QRegularExpression("(?<= )(?:(" + folded(groups.join(")|(")).replace('*', "[^ ]*") + "))(?= )");
}

} // namespace

Hints hintsIn(const QString& text) {
    static const QRegularExpression pattern = hintPattern();
    const QString words = ' ' + foldedWords(text.left(200).replace('+', " plus ")).join(' ') + ' ';
    Hints hints;
    qsizetype explained = 1;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(words)) {
        hints.found |= 1U << (match.lastCapturedIndex() - 1);
        explained += match.capturedLength() + 1;
    }
    hints.plain = explained == words.size() && !hints.has(Hint::Unrelated);
    return hints;
}

bool isBlankMark(const QString& text) {
    static const QRegularExpression mark(R"(^([-‐–—−?.…/\s]+|n[./]a\.?|t\.?b\.?[acd]\.?)$)",
                                         QRegularExpression::CaseInsensitiveOption);
    return text.isEmpty() || (text.size() < 7 && !text.back().isDigit() && text.contains(mark));
}

} // namespace poise
