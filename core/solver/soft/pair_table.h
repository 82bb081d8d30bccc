#pragma once

#include "core/solver/common/arrangement.h"
#include "core/solver/soft/kernels.h"

namespace poise {

/// Pairs of bodies, laid out as the kernels read them.
class PairTable {
public:
    void clear() { m_count = 0; }

    void add(std::uint32_t first, std::uint32_t second, double reach, double axialReach) {
        if (m_count + paddingUnit >= m_reach.size())
            grow();
        set(m_count++, first, second, reach, axialReach);
    }

    /// Drops the pairs that have a marked body. Filling each hole from the end touches only the few that go.
    void drop(const std::uint8_t* marked) {
        for (std::size_t pair = m_count; pair-- > 0;) {
            if ((marked[m_first[pair]] | marked[m_second[pair]]) != 0) {
                --m_count;
                set(pair, m_first[m_count], m_second[m_count], m_reach[m_count], m_axialReach[m_count]);
            }
        }
    }

    void setRadii(const double* radii) {
        for (std::size_t pair = 0; pair < m_count; ++pair)
            m_reach[pair] = radii[m_first[pair]] + radii[m_second[pair]];
    }

    /// Fills the last vector with pairs that never touch. Call it after any change.
    void pad() {
        for (std::size_t pair = m_count; pair < padded(m_count); ++pair) {
            const auto body = static_cast<std::uint32_t>(pair % paddingUnit);
            set(pair, body, body, -1e100, -1e100);
        }
    }

    kernels::PairArrays arrays() {
        return {m_first.data(),   m_second.data(),       m_reach.data(),  m_axialReach.data(), padded(m_count),
                m_offsets.data(), m_axialOffsets.data(), m_depths.data(), m_axialDepths.data()};
    }

private:
    void set(std::size_t pair, std::uint32_t first, std::uint32_t second, double reach, double axialReach) {
        m_first[pair] = first;
        m_second[pair] = second;
        m_reach[pair] = reach;
        m_axialReach[pair] = axialReach;
    }

    void grow() {
        const std::size_t capacity = 64 + m_count + m_count / 2;
        m_first.resize(capacity);
        m_second.resize(capacity);
        m_offsets.resize(2 * capacity);
        for (std::vector<double>* column : {&m_reach, &m_axialReach, &m_axialOffsets, &m_depths, &m_axialDepths})
            column->resize(capacity);
    }

    std::size_t m_count = 0;
    std::vector<std::uint32_t> m_first;
    std::vector<std::uint32_t> m_second;
    std::vector<double> m_reach;
    std::vector<double> m_axialReach;
    std::vector<double> m_offsets;
    std::vector<double> m_axialOffsets;
    std::vector<double> m_depths;
    std::vector<double> m_axialDepths;
};

} // namespace poise
