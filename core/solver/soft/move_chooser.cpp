#include "core/solver/soft/move_chooser.h"

namespace poise {

void MoveChooser::reweigh(const Moves& moves) {
    double bestYield = 0;
    for (const Record& record : m_records)
        bestYield = std::max(bestYield, record.gain / (record.work + 1));
    m_totalWeight = 0;
    for (std::size_t move = 0; move < moveCount; ++move) {
        Record& record = m_records[move];
        // The benefit of the doubt keeps one lucky try from starving the others.
        constexpr double doubt = 300;
        const double yield = bestYield > 0 ? (record.gain / bestYield + doubt) / (record.work + doubt) : 1;
        const double workPerTry = (record.work + 30) / (record.tries + 1);
        record.weight =
            moves.suits(static_cast<Move>(move)) ? std::max(yield, tuning.choice.leastYield) / workPerTry : 0;
        m_totalWeight += record.weight;
        record.gain *= tuning.choice.fading;
        record.work *= tuning.choice.fading;
        record.tries *= tuning.choice.fading;
    }
}

Move MoveChooser::draw(const Moves& moves, Random& random) {
    if (m_draws++ % tuning.choice.drawsBetweenWeighings == 0)
        reweigh(moves);
    double drawn = m_totalWeight * random.uniform();
    for (std::size_t index = 0; index < moveCount; ++index) {
        const auto move = static_cast<Move>(index);
        if ((drawn -= m_records[index].weight) < 0 && moves.suits(move))
            return move;
    }
    return Move::Shake;
}

void MoveChooser::credit(Move move, double gain, double work) {
    Record& record = m_records[static_cast<std::size_t>(move)];
    record.gain += gain;
    record.work += work;
    record.tries += 1;
}

} // namespace poise
