#pragma once

#include "ui/document/document.h"

#include <QLineEdit>

namespace poise::ui {

/// Shows one number in the document's notation, and reads "12.5 cm" or "12,5".
class NumberField : public QLineEdit {
    Q_OBJECT

public:
    /// An empty field is no value. The writer may throw InputError.
    using Reader = std::function<std::optional<double>()>;
    using Writer = std::function<void(std::optional<double>)>;

    NumberField(Document& document, const QString& name, Dimension dimension, Reader read, Writer write);

    /// Draws a sign such as "≤" in front, as a rule in place of the unit behind.
    void setSign(const QString& sign, bool withUnit = false);
    /// For a ratio: a sign such as "%" behind the number, which may be typed or not.
    void setSuffix(const QString& suffix) { m_suffix = suffix; }
    /// It sees what is typed first, and returns whether it has dealt with it. It may throw InputError.
    void setPhraseReader(std::function<bool(const QString&)> read) { m_readPhrase = std::move(read); }
    QString textOf(double value) const;
    void refresh();
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

    /// Throws InputError if there is no value.
    static double required(std::optional<double> value);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void commit();

    Document& m_document;
    Dimension m_dimension;
    Reader m_read;
    Writer m_write;
    std::function<bool(const QString&)> m_readPhrase;
    QString m_sign;
    QString m_suffix;
    bool m_withUnit = true;
    bool m_awaitsFirstClick = false;
};

} // namespace poise::ui
