#pragma once

#include "core/solver/common/arrangement.h"

#include <utility>

namespace poise {

/// Finds the discs near a point. A disc is listed in every cell that it touches, so sizes may differ widely.
class BodyGrid {
public:
    /// Empties it, to cover a square of this half-width. What lies outside falls into the border cells.
    void reset(double extent, double cellSize, std::size_t bodyCount);
    void insert(std::size_t body, const Vec2& center, double radius);

    /// Visits once each disc that may come within `reach` of the point.
    template <class Visitor>
    void forEachNear(const Vec2& point, double reach, Visitor visit) {
        ++m_query;
        forEachCell(point, reach, [&](std::size_t cell) {
            for (std::uint32_t link = m_heads[cell]; link != 0; link = m_links[link].next) {
                const std::uint32_t body = m_links[link].body;
                if (std::exchange(m_lastQuery[body], m_query) != m_query)
                    visit(body);
            }
        });
    }

private:
    struct Link {
        std::uint32_t body;
        std::uint32_t next;
    };

    std::size_t lineOf(double coordinate) const {
        const double line = (coordinate + m_extent) * m_cellsPerUnit;
        return line > 0 ? static_cast<std::uint32_t>(std::min(line, m_lastLine)) : 0;
    }

    template <class Visitor>
    void forEachCell(const Vec2& point, double reach, Visitor visit) const {
        const std::size_t left = lineOf(point.x() - reach);
        const std::size_t right = lineOf(point.x() + reach);
        const std::size_t top = lineOf(point.y() + reach);
        for (std::size_t row = lineOf(point.y() - reach); row <= top; ++row) {
            for (std::size_t column = left; column <= right; ++column)
                visit(row * m_side + column);
        }
    }

    double m_extent = 1;
    double m_cellsPerUnit = 1;
    double m_lastLine = 0;
    std::size_t m_side = 1;
    std::vector<std::uint32_t> m_heads;
    std::vector<Link> m_links;
    std::vector<std::uint64_t> m_lastQuery;
    std::uint64_t m_query = 0;
};

} // namespace poise
