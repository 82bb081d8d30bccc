#pragma once

#include "core/analysis/features.h"
#include "core/analysis/quantities.h"
#include "ui/document/shaping.h"
#include "ui/tables/table_spec.h"
#include "ui/text/wording.h"

// The columns that several tables and the inspector are made of.
namespace poise::ui {

// A `list` is what std::invoke turns a project into its items with.
inline constexpr auto partList = [](auto& project) { return project.parts(); };

template <class List>
auto rowCounter(List list) {
    return [list](const Project& project) { return std::invoke(list, project).size(); };
}

/// `field` gives a reference to the text within an item.
template <class List, class Field>
Column textColumn(const QString& title, Column::Kind kind, List list, Field field) {
    return {title, kind, Dimension::Ratio,
            [=](const Project& project, std::size_t row) { return fromCore(field(std::invoke(list, project)[row])); },
            [=](Project& project, std::size_t row, const QVariant& value) {
                field(std::invoke(list, project)[row]) = value.toString().trimmed().toStdString();
            }};
}

template <class List>
Column nameColumn(List list) {
    return textColumn(
        QObject::tr("Name"), Column::Kind::Name, list, [](auto& item) -> auto& { return item.name; });
}

/// `field` gives a reference to the number within an item.
template <class List, class Field>
Column numberColumn(const QString& title, Dimension dimension, List list, Field field) {
    return {
        title, Column::Kind::Number, dimension,
        [=](const Project& project, std::size_t row) { return std::invoke(field, std::invoke(list, project)[row]); },
        [=](Project& project, std::size_t row, const QVariant& value) {
            std::invoke(field, std::invoke(list, project)[row]) = value.toDouble();
        }};
}

/// `field` gives a reference to the optional number within an item.
template <class List, class Field>
Column optionalColumn(const QString& title, Dimension dimension, List list, Field field) {
    return {.title = title,
            .dimension = dimension,
            .read =
                [=](const Project& project, std::size_t row) {
                    const std::optional<double> value = std::invoke(field, std::invoke(list, project)[row]);
                    return value ? QVariant(*value) : QVariant();
                },
            .write =
                [=](Project& project, std::size_t row, const QVariant& value) {
                    std::invoke(field, std::invoke(list, project)[row]) =
                        value.isValid() ? std::optional(value.toDouble()) : std::nullopt;
                },
            .optional = true};
}

/// `field` gives a reference to the triple within an item.
template <class List, class Field>
void addTriple(std::vector<Column>& columns, Quantity like, List list, Field field) {
    const QuantityDefinition& quantity = definitionOf(like);
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const QString title = fromCore((like == Quantity::Center ? quantity.axisNames : quantity.labels).at(axis));
        const auto entry = [=](auto& item) -> auto& {
            return std::invoke(field, item).data()[axis];
        };
        columns.push_back(numberColumn(title, quantity.dimension, list, entry));
    }
}

/// Shows and takes the z that the column holds as a height above the datum.
inline Column aboveDatum(Column column) {
    column.read = [read = column.read](const Project& project, std::size_t row) {
        return read(project, row).toDouble() - datumOf(project);
    };
    column.write = [write = column.write](Project& project, std::size_t row, const QVariant& value) {
        write(project, row, value.toDouble() + datumOf(project));
    };
    return column;
}

/// `field` gives a reference to the position within an item.
template <class List, class Field>
void addPosition(std::vector<Column>& columns, List list, Field field) {
    addTriple(columns, Quantity::Center, list, field);
    columns.back() = aboveDatum(columns.back());
}

/// The sizes that any shape has.
template <class List>
void addSizes(std::vector<Column>& columns, List list) {
    for (const std::string_view key : sizeKeys) {
        Column column = numberColumn(
            sizeName(key), Dimension::Length, list, [key](auto& item) -> auto& { return *sizeAcross(item, key); });
        column.applies = [=](const Project& project, std::size_t row) {
            return sizeAcross(std::invoke(list, project)[row], key) != nullptr;
        };
        column.write = [list, write = column.write](Project& project, std::size_t row, const QVariant& value) {
            auto& item = std::invoke(list, project)[row];
            const bool sphere = item.ends == Ends::Round && item.height == 2 * item.radius;
            write(project, row, value);
            if (sphere)
                item.height = 2 * item.radius;
        };
        columns.push_back(std::move(column));
    }
    columns.push_back(numberColumn(
        QObject::tr("Height"), Dimension::Length, list, [](auto& item) -> auto& { return item.height; }));
}

