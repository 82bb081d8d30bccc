#pragma once

#include <QHash>
#include <QStringList>

namespace poise::ui {

/// Initials for the names of several words, such as "RW2" for "Reaction wheel 2". Where they could stand for another
/// of the names, they take up to three letters of each word. A name that is unclear even then is left out.
QHash<QString, QString> distinctInitials(const QStringList& names);

} // namespace poise::ui
