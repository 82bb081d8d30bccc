#include "ui/document/part_colors.h"

#include "core/analysis/features.h"
#include "core/analysis/geometry.h"
#include "core/analysis/mass_budget.h"
#include "core/analysis/surroundings.h"
#include "ui/document/groups.h"
#include "ui/look/theme.h"
#include "ui/text/numbers.h"
#include "ui/text/wording.h"

#include <QObject>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace poise::ui {
namespace {

// Red is kept for violations.
constexpr std::array<QRgb, 11> kindColors{0x8fb8e8, 0x8fd0b4, 0xf0cd82, 0xb9a7e6, 0x86cfdc, 0xc2d88a,
                                          0xe6b48f, 0xa9b8cc, 0xdcaad6, 0xd6cba8, 0x9fa8ee};
constexpr QRgb ungroupedColor = 0xdcdee2;
constexpr std::array<QRgb, 4> scaleColors{0xf7efb2, 0xa6dcb0, 0x69b9d0, 0x8489dc};

QColor scaleColor(double share) {
    const double place = std::clamp(share, 0.0, 1.0) * (scaleColors.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), scaleColors.size() - 2);
    return blend(scaleColors[below], scaleColors[below + 1], place - static_cast<double>(below));
}

Coloring onScale(const std::vector<double>& shares, const QString& title, const QString& low, const QString& high) {
    Coloring coloring{{}, title, {}, low, high};
    for (const double share : shares)
        coloring.parts.push_back(scaleColor(share));
    for (int step = 0; step < 10; ++step)
        coloring.swatches.push_back(scaleColor(step / 9.0));
    return coloring;
}

Coloring byKind(const Project& project, const ColorMemory& memory) {
    Coloring coloring{{}, QObject::tr("Equal parts match"), {}, {}, {}};
    // A kind has the colour of its oldest part.
    std::map<std::array<double, 4>, std::size_t> kinds;
    std::vector<const std::size_t*> oldest;
    for (const Part& part : project.parts()) {
        const Footprint own = ownFootprint(part);
        const std::size_t number = memory.numberOf(oldest.size());
        std::size_t& least =
            kinds.try_emplace({own.extent(), own.innerRadius(), part.height, part.mass()}, number).first->second;
        least = std::min(least, number);
        oldest.push_back(&least);
    }
    // Where an older kind has that, it takes the next one that is free.
    std::map<std::size_t, std::size_t> colorOf;
    for (const auto& [kind, number] : kinds)
        colorOf[number] = number % kindColors.size();
    std::set<std::size_t> taken;
    for (auto& [number, color] : colorOf) {
        while (taken.size() < kindColors.size() && !taken.insert(color).second)
            color = (color + 1) % kindColors.size();
    }
    for (const std::size_t* number : oldest)
        coloring.parts.emplace_back(kindColors[colorOf.at(*number)]);
    for (const QColor& color : coloring.parts) {
        if (coloring.swatches.size() < 10 && std::count(coloring.swatches.begin(), coloring.swatches.end(), color) == 0)
            coloring.swatches.push_back(color);
    }
    return coloring;
}

Coloring byGroup(const Project& project, const ColorMemory& memory) {
    Coloring coloring;
    std::set<std::string_view> drawn;
    for (const Part& part : project.parts()) {
        coloring.parts.push_back(memory.colorOfGroup(part.group));
        drawn.insert(part.group);
    }
    for (const GroupMass& line : massBudgetOf(project)) {
        if (drawn.contains(line.group)) {
            coloring.swatches.push_back(memory.colorOfGroup(line.group));
            coloring.names << groupName(line.group);
        }
    }
    return coloring;
}

Coloring byMass(const Project& project) {
    std::vector<double> values;
    values.reserve(project.partCount());
    for (const Part& part : project.parts())
        values.push_back(part.mass());
    const double least = *std::min_element(values.begin(), values.end());
    const double most = *std::max_element(values.begin(), values.end());
    for (double& value : values)
        value = most > least ? std::log(value / least) / std::log(most / least) : 0.5;
    return onScale(values, QObject::tr("Mass, log scale"), numberText(least, 3),
                   quantityText(most, Dimension::Mass, project.units, 3));
}

