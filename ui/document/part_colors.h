#pragma once

#include "core/model/project.h"

#include <QColor>
#include <QString>

namespace poise::ui {

enum class ColorMode { Part, Mass, Margin };

/// A colour for each part, and the legend that explains them. All are light enough for dark lettering.
struct Coloring {
    std::vector<QColor> parts;
    QString title;
    std::vector<QColor> swatches;
    QString low; ///< What the first and the last swatch stand for, if they form a scale.
    QString high;
};

Coloring colorParts(const Project& project, ColorMode mode);

} // namespace poise::ui
