#include "core/io/text/words.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>

namespace poise {
namespace {

constexpr std::size_t longestQuote = 60;

char lowerAscii(char letter) {
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

std::size_t editDistance(std::string_view first, std::string_view second) {
    std::vector<std::size_t> row(second.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : first) {
        std::size_t diagonal = row[0]++;
        for (std::size_t column = 1; column < row.size(); ++column) {
            const std::size_t replaced = diagonal + (lowerAscii(letter) == lowerAscii(second[column - 1]) ? 0 : 1);
            diagonal = row[column];
            row[column] = std::min({replaced, row[column] + 1, row[column - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

std::string withoutControls(std::string_view text) {
    std::string plain(text);
    std::replace_if(
        plain.begin(), plain.end(), [](unsigned char byte) { return byte < ' ' || byte == 0x7F; }, ' ');
    return plain;
}

std::string inQuotes(std::string_view text) {
    std::size_t length = std::min(text.size(), longestQuote);
    while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) // Inside a UTF-8 sequence.
        --length;
    return '"' + withoutControls(text.substr(0, length)) + (length < text.size() ? "…\"" : "\"");
}

std::string_view nearestWord(std::string_view word, std::span<const std::string_view> candidates) {
    word = word.substr(0, longestQuote);
    // Letters that a longer word must add count half, so that "center" is near "centerTarget".
    const auto cost = [&](std::string_view candidate) {
        const std::size_t lengthGap = std::max(word.size(), candidate.size()) - std::min(word.size(), candidate.size());
        return 2 * editDistance(word, candidate) - lengthGap;
    };
    return *std::min_element(candidates.begin(), candidates.end(),
                             [&](std::string_view a, std::string_view b) { return cost(a) < cost(b); });
}

std::string joined(const std::vector<std::string>& items, std::string_view separator) {
    std::string text;
    for (const std::string& item : items)
        text.append(&item == items.data() ? "" : separator).append(item);
    return text;
}

std::string counted(std::size_t count, std::string_view noun) {
    return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::string exactNumber(double value) {
    const bool moderate = value == 0 || (std::abs(value) >= 1e-6 && std::abs(value) < 1e15);
    std::array<char, 64> text{};
    const auto written = std::to_chars(text.data(), text.data() + text.size(), value,
                                       moderate ? std::chars_format::fixed : std::chars_format::scientific);
    return {text.data(), written.ptr};
}

} // namespace poise
