#pragma once

#include "core/analysis/judge.h"
#include "core/io/export/digits.h"
#include "core/io/export/mounting_plan.h"
#include "core/io/export/report_pages.h"

namespace poise {

/// A page for each face that has parts. A crowded face has several, each with a detail of it. If there are any,
/// a table of the parts that float follows.
void writeMountingSheets(const Project& project, const Verdict& verdict, const std::vector<MountingPlan>& plans,
                         ReportPages& pages);

/// The sheet of one face at true size, with a millimetre as the SVG's unit. Throws InputError if it has no parts, or
/// is more than a sheet can hold.
QByteArray mountingSheetSvg(const Project& project, const Face& face);

} // namespace poise
