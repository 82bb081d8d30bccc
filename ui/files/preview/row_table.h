#pragma once

#include "ui/files/preview/row_model.h"
#include "ui/look/sheet_view.h"

namespace poise::ui {

/// Shows a `RowModel`. Space ticks the selected rows on or off.
class RowTable : public SheetView {
    Q_OBJECT

public:
    explicit RowTable(RowModel& model);

    /// Takes what is being typed, and closes its editor.
    void finishTyping();
    /// False if no cell can be typed in.
    bool goToFirstField();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void toggleSelected();
    void clearSelected();
    void offerShapes(const QModelIndex& cell);

    RowModel& m_model;
};

} // namespace poise::ui
