#pragma once

#include "core/solver/common/arrangement.h"
#include "core/solver/upright/contact_kernels.h"

namespace poise {

/// Pairs of bodies, laid out as the kernels read them.
class PairTable {
public:
    using Sides = std::array<double, 4>;

    /// Each pair has so many `sides`.
    explicit PairTable(std::size_t sideCount) : m_sideCount(sideCount) { grow(); }
    PairTable(const PairTable&) = delete;
    PairTable& operator=(const PairTable&) = delete;

    bool empty() const { return m_count == 0; }
    void clear() { m_count = 0; }

    void add(std::uint32_t first, std::uint32_t second, double reach, double axialReach, const Sides& sides) {
        if (m_count + paddingUnit >= m_reach.size())
            grow();
        for (std::size_t side = 0; side < m_sideCount; ++side)
            m_sides[side][m_count] = sides[side];
        set(m_count++, first, second, reach, axialReach);
    }

    /// Drops the pairs that have a marked body. Filling each hole from the end touches only the few that go.
    void drop(const std::uint8_t* marked) {
        for (std::size_t pair = m_count; pair-- > 0;) {
            if ((marked[m_first[pair]] | marked[m_second[pair]]) != 0) {
                --m_count;
                set(pair, m_first[m_count], m_second[m_count], m_reach[m_count], m_axialReach[m_count]);
                for (std::size_t side = 0; side < m_sideCount; ++side)
                    m_sides[side][pair] = m_sides[side][m_count];
            }
        }
    }

    void setRadii(const double* radii) {
        for (std::size_t pair = 0; pair < m_count; ++pair)
            m_reach[pair] = radii[m_first[pair]] + radii[m_second[pair]];
    }

    /// Fills the last vector with pairs that never touch. Call it after any change.
    void pad() {
        m_arrays.count = padded(m_count);
        for (std::size_t pair = m_count; pair < m_arrays.count; ++pair) {
            const auto body = static_cast<std::uint32_t>(pair % paddingUnit);
            set(pair, body, body, -1e100, -1e100);
        }
    }

    const kernels::PairArrays& arrays() const { return m_arrays; }

private:
    void set(std::size_t pair, std::uint32_t first, std::uint32_t second, double reach, double axialReach) {
        m_first[pair] = first;
        m_second[pair] = second;
        m_reach[pair] = reach;
        m_axialReach[pair] = axialReach;
    }

    void grow() {
        const std::size_t capacity = 64 + m_count + m_count / 2;
        const auto grown = [](auto& column, std::size_t size) {
            column.resize(size);
            return column.data();
        };
        const std::size_t axesCapacity = m_sideCount == m_sides.size() ? 2 * capacity : 0;
        m_arrays = {grown(m_first, capacity),
                    grown(m_second, capacity),
                    grown(m_reach, capacity),
                    grown(m_axialReach, capacity),
                    0,
                    grown(m_offsets, 2 * capacity),
                    grown(m_axialOffsets, capacity),
                    grown(m_depths, capacity),
                    grown(m_axialDepths, capacity),
                    {},
                    grown(m_firstAxes, axesCapacity),
                    grown(m_secondAxes, axesCapacity)};
        for (std::size_t side = 0; side < m_sideCount; ++side)
            m_arrays.sides[side] = grown(m_sides[side], capacity);
    }

    std::size_t m_sideCount;
    std::size_t m_count = 0;
    kernels::PairArrays m_arrays{};
    std::vector<std::uint32_t> m_first;
    std::vector<std::uint32_t> m_second;
    std::vector<double> m_reach;
    std::vector<double> m_axialReach;
    std::vector<double> m_offsets;
    std::vector<double> m_axialOffsets;
    std::vector<double> m_depths;
    std::vector<double> m_axialDepths;
    std::array<std::vector<double>, 4> m_sides;
    std::vector<double> m_firstAxes;
    std::vector<double> m_secondAxes;
};

} // namespace poise
