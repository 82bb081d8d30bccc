#pragma once

#include "core/analysis/limit_definitions.h"
#include "ui/document/center_range.h"
#include "ui/look/widgets.h"
#include "ui/panels/live_text.h"
#include "ui/panels/number_field.h"
#include "ui/text/readout_styles.h"
#include "ui/workspace.h"

#include <QComboBox>
#include <QGridLayout>
#include <QToolButton>

#include <deque>

namespace poise::ui {

/// A row for each readout that the core defines: its value, its limits and the margin to them. The less
/// usual ones fold away while they have no limit.
class ReadoutsPanel : public QWidget {
    Q_OBJECT

public:
    explicit ReadoutsPanel(Workspace& workspace);

private:
    struct Field {
        NumberField* widget;
        std::optional<LimitKind> kind; ///< None for the centre's target.
        bool ofRange = false; ///< Such fields stand in for the others of their row where z counts from the bottom.
    };

    struct Row {
        const QuantityDefinition* quantity;
        std::size_t axis;
        QLabel* label;
        LiveText* value;
        LiveText* sigma;
        LiveText* unit;
        LiveText* stateNumber;
        LiveText* margin;
        std::vector<Field> fields{};
        StateIndex state{}; ///< The one whose value and limits it shows.
    };

    QLayout* notationLine();
    void addRow(QGridLayout& grid, const QuantityDefinition& quantity, std::size_t axis, int marginColumn);
    NumberField* limitField(const Row& row, LimitId id);
    NumberField* targetField(const Row& row);
    NumberField* rangeField(const Row& row, Sense sense);
    void enterRange(const Row& row, const QString& name, const CenterRange& range);
    /// What the row's value counts from.
    double originOf(const Row& row) const;
    /// Whose limit an entry changes, given who has the one that is shown.
    StateIndex editedState(StateIndex owner) const;
    void chooseState(int index);
    bool shows(Quantity quantity) const;
    void refreshColumns();
    void refresh();
    void refreshRow(Row& row, const std::vector<LimitCheck>& checks, const ReadoutStyle& style);
    void refreshFields(const Row& row);
    void refreshMargin(const Row& row, const LimitCheck* tightest, double noise);

    Workspace& m_workspace;
    std::deque<Row> m_rows; ///< Their fields refer to them.
    bool m_uncertain = false;
    QComboBox* m_states = new QComboBox;
    QLabel* m_marginTitle = mutedLabel();
    QComboBox* m_momentUnit = new QComboBox;
    QComboBox* m_sign = new QComboBox;
    QToolButton* m_more = new QToolButton;
};

} // namespace poise::ui
