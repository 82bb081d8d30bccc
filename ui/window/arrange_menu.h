#pragma once

#include "ui/document/document.h"

#include <QMenu>

namespace poise::ui {

/// With what can be done to the selected parts: align, distribute and, if they are two, mirror.
void fillArrangeMenu(QMenu& menu, Document& document);

} // namespace poise::ui
