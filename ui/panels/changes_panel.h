#pragma once

#include "ui/look/widgets.h"
#include "ui/workspace.h"

#include <QLabel>
#include <QTableView>

namespace poise::ui {

/// Lists how the project differs from its baseline, beside the readouts of both. Choosing a row selects its part.
class ChangesPanel : public QWidget {
    Q_OBJECT

public:
    explicit ChangesPanel(Workspace& workspace);

    /// Asks for a project file, and makes that the baseline. False if it has not.
    bool chooseBaseline();

protected:
    void showEvent(QShowEvent* event) override;

private:
    class Model;

    void refresh();
    void selectPart(const QModelIndex& index);

    Workspace& m_workspace;
    QLabel* m_summary = plainLabel();
    QToolButton* m_toLastSave;
    QTableView* m_table = new QTableView;
    QTableView* m_readouts = new QTableView;
    Model* m_bodyModel;
    Model* m_readoutModel;
    /// A copy of what it shows, as the document runs ahead of it.
    std::vector<Difference> m_shown;
    Throttle m_refresh{100, [this] { refresh(); }};
};

} // namespace poise::ui
