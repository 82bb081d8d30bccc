#include "ui/tables/item_delegate.h"

#include <QComboBox>
#include <QLineEdit>

namespace poise::ui {

QWidget* ItemDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                    const QModelIndex& index) const {
    const Column& column = m_model.column(index.column());
    if (column.kind != Column::Kind::Choice) {
        auto* line = new QLineEdit(index.data(Qt::EditRole).toString(), parent);
        line->setAccessibleName(column.title);
        line->setAlignment(column.kind == Column::Kind::Number ? Qt::AlignRight : Qt::AlignLeft);
        return line;
    }
    auto* box = new QComboBox(parent);
    box->setAccessibleName(column.title);
    box->addItems(column.choices(m_model.project()));
    box->setCurrentIndex(index.data(ItemModel::valueRole).toInt());
    auto* self = const_cast<ItemDelegate*>(this); // Qt declares this function const, and signals are not.
    connect(box, &QComboBox::activated, self, [self, box, cell = QPersistentModelIndex(index)](int choice) {
        emit self->closeEditor(box);
        self->m_write(cell, choice);
    });
    QTimer::singleShot(0, box, &QComboBox::showPopup);
    return box;
}

void ItemDelegate::setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const {
    // What is shown is rounded, so only what was typed is written back.
    if (auto* line = qobject_cast<QLineEdit*>(editor); line && line->isModified()) {
        line->setModified(false);
        m_write(index, line->text());
    }
}

} // namespace poise::ui
