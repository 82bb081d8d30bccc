#pragma once

#include "core/model/project.h"

#include <QStringList>

namespace poise::ui {

/// Whether any part or fixed mass has a group. Until one has, the window shows nothing about groups.
/// In alphabetical order.
QStringList groupsOf(const Project& project);

} // namespace poise::ui
