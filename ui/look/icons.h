#pragma once

#include "ui/look/theme.h"

#include <QIcon>

namespace poise::ui {

/// A group of resources/icons/actions.svg, sharp at any scale and in a colour that follows the palette.
QIcon iconNamed(const char* name, QColor Colors::*tint = &Colors::text);

QIcon applicationIcon();

} // namespace poise::ui
