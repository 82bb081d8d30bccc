#include "ui/look/messages.h"

namespace poise::ui {

void appendMessage(QTextCursor& cursor, const QString& sign, const QColor& color, const QString& text) {
    QTextCharFormat marked;
    marked.setForeground(color);
    marked.setFontWeight(QFont::Bold);
    if (!cursor.atStart())
        cursor.insertBlock();
    cursor.insertText(sign + u' ', marked);
    cursor.insertText(text, QTextCharFormat());
}

void sayInColor(QLabel& label, const QColor& color, const QString& text) {
    QPalette tinted;
    tinted.setColor(QPalette::WindowText, color);
    label.setPalette(tinted);
    label.setText(text);
}

} // namespace poise::ui
