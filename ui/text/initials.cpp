#include "ui/text/initials.h"

#include <algorithm>

namespace poise::ui {
namespace {

/// The shortest first; none for a single word. Numbers and tags such as "B2" stay whole.
QStringList abbreviationsOf(const QString& name) {
    const QStringList words = name.simplified().split(u' ');
    QStringList abbreviations;
    for (qsizetype letters = 1; letters <= 3 && words.size() > 1; ++letters) {
        QString text;
        for (const QString& word : words) {
            const bool whole = word.size() <= 2 || !word.front().isLetter();
            text += whole ? word : word.first(1).toUpper() + word.sliced(1, letters - 1);
        }
        abbreviations << text;
    }
    abbreviations.removeDuplicates();
    return abbreviations;
}

} // namespace

QHash<QString, QString> distinctInitials(const QStringList& names) {
    QHash<QString, QStringList> choices;
    QHash<QString, int> meanings;
    for (const QString& name : names) {
        ++meanings[name];
        for (const QString& abbreviation : choices[name] = abbreviationsOf(name))
            ++meanings[abbreviation];
    }
    QHash<QString, QString> initials;
    for (const QString& name : names) {
        const QStringList& own = choices[name];
        const auto clear =
            std::find_if(own.begin(), own.end(), [&](const QString& text) { return meanings.value(text) == 1; });
        if (clear != own.end())
            initials.insert(name, *clear);
    }
    return initials;
}

} // namespace poise::ui
