#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <numeric>
#include <vector>

namespace poise {

/// Remembers how swaps turned out. A cold search tries the same few again and again, and swings to and fro between the
/// same few arrangements, which it knows by which body has which place.
class SwapMemory {
public:
    using Swap = std::array<std::size_t, 2>;

    explicit SwapMemory(std::size_t bodies) : m_places(bodies), m_entries(4096) {
        std::iota(m_places.begin(), m_places.end(), 0);
    }

    /// The least score that this swap can lead to from here, as far as is known.
    double leastScore(Swap swap) const {
        const std::uint64_t key = keyAfter(swap);
        const Entry& entry = m_entries[key % m_entries.size()];
        return entry.key == key ? entry.leastScore : -std::numeric_limits<double>::infinity();
    }

    void note(Swap swap, double leastScore) {
        const std::uint64_t key = keyAfter(swap);
        m_entries[key % m_entries.size()] = {key, leastScore};
    }

    void take(Swap swap, double scoreBefore) {
        m_entries[m_key % m_entries.size()] = {m_key, scoreBefore};
        m_key = keyAfter(swap);
        std::swap(m_places[swap[0]], m_places[swap[1]]);
    }

    /// For when the places themselves have changed.
    void forget() { m_key = scrambled(m_key + 1); }

private:
    struct Entry {
        std::uint64_t key = 0;
        double leastScore = 0;
    };

    static std::uint64_t scrambled(std::uint64_t bits) {
        for (int round = 0; round < 3; ++round)
            bits = (bits ^ (bits >> 29U)) * 0x9e3779b97f4a7c15U;
        return bits ^ (bits >> 32U);
    }

    std::uint64_t keyAfter(Swap swap) const {
        std::uint64_t key = m_key;
        for (const std::uint64_t body : swap) {
            for (const std::size_t holder : swap)
                key ^= scrambled(body << 32U | m_places[holder]);
        }
        return key;
    }

    std::vector<std::uint32_t> m_places;
    std::vector<Entry> m_entries;
    std::uint64_t m_key = 1;
};

} // namespace poise
