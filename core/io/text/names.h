#pragma once

#include "core/model/part.h"
#include "core/model/part_range.h"

#include <unordered_set>

namespace poise {

/// The same for names that differ only in case or in outer spaces.
std::string nameKey(std::string_view name);

/// Of "Wheel 3".
struct CopyName {
    std::string_view stem;
    std::size_t number = 0;
};

/// None unless the name ends in a space and a number from 1.
std::optional<CopyName> splitCopyName(std::string_view name);

/// The names by which a row may mean some of these parts.
class NameSet {
public:
    explicit NameSet(PartRange<const Part> parts);

    bool contains(std::string_view name) const { return m_keys.contains(nameKey(name)); }

private:
    std::unordered_set<std::string> m_keys;
};

} // namespace poise
