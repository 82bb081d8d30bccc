#pragma once

#include <QWidget>

namespace poise::ui {

/// The mouse, the keys and the signs of the drawings, in a window that can stay open.
void showHelp(QWidget* parent);
void showAbout(QWidget* parent);

} // namespace poise::ui
