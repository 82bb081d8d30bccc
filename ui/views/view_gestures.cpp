#include "ui/views/view_gestures.h"

namespace poise::ui {

void BoxSelect::move(const Pointer& pointer) {
    m_box.setBottomRight(pointer.pixel);
    const Project& project = m_view.document().project();
    Indices selection = m_before;
    for (std::size_t index = 0; index < project.partCount(); ++index) {
        if (m_view.state().shows(index) && m_view.boxSelects(index, m_box.normalized()))
            selection.push_back(index);
    }
    std::erase_if(selection, [&](std::size_t index) { return index >= project.partCount(); });
    m_view.document().select(std::move(selection));
}

void BoxSelect::paint(QPainter& painter, const Colors& colors) const {
    painter.setPen(colors.accent);
    painter.setBrush(withAlpha(colors.accent, 0.1));
    painter.drawRect(m_box.normalized());
}

} // namespace poise::ui
