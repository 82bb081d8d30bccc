#pragma once

#include "core/solver/soft/geometry.h"

namespace poise {

/// Shares the time among the moves by how much energy each has lately removed for its work.
class MoveChooser {
public:
    /// One of those that have a name.
    std::size_t draw(std::span<const std::string_view> moves, Random& random);
    void credit(std::size_t move, double gain, double work);

private:
    struct Record {
        double gain = 0;
        double work = 0;
        double tries = 0;
        double weight = 0;
    };

    void reweigh(std::span<const std::string_view> moves);

    std::vector<Record> m_records;
    double m_totalWeight = 0;
    std::uint64_t m_draws = 0;
};

} // namespace poise
