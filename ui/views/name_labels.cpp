#include "ui/views/name_labels.h"

#include "ui/text/initials.h"
#include "ui/text/wording.h"
#include "ui/views/viewport.h"

namespace poise::ui {
namespace {

QList<QStringList> spellingsOf(const QString& name, const QString& initials) {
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
        if (!initials.isEmpty())
            spellings.append(QStringList(initials));
    } else {
        for (const qsizetype kept : {8, 5, 3}) {
            if (name.size() > kept + 1)
                spellings.append(QStringList(name.first(kept) + u'…'));
        }
    }
    return spellings;
}

/// Letters do not reach the top and the bottom of their lines.
QRectF inkOf(QPointF center, QSizeF size, bool upwards) {
    const QSizeF ink = size - QSizeF(0, 4);
    QRectF area(QPointF(), upwards ? ink.transposed() : ink);
    area.moveCenter(center);
    return area;
}

bool liesIn(const Footprint& room, const QRectF& area) {
    return std::ranges::all_of(std::array{area.topLeft(), area.topRight(), area.bottomLeft(), area.bottomRight()},
                               [&](QPointF corner) { return room.distanceTo(toVector(corner)) <= -1; });
}

std::optional<QRectF> placeIn(const Footprint& room, const QRectF& centered,
                              const std::function<bool(const QRectF&)>& isClear) {
    if (!liesIn(room, centered))
        return std::nullopt;
    if (isClear(centered))
        return centered;
    constexpr int step = 3;
    constexpr int farthest = 48;
    for (int shift = step; shift <= farthest; shift += step) {
        for (const QPointF way : {QPointF(0, 1), QPointF(0, -1), QPointF(1, 0), QPointF(-1, 0)}) {
            if (const QRectF area = centered.translated(shift * way); liesIn(room, area) && isClear(area))
                return area;
        }
    }
    return std::nullopt;
}

void paintLines(QPainter& painter, QPointF center, const QList<QStaticText>& lines, bool upwards) {
    if (upwards) {
        painter.save();
        painter.translate(center.toPoint());
        painter.rotate(-90);
        center = {};
    }
    const double lineHeight = lines.front().size().height();
    double top = center.y() - lineHeight * static_cast<double>(lines.size()) / 2;
    for (const QStaticText& line : lines) {
        painter.drawStaticText(QPoint(qRound(center.x() - line.size().width() / 2), qRound(top)), line);
        top += lineHeight;
    }
    if (upwards)
        painter.restore();
}

} // namespace

NameLabels::NameLabels(const Document& document) : m_document(document) {
    connect(&document, &Document::changed, this, [this](Change change) {
        if (change != Change::Layout) {
            m_initials.reset();
            m_forms.clear();
        }
    });
}

QString NameLabels::initialsOf(const QString& name) {
    if (!m_initials) {
        QStringList names;
        for (const Part& part : m_document.project().parts())
            names << fromCore(part.name);
        for (const KeepOut& keepOut : m_document.project().keepOuts)
            names << fromCore(keepOut.name);
        m_initials = distinctInitials(names);
    }
    return m_initials->value(name);
}

NameLabels::Forms NameLabels::formsOf(const QString& name) {
    constexpr qsizetype longest = 80;
    Forms forms;
    for (const QStringList& spelling : spellingsOf(name.left(longest), initialsOf(name).left(longest))) {
        QList<QStaticText>& lines = forms.emplace_back();
        for (const QString& line : spelling) {
            lines.emplace_back(line).setTextFormat(Qt::PlainText);
            lines.back().prepare({}, m_font);
        }
    }
    return forms;
}

QRectF NameLabels::paint(QPainter& painter, const Footprint& room, const std::string& name,
                         const std::function<bool(const QRectF&)>& isClear) {
    if (room.extent() < 7 || room.innerRadius() < 5.5)
        return {};
    if (std::exchange(m_font, painter.font()) != painter.font() || m_forms.size() > 5000)
        m_forms.clear();
    Forms& forms = m_forms[QByteArray::fromStdString(name)];
    if (forms.isEmpty())
        forms = formsOf(fromCore(name));
    for (const QList<QStaticText>& lines : std::as_const(forms)) {
        const QSizeF size(std::max(lines.front().size().width(), lines.back().size().width()),
                          lines.front().size().height() * static_cast<double>(lines.size()));
        for (const bool upwards : {false, true}) {
            if (upwards && room.isRound())
                continue;
            if (const auto area = placeIn(room, inkOf(toPoint(room.center), size, upwards), isClear)) {
                paintLines(painter, area->center(), lines, upwards);
                return *area;
            }
        }
    }
    return {};
}

} // namespace poise::ui