Coloring byPower(const Project& project) {
    double most = 0;
    for (const Part& part : project.parts())
        most = std::max(most, part.power);
    std::vector<double> shares;
    shares.reserve(project.partCount());
    for (const Part& part : project.parts())
        shares.push_back(part.power / most);
    return onScale(shares, QObject::tr("Power"), QStringLiteral("0"),
                   quantityText(most, Dimension::Power, project.units, 3));
}

Coloring byMargin(const Project& project) {
    double radii = 0;
    for (const Part& part : project.parts())
        radii += ownFootprint(part).innerRadius();
    const double roomy = roundStep(radii / static_cast<double>(project.partCount()) / 5);
    const Enclosure wall = enclosureOf(project);
    const double between = project.clearance.between;

    std::vector<double> values;
    for (const Part& part : project.parts()) {
        const Pose pose = poseOf(project, part);
        const Convex solid = convexOf(part, pose);
        double margin = -beyondWalls(wall, solid, pose.face) - project.clearance.wall;
        const auto keepClearOf = [&](const Convex& other, double clearance) {
            margin = std::min(margin, gapOf(solid, other, clearance + roomy).width - clearance);
        };
        for (const KeepOut& keepOut : project.keepOuts)
            keepClearOf(convexOf(keepOut), between);
        for (std::size_t panel = 0; panel < project.panels.size(); ++panel) {
            if (!isOn(pose.face, PlateKind::Panel, panel))
                keepClearOf(convexOf(project.panels[panel]), project.clearance.wall);
        }
        values.push_back(margin / roomy);
    }
    std::size_t visited = 0;
    forEachClosePair(project, between + roomy, [&](std::size_t first, std::size_t second, double gap) {
        for (const std::size_t index : {first, second})
            values[index] = std::min(values[index], (gap - between) / roomy);
        return ++visited < 50 * maxParts;
    });
    return onScale(values, QObject::tr("Spare gap"), QStringLiteral("0"),
                   "≥ " + quantityText(roomy, Dimension::Length, project.units));
}

} // namespace

void ColorMemory::follow(const Project& project) {
    // In a list of the same length, a new name is an old part's.
    const bool renaming = project.partCount() == m_numbers.size();
    m_numbers.resize(project.partCount());
    for (std::size_t index = 0; index < m_numbers.size(); ++index) {
        const auto [known, isNew] = m_byName.try_emplace(project.part(index).name, m_numbers[index]);
        if (isNew && !renaming)
            known->second = m_next++;
        m_numbers[index] = known->second;
    }
    followGroups(project);
}

void ColorMemory::followGroups(const Project& project) {
    const std::vector<GroupMass> budget = massBudgetOf(project);
    std::map<std::string, std::size_t> groups;
    std::set<std::size_t> taken;
    for (const GroupMass& line : budget) {
        if (const auto known = m_groups.find(line.group); known != m_groups.end())
            taken.insert(groups[line.group] = known->second);
    }
    std::size_t free = 0;
    for (const GroupMass& line : budget) {
        while (taken.contains(free))
            ++free;
        if (!line.group.empty() && groups.try_emplace(line.group, free).second)
            ++free;
    }
    m_groups = std::move(groups);
}

QColor ColorMemory::colorOfGroup(const std::string& group) const {
    const auto known = m_groups.find(group);
    return known == m_groups.end() ? ungroupedColor : kindColors[known->second % kindColors.size()];
}

bool isOffered(ColorMode mode, const Project& project) {
    return (mode != ColorMode::Group || uses(project, Feature::Groups)) &&
           (mode != ColorMode::Power || uses(project, Feature::Power));
}

Coloring colorParts(const Project& project, ColorMode mode, const ColorMemory& memory) {
    if (project.parts().empty())
        return {};
    switch (isOffered(mode, project) ? mode : ColorMode::Part) {
    case ColorMode::Part:
        break;
    case ColorMode::Mass:
        return byMass(project);
    case ColorMode::Margin:
        return byMargin(project);
    case ColorMode::Group:
        return byGroup(project, memory);
    case ColorMode::Power:
        return byPower(project);
    }
    return byKind(project, memory);
}

} // namespace poise::ui
