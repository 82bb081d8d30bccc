#include "core/io/table/headings.h"

#include "core/io/text/folding.h"
#include "core/io/text/unit_text.h"

#include <QRegularExpression>

namespace poise {
namespace {

struct MeasureWords {
    ColumnRole role;
    Vocabulary words;
    Vocabulary symbols;
};

// Density comes first, for "mass density".
const std::array<MeasureWords, 9>& measureWords() {
    using enum ColumnRole;
    static const std::array<MeasureWords, 9> table{{
        {Density, Vocabulary("density|dens|dichte|densité|volumique|densidad|densità|densidade|плотность|密度"),
         Vocabulary("ρ|rho")},
        {Radius, Vocabulary("radius|radii|rayon|radio|raggio|raio|straal|promień|außenradius|радиус|半径"),
         Vocabulary("r|rad")},
        {Diameter,
         Vocabulary("diameter|diametre|diametro|diam|dia|durchmesser|außendurchmesser|aussendurchmesser|średnica|"
                    "диаметр|直径|外径"),
         Vocabulary("d|od|ø|⌀|∅|φ")},
        {Height,
         Vocabulary("height|length|höhe|hoehe|länge|laenge|gesamthöhe|gesamtlänge|hauteur|longueur|altura|longitud|"
                    "altezza|lunghezza|hoogte|lengte|wysokość|высота|длина|高さ|長さ|高度|长度"),
         Vocabulary("h|l|ht|hgt|len")},
        {TotalMass, Vocabulary("gesamtmasse|gesamtgewicht|総質量|总质量"), Vocabulary("")},
        {Mass,
         Vocabulary("mass|weight|masse|gewicht|einzelmasse|einzelgewicht|stückgewicht|poids|masa|massa|peso|масса|вес|"
                    "質量|质量|重量|重さ"),
         Vocabulary("m|wt|wgt")},
        {X, Vocabulary(""), Vocabulary("x|cx|xc|posx|xpos")},
        {Y, Vocabulary(""), Vocabulary("y|cy|yc|posy|ypos")},
        {Z, Vocabulary(""), Vocabulary("z|cz|zc|posz|zpos")},
    }};
    return table;
}

/// Headers of columns without a measurement match as a whole.
std::optional<Heading> plainHeading(const QString& phrase) {
    using enum ColumnRole;
    static const std::array<std::pair<ColumnRole, Vocabulary>, 6> table{{
        {Name,
         Vocabulary("name|names|part name|item name|component name|equipment name|unit name|cylinder name|nom|"
                    "nombre|nome|naam|nazwa|bezeichnung|benennung|наименование|название|имя|名称|名前|品名|部品名|"
                    "part|parts|component|equipment|item|cylinder|device|element|object|label|designation|"
                    "bauteil|teil|komponente|gerät|composant|équipement|componente|деталь|прибор|部品|"
                    "title|description|item description|part description|beschreibung|tag|id|identifier|"
                    "part id|item id|ref|reference|part number|part no|pn|p/n")},
        {Count, Vocabulary("quantity|qty|quant|qnty|count|pcs|pieces|copies|amount|number off|no off|off|no of units|"
                           "number of units|no of items|number of items|no of parts|number of parts|unit count|"
                           "part count|item count|qty pcs|# of units|anzahl|anz|menge|stück|stk|stückzahl|quantité|qté|"
                           "cantidad|quantità|quantidade|aantal|ilość|количество|кол-во|кол|кол-во шт|количество шт|"
                           "multiplicity|instances|number required|no req'd|no required|数量|個数")},
        {Locked, Vocabulary("locked|lock|is locked|fixed|pinned|gesperrt|fixiert|verrouillé")},
        {Deck, Vocabulary("deck|deck name|mount deck|mounting deck")},
        {Side, Vocabulary("side|face|deck side|deck face|mount side|mounting side|seite")},
        {Unit, Vocabulary("unit|units|uom|unit of measure|length unit|length units|size unit|dimension unit|mass unit|"
                          "mass units|weight unit|radius unit|diameter unit|height unit|density unit|einheit|unité|"
                          "unidad|ед изм|単位|单位")},
    }};
    // Each of these may as well number the rows.
    static const Vocabulary unsureCounts("n|number|num|nb");
    for (const auto& [role, phrases] : table) {
        if (phrases.has(phrase))
            return Heading{.role = role, .rank = phrases.rankOf(phrase)};
    }
    return unsureCounts.has(phrase) ? std::optional(Heading{.role = Count, .doubtful = true}) : std::nullopt;
}

/// Takes out the words that name the measure or do not change its meaning.
QString leftOver(QStringList words, const MeasureWords& measure) {
    static const Vocabulary harmless("outer|outside|external|ext|overall|full|total|totale|max|maximum|nominal|nom|"
                                     "envelope|cylinder|cyl|part|item|unit|each|ea|per|piece|pc|of|the|cbe|estimated|"
                                     "est|measured|actual|dry|wet|gross|net|bulk|average|avg|mean|unitaire|außen");
    static const Vocabulary ofPlaces("pos|position|centre|center|coordinate|coord|location|cg|cog");
    const bool place = measure.role == ColumnRole::X || measure.role == ColumnRole::Y || measure.role == ColumnRole::Z;
    static const Vocabulary prepositions("in|en|em|в");
    const bool density = measure.role == ColumnRole::Density;
    words.removeIf([&](const QString& word) {
        return harmless.has(word) || measure.words.has(word) || measure.symbols.has(word) ||
               (place && ofPlaces.has(word)) || (density && (word == "mass" || word == "masse"));
    });
    if (words.size() > 1 && prepositions.has(words.first()))
        words.removeFirst();
    return words.join(' ');
}

const MeasureWords* findMeasure(const QStringList& words) {
    for (const MeasureWords& measure : measureWords()) {
        if (measure.words.hasAny(words))
            return &measure;
    }
    for (const QString& word : words) {
        for (const MeasureWords& measure : measureWords()) {
            if (measure.symbols.has(word))
                return &measure;
        }
    }
    return nullptr;
}

Heading measureHeading(const MeasureWords& measure, const QStringList& words, const QStringList& bracketed) {
    const Dimension dimension = *dimensionOf(measure.role);
    QStringList all = words;
    QStringList rests{leftOver(words, measure)};
    const bool unknownWords = !rests[0].isEmpty() && !parseUnit(rests[0], dimension);
    if (unknownWords && !measure.words.hasAny(words))
        return {.unit = bracketed.value(0)};
    for (const QString& inside : bracketed) {
        const QStringList inner = foldedWords(inside);
        const QString rest = leftOver(inner, measure);
        all += inner;
        rests += parseUnit(inside, dimension) || (!rest.isEmpty() && rest == inner.join(' ')) ? inside : rest;
    }
    rests.removeAll(QString());
    const bool total = measure.role == ColumnRole::Mass && (all.contains("total") || all.contains("totale"));
    Heading heading{total ? ColumnRole::TotalMass : measure.role, rests.join(' ')};
    heading.doubtful = !rests.isEmpty() && !parseUnit(heading.unit, dimension);
    return heading;
}

QStringList headingWords(QString text) {
    static const QRegularExpression camelHump("(?<=[a-z]{2})(?=[A-Z])|(?<=[ØøΦ])(?=\\w)");
    return foldedWords(text.replace(camelHump, " "));
}

} // namespace

Heading parseHeading(const QString& text) {
    static const QRegularExpression brackets(R"([\[({（【]([^\[\](){}（）【】]*)[\])}）】])");
    static const QRegularExpression perUnit(R"(/\s*unit\b)", QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype longestHeading = 120;
    if (text.isEmpty() || text.size() > longestHeading)
        return {};
    QStringList bracketed;
    for (const QRegularExpressionMatch& match : brackets.globalMatch(text))
        bracketed += match.captured(1).trimmed();
    QStringList words = headingWords(QString(text).replace(brackets, " ").replace(perUnit, " "));
    if (words.size() > 1 && words[0] == "#" && words[1] != "of")
        words.removeFirst();

    if (const std::optional<Heading> heading = plainHeading(words.join(' ')))
        return *heading;
    if (const MeasureWords* measure = findMeasure(words))
        return measureHeading(*measure, words, bracketed);
    if (words.contains("qty") || words.contains("quantity"))
        return {.role = ColumnRole::Count, .rank = 1000};
    return {.unit = bracketed.value(0)};
}

std::optional<Dimension> dimensionOf(ColumnRole role) {
    using enum ColumnRole;
    if (role == Radius || role == Diameter || role == Height || role == X || role == Y || role == Z)
        return Dimension::Length;
    if (role == Mass || role == TotalMass)
        return Dimension::Mass;
    return role == Density ? std::optional(Dimension::Density) : std::nullopt;
}

UnitFit unitFitOf(const QString& header, ColumnRole measurement) {
    using enum ColumnRole;
    static const Vocabulary ofAnyLength("length|size|dimension");
    const QStringList words = headingWords(header);
    if (ofAnyLength.hasAny(words))
        return dimensionOf(measurement) == Dimension::Length ? UnitFit::General : UnitFit::None;
    const MeasureWords* named = findMeasure(words);
    if (!named)
        return UnitFit::General;
    const auto family = [](ColumnRole role) { return role == Diameter ? Radius : role == TotalMass ? Mass : role; };
    return family(named->role) == family(measurement) ? UnitFit::Named : UnitFit::None;
}

QString bareUnit(const QString& text) {
    static const QRegularExpression around(R"(^[\[(\s]*(in\s+(?=\w))?|[\])\s]+$|^-+$)");
    constexpr qsizetype longest = 80;
    return text.left(longest).remove(around);
}

} // namespace poise
