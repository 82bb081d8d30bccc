#include "core/solver/common/body_grid.h"

namespace poise {

void BodyGrid::reset(double extent, double cellSize, std::size_t bodyCount) {
    // Memory stays linear in the number of bodies, however thinly they are spread.
    const double mostLines = 2 + 3 * std::sqrt(static_cast<double>(bodyCount));
    const double wanted = 2 * extent / cellSize;
    m_side = static_cast<std::size_t>(wanted > 1 ? std::min(wanted, mostLines) : 1);
    m_lastLine = static_cast<double>(m_side - 1);
    m_extent = extent;
    m_cellsPerUnit = static_cast<double>(m_side) / (2 * extent);
    m_heads.assign(m_side * m_side, 0);
    m_links.resize(1);
    m_lastQuery.resize(bodyCount);
}

void BodyGrid::insert(std::size_t body, const Vec2& center, double radius) {
    forEachCell(center, radius, [&](std::size_t cell) {
        m_links.push_back({static_cast<std::uint32_t>(body), m_heads[cell]});
        m_heads[cell] = static_cast<std::uint32_t>(m_links.size() - 1);
    });
}

} // namespace poise
