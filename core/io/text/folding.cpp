#include "core/io/text/folding.h"

#include <algorithm>

namespace poise {

QString folded(const QString& text) {
    QString plain = text.normalized(QString::NormalizationForm_KD).toLower();
    plain.removeIf([](QChar letter) { return letter.isMark() || letter.category() == QChar::Other_Format; });
    return plain.trimmed();
}

QStringList foldedWords(const QString& text) {
    QString spaced;
    for (const QChar letter : folded(text)) {
        if (letter.isLetterOrNumber())
            spaced += letter;
        else if (QStringView(u"⌀∅%\"′#").contains(letter))
            spaced.append(' ').append(letter).append(' ');
        else
            spaced += ' ';
    }
    return spaced.split(' ', Qt::SkipEmptyParts);
}

Vocabulary::Vocabulary(const char* phrases) {
    for (const QString& phrase : QString::fromUtf8(phrases).split('|', Qt::SkipEmptyParts))
        m_phrases += foldedWords(phrase).join(' ');
}

bool Vocabulary::hasAny(const QStringList& words) const {
    return std::any_of(words.begin(), words.end(), [&](const QString& word) { return has(word); });
}

} // namespace poise
