#pragma once

#include "core/model/footprint.h"
#include "ui/document/document.h"

#include <QHash>
#include <QPainter>
#include <QStaticText>

namespace poise::ui {

/// Writes names into parts: whole, on two lines or as initials, as room allows. Laying text out is slow, so it is kept.
class NameLabels : public QObject {
public:
    explicit NameLabels(const Document& document);

    /// As near to the middle of the room, which is in pixels, as there is a place that `isClear`. Returns the area that
    /// the name took, which is empty if it did not fit.
    QRectF paint(QPainter& painter, const Footprint& room, const std::string& name,
                 const std::function<bool(const QRectF&)>& isClear);

private:
    /// The ways to write one name, the fullest first; each is a list of lines.
    using Forms = QList<QList<QStaticText>>;

    Forms formsOf(const QString& name);
    /// Empty if it has none that are its own.
    QString initialsOf(const QString& name);

    const Document& m_document;
    std::optional<QHash<QString, QString>> m_initials;
    QHash<QByteArray, Forms> m_forms;
    QFont m_font;
};

} // namespace poise::ui
