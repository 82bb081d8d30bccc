#include "ui/panels/notice_bar.h"

#include "ui/look/icons.h"
#include "ui/look/widgets.h"
#include "ui/text/wording.h"

#include <QPainter>

namespace poise::ui {

NoticeBar::NoticeBar() : m_text(plainLabel()) {
    setAccessibleName(tr("Notice"));
    m_text->setWordWrap(true);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_text->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(34, 4, 4, 4);
    row->addWidget(m_text, 1);
    for (std::size_t index = 0; index < 2; ++index) {
        auto* button = m_buttons.emplace_back(new QToolButton);
        row->addWidget(button);
        connect(button, &QToolButton::clicked, this, [this, index] {
            // A copy, as running it replaces the notice.
            const std::function<void()> run = m_notice.choices.at(index).run;
            run();
        });
    }
    row->addWidget(flatButton(newAction(this, iconNamed("close"), tr("Dismiss"), [this] { emit dismissed(); })));
    hide();
}

void NoticeBar::present(const std::optional<Notice>& notice) {
    m_notice = notice.value_or(Notice());
    constexpr qsizetype longest = 320;
    const bool cut = m_notice.text.size() > longest;
    m_text->setText(cut ? m_notice.text.first(longest) + u'…' : m_notice.text);
    m_text->setToolTip(cut ? plainTooltip(m_notice.text.left(10 * longest)) : QString());
    setAccessibleDescription(m_text->text());
    for (std::size_t index = 0; index < m_buttons.size(); ++index) {
        const bool used = index < m_notice.choices.size();
        m_buttons[index]->setText(used ? m_notice.choices[index].label : QString());
        m_buttons[index]->setVisible(used);
    }
    setVisible(notice.has_value());
    update();
}

QColor Colors::*NoticeBar::tint() const {
    if (m_notice.tone == Notice::Tone::Info)
        return &Colors::accent;
    return m_notice.tone == Notice::Tone::Warning ? &Colors::warning : &Colors::bad;
}

void NoticeBar::paintEvent(QPaintEvent* /*event*/) {
    constexpr std::array icons{"info", "warning", "violation"};
    const Colors colors(palette());
    QPainter painter(this);
    painter.fillRect(rect(), blend(colors.canvas, colors.*tint(), 0.15));
    painter.fillRect(0, 0, 3, height(), colors.*tint());
    iconNamed(icons.at(static_cast<std::size_t>(m_notice.tone)), tint()).paint(&painter, 10, height() / 2 - 9, 18, 18);
}

} // namespace poise::ui
