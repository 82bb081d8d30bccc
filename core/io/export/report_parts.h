#pragma once

#include "core/analysis/judge.h"
#include "core/io/export/digits.h"
#include "core/io/export/report_pages.h"

namespace poise {

/// A numbered row for each part. It has only the columns that some part fills.
void writePartsTable(const Project& project, const Verdict& verdict, const Digits& digits, ReportPages& pages);

/// Of the bodies that give a centre of mass, moments or an uncertainty of their own; nothing if none does.
void writeOwnProperties(const Project& project, const Digits& digits, ReportPages& pages);

/// The allowed faces, poses, access zones and power of the parts; nothing in a project that has none of those.
void writeMounting(const Project& project, const Digits& digits, ReportPages& pages);

} // namespace poise
