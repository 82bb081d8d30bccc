#include "ui/tables/item_delegate.h"

#include "ui/look/theme.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPainter>

namespace poise::ui {

void ItemDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const {
    // A tint in place of the full highlight keeps dimmed values and check boxes legible.
    const Colors colors(option.palette);
    if (option.state.testFlag(QStyle::State_Selected))
        painter->fillRect(option.rect, blend(colors.canvas, colors.accent, 0.18));
    QStyleOptionViewItem plain = option;
    plain.state &= ~(QStyle::State_Selected | QStyle::State_HasFocus);
    QStyledItemDelegate::paint(painter, plain, index);
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(colors.accent);
        painter->drawRect(option.rect.adjusted(0, 0, -1, -1));
    }
}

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
