#include "core/solver/soft/move_chooser.h"

namespace poise {

void MoveChooser::reweigh(std::span<const std::string_view> moves) {
    m_records.resize(moves.size());
    double bestYield = 0;
    for (const Record& record : m_records)
        bestYield = std::max(bestYield, record.gain / (record.work + 1));
    m_totalWeight = 0;
    for (std::size_t move = 0; move < moves.size(); ++move) {
        Record& record = m_records[move];
        // The benefit of the doubt keeps one lucky try from starving the others.
        constexpr double doubt = 300;
        const double yield = bestYield > 0 ? (record.gain / bestYield + doubt) / (record.work + doubt) : 1;
        const double workPerTry = (record.work + 30) / (record.tries + 1);
        record.weight = !moves[move].empty() ? std::max(yield, tuning.choice.leastYield) / workPerTry : 0;
        m_totalWeight += record.weight;
        record.gain *= tuning.choice.fading;
        record.work *= tuning.choice.fading;
        record.tries *= tuning.choice.fading;
    }
}

std::size_t MoveChooser::draw(std::span<const std::string_view> moves, Random& random) {
    if (m_draws++ % tuning.choice.drawsBetweenWeighings == 0)
        reweigh(moves);
    double drawn = m_totalWeight * random.uniform();
    for (std::size_t move = 0; move < moves.size(); ++move) {
        if ((drawn -= m_records[move].weight) < 0 && !moves[move].empty())
            return move;
    }
    // The weights were those of a problem with other moves.
    return static_cast<std::size_t>(std::ranges::find_if_not(moves, &std::string_view::empty) - moves.begin());
}

void MoveChooser::credit(std::size_t move, double gain, double work) {
    Record& record = m_records[move];
    record.gain += gain;
    record.work += work;
    record.tries += 1;
}

} // namespace poise
