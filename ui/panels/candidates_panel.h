#pragma once

#include "ui/look/widgets.h"
#include "ui/workspace.h"

#include <QListWidget>

namespace poise::ui {

/// The best few distinct layouts. A click previews one, and a double click or Enter takes it.
class CandidatesPanel : public QListWidget {
    Q_OBJECT

public:
    explicit CandidatesPanel(Workspace& workspace);

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refresh();
    void previewSelected();
    QPixmap thumbnailOf(const Layout& layout) const;
    QString captionOf(const Candidate& candidate) const;

    Workspace& m_workspace;
    std::optional<Layout> m_previewed;
    Throttle m_refresh{50, [this] { refresh(); }};
};

} // namespace poise::ui
