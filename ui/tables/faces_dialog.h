#pragma once

#include "ui/document/document.h"

class QWidget;

namespace poise::ui {

/// Has the user tick the faces that these parts may use; none if that is cancelled.
std::optional<Mount> askForFaces(QWidget* parent, const Project& project, const Indices& parts);

} // namespace poise::ui
