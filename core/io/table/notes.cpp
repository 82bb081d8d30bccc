#include "core/io/table/notes.h"

#include "core/io/text/words.h"

#include <utility>

namespace poise {
namespace {

constexpr std::size_t shownOfAKind = 12;

} // namespace

void Notes::Pile::add(const std::string& kind, const std::string& sentence) {
    if (++counts[kind] <= shownOfAKind)
        sentences.push_back(sentence);
}

std::vector<std::string> Notes::Pile::all() const {
    std::vector<std::string> shown = sentences;
    for (const auto& [kind, count] : counts) {
        if (count > shownOfAKind)
            shown.push_back("More " + kind + ", not listed: " + std::to_string(count - shownOfAKind) + ".");
    }
    return shown;
}

void Notes::once(const std::string& sentence) {
    if (std::exchange(m_notes.counts[sentence], 1) == 0)
        add(sentence);
}

std::vector<std::string> Notes::badRows() const {
    std::vector<std::string> causes;
    causes.reserve(m_badRows.size());
    for (const auto& [row, cause] : m_badRows)
        causes.push_back(cause);
    return causes;
}

std::string firstOf(std::vector<std::string> items, std::size_t most) {
    const std::size_t count = items.size();
    items.resize(std::min(count, most));
    return joined(items, ", ") + (count > most ? " and " + std::to_string(count - most) + " more" : "");
}

} // namespace poise
