#include "ui/tables/properties.h"

#include "ui/tables/columns.h"
#include "ui/tables/part_columns.h"
#include "ui/tables/plate_tables.h"

namespace poise::ui {
namespace {

PropertyLine propertyLine(const QString& label, std::vector<PropertyLine::Field> fields, bool unitInLabel = false) {
    return {[label](const Project&) { return label; }, std::move(fields), unitInLabel};
}

PropertyLine foldingLine(const QString& label, std::vector<PropertyLine::Field> fields) {
    PropertyLine line = propertyLine(label, std::move(fields));
    line.folds = true;
    return line;
}

PropertyLine tripleLine(const QString& label, Quantity like, std::vector<Column> columns, const QString& help) {
    std::vector<PropertyLine::Field> fields;
    fields.reserve(columns.size());
    for (Column& column : columns) {
        const QString axis = fromCore(definitionOf(like).axisNames.at(fields.size()));
        column.title = label.toLower() + u' ' + axis;
        column.help = help;
        fields.push_back({axis, std::move(column)});
    }
    return propertyLine(label, std::move(fields), true);
}

template <class List, class Field>
PropertyLine tripleLine(const QString& label, Quantity like, List list, Field field, const QString& help) {
    std::vector<Column> columns;
    addTriple(columns, like, list, field);
    return tripleLine(label, like, std::move(columns), help);
}

template <class List, class Field>
PropertyLine positionLine(List list, Field field, const QString& help) {
    std::vector<Column> columns;
    addPosition(columns, list, field);
    return tripleLine(QObject::tr("Position"), Quantity::Center, std::move(columns), help);
}

PropertyLine sizeLine(std::vector<Column> columns) {
    std::vector<PropertyLine::Field> fields;
    fields.reserve(columns.size());
    for (Column& column : columns)
        fields.push_back({column.title.first(1), std::move(column)});
    return propertyLine(QObject::tr("Size"), std::move(fields), true);
}

template <class List>
PropertyLine sizeLine(List list) {
    std::vector<Column> columns;
    addSizes(columns, list);
    return sizeLine(std::move(columns));
}

template <class List>
PropertyLine poseLine(List list) {
    return foldingLine(QObject::tr("Pose"), {{{}, upColumn(list)}, {{}, endsColumn(list)}});
}

Column turnsColumn() {
    Column column = enumColumn(
        QObject::tr("Turns"), {QObject::tr("Turns by 90°"), QObject::tr("Turns freely"), QObject::tr("Never turns")},
        partList, [](auto& part) -> auto& { return part.turns; });
    column.help = QObject::tr("How the optimizer may turn the part from its present angle.");
    column.applies = [](const Project& project, std::size_t row) { return canTurn(project.part(row)); };
    return column;
}

PropertyLine ownInertiaLine() {
    std::vector<PropertyLine::Field> fields;
    for (Eigen::Index axis = 0; axis < 3; ++axis) {
        const QString name = fromCore(definitionOf(Quantity::Inertia).axisNames.at(fields.size()));
        Column column{.title = QObject::tr("inertia %1").arg(name), .dimension = Dimension::Moment};
        column.read = [axis](const Project& project, std::size_t row) {
            const std::optional<Vec3>& inertia = project.part(row).inertia;
            return inertia ? QVariant((*inertia)[axis]) : QVariant();
        };
        column.write = [axis](Project& project, std::size_t row, const QVariant& value) {
            Vec3 inertia = ownInertia(project.part(row));
            inertia[axis] = value.toDouble();
            project.part(row).inertia = value.isValid() ? std::optional(inertia) : std::nullopt;
        };
        column.help = QObject::tr("About its own centre of mass, along its own axes. Empty one of the three to go "
                                  "back to the moments of an even solid, which are shown in grey.");
        column.optional = true;
        column.usual = [axis](const Project& project, std::size_t row) { return ownInertia(project.part(row))[axis]; };
        fields.push_back({name, std::move(column)});
    }
    return propertyLine(QObject::tr("Inertia"), std::move(fields), true);
}

/// The standard deviations, and the mass in each state that there may be.
template <class List, class Mass>
void addHoldingLines(std::vector<PropertyLine>& lines, List list, Mass massOf) {
    const auto given = [=](const Project& project, std::size_t row) {
        return std::invoke(massOf, std::invoke(list, project)[row]);
    };
    Column mass = optionalColumn(
        QObject::tr("mass uncertainty"), Dimension::Mass, list, [](auto& item) -> auto& { return item.massSigma; });
    mass.usual = [=](const Project& project, std::size_t row) {
        return given(project, row) * project.uncertainty.massPercent / 100;
    };
    Column center = optionalColumn(
        QObject::tr("centre uncertainty"), Dimension::Length, list,
        [](auto& item) -> auto& { return item.centerSigma; });
    center.usual = [](const Project& project, std::size_t) { return project.uncertainty.center; };
    mass.help = center.help = QObject::tr("One standard deviation. Leave it empty for that of the Uncertainty tab.");
    lines.push_back(
        propertyLine(QObject::tr("Uncertainty"), {{QObject::tr("mass"), mass}, {QObject::tr("centre"), center}}));

    for (std::size_t state = 0; state < maxStates; ++state) {
        Column column{.title = QObject::tr("mass in state %1").arg(state + 1), .dimension = Dimension::Mass};
        column.read = [=](const Project& project, std::size_t row) {
            const std::map<std::string, double>& masses = project.states.at(state).masses;
            const auto found = masses.find(std::invoke(list, project)[row].name);
            return found == masses.end() ? QVariant() : QVariant(found->second);
        };
        column.write = [=](Project& project, std::size_t row, const QVariant& value) {
            const std::string name = std::invoke(list, project)[row].name;
            if (value.isValid())
                project.states.at(state).masses[name] = value.toDouble();
            else
                project.states.at(state).masses.erase(name);
        };
        column.help = QObject::tr("Its mass in this state. Leave it empty if that is as given.");
        column.applies = [state](const Project& project, std::size_t) { return state < project.states.size(); };
        column.optional = true;
        column.usual = given;
        // Next to the mass as given.
        lines.insert(lines.begin() + static_cast<std::ptrdiff_t>(state) + 1,
                     {[state](const Project& project) { return fromCore(project.states.at(state).name); },
                      {{QObject::tr("mass"), std::move(column)}}});
    }
}

template <class List>
auto titleReader(List list, const QString& many) {
    return [=](const Project& project, const Indices& rows) {
        return rows.size() == 1 ? fromCore(std::invoke(list, project)[rows.front()].name) : many.arg(rows.size());
    };
}

PropertySheet deckProperties() {
    constexpr auto list = &Project::decks;
    std::vector<PropertyLine> lines;
    for (const Column& column : deckColumns())
        lines.push_back(propertyLine(column.title, {{{}, column}}));
    lines.push_back(foldingLine(QObject::tr("Power limit"), {{{}, powerLimitColumn(PlateKind::Deck)}}));
    return {QObject::tr("Deck"), rowCounter(list), titleReader(list, QObject::tr("%1 decks")), lines,
            QObject::tr("power limit")};
}

PropertySheet keepOutProperties() {
    constexpr auto list = &Project::keepOuts;
    return {QObject::tr("Keep-out"),
            rowCounter(list),
            titleReader(list, QObject::tr("%1 keep-outs")),
            {sizeLine(list), positionLine(list, &KeepOut::position, QObject::tr("Of its middle.")),
             propertyLine(QObject::tr("Angle"), {{{}, angleColumn(list)}}), poseLine(list)},
            QObject::tr("lying, round ends")};
}

PropertySheet panelProperties() {
    constexpr auto list = &Project::panels;
    return {QObject::tr("Panel"),
            rowCounter(list),
            titleReader(list, QObject::tr("%1 panels")),
            {sizeLine(panelSizeColumns()), positionLine(list, &Panel::position, QObject::tr("Of its middle.")),
             propertyLine(QObject::tr("Angle"), {{{}, panelAngleColumn()}}),
             propertyLine(QObject::tr("Power limit"), {{{}, powerLimitColumn(PlateKind::Panel)}})}};
}

PropertySheet fixedMassProperties() {
    constexpr auto list = &Project::fixedMasses;
    std::vector<PropertyLine> lines{
        propertyLine(QObject::tr("Mass"),
                     {{{}, numberColumn(QObject::tr("Mass"), Dimension::Mass, list, &FixedMass::mass)}}),
        positionLine(list, &FixedMass::position, QObject::tr("Of its centre of mass.")),
        tripleLine(QObject::tr("Inertia"), Quantity::Inertia, list, &FixedMass::inertia,
                   QObject::tr("About its own centre of mass.")),
        tripleLine(QObject::tr("Products"), Quantity::Products, list, &FixedMass::products, productsHelp())};
    addHoldingLines(lines, list, &FixedMass::mass);
    return {QObject::tr("Fixed mass"), rowCounter(list), titleReader(list, QObject::tr("%1 fixed masses")), lines};
}

} // namespace

PropertySheet partProperties() {
    std::vector<PropertyLine> lines{
        propertyLine(QObject::tr("Mass"), {{{}, weightColumn(Weight::Kind::Mass)},
                                           {QStringLiteral("ρ"), weightColumn(Weight::Kind::Density)}}),
        sizeLine(partList),
        propertyLine(QObject::tr("Mount"), {{{}, mountColumn()}}),
        propertyLine(QObject::tr("Face"), {{{}, faceColumn()}}),
        propertyLine(QObject::tr("On it"),
                     {{QObject::tr("right"), onFaceColumn(0)}, {QObject::tr("up"), onFaceColumn(1)}}, true),
        tripleLine(QObject::tr("Position"), Quantity::Center, positionColumns(), QObject::tr("Of its middle.")),
        propertyLine(QObject::tr("Angle"), {{{}, angleColumn(partList)}, {{}, turnsColumn()}}),
        poseLine(partList),
        foldingLine(QObject::tr("Power"), {{{}, powerColumn()}}),
        foldingLine(QObject::tr("Access"), {{{}, newZoneColumn()}})};
    for (std::size_t side = 0; side < accessKeys.size(); ++side)
        lines.push_back(propertyLine(QObject::tr("Access %1").arg(sideName(side)),
                                     {{QObject::tr("depth"), zoneDepthColumn(side)}}));
    lines.insert(
        lines.end(),
        {tripleLine(QObject::tr("Own centre"), Quantity::Center, partList, &Part::centerOffset,
                    QObject::tr("Its centre of mass, from its middle and along its own axes. It turns with the part, "
                                "and flips when the part hangs under a deck.")),
         ownInertiaLine(),
         tripleLine(QObject::tr("Products"), Quantity::Products, partList, &Part::products, productsHelp())});
    addHoldingLines(lines, partList, &Part::mass);
    return {QObject::tr("Part"), rowCounter(partList), titleReader(partList, QObject::tr("%1 parts")), lines,
            QObject::tr("lying, round ends, power, access")};
}

PropertySheet fixtureProperties(Fixture::Kind kind) {
    constexpr std::array sheets{deckProperties, keepOutProperties, fixedMassProperties, panelProperties};
    return sheets.at(static_cast<std::size_t>(kind))();
}

} // namespace poise::ui
