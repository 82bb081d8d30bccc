#pragma once

#include <QWidget>

namespace poise::ui {

/// Has Tab follow the layouts, which is how the window reads. Qt's own order is that of creation.
void setTabOrderByLayout(QWidget* root);

} // namespace poise::ui
