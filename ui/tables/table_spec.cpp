#include "ui/tables/table_spec.h"

#include "core/analysis/features.h"
#include "core/io/copied_rows.h"
#include "ui/document/edits.h"
#include "ui/document/groups.h"
#include "ui/document/holding_edits.h"
#include "ui/document/seating.h"
#include "ui/document/shaping.h"
#include "ui/tables/columns.h"
#include "ui/text/numbers.h"

#include <algorithm>

namespace poise::ui {
namespace {

template <class List>
Column groupColumn(List list) {
    Column column = textColumn(
        QObject::tr("Group"), Column::Kind::Text, list, [](auto& item) -> auto& { return item.group; });
    column.choices = groupsOf;
    column.help = QObject::tr("Such as the subsystem. Groups, beside the tabs, adds up the mass of each.");
    column.wanted = [](const Project& project) { return uses(project, Feature::Groups); };
    return column;
}

template <class List>
auto groupReader(List list) {
    return [list](const Project& project, std::size_t row) -> const std::string& {
        return std::invoke(list, project)[row].group;
    };
}

template <class List>
Column shapeColumn(List list) {
    return {
        .title = QObject::tr("Shape"),
        .kind = Column::Kind::Choice,
        .read = [=](const Project& project,
                    std::size_t row) { return static_cast<int>(shapeOf(std::invoke(list, project)[row])); },
        .write = [=](Project& project, std::size_t row,
                     const QVariant& value) { reshape(std::invoke(list, project)[row], shapes.at(value.toUInt())); },
        .choices = [](const Project&) { return shapeNames(); }};
}

/// For the items that states and distance rules know by name.
template <class List>
Column followedNameColumn(List list) {
    Column column = nameColumn(list);
    column.write = [list, rename = column.write](Project& project, std::size_t row, const QVariant& value) {
        const std::string old = std::invoke(list, project)[row].name;
        rename(project, row, value);
        followRename(project, old, std::invoke(list, project)[row].name);
    };
    return column;
}

Column lockColumn() {
    return {.title = QObject::tr("Locked"),
            .kind = Column::Kind::Flag,
            .read = [](const Project& project, std::size_t row) { return project.part(row).locked; },
            .write = [](Project& project, std::size_t row,
                        const QVariant& value) { project.part(row).locked = value.toBool(); },
            .help = QObject::tr("Nothing moves a locked part.")};
}

Column mountColumn() {
    return {.title = QObject::tr("Mount"),
            .kind = Column::Kind::Choice,
            .read =
                [](const Project& project, std::size_t row) {
                    const auto choices = mountChoices(project);
                    const auto found = std::find(choices.begin(), choices.end(), project.part(row).mount);
                    return static_cast<int>(found - choices.begin());
                },
            .write = [](Project& project, std::size_t row,
                        const QVariant& value) { project.part(row).mount = mountChoices(project).at(value.toUInt()); },
            .choices = mountNames,
            .help = QObject::tr("The deck faces that the part may use. The optimizer chooses among them.")};
}

} // namespace

std::vector<std::optional<Mount>> mountChoices(const Project& project) {
    std::vector<std::optional<Mount>> choices{std::nullopt};
    const auto addSides = [&](const std::optional<std::string>& deck) {
        choices.insert(choices.end(), {Mount{deck}, Mount{deck, Side::Top}, Mount{deck, Side::Bottom}});
    };
    if (!project.decks.empty())
        addSides(std::nullopt);
    for (const Deck& deck : project.decks)
        addSides(deck.name);
    return choices;
}

QStringList mountNames(const Project& project) {
    QStringList names;
    for (const std::optional<Mount>& mount : mountChoices(project)) {
        if (!mount)
            names << QObject::tr("Floating");
        else if (mount->side)
            names << faceName({mount->deck.value_or(QObject::tr("any deck").toStdString())}, *mount->side);
        else
            names << (mount->deck ? QObject::tr("%1, either side").arg(fromCore(*mount->deck))
                                  : QObject::tr("Any face"));
    }
    return names;
}

void Column::writeRows(Project& project, const Indices& rows, const QVariant& value) const {
    const Project before = project;
    for (const std::size_t row : rows) {
        if (appliesTo(project, row))
            write(project, row, value);
    }
    keepSeated(before, project);
    refileParts(project);
}

bool TableSpec::shows(const Column& column, const Project& project) const {
    if (column.wanted || !column.applies)
        return !column.wanted || column.wanted(project);
    for (std::size_t row = 0, rows = rowCount(project); row < rows; ++row) {
        if (column.applies(project, row))
            return true;
    }
    return false;
}

TableSpec partTable() {
    std::vector<Column> columns{followedNameColumn(partList), groupColumn(partList), shapeColumn(partList)};
    addSizes(columns, partList);
    columns.push_back(weightColumn(Weight::Kind::Mass));
    std::vector<Column> position;
    addTriple(
        position, Quantity::Center, partList, [](auto& part) -> auto& { return part.position.value(); });
    position.push_back(angleColumn(partList));
    for (Column& column : position) {
        column.onRequest = true;
        columns.push_back(std::move(column));
    }
    columns.insert(columns.end(), {lockColumn(), mountColumn()});
    return {.title = QObject::tr("Parts"),
            .emptyHint = QObject::tr("Add a cylinder or a box, or paste rows from a spreadsheet."),
            .rowCount = rowCounter(partList),
            .columns = columns,
            .remove = edits::removeParts,
            .groupOf = groupReader(partList),
            .setGroup = edits::groupParts,
            .asText = [](const Project& project, const Indices& rows) {
                return rowsAsText(project, rows, wantsDecimalComma());
            }};
}

TableSpec deckTable() {
    constexpr auto list = &Project::decks;
    Column name = nameColumn(list);
    name.write = [rename = name.write](Project& project, std::size_t row, const QVariant& value) {
        const std::string old = project.decks[row].name;
        rename(project, row, value);
        retargetMounts(project, old, project.decks[row].name);
    };
    std::vector<Column> columns = deckColumns();
    columns.insert(columns.begin(), name);
    return {QObject::tr("Decks"),
            QObject::tr("Add deck"),
            QObject::tr("A deck is a plate across the container. Parts stand on it or hang from it."),
            rowCounter(list),
            columns,
            edits::addDeck,
            edits::removeDecks};
}

TableSpec keepOutTable() {
    constexpr auto list = &Project::keepOuts;
    std::vector<Column> columns{nameColumn(list), shapeColumn(list)};
    addSizes(columns, list);
    addTriple(columns, Quantity::Center, list, &KeepOut::position);
    columns.push_back(angleColumn(list));
    return {QObject::tr("Keep-outs"),
            QObject::tr("Add keep-out"),
            QObject::tr("A keep-out is a weightless cylinder or box that parts stay clear of, such as a central tube."),
            rowCounter(list),
            columns,
            edits::addKeepOut,
            edits::removeKeepOuts};
}

TableSpec fixedMassTable() {
    constexpr auto list = &Project::fixedMasses;
    std::vector<Column> columns{followedNameColumn(list), groupColumn(list),
                                numberColumn(QObject::tr("Mass"), Dimension::Mass, list, &FixedMass::mass)};
    addTriple(columns, Quantity::Center, list, &FixedMass::position);
    const std::size_t firstMoment = columns.size();
    addTriple(columns, Quantity::Inertia, list, &FixedMass::inertia);
    addTriple(columns, Quantity::Products, list, &FixedMass::products);
    for (std::size_t index = firstMoment; index < columns.size(); ++index)
        columns[index].help = productsHelp();
    return {QObject::tr("Fixed masses"),
            QObject::tr("Add fixed mass"),
            QObject::tr("A fixed mass weighs but takes no room, like the structure or the harness."),
            rowCounter(list),
            columns,
            edits::addFixedMass,
            edits::removeFixedMasses,
            groupReader(list),
            edits::groupFixedMasses};
}

} // namespace poise::ui
