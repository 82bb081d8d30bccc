#pragma once

#include "ui/document/fixtures.h"
#include "ui/tables/table_spec.h"

namespace poise::ui {

/// One line of the inspector. At most three of its fields apply to any one item.
struct PropertyLine {
    struct Field {
        QString sign; ///< Written in front of a number.
        Column column;
    };

    std::function<QString(const Project&)> label;
    std::vector<Field> fields;
    /// The fields share one unit, which the label gives.
    bool unitInLabel = false;
    /// It is folded away until the project has a use for one of its columns, or the user asks for more.
    bool folds = false;
};

/// What the inspector shows of the items of one list.
struct PropertySheet {
    QString noun;
    std::function<std::size_t(const Project&)> rowCount;
    std::function<QString(const Project&, const Indices& rows)> titleOf;
    std::vector<PropertyLine> lines;
    QString folded{}; ///< What the lines that fold are about.
};

PropertySheet partProperties();
PropertySheet fixtureProperties(Fixture::Kind kind);

} // namespace poise::ui
