#pragma once

#include "core/model/project.h"

#include <QColor>
#include <QString>
#include <QStringList>

#include <map>
#include <unordered_map>

namespace poise::ui {

enum class ColorMode { Part, Mass, Margin, Group, Power };

/// Those by group and by power are on offer only where the project has such.
bool isOffered(ColorMode mode, const Project& project);

/// A colour for each part, and the legend that explains them. All are light enough for dark lettering.
struct Coloring {
    std::vector<QColor> parts;
    QString title;
    std::vector<QColor> swatches;
    QString low; ///< What the first and the last swatch stand for, if they form a scale.
    QString high;
    QStringList names{}; ///< Of the swatches, if each stands for one thing.
};

/// Remembers which colour each part and each group has, so that an edit of one recolours no other.
class ColorMemory {
public:
    /// Call after each edit.
    void follow(const Project& project);

    /// Parts are numbered in the order in which they first appeared.
    std::size_t numberOf(std::size_t part) const { return m_numbers.at(part); }
    QColor colorOfGroup(const std::string& group) const;

private:
    void followGroups(const Project& project);

    std::unordered_map<std::string, std::size_t> m_byName;
    std::vector<std::size_t> m_numbers;
    std::size_t m_next = 0;
    std::map<std::string, std::size_t> m_groups;
};

Coloring colorParts(const Project& project, ColorMode mode, const ColorMemory& memory);

} // namespace poise::ui
