#pragma once

#include "core/solver/common/referee.h"

namespace poise {

/// The paper's first method: the exact penalty, minimised by the r(α)-algorithm from random starts.
void searchWithRalg(const Problem& problem, const Arrangement& given, Start start, Runner& runner);

} // namespace poise
