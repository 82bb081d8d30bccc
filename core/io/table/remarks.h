#pragma once

#include "core/io/text/unit_text.h"

#include <QStringList>

namespace poise {

/// The different units of length or of mass that remarks such as "All dimensions in mm, masses in g" state.
std::vector<WrittenUnit> unitsInRemarks(const QStringList& remarks, Dimension dimension);

/// Whether the text reads like a sentence, a footnote or an ornament rather than the name of a part.
bool readsLikeARemark(const QString& text);

/// The text without its number and ornaments, if it may be the title of the rows below, such as "2. Power:".
QString headingIn(const QString& line);

} // namespace poise
