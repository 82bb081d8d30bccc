#pragma once

#include "ui/document/view_state.h"
#include "ui/search/insight.h"

namespace poise::ui {

/// All that the widgets of one window read and command. They never talk to each other.
struct Workspace {
    Document document;
    ViewState view{document};
    Optimizer optimizer{document};
    Insight insight{document, optimizer};
};

} // namespace poise::ui
