#pragma once

#include "core/io/table_import.h"

#include <span>

namespace poise {

/// Some of a project's parts and fixed masses, by index. Copies come in the order of their numbers.
struct Bodies {
    std::vector<std::size_t> parts{};
    std::vector<std::size_t> masses{};

    bool empty() const { return parts.empty() && masses.empty(); }
};

struct Match : Bodies {
    bool paired = false; ///< By the user, and not by its name.
};

struct Matching {
    std::vector<Match> items{};
    Bodies missing{}; ///< What no item stands for.
};

/// Tells an item from the others of its list.
inline const std::string& keyOf(const ListItem& item) {
    return item.bodies.front();
}

/// Finds what each item stands for: what has its name, or else its numbered copies, or else the same for the former
/// name that `pairs` has under its key.
Matching matchItems(const Project& project, std::span<const ListItem> items,
                    const std::map<std::string, std::string>& pairs);

} // namespace poise
