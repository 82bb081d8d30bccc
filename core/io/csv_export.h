#pragma once

#include "core/model/project.h"

#include <QByteArray>
#include <QString>

#include <span>

namespace poise {

enum class CsvStyle {
    Standard,  ///< RFC 4180.
    Semicolon, ///< Semicolons, decimal commas and a byte-order mark.
};

/// A row for each cylinder. A mounted one that sits on a deck face is given that deck and side.
QByteArray layoutCsv(const Project& project, CsvStyle style = CsvStyle::Standard);

/// A row for each quantity, with its unit, limit, margin and verdict.
QByteArray summaryCsv(const Project& project, CsvStyle style = CsvStyle::Standard);

/// Those cylinders, with a header and tabs, for the clipboard. `previewTable` reads it back.
QString rowsAsText(const Project& project, std::span<const std::size_t> cylinders, bool decimalComma = false);

} // namespace poise
