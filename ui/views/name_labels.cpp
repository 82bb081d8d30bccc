#include "ui/views/name_labels.h"

#include "ui/text/wording.h"

namespace poise::ui {
namespace {

QList<QStringList> spellingsOf(const QString& name) {
    const QStringList words = name.simplified().split(u' ');
    QList<QStringList> spellings{{words.join(u' ')}};
    if (words.size() > 1) {
        const auto imbalance = [&](qsizetype cut) {
            return std::abs(words.first(cut).join(u' ').size() - words.sliced(cut).join(u' ').size());
        };
        qsizetype cut = 1;
        while (cut + 1 < words.size() && imbalance(cut + 1) < imbalance(cut))
            ++cut;
        spellings.append({words.first(cut).join(u' '), words.sliced(cut).join(u' ')});
        QString initials;
        for (const QString& word : words)
            initials += word.size() <= 2 || !word.front().isLetter() ? word : word.first(1).toUpper();
        spellings.append(QStringList(initials));
    } else {
        for (const qsizetype kept : {8, 5, 3}) {
            if (name.size() > kept + 1)
                spellings.append(QStringList(name.first(kept) + u'…'));
        }
    }
    return spellings;
}

} // namespace

void NameLabels::paint(QPainter& painter, QPointF center, QSizeF room, const std::string& name) {
    if (room.width() < 14 || room.height() < 11)
        return;
    if (std::exchange(m_font, painter.font()) != painter.font() || m_forms.size() > 5000)
        m_forms.clear();
    Forms& forms = m_forms[QByteArray::fromStdString(name)];
    for (const QStringList& spelling : forms.isEmpty() ? spellingsOf(fromCore(name).left(80)) : QList<QStringList>()) {
        QList<QStaticText>& lines = forms.emplace_back();
        for (const QString& line : spelling) {
            lines.emplace_back(line).setTextFormat(Qt::PlainText);
            lines.back().prepare({}, m_font);
        }
    }
    for (const QList<QStaticText>& lines : std::as_const(forms)) {
        const double lineHeight = lines.front().size().height();
        const double height = lineHeight * static_cast<double>(lines.size());
        const double width = std::max(lines.front().size().width(), lines.back().size().width());
        if (width + (lines.size() > 1 ? 6 : 2) > room.width() || height > room.height() + 2)
            continue;
        double top = center.y() - height / 2;
        for (const QStaticText& line : lines) {
            painter.drawStaticText(QPoint(qRound(center.x() - line.size().width() / 2), qRound(top)), line);
            top += lineHeight;
        }
        return;
    }
}

} // namespace poise::ui
