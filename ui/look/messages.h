#pragma once

#include <QLabel>
#include <QTextCursor>

namespace poise::ui {

/// A paragraph behind a coloured sign. The text stays plain.
void appendMessage(QTextCursor& cursor, const QString& sign, const QColor& color, const QString& text);

void sayInColor(QLabel& label, const QColor& color, const QString& text);

} // namespace poise::ui
