#pragma once

#include "ui/look/theme.h"

#include <QWidget>

namespace poise::ui {

/// Plain text that changes with every mouse move. Unlike a label it never makes the window lay itself out again.
class LiveText : public QWidget {
    Q_OBJECT

public:
    /// It asks for the width of `sample`.
    LiveText(const QString& name, QString sample, Qt::Alignment alignment);

    const QString& text() const { return m_text; }
    /// `bar` is the share of a thin bar under the text that is filled.
    void setText(const QString& text, QColor Colors::*tint = &Colors::text, std::optional<double> bar = {});
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_sample;
    Qt::Alignment m_alignment;
    QString m_text;
    QColor Colors::*m_tint = &Colors::text;
    std::optional<double> m_bar;
};

} // namespace poise::ui
