#pragma once

#include <QColor>
#include <QPalette>

namespace poise::ui {

enum class Theme { System, Light, Dark };

/// Sets the application's style and palette.
void applyTheme(Theme theme);

/// The colours that drawings use, to suit a light or a dark palette.
struct Colors {
    explicit Colors(const QPalette& palette);

    bool dark;
    QColor canvas;
    QColor floor; ///< Inside the container.
    QColor text;
    QColor muted;
    QColor line;
    QColor accent;
    QColor good;
    QColor warning;
    QColor bad;
    QColor ink{0x1b2330}; ///< Lettering on parts.
};

QColor blend(const QColor& from, const QColor& to, double share);
QColor withAlpha(QColor color, double alpha);

} // namespace poise::ui
