#pragma once

#include <QHBoxLayout>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

namespace poise::ui {

/// A few tabs, each with one or more pages. Buttons beside the tabs choose among the pages of the open one.
class PagedTabs : public QWidget {
    Q_OBJECT

public:
    PagedTabs();

    QWidget* currentPage() const { return m_stack->currentWidget(); }
    void showPage(QWidget* page);
    bool offers(const QWidget* page) const;

signals:
    void pageChanged();

protected:
    void addTab(const QString& title);
    /// To the last tab. Its title is its accessible name.
    void addPage(QWidget* page);
    /// At the far end of the row.
    void addTool(QWidget* tool) { m_tools->addWidget(tool); }
    /// A tab shows while one of its pages is offered.
    void offer(QWidget* page, bool offered);
    /// After its title, unless it is 0.
    void setCount(QWidget* page, std::size_t count);
    /// For the one page of a tab.
    void setAlarm(QWidget* page, bool on);

private:
    struct Page {
        QWidget* widget;
        int tab;
        QToolButton* button;
        bool offered = true;
    };

    Page& entryOf(const QWidget* page);
    void openTab(int tab);
    void refresh();

    QTabBar* m_bar = new QTabBar;
    QHBoxLayout* m_buttons = new QHBoxLayout;
    QHBoxLayout* m_tools = new QHBoxLayout;
    QStackedWidget* m_stack = new QStackedWidget;
    std::vector<Page> m_pages;
    std::vector<QWidget*> m_lastShown; ///< In each tab.
};

} // namespace poise::ui
