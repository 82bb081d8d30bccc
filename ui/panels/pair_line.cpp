#include "ui/panels/pair_line.h"

#include "core/model/pose.h"
#include "ui/text/numbers.h"
#include "ui/text/wording.h"

namespace poise::ui {

PairLine::PairLine(const Document& document)
    : LiveText(QObject::tr("Gap and distance"), {}, Qt::AlignLeft), m_document(document) {
    setToolTip(plainTooltip(QObject::tr("The gap is between their surfaces, as the clearance counts it. The distance "
                                        "is between their middles, as a distance rule counts it.")));
    setMinimumHeight(fontMetrics().height() + 8);
    connect(&document, &Document::changed, this, &PairLine::refresh);
    connect(&document, &Document::selectionChanged, this, &PairLine::refresh);
    refresh();
}

void PairLine::refresh() {
    const Indices& pair = m_document.selection();
    setHidden(pair.size() != 2);
    if (pair.size() != 2)
        return;
    const Project& project = m_document.project();
    const Convex first = convexOf(project, project.part(pair[0]));
    const Convex second = convexOf(project, project.part(pair[1]));
    const auto textOf = [&](double length) {
        return quantityText(tidyLength(length, project.container.height / 10), Dimension::Length, project.units, 6);
    };
    const double gap = gapOf(first, second).width;
    const double slack = relativeSlack * m_document.verdict().radius;
    const QString between = gap < -slack ? QObject::tr("Overlap %1") : QObject::tr("Gap %1");
    setText(QObject::tr("%1 · distance %2 between middles")
                .arg(between.arg(textOf(std::abs(gap))), textOf((first.center() - second.center()).norm())),
            gap < project.clearance.between - slack ? &Colors::bad : &Colors::text);
}

} // namespace poise::ui
