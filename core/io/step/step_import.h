#pragma once

#include "core/io/revision/cad_list.h"

#include <functional>

namespace poise {

/// By the path's extension, or else by how the bytes begin.
bool isStepFile(const QString& path, const QByteArray& bytes);

/// Is told the share that is done, about twenty times a second, and returns false to cancel.
using StepProgress = std::function<bool(double share)>;

/// Measures the products of a STEP file; none if it was cancelled. Throws InputError if the file is damaged or has no
/// body. The `encoding` is that of names which are neither Unicode nor escaped.
std::optional<CadModel> readStep(const QByteArray& bytes, const std::optional<std::string>& encoding = {},
                                 const StepProgress& progress = {});

} // namespace poise
