#pragma once

#include "ui/workspace.h"

#include <QWidget>

namespace poise::ui {

/// Asks for a step, and has the optimizer round the positions to it.
void askToRoundPositions(QWidget* parent, Workspace& workspace);
/// Asks for the step of the grid that parts snap to.
void askForSnappingStep(QWidget* parent, Workspace& workspace);

} // namespace poise::ui
