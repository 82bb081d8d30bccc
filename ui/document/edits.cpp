#include "ui/document/edits.h"

#include "core/analysis/geometry.h"
#include "ui/document/holding_edits.h"
#include "ui/document/mounts.h"
#include "ui/document/name_source.h"
#include "ui/document/round_places.h"
#include "ui/document/seating.h"
#include "ui/document/shaping.h"
#include "ui/text/numbers.h"
#include "ui/text/wording.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace poise::ui::edits {
namespace {

template <class Item>
void appendNamed(std::vector<Item>& items, const QString& stem, Item item) {
    item.name = NameSource(items).after(stem);
    items.push_back(std::move(item));
}

template <class Item>
void removeRows(std::vector<Item>& items, const Indices& rows) {
    std::vector<Item> kept;
    for (std::size_t row = 0; row < items.size(); ++row) {
        if (!std::binary_search(rows.begin(), rows.end(), row))
            kept.push_back(std::move(items[row]));
    }
    items = std::move(kept);
}

/// Like the middling part of its shape, or else of any. The first is too tall to stack, so that a section shows all.
Part typicalPart(const Project& project, Shape shape) {
    double room = 0;
    for (const Bay& bay : baysOf(project))
        room = std::max(room, bay.top - bay.bottom);
    const double step = roundStep(std::max(room, project.container.height / 100) / 10);
    Part typical{.radius = step, .height = step * std::max(1.0, std::floor(0.8 * room / step + 1e-9))};
    std::vector<Part> bySize = project.partsOf(shape);
    if (bySize.empty())
        bySize.assign(project.parts().begin(), project.parts().end());
    if (!bySize.empty()) {
        const auto median = bySize.begin() + std::ssize(bySize) / 2;
        std::nth_element(bySize.begin(), median, bySize.end(),
                         [](const Part& a, const Part& b) { return ownFootprint(a).area() < ownFootprint(b).area(); });
        typical = {
            .radius = median->radius, .height = median->height, .weight = {median->mass()}, .sides = median->sides};
    }
    if (shapeOf(typical) != shape) {
        reshape(typical, shape);
        // On a square, a quarter turn would seem to do nothing.
        if (typical.sides)
            typical.sides->width *= 0.6;
    }
    typical.mount = usualMount(project);
    return typical;
}

/// Its height is so many radii.
void addRoundEnded(Document& document, const QString& kind, double slenderness) {
    addParts(document, QObject::tr("Add %1").arg(kind.toLower()), [&](Project& project) {
        Part part = typicalPart(project, Shape::Cylinder);
        part.name = NameSource(project.parts()).after(kind);
        part.ends = Ends::Round;
        part.radius = std::min(part.radius, part.height / slenderness);
        part.height = slenderness * part.radius;
        project.add(std::move(part));
        placeRoundly(project);
    });
}

template <class Plate>
void removePlates(Document& document, const QString& name, std::vector<Plate> Project::*list, const Indices& rows) {
    document.edit(name, [&](Project& project) {
        removeRows(project.*list, rows);
        dropMissingPlates(project);
        keepSeated(document.project(), project);
    });
}

} // namespace

Project blankProject() {
    return {.units = {LengthUnit::Millimetre, MassUnit::Kilogram}, .container = {.height = 500}};
}

void selectAll(Document& document) {
    Indices indices(document.project().partCount());
    std::iota(indices.begin(), indices.end(), 0);
    document.select(std::move(indices));
}

void addParts(Document& document, const QString& name, const Document::Edit& append) {
    std::map<Shape, std::size_t> before;
    for (const Shape shape : shapes)
        before[shape] = document.project().partsOf(shape).size();
    if (!document.edit(name, append))
        return;
    Indices added;
    std::size_t first = 0;
    for (const Shape shape : shapes) {
        const std::size_t count = document.project().partsOf(shape).size();
        for (std::size_t place = before[shape]; place < count; ++place)
            added.push_back(first + place);
        first += count;
    }
    document.select(std::move(added));
}

void addPart(Document& document, Shape shape, const std::optional<Vec3>& position) {
    addParts(document, QObject::tr("Add %1").arg(shapeName(shape).toLower()), [&](Project& project) {
        Part part = typicalPart(project, shape);
        const bool choosesFace = part.mount && part.mount->listsFaces();
        part.position = position;
        if (part.position && !choosesFace)
            part.position->z() = restingHeight(project, part, part.position->z());
        part.name = NameSource(project.parts()).after(shapeName(shape));
        const std::size_t index = project.add(std::move(part));
        if (!position)
            placeRoundly(project);
        else if (choosesFace)
            moveToFreeSpots(project, {{index}});
    });
}

void addTank(Document& document) {
    addRoundEnded(document, QObject::tr("Tank"), 4);
}

void addSphere(Document& document) {
    addRoundEnded(document, QObject::tr("Sphere"), 2);
}

void duplicateSelection(Document& document) {
    addParts(document, QObject::tr("Duplicate"), [&](Project& project) {
        NameSource names(project.parts());
        for (const std::size_t index : document.selection()) {
            Part copy = document.project().part(index);
            copy.name = names.after(fromCore(copy.name));
            for (State& state : project.states) {
                if (const auto mass = state.masses.find(document.project().part(index).name);
                    mass != state.masses.end())
                    state.masses[copy.name] = mass->second;
            }
            copy.position.reset();
            copy.locked = false;
            project.add(std::move(copy));
        }
        placeRoundly(project);
    });
}

void removeParts(Document& document, const Indices& rows) {
    document.edit(QObject::tr("Delete"), [&](Project& project) {
        std::vector<Part> parts(project.parts().begin(), project.parts().end());
        removeRows(parts, rows);
        project.setParts(std::move(parts));
        dropDanglingNames(project);
    });
}

