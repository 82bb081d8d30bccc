#pragma once

#include "ui/panels/live_text.h"
#include "ui/workspace.h"

namespace poise::ui {

/// The verdict, any warnings, the size, how good it is, and what the optimizer is doing.
class StatusLine : public QWidget {
    Q_OBJECT

public:
    explicit StatusLine(const Workspace& workspace);

signals:
    /// By a click on the verdict or the warnings.
    void asked();

protected:
    void mousePressEvent(QMouseEvent* event) override;

private:
    void refresh();
    void refreshWarnings();
    QString quality() const;
    /// What the user might do next.
    QString advice() const;
    QString activity() const;

    const Workspace& m_workspace;
    LiveText* m_verdict;
    LiveText* m_warnings;
    LiveText* m_result;
    LiveText* m_activity;
};

} // namespace poise::ui
