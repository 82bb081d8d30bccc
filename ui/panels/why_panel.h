#pragma once

#include "ui/look/widgets.h"
#include "ui/workspace.h"

#include <QListWidget>

namespace poise::ui {

/// Says why the layout is as it is: what cannot be met, what was missed, or what holds it and at which price.
class WhyPanel : public QListWidget {
    Q_OBJECT

public:
    explicit WhyPanel(Workspace& workspace);

private:
    void refresh();
    void explainMisses();
    void explainReserve();
    void explainBound();
    void explainHold(const Explanation& explanation);
    /// A click on the line selects `parts`.
    void addLine(const QIcon& icon, const QString& text, Indices parts = {});

    Workspace& m_workspace;
    std::vector<Indices> m_parts;
    Throttle m_refresh{100, [this] { refresh(); }};
};

} // namespace poise::ui