bool selectionIsLocked(const Document& document) {
    const Indices& selection = document.selection();
    return !selection.empty() && std::all_of(selection.begin(), selection.end(),
                                             [&](std::size_t index) { return document.project().part(index).locked; });
}

void toggleLock(Document& document) {
    const bool lock = !selectionIsLocked(document);
    document.edit(lock ? QObject::tr("Lock") : QObject::tr("Unlock"), [&](Project& project) {
        for (const std::size_t index : document.selection())
            project.part(index).locked = lock;
    });
}

void mountSelection(Document& document, const std::optional<Mount>& mount) {
    document.edit(QObject::tr("Mount"), [&](Project& project) {
        const std::optional<Mount> provided = provideFaces(project, mount);
        for (const std::size_t index : document.selection())
            project.part(index).mount = provided;
        keepSeated(document.project(), project);
    });
}

void nudgeSelection(Document& document, const Vec3& shift, Document::Step step) {
    // With nothing but locked parts selected, the document's refusal says why nothing moves.
    const bool onlyLocked = selectionIsLocked(document);
    const auto nudge = [&](Project& project) {
        for (const std::size_t index : document.selection()) {
            if (Part& part = project.part(index); !part.locked || onlyLocked)
                slide(project, part, shift);
        }
    };
    document.edit(QObject::tr("Nudge"), nudge, step);
}

bool selectionCanTurn(const Document& document) {
    return std::any_of(document.selection().begin(), document.selection().end(),
                       [&](std::size_t index) { return canTurn(document.project().part(index)); });
}

void turnSelection(Document& document, double degrees) {
    const auto turned = [&](const Part& part) {
        return canTurn(part) ? normalAngle(part.angle + degrees) : part.angle;
    };
    if (!selectionCanTurn(document))
        return;
    if (document.dragging()) {
        std::vector<double> angles;
        for (const std::size_t index : document.held())
            angles.push_back(turned(document.project().part(index)));
        return document.turnTo(angles);
    }
    const bool anyFree = std::any_of(document.selection().begin(), document.selection().end(), [&](std::size_t index) {
        return canTurn(document.project().part(index)) && !document.project().part(index).locked;
    });
    document.edit(QObject::tr("Turn"), [&](Project& project) {
        for (const std::size_t index : document.selection()) {
            // With none free to turn, the document's refusal says why.
            if (Part& part = project.part(index); !part.locked || !anyFree)
                part.angle = turned(part);
        }
    });
}

void groupParts(Document& document, const Indices& rows, const std::string& group) {
    document.edit(QObject::tr("Group"), [&](Project& project) {
        for (const std::size_t row : rows)
            project.part(row).group = group;
    });
}

void groupFixedMasses(Document& document, const Indices& rows, const std::string& group) {
    document.edit(QObject::tr("Group"), [&](Project& project) {
        for (const std::size_t row : rows)
            project.fixedMasses.at(row).group = group;
    });
}

void fitContainer(Document& document) {
    document.edit(QObject::tr("Fit container"), fitToParts);
}

void addDeck(Document& document) {
    document.edit(QObject::tr("Add deck"), [](Project& project) {
        Bay tallest;
        for (const Bay& bay : baysOf(project)) {
            if (bay.top - bay.bottom >= tallest.top - tallest.bottom)
                tallest = bay;
        }
        const double thickness = roundStep(project.container.height / 100);
        appendNamed(project.decks, QObject::tr("Deck"), {{}, (tallest.bottom + tallest.top) / 2, thickness});
    });
}

void addPanel(Document& document) {
    document.edit(QObject::tr("Add panel"), [](Project& project) {
        // Through the middle, and across the one before.
        const bool alongY = project.panels.size() % 2 == 1;
        const double across = 2 * drawnEnclosure(project).floor().halfBounds()[alongY ? 1 : 0];
        const double step = roundStep(across / 200);
        appendNamed(project.panels, QObject::tr("Panel"),
                    {.length = std::ceil(across / step - relativeSlack) * step,
                     .height = project.container.height,
                     .thickness = roundStep(project.container.height / 100),
                     .angle = alongY ? 90.0 : 0.0});
    });
}

void addKeepOut(Document& document) {
    document.edit(QObject::tr("Add keep-out"), [](Project& project) {
        appendNamed(project.keepOuts, QObject::tr("Keep-out"),
                    {{}, ownFootprint(typicalPart(project, Shape::Cylinder)).extent(), project.container.height});
    });
}

void addFixedMass(Document& document) {
    document.edit(QObject::tr("Add fixed mass"),
                  [](Project& project) { appendNamed(project.fixedMasses, QObject::tr("Fixed mass"), {}); });
}

void removeDecks(Document& document, const Indices& rows) {
    removePlates(document, QObject::tr("Delete deck"), &Project::decks, rows);
}

void removePanels(Document& document, const Indices& rows) {
    removePlates(document, QObject::tr("Delete panel"), &Project::panels, rows);
}

void removeKeepOuts(Document& document, const Indices& rows) {
    document.edit(QObject::tr("Delete keep-out"), [&](Project& project) { removeRows(project.keepOuts, rows); });
}

void removeFixedMasses(Document& document, const Indices& rows) {
    document.edit(QObject::tr("Delete fixed mass"), [&](Project& project) {
        removeRows(project.fixedMasses, rows);
        dropDanglingNames(project);
    });
}

void removeStates(Document& document, const Indices& rows) {
    document.edit(QObject::tr("Delete state"), [&](Project& project) { removeRows(project.states, rows); });
}

void removeDistances(Document& document, const Indices& rows) {
    document.edit(QObject::tr("Delete distance rule"), [&](Project& project) { removeRows(project.distances, rows); });
}

} // namespace poise::ui::edits
