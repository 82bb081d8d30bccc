#pragma once

#include "core/analysis/limit_definitions.h"
#include "ui/panels/live_text.h"
#include "ui/workspace.h"

#include <QComboBox>

namespace poise::ui {

/// A row for each readout that the core defines: its value, its limits and the margin to them.
class ReadoutsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ReadoutsPanel(Workspace& workspace);

private:
    struct Row {
        const QuantityDefinition* quantity;
        std::size_t axis;
        LiveText* value;
        LiveText* unit;
        LiveText* margin;
    };

    std::vector<QWidget*> fieldsFor(const QuantityDefinition& quantity, std::size_t axis);
    QWidget* limitField(LimitId id);
    QWidget* targetField(std::size_t axis);
    void refresh();
    void refreshMargin(const Row& row, double noise);

    Workspace& m_workspace;
    std::vector<Row> m_rows;
    QComboBox* m_sign = new QComboBox;
};

} // namespace poise::ui
