#include "ui/tables/part_columns.h"

#include "core/analysis/sites.h"
#include "core/io/quantity_text.h"
#include "core/model/grid.h"
#include "ui/document/mounts.h"
#include "ui/tables/columns.h"
#include "ui/tables/faces_dialog.h"
#include "ui/text/numbers.h"

#include <algorithm>

namespace poise::ui {
namespace {

std::optional<Face> verticalFaceOf(const Project& project, const Part& part) {
    return part.face && part.face->kind != PlateKind::Deck ? faceNamed(project, *part.face) : std::nullopt;
}

/// The way that a part goes when that coordinate is typed; none if its face sets the coordinate.
std::optional<Vec3> wayToChange(const Project& project, const Part& part, Eigen::Index axis) {
    const std::optional<Face> face = verticalFaceOf(project, part);
    if (!face || axis == 2)
        return part.face && !face && axis == 2 ? std::nullopt : std::optional<Vec3>(Vec3::Unit(axis));
    const Vec3 along = frameOf(project, *face).axes.col(0);
    return std::abs(along[axis]) < 1e-6 ? std::nullopt : std::optional<Vec3>(along / along[axis]);
}

std::vector<Option> faceOptions(const Project& project, const Indices& rows) {
    std::vector<Option> options;
    forEachFace(project, [&](const Face& face) {
        constexpr std::size_t mostTried = 100;
        const auto last = rows.begin() + static_cast<std::ptrdiff_t>(std::min(rows.size(), mostTried));
        const auto mayGo = [&](std::size_t row) {
            return !project.part(row).mount || mayFit(project, project.part(row), face);
        };
        if (std::all_of(rows.begin(), last, mayGo))
            options.push_back({faceName(project, face), QVariant::fromValue(face)});
    });
    return options;
}

/// Where a side of the part points now, in the words of one who looks at its face.
QString bearingOf(const Project& project, const Part& part, std::size_t side) {
    const Pose pose = poseOf(project, part);
    const bool vertical = pose.face && !pose.face->isLevel();
    Vec3 way = (side % 2 == 0 ? 1 : -1) * pose.frame.axes.col(static_cast<Eigen::Index>(side / 2));
    if (vertical)
        way = frameOf(project, *pose.face).axes.transpose() * way;
    Eigen::Index axis = 0;
    way.cwiseAbs().maxCoeff(&axis);
    const QStringList onWall{QObject::tr("right"),
                             QObject::tr("left"),
                             QObject::tr("up"),
                             QObject::tr("down"),
                             QObject::tr("away from its face"),
                             QObject::tr("into its face")};
    const QStringList level{QObject::tr("along x"),   QObject::tr("against x"), QObject::tr("along y"),
                            QObject::tr("against y"), QObject::tr("up"),        QObject::tr("down")};
    return (vertical ? onWall : level).at(2 * axis + (way[axis] < 0 ? 1 : 0));
}

std::vector<Option> zoneOptions(const Project& project, const Indices& rows) {
    std::vector<Option> options;
    for (std::size_t side = 0; side < accessKeys.size(); ++side) {
        const auto isOpen = [&](std::size_t row) {
            const Part& part = project.part(row);
            // What it stands on would always block that side.
            return part.access.at(side) == 0 && !(part.mount && side == 2 * static_cast<std::size_t>(part.up) + 1);
        };
        if (std::ranges::none_of(rows, isOpen))
            continue;
        const QString name = QObject::tr("Its %1 side").arg(sideName(side));
        options.push_back(
            {rows.size() > 1
                 ? name
                 : QObject::tr("%1, now pointing %2").arg(name, bearingOf(project, project.part(rows.front()), side)),
             static_cast<int>(side)});
    }
    return options;
}

std::array<double, 6> zonesTyped(QString text, Units units) {
    std::array<double, 6> access{};
    for (const QString& entry : text.replace(u'−', u'-').split(u';')) {
        const QString zone = entry.trimmed();
        if (zone.isEmpty())
            continue;
        const auto* key = std::ranges::find(accessKeys, zone.left(2).toLower().toStdString());
        if (key == accessKeys.end())
            throw InputError(QObject::tr("“%1” is no side and depth, as in “+x 60; -y 20”").arg(zone).toStdString());
        access.at(static_cast<std::size_t>(key - accessKeys.begin())) =
            parseQuantity(zone.mid(2), Dimension::Length, units);
    }
    return access;
}

QString accessHelp() {
    return QObject::tr("Room for connectors, cables or a tool in front of a side of the part. It turns with the part "
                       "and must stay free, but zones may overlap each other.");
}

} // namespace

Column mountColumn() {
    using Value = std::optional<Mount>;
    Column column{.title = QObject::tr("Mount"), .kind = Column::Kind::Choice};
    column.help = QObject::tr("The faces that the part may use. The optimizer chooses among them.");
    column.read = [](const Project& project, std::size_t row) { return mountName(project, project.part(row).mount); };
    column.write = [](Project& project, std::size_t row, const QVariant& value) {
        project.part(row).mount = value.value<Value>();
    };
    column.options = [](const Project& project, const Indices& rows) {
        const FaceOffer offer(project, rows);
        std::vector<Option> options;
        for (const Value& mount : offer.mounts())
            options.push_back({mountName(offer.structure, mount), QVariant::fromValue(mount)});
        options.push_back({QObject::tr("Several faces…")});
        return options;
    };
    column.ask = [](QWidget* parent, const Project& project, const Indices& rows) {
        const std::optional<Mount> mount = askForFaces(parent, project, rows);
        return mount ? QVariant::fromValue(mount) : QVariant();
    };
    column.prepare = [](Project& project, const QVariant& value) {
        return QVariant::fromValue(provideFaces(project, value.value<Value>()));
    };
    return column;
}

Column faceColumn() {
    Column column{.title = QObject::tr("Face"), .kind = Column::Kind::Choice};
    column.help = QObject::tr("Where the part is now. The optimizer may move it to any face of its mount.");
    column.read = [](const Project& project, std::size_t row) {
        const std::optional<Face> face = poseOf(project, project.part(row)).face;
        return face ? faceName(project, *face) : QString();
    };
    column.write = [](Project& project, std::size_t row, const QVariant& value) {
        Part& part = project.part(row);
        const auto face = value.value<Face>();
        if (!allows(project, part.mount.value(), face))
            throw InputError(QObject::tr("%1: its mount does not allow “%2”")
                                 .arg(fromCore(part.name), faceName(project, face))
                                 .toStdString());
        if (poseOf(project, part).face != face)
            part.face = nameOf(project, face);
    };
    column.options = faceOptions;
    column.applies = [](const Project& project, std::size_t row) { return project.part(row).mount.has_value(); };
    column.wanted = [](const Project& project) { return uses(project, Feature::NamedFaces); };
    return column;
}

std::vector<Column> positionColumns() {
    std::vector<Column> columns;
    addTriple(
        columns, Quantity::Center, partList, [](auto& part) -> auto& { return part.position.value(); });
    for (Eigen::Index axis = 0; Column & column : columns) {
        column.derived = [axis](const Project& project, std::size_t row) {
            return !wayToChange(project, project.part(row), axis);
        };
        column.write = [axis, title = column.title](Project& project, std::size_t row, const QVariant& value) {
            Part& part = project.part(row);
            const std::optional<Vec3> way = wayToChange(project, part, axis);
            if (!way)
                throw InputError(QObject::tr("%1: its %2 follows from its face, %3. Choose another face to change it")
                                     .arg(fromCore(part.name), title, faceName(project, part.face.value()))
                                     .toStdString());
            Vec3& position = part.position.value();
            position += (value.toDouble() - position[axis]) * *way;
            position[axis] = value.toDouble();
        };
        ++axis;
    }
    columns.back() = aboveDatum(columns.back());
    return columns;
}

Column onFaceColumn(Eigen::Index axis) {
    Column column{.title = axis == 0 ? QObject::tr("right on its face") : QObject::tr("up on its face"),
                  .dimension = Dimension::Length};
    const auto frameIn = [](const Project& project, std::size_t row) {
        return gridFrameOf(project, verticalFaceOf(project, project.part(row)));
    };
    column.help = QObject::tr("From the middle of its wall or panel to its own middle, as seen facing that. Where z "
                              "counts from the bottom, so does this height.");
    column.read = [=](const Project& project, std::size_t row) {
        return frameIn(project, row).toOwn(project.part(row).position.value())[axis];
    };
    column.write = [=](Project& project, std::size_t row, const QVariant& value) {
        const Frame frame = frameIn(project, row);
        Vec3 own = frame.toOwn(project.part(row).position.value());
        own[axis] = value.toDouble();
        project.part(row).position = frame.fromOwn(own);
    };
    column.applies = [](const Project& project, std::size_t row) {
        return verticalFaceOf(project, project.part(row)).has_value();
    };
    return column;
}

Column powerColumn() {
    Column column = numberColumn(QObject::tr("Power"), Dimension::Power, partList, &Part::power);
    column.help = QObject::tr("What it gives off as heat.") + u' ' + powerHelp();
    column.wanted = budgetsPower;
    return column;
}

Column accessColumn() {
    Column column{.title = QObject::tr("Access"), .kind = Column::Kind::Text};
    column.help = accessHelp() + u' ' + QObject::tr("Type sides and depths, as in “+x 60; -y 20”.");
    column.read = [](const Project& project, std::size_t row) { return accessText(project.part(row), project.units); };
    column.write = [](Project& project, std::size_t row, const QVariant& value) {
        project.part(row).access = zonesTyped(value.toString(), project.units);
    };
    column.wanted = [](const Project& project) { return uses(project, Feature::Access); };
    return column;
}

Column newZoneColumn() {
    Column column = accessColumn();
    column.kind = Column::Kind::Choice;
    column.help = accessHelp();
    column.read = [](const Project&, std::size_t) { return QObject::tr("Add a zone on…"); };
    column.write = [](Project& project, std::size_t row, const QVariant& value) {
        Part& part = project.part(row);
        if (double& depth = part.access.at(value.toUInt()); depth == 0)
            depth = roundStep(ownConvex(part).halfSides().maxCoeff() / 4);
    };
    column.options = zoneOptions;
    return column;
}

Column zoneDepthColumn(std::size_t side) {
    Column column = numberColumn(
        QObject::tr("access %1").arg(fromCore(accessKeys.at(side))), Dimension::Length,
        partList, [side](auto& part) -> auto& { return part.access.at(side); });
    column.help = QObject::tr("How deep the room in front of that side must be free. Empty it to take the zone away.");
    column.applies = [side](const Project& project, std::size_t row) { return project.part(row).access.at(side) > 0; };
    column.optional = true;
    return column;
}

} // namespace poise::ui
