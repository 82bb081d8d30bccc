#pragma once

#include "core/solver/soft/moves.h"

namespace poise {

/// Shares the time among the moves by how much energy each has lately removed for its work.
class MoveChooser {
public:
    Move draw(const Moves& moves, Random& random);
    void credit(Move move, double gain, double work);

private:
    struct Record {
        double gain = 0;
        double work = 0;
        double tries = 0;
        double weight = 0;
    };

    void reweigh(const Moves& moves);

    std::array<Record, moveCount> m_records{};
    double m_totalWeight = 0;
    std::uint64_t m_draws = 0;
};

} // namespace poise
