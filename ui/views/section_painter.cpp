#include "ui/views/section_painter.h"

#include "core/io/export/outline_path.h"
#include "ui/document/shaping.h"
#include "ui/views/holding_marks.h"
#include "ui/views/trespass.h"
#include "ui/views/turn_handle.h"

#include <algorithm>

namespace poise::ui {

SectionPainter::SectionPainter(const Workspace& workspace, Use use)
    : m_document(workspace.document), m_view(workspace.view), m_insight(workspace.insight), m_use(use) {}

std::vector<Lead> SectionPainter::paint(QPainter& painter, const Viewport& viewport, const Section& section,
                                        const Extras& extras, const Colors& colors) {
    m_viewport = viewport;
    m_section = section;
    Indices cut;
    for (std::size_t index = 0; index < project().partCount(); ++index) {
        const Part& part = project().part(index);
        if (section.cuts(part) && m_view.shows(index) &&
            viewport.boundsOf(solidOf(project(), part)).intersects(viewport.frame()))
            cut.push_back(index);
    }
    m_layer.reset(viewport.frame().size().toSize(), painter.device()->devicePixelRatioF(), colors.canvas);
    constexpr double wallWidth = 1.6;
    const Footprint floor = drawnEnclosure(project()).floor(-wallWidth / viewport.scale());
    m_layer.paint(viewport.pixelsOf(floor), colors.floor, colors.muted, wallWidth);
    paintMissedParts(colors);
    paintCutParts(cut, colors);
    painter.drawImage(QPoint(), m_layer.image());
    if (m_view.options().snapToGrid)
        paintGrid(painter, viewport, colors);
    paintKeepOuts(painter, colors);
    paintContacts(painter);
    paintMoves(painter, colors);

    // Names make way for the marks, and tags for both.
    TagPlacer tags(viewport.frame());
    paintGaps(painter, viewport, extras.gaps, project(), tags, colors);
    std::vector<Lead> leads = paintViolations(painter, tags, colors);
    const auto hasRulesDrawn = [&](std::size_t index, bool /*broken*/) {
        return section.cuts(project().part(index)) || (m_use == Use::Alone && m_document.isSelected(index));
    };
    paintDistances(painter, viewport, m_document, hasRulesDrawn, tags, colors);
    for (const std::size_t index : cut)
        paintOwnCenter(painter, viewport, project(), project().part(index), tags, colors);
    paintBalance(painter, viewport, m_document, m_view, m_use == Use::Alone ? Lens::Shown : Lens::Hidden, tags, colors);
    if (extras.knob)
        tags.keepClearOf(*extras.knob, TurnHandle::knobRadius + 2);
    paintNames(painter, cut, tags, colors);
    std::ranges::copy(tags.paint(painter, colors), std::back_inserter(leads));
    return leads;
}

bool SectionPainter::belongsTo(const Section& section, std::size_t part) const {
    const std::vector<FaceCut>& faces = m_view.faces();
    return m_use == Use::Alone || faces.empty() ||
           faces[faceOf(project(), faces, project().part(part))].section.z() == section.z();
}

bool SectionPainter::hints(const Section& section, std::size_t part) const {
    if (m_use == Use::AmongOthers)
        return belongsTo(section, part);
    return section.sharesBay(project(), project().part(part).position.value().z()) || m_document.isSelected(part);
}

bool SectionPainter::isInTheWayOfADrag(const Part& part) const {
    if (m_document.held().empty())
        return false;
    const Part& held = project().part(m_document.held().front());
    return m_section.cuts(held) &&
           axialGap(solidOf(project(), held), solidOf(project(), part)) < project().clearance.between;
}

std::vector<Lead> SectionPainter::paintViolations(QPainter& painter, TagPlacer& tags, const Colors& colors) const {
    const Verdict& verdict = m_document.verdict();
    const auto inPlane = [&](const Violation& violation) { return m_section.shows(violation, project()); };
    // A clash at another height is outlined only on a part of its own.
    const auto onACutPart = [&](const Violation& violation) {
        return std::ranges::any_of(partsOf(violation),
                                   [&](std::size_t index) { return m_section.cuts(project().part(index)); });
    };
    for (const Trespass& trespass : trespassesIn(m_viewport, project(), verdict, inPlane)) {
        paintHatched(painter, trespass.area, colors.bad);
        markTrespass(painter, trespass, {}, project(), tags, colors);
    }
    for (const Trespass& trespass : trespassesIn(m_viewport, project(), verdict, [&](const Violation& violation) {
             return !inPlane(violation) && onACutPart(violation);
         })) {
        const bool above = heightOf(trespass.violation, project()) > m_section.z();
        markTrespass(painter, trespass, above ? QObject::tr("above") : QObject::tr("below"), project(), tags, colors);
    }
    std::vector<const Violation*> elsewhere;
    for (const Violation& violation : verdict.violations) {
        if (!inPlane(violation) &&
            std::ranges::any_of(partsOf(violation), [&](std::size_t index) { return belongsTo(m_section, index); }))
            elsewhere.push_back(&violation);
    }
    return paintElsewhere(painter, m_viewport.frame(), m_section, project(), elsewhere, tags, colors);
}

void SectionPainter::paintKeepOuts(QPainter& painter, const Colors& colors) const {
    for (std::size_t row = 0; row < project().keepOuts.size(); ++row) {
        const KeepOut& keepOut = project().keepOuts[row];
        const QPainterPath outline = pathOf(m_viewport.pixelsOf(solidOf(keepOut).footprint()).outline());
        if (m_use == Use::Alone || m_section.cuts(keepOut) || m_section.sharesBay(project(), keepOut.position.z()))
            paintKeepOut(painter, outline, !m_section.cuts(keepOut), colors);
        if (m_view.selectedFixtures().contains({Fixture::Kind::KeepOut, row}))
            paintSelectedOutline(painter, outline, colors);
    }
}

void SectionPainter::paintMissedParts(const Colors& colors) {
    for (std::size_t index = 0; index < project().partCount(); ++index) {
        const Part& part = project().part(index);
        if (m_section.cuts(part) && m_view.shows(index))
            continue;
        const bool nearby =
            m_view.shows(index) ? hints(m_section, index) || isInTheWayOfADrag(part) : m_section.cuts(part);
        if (!nearby && m_use == Use::AmongOthers)
            continue;
        QColor rim = withAlpha(colors.muted, nearby ? 0.45 : 0.13);
        if (m_document.isSelected(index))
            rim = colors.accent;
        else if (m_view.offenders()[index])
            rim = withAlpha(colors.bad, 0.5);
        m_layer.paint(pixelsOf(part), withAlpha(m_view.coloring().parts[index], nearby ? 0.16 : 0), rim);
    }
}

void SectionPainter::paintCutParts(const Indices& parts, const Colors& colors) {
    for (const bool selected : {false, true}) {
        for (const std::size_t index : parts) {
            if (m_document.isSelected(index) != selected)
                continue;
            const QColor& fill = m_view.coloring().parts[index];
            const Rim rim = rimOf(fill, selected, m_view.offenders()[index], colors);
            m_layer.paint(pixelsOf(project().part(index)), fill, rim.color, rim.width);
        }
    }
}

void SectionPainter::paintContacts(QPainter& painter) const {
    if ((!m_view.options().showContacts && m_view.overlay() != Overlay::Contacts) || !m_insight.explanation())
        return;
    const Enclosure wall = enclosureOf(project());
    for (const Contact& contact : m_insight.explanation()->contacts) {
        const Part& part = project().part(contact.part());
        const bool paired = contact.with == Contact::With::Part;
        if (!m_section.cuts(part) && !(paired && m_section.cuts(project().part(contact.other))))
            continue;
        const Footprint own = footprintOf(project(), part);
        Vec2 end = wall.meetingPoint(own);
        if (paired) {
            end = footprintOf(project(), project().part(contact.other)).center;
        } else if (contact.with == Contact::With::KeepOut) {
            end = meetingPoint(own.grown(project().clearance.between),
                               solidOf(project().keepOuts[contact.other]).footprint());
        }
        const QLineF link(m_viewport.pixelOf(part.position.value()), m_viewport.pixelOf({end.x(), end.y(), 0}));
        const double reach = (own.innerRadius() + project().clearance.between) * m_viewport.scale();
        const double boldest = std::clamp(reach / 6, 0.5, 3.5);
        painter.setPen(
            QPen(withAlpha(QColor(0xd9730d), 0.6), 0.8 + boldest * contact.force, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(link);
    }
}

void SectionPainter::paintMoves(QPainter& painter, const Colors& colors) const {
    if (m_view.overlay() != Overlay::Moves)
        return;
    // More would hide the drawing. The list has them all.
    int arrowsLeft = 100;
    for (const Move& move : m_view.moves()) {
        const Part& part = project().part(move.part);
        const bool selected = m_document.isSelected(move.part);
        if (!m_section.cuts(part) || !m_view.shows(move.part) || (!selected && !m_document.selection().empty()))
            continue;
        if (arrowsLeft-- == 0)
            return;
        if (selected) {
            const Footprint was = ownFootprint(part).turnedTo(part.angle - move.turn).movedTo(move.from.head<2>());
            painter.strokePath(pathOf(m_viewport.pixelsOf(was).outline()), QPen(colors.accent, 1.5, Qt::DotLine));
        }
        paintMoveArrow(painter, {m_viewport.pixelOf(move.from), m_viewport.pixelOf(part.position.value())},
                       move.changedFace(), selected, colors);
    }
}

void SectionPainter::paintNames(QPainter& painter, const Indices& parts, TagPlacer& tags, const Colors& colors) {
    const auto write = [&](const Footprint& room, const std::string& name) {
        const QRectF area = m_names.paint(painter, room, name, [&](const QRectF& at) { return tags.isClear(at); });
        tags.keepClear(area);
        return area;
    };
    painter.setPen(colors.ink);
    std::vector<std::pair<Footprint, QRectF>> locked;
    for (const std::size_t index : parts) {
        const Part& part = project().part(index);
        const QRectF name = write(pixelsOf(part), part.name);
        if (part.locked)
            locked.emplace_back(pixelsOf(part), name);
    }
    painter.setPen(colors.muted);
    for (const KeepOut& keepOut : project().keepOuts) {
        if (m_section.cuts(keepOut))
            write(m_viewport.pixelsOf(solidOf(keepOut).footprint()), keepOut.name);
    }
    for (const auto& [room, name] : locked)
        paintPadlock(painter, room, name, tags);
}

void SectionPainter::paintPadlock(QPainter& painter, const Footprint& room, const QRectF& name, TagPlacer& tags) const {
    const double side = std::min(12.0, 2 * room.innerRadius());
    if (side < 6)
        return;
    const auto paintAt = [&](QPointF center) {
        const QRectF area(center - QPointF(side, side) / 2, QSizeF(side, side));
        m_lock.paint(&painter, area.toRect());
        return area;
    };
    if (name.isEmpty()) {
        paintAt(toPoint(room.center));
        return;
    }
    // Beside the name, on the side where the part has the most room.
    const QPointF up(0, (name.height() + side) / 2 + 2);
    const QPointF across((name.width() + side) / 2 + 1, 0);
    const auto awkwardness = [&](QPointF center) {
        const bool clear = tags.isClear({center - QPointF(side, side) / 2, QSizeF(side, side)});
        return std::pair(!clear, std::max(room.distanceTo(toVector(center)), -side / 2));
    };
    const QPointF middle = name.center();
    const std::array places{middle - up, middle + up, middle - across, middle + across};
    tags.keepClear(paintAt(*std::ranges::min_element(places, {}, awkwardness)));
}

} // namespace poise::ui
