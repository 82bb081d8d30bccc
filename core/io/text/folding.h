#pragma once

#include <QStringList>

namespace poise {

/// Lower case, without accents or invisible marks, and with plain forms for "³", "㎜" and the like.
QString folded(const QString& text);

/// The folded words, split at spaces and punctuation. A sign such as "⌀" or "%" is a word.
QStringList foldedWords(const QString& text);

/// Phrases that match whatever their letter case, accents and punctuation.
class Vocabulary {
public:
    /// Phrases between bars, such as "total|grand total".
    explicit Vocabulary(const char* phrases);

    /// The phrase must be `foldedWords` joined by spaces.
    bool has(const QString& phrase) const { return m_phrases.contains(phrase); }
    qsizetype rankOf(const QString& phrase) const { return m_phrases.indexOf(phrase); }
    const QString& first() const { return m_phrases.first(); }
    bool matches(const QString& text) const { return has(foldedWords(text).join(' ')); }
    bool hasAny(const QStringList& words) const;

private:
    QStringList m_phrases;
};

} // namespace poise
