#include "ui/look/sheet_view.h"

#include "ui/look/widgets.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QScopedValueRollback>

namespace poise::ui {
namespace {

bool isEnter(const QKeyEvent& event) {
    return event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
}

int stepOf(const QKeyEvent& event) {
    const bool back = event.key() == Qt::Key_Backtab || event.key() == Qt::Key_Up;
    return back || event.modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1;
}

} // namespace

SheetView::SheetView() {
    styleAsTable(*this);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
}

bool SheetView::takeEntry(QWidget* editor) {
    commitData(editor);
    return true;
}

bool SheetView::takesEntry(const QModelIndex& cell) const {
    return cell.flags().testFlag(Qt::ItemIsEditable) && !isColumnHidden(cell.column());
}

QModelIndex SheetView::cellBeside(const QModelIndex& cell, int step) const {
    const int columns = model()->columnCount();
    const int start = cell.isValid() ? cell.row() * columns + cell.column() : -1;
    for (int place = start + step; place >= 0 && place < model()->rowCount() * columns; place += step) {
        if (const QModelIndex other = model()->index(place / columns, place % columns); takesEntry(other))
            return other;
    }
    return {};
}

void SheetView::goTo(const QModelIndex& cell) {
    if (!cell.isValid())
        return;
    const bool stays = selectionModel()->isSelected(cell);
    const auto anew = selectionBehavior() == SelectRows ? QItemSelectionModel::Rows : QItemSelectionModel::NoUpdate;
    selectionModel()->setCurrentIndex(cell, stays ? QItemSelectionModel::NoUpdate
                                                  : QItemSelectionModel::ClearAndSelect | anew);
}

bool SheetView::goAlong(int step) {
    const QScopedValueRollback stepping(m_stepping, true);
    const QModelIndex from = currentIndex();
    const QModelIndex to = cellBeside(from, step);
    if (to.isValid() && to.row() != from.row())
        m_tabbedFrom.reset();
    else if (!m_tabbedFrom && takesEntry(from))
        m_tabbedFrom = from.column();
    goTo(to);
    return to.isValid();
}

void SheetView::goDown(int step, bool toTabbedColumn) {
    const QModelIndex from = currentIndex();
    const std::optional<int> tabbedFrom = std::exchange(m_tabbedFrom, std::nullopt);
    const int column = toTabbedColumn ? tabbedFrom.value_or(from.column()) : from.column();
    // It passes over the rows that have nothing to type there.
    for (int row = from.row() + step; row >= 0 && row < model()->rowCount(); row += step) {
        if (const QModelIndex cell = model()->index(row, column); takesEntry(cell) || !takesEntry(from))
            return goTo(cell);
    }
}

bool SheetView::edit(const QModelIndex& cell, EditTrigger trigger, QEvent* event) {
    const bool taken = QTableView::edit(cell, trigger, event);
    if (QWidget* editor = indexWidget(cell))
        editor->installEventFilter(this);
    return taken;
}

bool SheetView::eventFilter(QObject* watched, QEvent* event) {
    // Qt's delegates close an editor later, by when the next keys may have gone into it.
    QWidget* editor = indexWidget(currentIndex());
    if (watched != editor || event->type() != QEvent::KeyPress)
        return QTableView::eventFilter(watched, event);
    const auto& key = static_cast<const QKeyEvent&>(*event);
    const bool along = key.key() == Qt::Key_Tab || key.key() == Qt::Key_Backtab;
    const bool down = isEnter(key) || key.key() == Qt::Key_Up || key.key() == Qt::Key_Down;
    if (!along && !(down && qobject_cast<QLineEdit*>(editor)))
        return false;
    const QScopedValueRollback stepping(m_stepping, true);
    const QPersistentModelIndex cell = currentIndex();
    if (!takeEntry(editor))
        return true;
    if (indexWidget(cell) == editor)
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    if (along)
        goAlong(stepOf(key));
    else
        goDown(stepOf(key), isEnter(key));
    return true;
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    if (isEnter(*event) && state() != EditingState)
        goDown(stepOf(*event), true);
    else
        QTableView::keyPressEvent(event);
}

bool SheetView::focusNextPrevChild(bool next) {
    // Someone who only passes by has selected nothing, and is not led through every cell.
    if (hasFocus() && selectionModel()->hasSelection() && goAlong(next ? 1 : -1))
        return true;
    return QTableView::focusNextPrevChild(next);
}

void SheetView::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    if (!m_stepping)
        m_tabbedFrom.reset();
    QTableView::currentChanged(current, previous);
}

} // namespace poise::ui
