#pragma once

#include "core/model/limits.h"
#include "core/model/units.h"

#include <string>
#include <string_view>
#include <vector>

namespace poise {

// These write JSON in the order given, with the digits of `exactNumber` and line breaks where people would put them.

std::string jsonText(std::string_view text);
/// "null" unless it is finite.
std::string jsonNumber(double value);
std::string jsonBoolean(bool value);
std::string jsonVector(const Vec3& values);
std::string jsonUnits(Units units);

/// On one line.
std::string jsonList(const std::vector<std::string>& items);
/// An item a line, for a member of the outermost object.
std::string jsonTallList(const std::vector<std::string>& items);

class JsonObject {
public:
    /// `value` is JSON already.
    JsonObject& add(std::string_view key, const std::string& value);

    bool empty() const { return m_members.empty(); }
    std::string line() const;
    /// As the outermost object: a member a line.
    std::string document() const;

private:
    std::vector<std::string> m_members;
};

template <class Item, class Convert>
std::string jsonObjectList(const std::vector<Item>& items, Convert toObject) {
    std::vector<std::string> lines;
    lines.reserve(items.size());
    for (const Item& item : items)
        lines.push_back(toObject(item).line());
    return jsonTallList(lines);
}

} // namespace poise
