#pragma once

#include <QHash>
#include <QPainter>
#include <QStaticText>

#include <string>

namespace poise::ui {

/// Writes names into parts: whole, on two lines or as initials, as room allows. Laying text out is slow, so it is kept.
class NameLabels {
public:
    void paint(QPainter& painter, QPointF center, QSizeF room, const std::string& name);

private:
    /// The ways to write one name, the fullest first; each is a list of lines.
    using Forms = QList<QList<QStaticText>>;

    QHash<QByteArray, Forms> m_forms;
    QFont m_font;
};

} // namespace poise::ui
