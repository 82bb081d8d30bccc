#include "ui/tables/item_delegate.h"

#include <QComboBox>
#include <QCompleter>
#include <QLineEdit>
#include <QStringListModel>

namespace poise::ui {
namespace {

constexpr const char* completed = "completed";

} // namespace

QWidget* ItemDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                    const QModelIndex& index) const {
    const Column& column = m_model.column(index.column());
    if (column.kind != Column::Kind::Choice || m_typesChoices) {
        auto* line = new QLineEdit(index.data(Qt::EditRole).toString(), parent);
        line->setAccessibleName(column.title);
        line->setAlignment(column.kind == Column::Kind::Number ? Qt::AlignRight : Qt::AlignLeft);
        if (column.choices) {
            // In line, as a list that pops up would take Tab and Enter. Sorted, "Wheel 1" comes before "Wheel 10".
            QStringList choices = column.choices(m_model.project());
            choices.sort(Qt::CaseInsensitive);
            line->setCompleter(new QCompleter(choices, line));
            line->completer()->setCaseSensitivity(Qt::CaseInsensitive);
            line->completer()->setCompletionMode(QCompleter::InlineCompletion);
            // A completion makes the field forget that it was typed in.
            connect(line, &QLineEdit::textEdited, line, [line] { line->setProperty(completed, true); });
        }
        return line;
    }
    auto* box = new QComboBox(parent);
    box->setAccessibleName(column.title);
    box->setModel(new QStringListModel(box));
    auto* self = const_cast<ItemDelegate*>(this); // Qt declares this function const, and signals are not.
    connect(box, &QComboBox::activated, self, [self, box, cell = QPersistentModelIndex(index)](int choice) {
        emit self->closeEditor(box);
        self->m_write(cell, choice);
    });
    QTimer::singleShot(0, box, &QComboBox::showPopup);
    return box;
}

void ItemDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    auto* box = qobject_cast<QComboBox*>(editor);
    if (!box)
        return;
    auto* list = static_cast<QStringListModel*>(box->model());
    if (const QStringList choices = m_model.column(index.column()).choices(m_model.project());
        list->stringList() != choices)
        list->setStringList(choices);
    box->setCurrentIndex(index.data(ItemModel::valueRole).toInt());
}

void ItemDelegate::setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const {
    // What is shown is rounded, so only what was typed is written back.
    if (auto* line = qobject_cast<QLineEdit*>(editor);
        line && (line->isModified() || line->property(completed).toBool())) {
        line->setProperty(completed, false);
        line->setModified(false);
        m_write(index, line->text());
    }
}

} // namespace poise::ui
