#pragma once

#include "core/analysis/moment_state.h"
#include "core/analysis/quantities.h"

#include <vector>

namespace poise {

/// Within bounds the distance from the target: `Limits::centerTarget` for the centre, else zero.
enum class Sense { AtMost, AtLeast, Within };

/// Appends a limit as smooth functions that must not exceed zero. How many depends only on the bound.
template <int Order>
using RowWriter = void (*)(MomentState<Order>& state, std::size_t axis, double bound, std::vector<Jet<Order>>& rows);

/// All that the file, the judge, the panels, the exports and the solvers know of a limit.
struct LimitDefinition {
    LimitKind kind;
    std::string_view key; ///< In the project file, and the kind of its violations.
    std::string_view title;
    std::string_view help;
    Quantity quantity;
    Sense sense;
    RowWriter<1> rowsWithGradient;
    RowWriter<2> rowsWithHessian;
};

std::span<const LimitDefinition> limitDefinitions();
const LimitDefinition& definitionOf(LimitKind kind);
const QuantityDefinition& quantityOf(LimitKind kind);

/// Such as "Jz maximum".
std::string labelOf(LimitId id);

/// What the bound is compared with: the readout itself, or its distance from the target.
double limitedValue(LimitId id, const Limits& limits, const MassProperties& whole);

/// Replaces `rows` by those of every limit, in the order of `limits.bounds`.
void writeLimitRows(const Limits& limits, const MomentVector& moments, std::vector<Jet<1>>& rows);
void writeLimitRows(const Limits& limits, const MomentVector& moments, std::vector<Jet<2>>& rows);
/// The limit that each of those rows belongs to.
std::vector<LimitId> limitRowOwners(const Limits& limits);

} // namespace poise
