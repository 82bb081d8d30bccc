#include "ui/views/section_painter.h"

#include "core/analysis/regions.h"
#include "ui/document/shaping.h"
#include "ui/views/holding_marks.h"
#include "ui/views/trespass.h"
#include "ui/views/turn_handle.h"

#include <algorithm>

namespace poise::ui {
namespace {

/// Where the line of a contact ends.
Vec3 farEndOf(const Contact& contact, const Project& project, const std::vector<Placed>& placed) {
    const Placed& own = placed.at(contact.part());
    const Footprint footprint = own.solid.footprint();
    const auto levelWithIt = [&](const Vec2& point) { return Vec3(point.x(), point.y(), own.solid.center().z()); };
    switch (contact.with) {
    case Contact::With::Part:
        return placed.at(contact.other).solid.center();
    case Contact::With::Panel:
        return nearestPointOf(convexOf(project.panels.at(contact.other)), own.solid.center());
    case Contact::With::Wall:
        return own.solid.upright
                   ? levelWithIt(enclosureOf(project).meetingPoint(footprint))
                   : nearestPointOf(wallNear(enclosureOf(project), own.solid, own.face), own.solid.center());
    case Contact::With::KeepOut:
        break;
    }
    const Convex other = convexOf(project.keepOuts.at(contact.other));
    return own.solid.upright && other.upright
               ? levelWithIt(meetingPoint(footprint.grown(project.clearance.between), other.footprint()))
               : nearestPointOf(other, own.solid.center());
}

} // namespace

SectionPainter::SectionPainter(const Workspace& workspace)
    : m_document(workspace.document), m_view(workspace.view), m_insight(workspace.insight) {}

std::vector<Lead> SectionPainter::paint(QPainter& painter, const Picture& picture, const Extras& extras,
                                        const Colors& colors) {
    const Viewport& viewport = picture.viewport();
    const std::vector<Held> held = heldIn(picture);
    m_layer.reset(viewport.frame().size().toSize(), painter.device()->devicePixelRatioF(), colors.canvas);
    paintPlate(picture, colors);
    paintMissedParts(picture, colors);
    paintStructure(picture, colors);
    paintZones(picture, colors);
    for (const auto& [index, figure] : held) {
        const QColor& fill = m_view.coloring().parts[index];
        const Rim rim = rimOf(fill, m_document.isSelected(index), m_view.offenders()[index], colors);
        m_layer.paint(figure, fill, rim.color, rim.width);
    }
    painter.drawImage(QPoint(), m_layer.image());
    if (m_view.options().snapToGrid)
        paintGrid(painter, viewport, picture.origin(), m_view.gridStep(), colors);
    paintOrigin(painter, viewport.pixelOf(picture.origin()), colors);
    if (m_view.usesWalls() && viewport.alongZ())
        paintWallNames(painter, viewport, project(), colors);
    paintFixtures(painter, picture, colors);
    paintContacts(painter, picture);
    paintMoves(painter, picture, colors);

    // Names make way for the marks, and tags for both.
    TagPlacer tags(viewport.frame());
    tags.keepClearOf(viewport.pixelOf(picture.origin()), originMarkRadius);
    paintGaps(painter, viewport, extras.gaps, project(), tags, colors);
    std::vector<Lead> leads;
    if (picture.facesAPlate())
        paintViolationsOnPlate(painter, picture, tags, colors);
    else
        leads = paintViolationsInSection(painter, picture, tags, colors);
    const auto hasRulesDrawn = [&](std::size_t index, bool /*broken*/) {
        return picture.holds(index) || (picture.isAlone() && m_document.isSelected(index));
    };
    paintDistances(painter, viewport, m_document, hasRulesDrawn, tags, colors);
    for (const Held& each : held)
        paintOwnCenter(painter, viewport, project(), project().part(each.part), tags, colors);
    if (viewport.alongZ())
        paintBalance(painter, viewport, m_document, m_view, picture.isAlone() ? Lens::Shown : Lens::Hidden, tags,
                     colors);
    if (extras.knob)
        tags.keepClearOf(*extras.knob, TurnHandle::knobRadius + 2);
    paintNames(painter, picture, held, tags, colors);
    std::ranges::copy(tags.paint(painter, colors), std::back_inserter(leads));
    return leads;
}

std::vector<SectionPainter::Held> SectionPainter::heldIn(const Picture& picture) const {
    std::vector<Held> held;
    for (std::size_t index = 0; index < project().partCount(); ++index) {
        if (!picture.holds(index) || !m_view.shows(index))
            continue;
        Figure figure = picture.figureOf(m_view.placed()[index].solid);
        if (figure.bounds().intersects(picture.viewport().frame()))
            held.push_back({index, std::move(figure)});
    }
    // Seen whole, a tank would hide what nestles under it.
    if (picture.facesAPlate())
        std::ranges::stable_sort(held, std::greater(), [](const Held& each) { return each.figure.room.area(); });
    std::stable_partition(held.begin(), held.end(),
                          [&](const Held& each) { return !m_document.isSelected(each.part); });
    return held;
}

void SectionPainter::paintPlate(const Picture& picture, const Colors& colors) {
    constexpr double wallWidth = 1.6;
    const Viewport& viewport = picture.viewport();
    if (viewport.alongZ())
        return m_layer.paint(floorIn(viewport, drawnEnclosure(project()), wallWidth), colors.floor, colors.muted,
                             wallWidth);
    const Footprint plate = picture.plate();
    m_layer.paint({{plate.center, plate.halfSides + Vec2::Constant(wallWidth)}}, colors.floor, colors.muted, wallWidth);
}

bool SectionPainter::isInTheWayOfADrag(const Picture& picture, const Convex& solid) const {
    if (m_document.held().empty() || !picture.holds(m_document.held().front()))
        return false;
    const Convex& held = m_view.placed()[m_document.held().front()].solid;
    return std::abs(held.center().z() - solid.center().z()) - held.halfWidthAlong(Vec3::UnitZ()) -
               solid.halfWidthAlong(Vec3::UnitZ()) <
           project().clearance.between;
}

void SectionPainter::paintMissedParts(const Picture& picture, const Colors& colors) {
    for (std::size_t index = 0; index < project().partCount(); ++index) {
        const Convex& solid = m_view.placed()[index].solid;
        const bool held = picture.holds(index);
        const bool shown = m_view.shows(index);
        // A cut through a round or leaning part is less than its shadow.
        if (held && shown && (solid.upright || picture.facesAPlate()))
            continue;
        const bool reachesIn = picture.facesAPlate() ? picture.meets(solid) : isInTheWayOfADrag(picture, solid);
        const bool nearby = shown ? picture.hints(index) || reachesIn : held;
        // Seen from above, the parts of a wall all lie on top of each other.
        const std::optional<Face>& face = m_view.placed()[index].face;
        const bool stacks = face && !face->isLevel() && !m_document.isSelected(index) && !m_view.offenders()[index];
        if (!nearby && (!picture.isAlone() || stacks))
            continue;
        QColor rim = withAlpha(colors.muted, nearby ? 0.45 : 0.13);
        if (m_document.isSelected(index))
            rim = colors.accent;
        else if (m_view.offenders()[index])
            rim = withAlpha(colors.bad, 0.5);
        m_layer.paint(shadowIn(picture.viewport(), solid), withAlpha(m_view.coloring().parts[index], nearby ? 0.16 : 0),
                      rim);
    }
}

void SectionPainter::paintStructure(const Picture& picture, const Colors& colors) {
    const Viewport& viewport = picture.viewport();
    for (std::size_t row = 0; row < project().panels.size(); ++row) {
        const Convex whole = convexOf(project().panels[row]);
        const Face back{row, Side::Back, PlateKind::Panel};
        const auto [middle, half] = patchOf(project(), drawnEnclosure(project()), back);
        // The back's first two axes are the panel's own x and z.
        const Convex inside{{whole.frame.fromOwn({middle.x(), 0, middle.y()}), whole.frame.axes},
                            {half.x(), whole.halves.y(), half.y()}};
        if (picture.isAlone())
            m_layer.paint(shadowIn(viewport, whole).thickened(), withAlpha(colors.muted, 0.12),
                          withAlpha(colors.muted, 0.3));
        if (!picture.meets(inside))
            continue;
        // One that is seen from its side is no more than a veil.
        const Figure figure = shadowIn(viewport, inside).thickened();
        const double alpha = viewport.alongZ() || figure.room.innerRadius() < 6 ? 0.8 : 0.15;
        m_layer.paint(figure, withAlpha(colors.muted, alpha), withAlpha(colors.muted, std::max(alpha, 0.4)));
    }
    if (viewport.alongZ())
        return;
    const Footprint plate = picture.plate();
    for (const Deck& deck : project().decks) {
        const Figure bar{{{plate.center.x(), viewport.pixelOf({0, 0, deck.z}).y()},
                          {plate.halfSides.x(), viewport.scale() * deck.thickness / 2}}};
        m_layer.paint(bar.thickened(), withAlpha(colors.muted, 0.8), withAlpha(colors.muted, 0.8));
    }
}

void SectionPainter::paintZones(const Picture& picture, const Colors& colors) {
    for (const auto& [solid, part, blocked] : m_view.accessZones()) {
        const bool own = picture.facesAPlate() && picture.owns(part);
        if (m_view.shows(part) && (own || picture.meets(solid)))
            m_layer.paint(picture.figureOf(solid), zoneFill(blocked, colors),
                          own || picture.isAlone() ? zoneRim(blocked, colors) : zoneFill(blocked, colors));
    }
}

void SectionPainter::paintViolationsOnPlate(QPainter& painter, const Picture& picture, TagPlacer& tags,
                                            const Colors& colors) const {
    std::vector<const Violation*> own;
    for (const Violation& violation : m_document.verdict().violations) {
        if (std::ranges::any_of(partsOf(violation), [&](std::size_t index) { return picture.owns(index); }))
            own.push_back(&violation);
    }
    const std::size_t most = std::max<std::size_t>(6, 2 * mostHatched / m_view.faces().size());
    for (const Trespass& trespass : trespassesIn(picture.viewport(), project(), std::move(own), nullptr, most)) {
        paintHatched(painter, trespass.area, colors.bad);
        markTrespass(painter, trespass, {}, project(), tags, colors);
    }
}

std::vector<Lead> SectionPainter::paintViolationsInSection(QPainter& painter, const Picture& picture, TagPlacer& tags,
                                                           const Colors& colors) const {
    const Section& section = picture.section();
    std::vector<const Violation*> inPlane;
    // A clash at another height is outlined only on a part of its own.
    std::vector<const Violation*> onACutPart;
    std::vector<Elsewhere> elsewhere;
    for (const Violation& violation : m_document.verdict().violations) {
        const std::optional<double> rise = section.riseTo(violation, project());
        const Indices parts = partsOf(violation);
        if (rise == 0)
            inPlane.push_back(&violation);
        if (rise.value_or(0) == 0)
            continue;
        if (std::ranges::any_of(parts, [&](std::size_t index) { return picture.holds(index); }))
            onACutPart.push_back(&violation);
        if (std::ranges::any_of(parts, [&](std::size_t index) { return picture.owns(index); }))
            elsewhere.push_back({&violation, rise.value_or(0)});
    }
    for (const Trespass& trespass : trespassesIn(picture.viewport(), project(), std::move(inPlane), &section)) {
        paintHatched(painter, trespass.area, colors.bad);
        markTrespass(painter, trespass, {}, project(), tags, colors);
    }
    for (const Trespass& trespass : trespassesIn(picture.viewport(), project(), std::move(onACutPart))) {
        const bool above = section.riseTo(trespass.violation, project()) > 0;
        markTrespass(painter, trespass, above ? QObject::tr("above") : QObject::tr("below"), project(), tags, colors);
    }
    return paintElsewhere(painter, picture.viewport().frame(), elsewhere, tags, colors);
}

void SectionPainter::paintFixtures(QPainter& painter, const Picture& picture, const Colors& colors) const {
    const Viewport& viewport = picture.viewport();
    for (const KeepOut& keepOut : project().keepOuts) {
        const Convex solid = convexOf(keepOut);
        if (picture.meets(solid))
            paintKeepOut(painter, picture.figureOf(solid).path(), false, colors);
        else if (picture.isAlone() ||
                 (viewport.alongZ() && picture.section().sharesBay(project(), keepOut.position.z())))
            paintKeepOut(painter, shadowIn(viewport, solid).path(), true, colors);
    }
    const auto paintSelected = [&](Fixture::Kind kind, const auto& list) {
        for (const std::size_t row : m_view.selectedRowsOf(kind)) {
            if (const Convex solid = convexOf(list.at(row)); viewport.alongZ() || picture.meets(solid))
                paintSelectedOutline(painter, shadowIn(viewport, solid).path(), colors);
        }
    };
    paintSelected(Fixture::Kind::KeepOut, project().keepOuts);
    paintSelected(Fixture::Kind::Panel, project().panels);
}

void SectionPainter::paintContacts(QPainter& painter, const Picture& picture) const {
    if ((!m_view.options().showContacts && m_view.overlay() != Overlay::Contacts) || !m_insight.explanation())
        return;
    const Viewport& viewport = picture.viewport();
    for (const Contact& contact : m_insight.explanation()->contacts) {
        if (!picture.holds(contact.part()) && !(contact.with == Contact::With::Part && picture.holds(contact.other)))
            continue;
        const Convex& own = m_view.placed()[contact.part()].solid;
        const QLineF link(viewport.pixelOf(own.center()),
                          viewport.pixelOf(farEndOf(contact, project(), m_view.placed())));
        const double reach = (own.footprint().innerRadius() + project().clearance.between) * viewport.scale();
        const double boldest = std::clamp(reach / 6, 0.5, 3.5);
        painter.setPen(
            QPen(withAlpha(QColor(0xd9730d), 0.6), 0.8 + boldest * contact.force, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(link);
    }
}

void SectionPainter::paintMoves(QPainter& painter, const Picture& picture, const Colors& colors) const {
    if (m_view.overlay() != Overlay::Moves)
        return;
    const Viewport& viewport = picture.viewport();
    // More would hide the drawing. The list has them all.
    int arrowsLeft = 100;
    for (const Difference& difference : m_view.baseline().comparison().bodies) {
        if (!difference.move || !difference.part)
            continue;
        const Move& move = *difference.move;
        const std::size_t index = *difference.part;
        const bool selected = m_document.isSelected(index);
        if (!picture.holds(index) || !m_view.shows(index) || (!selected && !m_document.selection().empty()))
            continue;
        if (arrowsLeft-- == 0)
            return;
        const Part& part = project().part(index);
        if (selected) {
            const std::optional<Face>& face = m_view.placed()[index].face;
            const Pose was{{move.from, axesOn(project(), face, part.angle - move.turn, part.up)}, face};
            painter.strokePath(shadowIn(viewport, convexOf(part, was)).path(), QPen(colors.accent, 1.5, Qt::DotLine));
        }
        paintMoveArrow(painter, {viewport.pixelOf(move.from), viewport.pixelOf(part.position.value())},
                       move.changedFace(), selected, colors);
    }
}

void SectionPainter::paintNames(QPainter& painter, const Picture& picture, const std::vector<Held>& parts,
                                TagPlacer& tags, const Colors& colors) {
    const auto write = [&](const Footprint& room, const std::string& name) {
        const QRectF area = m_names.paint(painter, room, name, [&](const QRectF& at) { return tags.isClear(at); });
        tags.keepClear(area);
        return area;
    };
    painter.setPen(colors.ink);
    std::vector<std::pair<Footprint, QRectF>> locked;
    for (const auto& [index, figure] : parts) {
        const Part& part = project().part(index);
        const QRectF name = write(figure.room, part.name);
        if (part.locked)
            locked.emplace_back(figure.room, name);
    }
    painter.setPen(colors.muted);
    for (const KeepOut& keepOut : project().keepOuts) {
        if (picture.meets(convexOf(keepOut)))
            write(picture.figureOf(convexOf(keepOut)).room, keepOut.name);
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
