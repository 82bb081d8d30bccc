#pragma once

#include "core/model/project.h"

#include <QByteArray>

namespace poise {

enum class CsvStyle {
    Standard,  ///< RFC 4180.
    Semicolon, ///< Semicolons, decimal commas and a byte-order mark.
};

// The project must have no flaw. Later releases may add columns at the end, and rows to the summary.

/// A row for each part. A mounted one that sits on a deck face is given that deck and side. A project that needs
/// version 2 of the project file has the columns length, width, angle, turns and group too, and one
/// whose parts have mass properties or uncertainties of their own has eleven more. Version 3 adds thirteen:
/// faces, face, face u, face v, up, ends, the six access depths and power. There, deck and side are as given.
/// Where the datum is the bottom, the last column is the height above that.
QByteArray layoutCsv(const Project& project, CsvStyle style = CsvStyle::Standard);

/// A row for each quantity, with its unit, limit, margin and verdict. A project with an uncertainty, states or the
/// margin objective has the columns sigma, margin needed, reserve and state too.
QByteArray summaryCsv(const Project& project, CsvStyle style = CsvStyle::Standard);

} // namespace poise
