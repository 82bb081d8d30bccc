#include "core/io/text/code_pages.h"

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
    // Statistics cannot tell these apart on a few accented names.
    for (const auto& [codePage, letters] :
         {std::pair{"windows-1252", western}, {"macintosh", western}, {"ibm850", western}, {"windows-1250", central}}) {
        if (const auto text = decodeAs(words, codePage); text && looksLatin(*text, letters))
            return codePage;
    }
    std::string detected = detectByStatistics(words);
    const bool rare = detected.starts_with("iso-") || detected.starts_with("mac-") || detected.starts_with("ibm85");
    if (!rare && !detected.empty() && decodeAs(bytes, detected))
        return detected;
    const bool mostlyForeign = 2 * std::count_if(words.begin(), words.end(), isHighByte) > words.size();
    return mostlyForeign ? "windows-1251" : "windows-1252";
}

QByteArray codePageToUtf8(const QByteArray& bytes, const std::string& codePage) {
    if (!QStringDecoder(codePage.c_str()).isValid())
        throw InputError("the encoding " + inQuotes(codePage) + " is unknown here; save the list as CSV UTF-8");
    const std::optional<QString> text = decodeAs(bytes, codePage);
    if (!text)
        throw InputError("the text is not in " + codePage + "; name its encoding, or save the list as CSV UTF-8");
    return text->toUtf8();
}

} // namespace poise
