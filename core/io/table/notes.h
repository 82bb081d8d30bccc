#pragma once

#include <map>
#include <string>
#include <vector>

namespace poise {

/// What the reader has to say: routine notes, warnings of numbers that may be wrong, and the rows that it cannot read.
class Notes {
public:
    void add(const std::string& sentence) { m_notes.sentences.push_back(sentence); }
    void once(const std::string& sentence);
    /// For what can happen in every row: past the first few of a kind, the rest are only counted.
    void add(const std::string& kind, const std::string& sentence) { m_notes.add(kind, sentence); }

    void warn(const std::string& sentence) { m_warnings.sentences.push_back(sentence); }
    void warn(const std::string& kind, const std::string& sentence) { m_warnings.add(kind, sentence); }

    /// The cause begins with the row.
    void reject(std::size_t row, const std::string& cause) { m_badRows.emplace(row, cause); }

    std::vector<std::string> sentences() const { return m_notes.all(); }
    std::vector<std::string> warnings() const { return m_warnings.all(); }
    /// From the top down.
    std::vector<std::string> badRows() const;

private:
    struct Pile {
        std::vector<std::string> sentences;
        std::map<std::string, std::size_t> counts;

        void add(const std::string& kind, const std::string& sentence);
        std::vector<std::string> all() const;
    };

    Pile m_notes;
    Pile m_warnings;
    std::map<std::size_t, std::string> m_badRows;
};

/// The items with commas between them, and only a count for those past the first so many.
std::string firstOf(std::vector<std::string> items, std::size_t most);

} // namespace poise
