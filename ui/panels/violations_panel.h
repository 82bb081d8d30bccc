#pragma once

#include "ui/workspace.h"

#include <QListView>

namespace poise::ui {

/// Every broken rule. Choosing one selects its parts and brings them into view.
class ViolationsPanel : public QListView {
    Q_OBJECT

public:
    explicit ViolationsPanel(Workspace& workspace);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void visit(const QModelIndex& index);

    Workspace& m_workspace;
};

} // namespace poise::ui
