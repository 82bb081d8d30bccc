#pragma once

#include <string>
#include <string_view>

namespace poise {

/// A spreadsheet would run this text, or it is such text behind apostrophes and must be told from it.
inline bool needsFormulaGuard(std::string_view text) {
    const std::size_t first = text.find_first_not_of('\'');
    return first != std::string_view::npos && std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
}

inline std::string withFormulaGuard(const std::string& text) {
    return needsFormulaGuard(text) ? "'" + text : text;
}

inline std::string withoutFormulaGuard(const std::string& text) {
    return text.starts_with('\'') && needsFormulaGuard(text) ? text.substr(1) : text;
}

} // namespace poise
