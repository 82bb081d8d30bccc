#pragma once

#include <QTableView>

#include <optional>

namespace poise::ui {

/// A table that takes keys as a spreadsheet does. Tab goes to the next cell that takes an entry, and Enter goes down,
/// to the column in which the tabbing began. Both enter what is being typed.
class SheetView : public QTableView {
public:
    SheetView();

    using QTableView::edit;
    /// Qt would take what is typed on a cell without a value for a search, and jump to another row.
    void keyboardSearch(const QString& /*text*/) override {}

protected:
    /// False if the entry was refused. Its editor then stays open, for the user to mend it.
    virtual bool takeEntry(QWidget* editor);
    virtual bool takesEntry(const QModelIndex& cell) const;
    /// The next cell that takes an entry, along the rows; invalid at the end.
    QModelIndex cellBeside(const QModelIndex& cell, int step) const;
    /// Within the selection, that stays.
    void goTo(const QModelIndex& cell);
    bool goAlong(int step);

    bool edit(const QModelIndex& cell, EditTrigger trigger, QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    void goDown(int step, bool toTabbedColumn);

    std::optional<int> m_tabbedFrom;
    bool m_stepping = false;
};

} // namespace poise::ui
