#include "ui/tables/choice_box.h"

#include <QAbstractItemView>
#include <QWheelEvent>

namespace poise::ui {

ChoiceBox::ChoiceBox(const Column& column, QWidget* parent) : QComboBox(parent), m_column(column) {
    setAccessibleName(column.title);
    setPlaceholderText(tr("various"));
    setMaxVisibleItems(20);
}

void ChoiceBox::offer(const Project& project, const Indices& rows, const QString& current) {
    m_options = m_column.optionsFor(project, rows);
    QStringList names;
    for (const Option& option : m_options)
        names << option.name;
    if (!current.isEmpty() && !names.contains(current))
        names.prepend(current);
    const bool same = std::exchange(m_names, names) == names;
    if (!same) {
        clear();
        addItems(names);
        view()->setMinimumWidth(std::min(view()->sizeHintForColumn(0) + 24, 60 * fontMetrics().averageCharWidth()));
    }
    // A running search must not take the open list from under the pointer.
    if (!same || !view()->isVisible())
        setCurrentIndex(static_cast<int>(names.indexOf(current)));
}

QVariant ChoiceBox::valueAt(int index, const Project& project, const Indices& rows) {
    const auto place = index - (m_names.size() - std::ssize(m_options));
    if (place < 0)
        return {};
    const QVariant value = m_options.at(static_cast<std::size_t>(place)).value;
    return value.isValid() ? value : m_column.ask(window(), project, rows);
}

void ChoiceBox::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

} // namespace poise::ui
