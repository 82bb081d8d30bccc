#pragma once

#include "ui/workspace.h"

#include <QWidget>

namespace poise::ui {

/// The best value over the time of the run, above the lower bound.
class ProgressPlot : public QWidget {
    Q_OBJECT

public:
    explicit ProgressPlot(const Workspace& workspace);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Workspace& m_workspace;
};

} // namespace poise::ui
