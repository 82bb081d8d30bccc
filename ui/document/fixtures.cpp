#include "ui/document/fixtures.h"

#include "ui/document/edits.h"
#include "ui/document/seating.h"
#include "ui/document/shaping.h"

#include <algorithm>

namespace poise::ui {
namespace {

template <class Visitor>
decltype(auto) withListOf(const Project& project, Fixture::Kind kind, Visitor visit) {
    if (kind == Fixture::Kind::Deck)
        return visit(project.decks);
    if (kind == Fixture::Kind::KeepOut)
        return visit(project.keepOuts);
    if (kind == Fixture::Kind::Panel)
        return visit(project.panels);
    return visit(project.fixedMasses);
}

double allowedRise(const Project& project, const Fixtures& decks, double wanted) {
    const double way = wanted < 0 ? -1 : 1;
    const double leastBay = project.container.height / 100;
    double most = std::abs(wanted);
    for (const std::size_t row : decks.rows) {
        const Deck& deck = project.decks.at(row);
        const double front = way * deck.z + deck.thickness / 2;
        most = std::min(most, project.container.height / 2 - front);
        for (std::size_t index = 0; index < project.decks.size(); ++index) {
            const Deck& other = project.decks[index];
            if (!decks.contains({Fixture::Kind::Deck, index}) && way * other.z > way * deck.z)
                most = std::min(most, way * other.z - other.thickness / 2 - front - leastBay);
        }
    }
    return way * std::max(most, 0.0);
}

} // namespace

bool Fixtures::contains(const Fixture& fixture) const {
    return fixture.kind == kind && std::ranges::binary_search(rows, fixture.row);
}

std::size_t countOf(const Project& project, Fixture::Kind kind) {
    return withListOf(project, kind, [](const auto& list) { return list.size(); });
}

const std::string& nameOf(const Project& project, const Fixture& fixture) {
    return withListOf(project, fixture.kind,
                      [&](const auto& list) -> const std::string& { return list.at(fixture.row).name; });
}

Solid solidOf(const Project& project, const Fixture& fixture) {
    if (fixture.kind == Fixture::Kind::Deck) {
        const Deck& deck = project.decks.at(fixture.row);
        return solidOf(drawnEnclosure(project).floor(), deck.z, deck.thickness);
    }
    if (fixture.kind == Fixture::Kind::Panel) {
        const Panel& panel = project.panels.at(fixture.row);
        return solidOf(convexOf(panel).footprint().movedTo(panel.position.head<2>()), panel.position.z(), panel.height);
    }
    return fixture.kind == Fixture::Kind::KeepOut ? solidOf(project.keepOuts.at(fixture.row))
                                                  : Solid{project.fixedMasses.at(fixture.row).position};
}

void shiftFixtures(Project& project, const Fixtures& fixtures, const Vec3& shift) {
    const Project before = project;
    for (const std::size_t row : fixtures.rows) {
        switch (fixtures.kind) {
        case Fixture::Kind::Deck:
            project.decks.at(row).z += allowedRise(before, fixtures, shift.z());
            break;
        case Fixture::Kind::KeepOut:
            project.keepOuts.at(row).position += shift;
            break;
        case Fixture::Kind::FixedMass:
            project.fixedMasses.at(row).position += shift;
            break;
        case Fixture::Kind::Panel:
            project.panels.at(row).position += shift;
        }
    }
    keepSeated(before, project);
}

void edits::nudgeSelected(Document& document, const Fixtures& fixtures, const Vec3& shift, Document::Step step) {
    if (fixtures.rows.empty())
        return nudgeSelection(document, shift, step);
    document.edit(
        QObject::tr("Nudge"), [&](Project& project) { shiftFixtures(project, fixtures, shift); }, step);
}

bool edits::canTurnSelected(const Document& document, const Fixtures& fixtures) {
    const auto turns = [&](std::size_t row) {
        return fixtures.kind == Fixture::Kind::Panel ||
               (fixtures.kind == Fixture::Kind::KeepOut && canTurn(document.project().keepOuts.at(row)));
    };
    return std::ranges::any_of(fixtures.rows, turns) || selectionCanTurn(document);
}

void edits::turnSelected(Document& document, const Fixtures& fixtures, double degrees) {
    if (fixtures.rows.empty())
        return turnSelection(document, degrees);
    const auto turnRows = [&](auto& list) {
        for (const std::size_t row : fixtures.rows) {
            if (canTurn(list.at(row)))
                list[row].angle = normalAngle(list[row].angle + degrees);
        }
    };
    const auto turn = [&](Project& project) {
        // A drag hands out the project as it found it.
        project = document.project();
        if (fixtures.kind == Fixture::Kind::KeepOut)
            turnRows(project.keepOuts);
        else if (fixtures.kind == Fixture::Kind::Panel)
            turnRows(project.panels);
        keepSeated(document.project(), project);
    };
    if (document.holdsFixtures())
        document.dragFixtures(turn);
    else
        document.edit(QObject::tr("Turn"), turn);
}

void edits::removeSelected(Document& document, const Fixtures& fixtures) {
    constexpr std::array removers{removeDecks, removeKeepOuts, removeFixedMasses, removePanels};
    if (fixtures.rows.empty())
        removeParts(document, document.selection());
    else
        removers.at(static_cast<std::size_t>(fixtures.kind))(document, fixtures.rows);
}

} // namespace poise::ui
