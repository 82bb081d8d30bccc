#include "core/io/text/code_pages.h"

#include "core/io/text/unicode.h"
#include "core/io/text/words.h"
#include "core/model/input_error.h"

#include <QStringDecoder>

#include <uchardet.h>

#include <memory>
#include <optional>

namespace poise {
namespace {

bool isHighByte(char byte) {
    return (byte & 0x80) != 0;
}

/// The first words that hold more than ASCII. Rows of digits would only dilute the evidence.
QByteArray foreignWords(const QByteArray& bytes) {
    constexpr qsizetype enough = 4096;
    const auto inWord = [](char byte) { return isHighByte(byte) || byte >= '@'; };
    QByteArray words;
    const char* place = bytes.begin();
    while (words.size() < enough && (place = std::find_if(place, bytes.end(), isHighByte)) != bytes.end()) {
        const char* start = place;
        while (start != bytes.begin() && place - start < 40 && inWord(start[-1]))
            --start;
        place = std::find_if_not(place, place + std::min<qsizetype>(bytes.end() - place, enough), inWord);
        words.append(start, place - start).append(' ');
    }
    return words;
}

std::optional<QString> decodeAs(const QByteArray& bytes, const std::string& codePage) {
    QStringDecoder decoder(codePage.c_str(), QStringConverter::Flag::Stateless);
    if (!decoder.isValid())
        return std::nullopt;
    QString text = decoder(bytes);
    if (decoder.hasError() || text.contains(QChar::ReplacementCharacter))
        return std::nullopt;
    return text;
}

/// Whether it reads as Latin script: known letters in fitting case among plain ones, and signs only beside words.
bool looksLatin(const QString& text, QStringView letters) {
    constexpr QStringView freeSigns = u"\u00A0’‘´–—·×…";
    constexpr QStringView edgeSigns = u"°²³µ±®™©§€£½¼¾“”„«»ºª";
    const auto foreign = [](QChar letter) { return letter.unicode() > 0x7F && letter.isLetter(); };
    const QString padded = "  " + text + " ";
    for (qsizetype place = 2; place + 1 < padded.size(); ++place) {
        const QChar before = padded[place - 1];
        const QChar letter = padded[place];
        const QChar after = padded[place + 1];
        if (letter.unicode() <= 0x7F)
            continue;
        if (freeSigns.contains(letter) || edgeSigns.contains(letter)) {
            if (edgeSigns.contains(letter) && before.isLetter() && after.isLetter())
                return false;
            continue;
        }
        const bool run = foreign(before) && (foreign(padded[place - 2]) || (padded[place - 2] == ' ' && after == ' '));
        const bool oddCase = letter.isUpper() && (before.isLower() || (before.isUpper() && after.isLower()));
        if (!letters.contains(letter.toLower()) || run || oddCase)
            return false;
    }
    return true;
}

/// Whether it is all letters of that alphabet, with no capital after a small letter, and common signs.
bool looksAlphabetic(const QString& text, QChar::Script script) {
    QChar before;
    return std::all_of(text.begin(), text.end(), [&](QChar letter) {
        const bool afterSmall = std::exchange(before, letter).isLower();
        if (letter.unicode() <= 0x7F || QStringView(u"\u00A0№«»–—“”’°·").contains(letter))
            return true;
        const bool serbian = QStringView(u"ђѓѕјљњћќџ").contains(letter.toLower());
        return letter.script() == script && letter.isLetter() && !serbian && !(afterSmall && letter.isUpper());
    });
}

/// Whether most two-byte characters begin in that range, where the code page keeps its everyday ones.
bool mostlyBeginIn(const QByteArray& words, unsigned char low, unsigned char high, unsigned char lowestSecond) {
    int inside = 0;
    int outside = 0;
    for (qsizetype place = 0; place + 1 < words.size(); ++place) {
        if (!isHighByte(words[place]))
            continue;
        const auto first = static_cast<unsigned char>(words[place]);
        const auto second = static_cast<unsigned char>(words[++place]);
        ++(first >= low && first <= high && second >= lowestSecond ? inside : outside);
    }
    return inside > 7 * outside;
}

/// The code pages beyond Latin in which these words look like words.
std::vector<std::string> plausibleCodePages(const QByteArray& words) {
    std::vector<std::string> found;
    for (const auto& [codePage, script] : {std::pair{"windows-1251", QChar::Script_Cyrillic},
                                           {"koi8-r", QChar::Script_Cyrillic},
                                           {"ibm866", QChar::Script_Cyrillic},
                                           {"windows-1253", QChar::Script_Greek}}) {
        if (const auto text = decodeAs(words, codePage); text && looksAlphabetic(*text, script))
            found.emplace_back(codePage);
    }
    using Range = std::array<unsigned char, 3>;
    for (const auto& [codePage, range] : {std::pair{"shift_jis", Range{0x81, 0x98, 0x40}},
                                          {"gb18030", Range{0xA1, 0xD7, 0xA1}},
                                          {"windows-949", Range{0xA1, 0xC8, 0xA1}}}) {
        if (mostlyBeginIn(words, range[0], range[1], range[2]) && decodeAs(words, codePage))
            found.emplace_back(codePage);
    }
    return found;
}

/// Text from two sources, which no one code page reads.
bool isPartlyUtf8(const QByteArray& words, bool mostlyForeign) {
    const QString text = QString::fromUtf8(words);
    const qsizetype broken = text.count(QChar::ReplacementCharacter);
    const qsizetype sound =
        std::count_if(text.begin(), text.end(), [](QChar letter) { return letter.unicode() > 0x7F; }) - broken;
    return sound >= (mostlyForeign ? 3 : 1) * broken && (mostlyForeign || words.contains('\xC3'));
}

std::string detectByStatistics(const QByteArray& words) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    // It withholds its answer on a short text, however typical.
    const QByteArray sample = words.repeated(1 + 1024 / words.size());
    uchardet_handle_data(detector.get(), sample.data(), static_cast<std::size_t>(sample.size()));
    uchardet_data_end(detector.get());
    const QByteArray name = QByteArray(uchardet_get_charset(detector.get())).toLower();
    if (name == "uhc")
        return "windows-949";
    return name == "iso-8859-7" ? "windows-1253" : name.toStdString();
}

} // namespace

