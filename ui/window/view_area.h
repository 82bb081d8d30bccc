#pragma once

#include "ui/workspace.h"

#include <QSplitter>

namespace poise::ui {

class PartView;

/// The three drawings, each under a row of its own controls.
class ViewArea : public QSplitter {
    Q_OBJECT

public:
    explicit ViewArea(Workspace& workspace);

    const std::vector<PartView*>& views() const { return m_views; }
    /// The views' switches and standard directions, for the View menu.
    const QList<QAction*>& switches() const { return m_switches; }
    const QList<QAction*>& directions() const { return m_directions; }

private:
    QWidget* sectionPane();
    QWidget* scenePane();
    QWidget* sidePane();
    QWidget* framed(PartView* view, const QList<QWidget*>& controls);
    QWidget* switchButton(const char* icon, const QString& text, bool ViewOptions::*option);

    Workspace& m_workspace;
    std::vector<PartView*> m_views;
    QList<QAction*> m_switches;
    QList<QAction*> m_directions;
};

} // namespace poise::ui
