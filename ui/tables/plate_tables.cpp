#include "ui/tables/plate_tables.h"

#include "core/analysis/power.h"
#include "ui/document/edits.h"
#include "ui/document/mounts.h"
#include "ui/tables/columns.h"

#include <algorithm>

namespace poise::ui {
namespace {

/// The container lists its walls only while something is said of one.
void editWall(Project& project, std::size_t row, const std::function<void(Wall&)>& change) {
    std::vector<Wall>& walls = project.container.walls;
    walls.resize(project.container.wallCount());
    change(walls.at(row));
    if (std::ranges::all_of(walls, [](const Wall& wall) { return wall == Wall{}; }))
        walls.clear();
}

template <class List>
Column plateNameColumn(List list, PlateKind kind) {
    Column column = nameColumn(list);
    column.write = [list, kind, rename = column.write](Project& project, std::size_t row, const QVariant& value) {
        const std::string old = std::invoke(list, project)[row].name;
        rename(project, row, value);
        followPlateRename(project, kind, old, std::invoke(list, project)[row].name);
    };
    return column;
}

Column loadColumn(PlateKind kind) {
    return {.title = QObject::tr("Load"),
            .dimension = Dimension::Power,
            .read =
                [kind](const Project& project, std::size_t row) {
                    return plateLoadsOf(project).at(plateIndexOf(project, {.plate = row, .kind = kind})).watts;
                },
            .help = powerHelp(),
            .wanted = budgetsPower};
}

auto overloadTest(PlateKind kind) {
    return [kind](const Verdict& verdict, std::size_t row) {
        return std::ranges::any_of(verdict.violations, [&](const Violation& each) {
            return each.rule == Rule::Power && each.plate == kind && each.other == row;
        });
    };
}

} // namespace

std::vector<Column> deckColumns() {
    return {aboveDatum(numberColumn(QObject::tr("z"), Dimension::Length, &Project::decks, &Deck::z)),
            numberColumn(QObject::tr("Thickness"), Dimension::Length, &Project::decks, &Deck::thickness)};
}

std::vector<Column> panelSizeColumns() {
    constexpr auto list = &Project::panels;
    return {numberColumn(QObject::tr("Length"), Dimension::Length, list, &Panel::length),
            numberColumn(QObject::tr("Height"), Dimension::Length, list, &Panel::height),
            numberColumn(QObject::tr("Thickness"), Dimension::Length, list, &Panel::thickness)};
}

Column panelAngleColumn() {
    Column column = numberColumn(QObject::tr("Angle"), Dimension::Angle, &Project::panels, &Panel::angle);
    column.help =
        QObject::tr("Counter-clockwise, seen from above. At 0° the length lies along x, and the front faces +y.");
    return column;
}

Column powerLimitColumn(PlateKind kind) {
    Column column{.title = QObject::tr("Power limit"), .dimension = Dimension::Power, .optional = true};
    column.help = powerHelp() + u' ' + QObject::tr("Leave it empty for no limit.");
    column.read = [kind](const Project& project, std::size_t row) {
        const std::optional<double> most = powerMaxOf(project, {.plate = row, .kind = kind});
        return most ? QVariant(*most) : QVariant();
    };
    column.write = [kind](Project& project, std::size_t row, const QVariant& value) {
        const std::optional<double> most = value.isValid() ? std::optional(value.toDouble()) : std::nullopt;
        if (kind == PlateKind::Wall)
            editWall(project, row, [&](Wall& wall) { wall.powerMax = most; });
        else
            (kind == PlateKind::Deck ? project.decks.at(row).powerMax : project.panels.at(row).powerMax) = most;
    };
    if (kind == PlateKind::Deck)
        column.wanted = budgetsPower;
    return column;
}

TableSpec deckTable() {
    constexpr auto list = &Project::decks;
    std::vector<Column> columns = deckColumns();
    columns.insert(columns.begin(), plateNameColumn(list, PlateKind::Deck));
    columns.insert(columns.end(), {powerLimitColumn(PlateKind::Deck), loadColumn(PlateKind::Deck)});
    return {.title = QObject::tr("Decks"),
            .addLabel = QObject::tr("Add deck"),
            .emptyHint = QObject::tr("A deck is a plate across the container. Parts stand on it or hang from it."),
            .rowCount = rowCounter(list),
            .columns = columns,
            .add = edits::addDeck,
            .remove = edits::removeDecks,
            .isBroken = overloadTest(PlateKind::Deck)};
}

TableSpec wallTable() {
    Column name{.title = QObject::tr("Name"), .kind = Column::Kind::Name};
    name.read = [](const Project& project, std::size_t row) {
        return fromCore(plateNameOf(project, Face::ofWall(row)));
    };
    name.write = [](Project& project, std::size_t row, const QVariant& value) {
        const std::string typed = value.toString().trimmed().toStdString();
        editWall(project, row,
                 [&](Wall& wall) { wall.name = typed == plateNameOf({}, Face::ofWall(row)) ? "" : typed; });
    };
    Column direction{.title = QObject::tr("Direction"), .dimension = Dimension::Angle};
    direction.help = QObject::tr("Where the wall lies: counter-clockwise from +x, seen from above.");
    direction.read = [](const Project& project, std::size_t row) {
        return 360 * static_cast<double>(row) / static_cast<double>(project.container.wallCount());
    };
    Column length{.title = QObject::tr("Length"), .dimension = Dimension::Length};
    length.read = [](const Project& project, std::size_t row) { return drawnEnclosure(project).wall(row).length; };
    return {.title = QObject::tr("Walls"),
            .emptyHint = QObject::tr("A round container has no flat walls."),
            .rowCount = [](const Project& project) { return project.container.wallCount(); },
            .columns = {name, direction, length, powerLimitColumn(PlateKind::Wall), loadColumn(PlateKind::Wall)},
            .isBroken = overloadTest(PlateKind::Wall)};
}

TableSpec panelTable() {
    constexpr auto list = &Project::panels;
    std::vector<Column> columns = panelSizeColumns();
    columns.insert(columns.begin(), plateNameColumn(list, PlateKind::Panel));
    addPosition(columns, list, &Panel::position);
    columns.insert(columns.end(),
                   {panelAngleColumn(), powerLimitColumn(PlateKind::Panel), loadColumn(PlateKind::Panel)});
    return {.title = QObject::tr("Panels"),
            .addLabel = QObject::tr("Add panel"),
            .emptyHint =
                QObject::tr("A panel is a vertical plate, such as a shear wall. Parts go on its front and its back."),
            .rowCount = rowCounter(list),
            .columns = columns,
            .add = edits::addPanel,
            .remove = edits::removePanels,
            .isBroken = overloadTest(PlateKind::Panel)};
}

} // namespace poise::ui