template <class List>
Column angleColumn(List list) {
    Column column = numberColumn(
        QObject::tr("Angle"), Dimension::Angle, list, [](auto& item) -> auto& { return item.angle; });
    column.help = QObject::tr("Counter-clockwise, seen from above; at 0° the length lies along x. On a wall or a "
                              "panel, as seen facing it; at 0° the length is level.");
    column.applies = [=](const Project& project, std::size_t row) { return canTurn(std::invoke(list, project)[row]); };
    return column;
}

/// `field` is an enumeration whose values are in the order of the names.
template <class List, class Field>
Column enumColumn(const QString& title, const QStringList& names, List list, Field field) {
    return {.title = title,
            .kind = Column::Kind::Choice,
            .read = [=](const Project& project,
                        std::size_t row) { return static_cast<int>(field(std::invoke(list, project)[row])); },
            .write =
                [=](Project& project, std::size_t row, const QVariant& value) {
                    auto& choice = field(std::invoke(list, project)[row]);
                    choice = static_cast<std::remove_reference_t<decltype(choice)>>(value.toInt());
                },
            .choices = [names](const Project&) { return names; }};
}

template <class List, class Test>
auto anyItemOf(List list, Test test) {
    return [=](const Project& project) {
        const auto& items = std::invoke(list, project);
        return std::any_of(items.begin(), items.end(), test);
    };
}

template <class List>
Column endsColumn(List list) {
    Column column = enumColumn(
        QObject::tr("Ends"), {QObject::tr("Flat ends"), QObject::tr("Round ends")}, list,
        [](auto& item) -> auto& { return item.ends; });
    column.help = QObject::tr(
        "Round ends are half-spheres, which the height includes. At a height of twice the radius it is a sphere.");
    column.applies = [=](const Project& project, std::size_t row) {
        return shapeOf(std::invoke(list, project)[row]) == Shape::Cylinder;
    };
    column.wanted = anyItemOf(list, [](const auto& item) { return item.ends == Ends::Round; });
    return column;
}

template <class List>
Column upColumn(List list) {
    Column column = enumColumn(
        QObject::tr("Pose"), {QObject::tr("Lying, x up"), QObject::tr("Lying, y up"), QObject::tr("Upright")}, list,
        [](auto& item) -> auto& { return item.up; });
    column.help = QObject::tr("Which of its own axes points away from its face: x along its length, y along its width "
                              "or, if it is upright, z along its height. The optimizer keeps to it.");
    column.wanted = anyItemOf(list, [](const auto& item) { return item.up != Up::Z; });
    return column;
}

inline bool budgetsPower(const Project& project) {
    return uses(project, Feature::PowerLimits) || uses(project, Feature::Power);
}

inline QString productsHelp() {
    return QObject::tr("About its own centre of mass. Products have the positive sign: Jxy = +Σ m·x·y.");
}

inline Column weightColumn(Weight::Kind kind) {
    const bool isMass = kind == Weight::Kind::Mass;
    return {isMass ? QObject::tr("Mass") : QObject::tr("Density"),
            Column::Kind::Number,
            isMass ? Dimension::Mass : Dimension::Density,
            [=](const Project& project, std::size_t row) {
                const Part& part = project.part(row);
                return isMass ? part.mass() : part.mass() / part.volume();
            },
            [=](Project& project, std::size_t row, const QVariant& value) {
                project.part(row).weight = {value.toDouble(), kind};
            },
            {},
            [=](const Project& project, std::size_t row) { return project.part(row).weight.kind != kind; },
            QObject::tr("Enter the mass or the density. The other follows from it.")};
}

} // namespace poise::ui
