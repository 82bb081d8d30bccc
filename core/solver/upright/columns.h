#pragma once

#include "core/solver/soft/geometry.h"

namespace poise {

/// Whether all movable bodies float in one bay, in which some can stack.
bool suitsColumns(const Problem& problem);

/// Stacks bodies of similar footprint into columns that nearly fill the height. What remains is a flat problem with far
/// fewer bodies, which packs much denser than a jumble of many short parts does.
class Columns : public Grouping {
public:
    /// If `compact`, the flat problem seeks the least inertia, and the densest bodies go to the middle of each column.
    Columns(const Problem& problem, bool compact, Random& random);

    /// A body for each column, and the same fixed bodies.
    const Problem& problem() const override { return m_flat; }
    Arrangement ungrouped(const Arrangement& flat) const override;

private:
    std::vector<std::size_t> pickColumn(std::span<const std::size_t> candidates, Random& random) const;
    void addColumn(std::vector<std::size_t> members, Random& random);

    const Problem& m_problem;
    bool m_compact;
    Problem m_flat;
    double m_floor;
    double m_room;
    std::vector<std::size_t> m_columnOf;
    std::vector<double> m_z;
};

} // namespace poise