std::string guessCodePage(const QByteArray& bytes) {
    constexpr QStringView western = u"àáâãäåæçèéêëìíîïñòóôõöøùúûüßœ";
    constexpr QStringView central = u"áâäăąćčçďđéęěíîĺľłńňóôöőŕřśšşťţúůüűýźżžß";
    const QByteArray words = foreignWords(bytes);
    const bool mostlyForeign = 2 * std::count_if(words.begin(), words.end(), isHighByte) > words.size();
    const std::string line = "line " + std::to_string(firstLineNotUtf8(bytes));
    if (isPartlyUtf8(words, mostlyForeign))
        throw InputError(line + " is not UTF-8, while other text is; retype its special characters");
    // Statistics cannot tell these apart on a few accented names.
    for (const auto& [codePage, letters] :
         {std::pair{"windows-1252", western}, {"macintosh", western}, {"ibm850", western}, {"windows-1250", central}}) {
        if (const auto text = decodeAs(words, codePage); text && looksLatin(*text, letters))
            return codePage;
    }
    // The statistics alone go wrong on a few names, so they only choose among what is plausible.
    const std::vector<std::string> plausible = plausibleCodePages(words);
    std::string detected = detectByStatistics(words);
    if (std::find(plausible.begin(), plausible.end(), detected) != plausible.end())
        return detected;
    if (plausible.size() == 1 ||
        (plausible.size() > 1 && plausible[0] == "windows-1251" && plausible.back() != "gb18030"))
        return plausible[0];
    if (!mostlyForeign)
        return "windows-1252";
    throw InputError(line + " is not Unicode, and its code page cannot be told" +
                     (plausible.empty() ? "" : " (" + joined(plausible, " or ") + ")") +
                     "; save the list as CSV UTF-8, or choose the encoding");
}

QByteArray codePageToUtf8(const QByteArray& bytes, const std::string& codePage) {
    if (!QStringDecoder(codePage.c_str()).isValid())
        throw InputError("the encoding " + inQuotes(codePage) + " is unknown here; save the list as CSV UTF-8");
    const std::optional<QString> text = decodeAs(bytes, codePage);
    if (!text)
        throw InputError("the text is not in " + codePage + "; save the list as CSV UTF-8, or choose the encoding");
    return text->toUtf8();
}

} // namespace poise
