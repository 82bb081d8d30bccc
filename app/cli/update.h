#pragma once

#include "app/cli/input.h"
#include "core/io/revision/revision.h"

namespace poise::cli {

/// The products of a STEP file, in these units.
RevisedList readAssembly(const Request& request, const QByteArray& bytes, Units units);

/// The base as the list has it now, with a note on each change. Throws InputError if it would have a flaw.
Input updated(const Request& request, const Project& base, const RevisedList& list, bool fromCad);

} // namespace poise::cli
