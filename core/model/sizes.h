#pragma once

#include "core/model/shape.h"

namespace poise {

/// Every key that `forEachSizeAcross` visits, for one shape or another.
inline constexpr std::array<std::string_view, 3> sizeKeys{"radius", "length", "width"};

/// That size of the item; null if it has none.
template <class Item>
auto* sizeAcross(Item& item, std::string_view key) {
    decltype(&item.height) found = nullptr;
    forEachSizeAcross(item, [&](std::string_view visited, auto& size) { found = visited == key ? &size : found; });
    return found;
}

} // namespace poise
