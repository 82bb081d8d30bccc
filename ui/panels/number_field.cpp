#include "ui/panels/number_field.h"

#include "ui/look/theme.h"
#include "ui/text/numbers.h"

#include <QKeyEvent>
#include <QPainter>

namespace poise::ui {

NumberField::NumberField(Document& document, const QString& name, Dimension dimension, Reader read, Writer write)
    : m_document(document), m_dimension(dimension), m_read(std::move(read)), m_write(std::move(write)) {
    setAccessibleName(name);
    setAlignment(Qt::AlignRight);
    connect(this, &QLineEdit::editingFinished, this, &NumberField::commit);
    connect(&document, &Document::changed, this, [this](Change change) {
        if (change == Change::Replaced)
            setModified(false);
        refresh();
    });
}

double NumberField::required(std::optional<double> value) {
    if (!value)
        throw InputError(tr("A number is needed here").toStdString());
    return *value;
}

void NumberField::setSign(const QString& sign, bool withUnit) {
    m_withUnit = withUnit;
    m_sign = sign;
    setTextMargins(fontMetrics().horizontalAdvance(sign) + 2, 0, 0, 0);
}

QSize NumberField::sizeHint() const {
    // A field that turns bold in mid-drag must not shift the window about.
    QFont plain = font();
    plain.setBold(false);
    const QFontMetrics metrics(plain);
    return {metrics.horizontalAdvance(m_sign.isEmpty() ? "-000.000 mm" : "≤00.000e6") + 10, metrics.height() + 8};
}

QString NumberField::textOf(double value) const {
    const Notation notation = m_document.notation();
    const QString number = numberText(notation.shown(value, m_dimension));
    if (!m_suffix.isEmpty())
        return number + u' ' + m_suffix;
    return m_withUnit ? notation.text(value, m_dimension, 6) : number;
}

void NumberField::refresh() {
    if (isModified())
        return;
    const std::optional<double> value = m_read();
    const QString shown = value ? textOf(*value) : QString();
    if (shown == text())
        return;
    const bool selected = hasSelectedText();
    setText(shown);
    selected ? selectAll() : setCursorPosition(0);
}

void NumberField::commit() {
    // What is shown is rounded, so only what was typed is written back.
    if (!isModified())
        return;
    QString typed = text().trimmed();
    if (typed.endsWith(m_suffix))
        typed.chop(m_suffix.size());
    setModified(false);
    try {
        if (!m_readPhrase || !m_readPhrase(typed))
            m_write(typed.isEmpty() ? std::nullopt : std::optional(m_document.notation().parse(typed, m_dimension)));
    } catch (const InputError& error) {
        m_document.refuse(accessibleName(), error);
    }
    refresh();
    if (hasFocus())
        selectAll();
}

bool NumberField::event(QEvent* event) {
    // With no typing to take back, Undo is the document's. X11 also gives fields Ctrl+D and Ctrl+E, which are ours.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool undoes = key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
        const bool ours =
            key->modifiers() == Qt::ControlModifier && (key->key() == Qt::Key_D || key->key() == Qt::Key_E);
        if (ours || (undoes && !isModified()))
            return false;
    }
    return QLineEdit::event(event);
}

void NumberField::keyPressEvent(QKeyEvent* event) {
    m_awaitsFirstClick = false;
    if (event->key() == Qt::Key_Escape && isModified()) {
        setModified(false);
        refresh();
        selectAll();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void NumberField::focusInEvent(QFocusEvent* event) {
    // However the focus came, as a change of tab may bring it before the click does.
    m_awaitsFirstClick = true;
    QLineEdit::focusInEvent(event);
}

void NumberField::mouseReleaseEvent(QMouseEvent* event) {
    QLineEdit::mouseReleaseEvent(event);
    if (std::exchange(m_awaitsFirstClick, false) && !hasSelectedText())
        selectAll();
}

void NumberField::paintEvent(QPaintEvent* event) {
    QLineEdit::paintEvent(event);
    QPainter painter(this);
    painter.setPen(withAlpha(Colors(palette()).muted, text().isEmpty() ? 0.55 : 1));
    painter.drawText(rect().adjusted(4, 0, 0, 0), Qt::AlignVCenter, m_sign);
}

} // namespace poise::ui
