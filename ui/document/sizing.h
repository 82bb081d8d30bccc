#pragma once

#include "core/io/table_import.h"
#include "ui/document/document.h"

namespace poise::ui::edits {

/// Turns fixed masses, by their rows, into equal parts that weigh as much together, in every state. A single part keeps
/// the moments, and the place too if one was given.
void giveSizes(Document& document, const std::map<std::size_t, RowShape>& shapes);

} // namespace poise::ui::edits
