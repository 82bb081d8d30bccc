#pragma once

#include <QString>

namespace poise::ui {

/// Where the open project came from.
struct Origin {
    QString name{};           ///< For the title, and for the first name to save it under.
    QString path{};           ///< Empty unless it has a project file.
    QByteArray fingerprint{}; ///< Of that file, when it was last read or written.
};

} // namespace poise::ui
