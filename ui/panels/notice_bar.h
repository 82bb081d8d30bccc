#pragma once

#include "ui/look/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

#include <functional>

namespace poise::ui {

struct Notice {
    enum class Tone { Info, Warning, Error };

    struct Choice {
        QString label;
        std::function<void()> run;
    };

    Tone tone = Tone::Info;
    QString text{};
    std::vector<Choice> choices{};
};

/// Shows one message, with what can be done about it, without getting in the way as a dialog would.
class NoticeBar : public QWidget {
    Q_OBJECT

public:
    NoticeBar();

    /// None hides the bar.
    void present(const std::optional<Notice>& notice);
    QString text() const { return m_notice.text; }

signals:
    void dismissed();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QColor Colors::*tint() const;

    Notice m_notice;
    QLabel* m_text;
    std::vector<QToolButton*> m_buttons;
};

} // namespace poise::ui
