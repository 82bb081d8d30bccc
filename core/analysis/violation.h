#pragma once

#include "core/model/project.h"

namespace poise {

enum class Rule { Missing, Overlap, KeepOut, Wall, End, Deck, Mount, Limit, Distance, Panel, Access, Power };

/// What is in an access zone.
enum class Intruder { Container, Part, KeepOut, Deck, Panel };

/// A broken rule. Its indices point into the project that was judged, those of parts into `Project::parts`.
struct Violation {
    Rule rule = Rule::Missing;
    double amount = 0;        ///< By how much, in the unit of `dimensionOf`.
    std::size_t cylinder = 0; ///< The first release's name for `part()`.
    std::size_t other = 0;    ///< The second part, the keep-out or the plate.
    LimitId limit{};          ///< If the rule is Limit.
    StateIndex state{};       ///< Likewise.
    std::size_t distance = 0; ///< If the rule is Distance: which of the project's.
    Intruder intruder{};      ///< If the rule is Access: what `other` is.
    PlateKind plate{};        ///< If the rule is Power: likewise.

    /// Unless the rule is Limit or Power.
    std::size_t part() const { return cylinder; }
};

/// The `kind` of JSON output: "overlap", "inertiaMax" and so on.
std::string_view keyOf(const Violation& violation);
Dimension dimensionOf(const Violation& violation);
std::vector<std::size_t> partsOf(const Violation& violation);
/// The first release's name for `partsOf`.
std::vector<std::size_t> cylindersOf(const Violation& violation);
/// The names of the parts, or the axis of a limit.
std::vector<std::string> itemsOf(const Violation& violation, const Project& project);
/// A plain-text sentence, with the amount and its unit.
std::string describe(const Violation& violation, const Project& project);
/// The same, with the amount in other units than the project's.
std::string describe(const Violation& violation, const Project& project, Units shown);

} // namespace poise
