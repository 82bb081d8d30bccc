#pragma once

#include "ui/tables/table_spec.h"

#include <QComboBox>

namespace poise::ui {

/// The list of a column's options, in a table or in the inspector.
class ChoiceBox : public QComboBox {
    Q_OBJECT

public:
    ChoiceBox(const Column& column, QWidget* parent = nullptr);

    /// `current` is listed even if it is no option; it is empty if the rows differ.
    void offer(const Project& project, const Indices& rows, const QString& current);
    /// The value of that entry, which may take a dialog; invalid if there is none.
    QVariant valueAt(int index, const Project& project, const Indices& rows);

protected:
    /// The wheel scrolls the panel, and must not edit what passes under the pointer.
    void wheelEvent(QWheelEvent* event) override;

private:
    const Column& m_column;
    QStringList m_names;
    std::vector<Option> m_options; ///< They are the last of the names.
};

} // namespace poise::ui
