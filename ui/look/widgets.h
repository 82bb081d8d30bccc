#pragma once

#include <QAction>
#include <QLabel>
#include <QStyledItemDelegate>
#include <QTableView>
#include <QTimer>
#include <QToolButton>

#include <functional>

namespace poise::ui {

/// A label that never takes its text for HTML.
QLabel* plainLabel(const QString& text = {});
QLabel* mutedLabel(const QString& text = {});
QLabel* headingLabel(const QString& text);

QToolButton* flatButton(QAction* action);
QAction* newAction(QObject* parent, const QIcon& icon, const QString& text, const std::function<void()>& run);

/// Marks selected items with a tint, which keeps icons, dimmed values and check boxes legible.
class TintedDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

/// Gives a list the look of the lower tabs.
void styleAsPanel(QAbstractItemView& view, const QString& name);
/// Whole rows are selected.
void styleAsTable(QTableView& table);
/// Writes into the middle of a view that has no items.
void paintEmptyHint(QAbstractItemView& view, const QString& text);

/// Calls `run` once, `delay` milliseconds after the first of any number of requests.
class Throttle {
public:
    Throttle(int delay, const std::function<void()>& run);

    void request() {
        if (!m_timer.isActive())
            m_timer.start();
    }

private:
    QTimer m_timer;
};

} // namespace poise::ui
