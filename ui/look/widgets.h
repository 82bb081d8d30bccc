#pragma once

#include <QAction>
#include <QLabel>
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
