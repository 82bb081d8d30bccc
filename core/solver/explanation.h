#pragma once

#include "core/model/project.h"
#include "core/solver/stop_signal.h"

namespace poise {

/// A touch that carries load: opening it would worsen the objective.
struct Contact {
    enum class With { Part, KeepOut, Wall, Panel, Cylinder = Part };

    std::size_t cylinder = 0; ///< The first release's name for `part()`.
    With with = With::Wall;
    std::size_t other = 0; ///< The second part, the keep-out or the panel.
    double force = 0;      ///< As a share of the strongest contact.

    std::size_t part() const { return cylinder; }
};

/// What a binding limit costs, to first order.
struct Price {
    LimitId limit{};
    double perUnit = 0;    ///< The objective's gain for each unit by which the bound is eased.
    double elasticity = 0; ///< Its gain in percent when the bound is eased by 1%.
    StateIndex state{};
    std::optional<std::size_t> distance{}; ///< If it is that of a distance rule, and not of `limit`.
    bool least = false;                    ///< It is that rule's least distance, and not its greatest.
};

struct Explanation {
    /// The layout is valid and a local optimum. If not, nothing holds it and the lists are empty.
    bool tight = false;
    std::vector<Contact> contacts{};
    std::vector<Price> prices{}; ///< The dearest first.
};

/// What holds the project's layout. It can take a second on a large one, so keep it off the GUI thread.
Explanation explain(const Project& project, const StopSignal& stop = {});

/// Such as "1% more Jz allows about 0.6% less radius".
std::string describe(const Price& price, const Project& project);

} // namespace poise
