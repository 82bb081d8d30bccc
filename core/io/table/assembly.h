#pragma once

#include "core/io/table/entries.h"

namespace poise {

/// The project with the entries that are taken added to it, and its states. One that has a fault, or would give the
/// project a flaw, becomes a bad row. Throws InputError if the list passes a limit.
Project assembleProject(std::vector<Entry>& entries, const std::vector<Column>& columns, const Project& base,
                        const Project& bus, const TableOptions& options, Notes& notes);

} // namespace poise
