#pragma once

#include <map>
#include <string>
#include <vector>

namespace poise {

/// What the reader skipped or assumed.
class Notes {
public:
    void add(const std::string& sentence) { m_sentences.push_back(sentence); }

    /// For what can happen in every row: past the first few of a kind, the rest are only counted.
    void add(const std::string& kind, const std::string& sentence) {
        if (++m_counts[kind] <= shownOfAKind)
            add(sentence);
    }

    std::vector<std::string> sentences() const {
        std::vector<std::string> all = m_sentences;
        for (const auto& [kind, count] : m_counts) {
            if (count > shownOfAKind)
                all.push_back("More " + kind + ", not listed: " + std::to_string(count - shownOfAKind) + ".");
        }
        return all;
    }

private:
    static constexpr std::size_t shownOfAKind = 12;

    std::vector<std::string> m_sentences;
    std::map<std::string, std::size_t> m_counts;
};

} // namespace poise
