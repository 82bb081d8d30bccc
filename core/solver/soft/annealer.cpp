#include "core/solver/soft/annealer.h"
#include "core/solver/soft/knob.h"
#include <cstdio>

namespace poise {
namespace {

constexpr std::uint64_t stepsBetweenWeighings = 128;

double geometricBlend(double first, double last, double progress) {
    return first * std::pow(last / first, progress);
}

} // namespace

Annealer::Annealer(const Problem& problem, Runner& runner)
    : m_problem(problem), m_runner(runner), m_relaxer(problem, [&runner] { return runner.interrupted(); }),
      m_moves(problem, runner.random()), m_loads(problem.movable) {
    reweighMoves();
}

void Annealer::rest(State& state, double hurdle) {
    const double tolerance = KNOB(GTOL, 0.1) * m_depth;
    state.energy = m_relaxer.relax(state.arrangement, {.iterations = 1000, .gradient = tolerance, .hurdle = hurdle, .patience = KNOB(PAT, 15)});
    // Squared depths forgive a stack that is slightly too tall, though no pressure will ever make it fit.
    state.score = state.energy + KNOB(AXL, 3) * m_depth * std::sqrt(m_relaxer.energy().parts().axial);
    state.leastCost = m_relaxer.leastHardCost(state.arrangement);
}

void Annealer::readLoads() {
    std::fill(m_loads.begin(), m_loads.end(), 0.0);
    m_relaxer.energy().addLoads(m_current.arrangement.values.data(), m_loads.data());
}

void Annealer::beginStage(double depth) {
    m_temperature *= depth / m_depth;
    m_depth = depth;
    m_relaxer.pressTo(depth);
    rest(m_best, std::numeric_limits<double>::infinity());
    rest(m_current, std::numeric_limits<double>::infinity());
    readLoads();
}

void Annealer::reweighMoves() {
    double bestYield = 0;
    for (const Record& record : m_records)
        bestYield = std::max(bestYield, record.gain / (record.work + 1));
    for (std::size_t move = 0; move < moveCount; ++move) {
        Record& record = m_records[move];
        const double yield = bestYield > 0 ? record.gain / (record.work + 1) / bestYield : 1;
        const double workPerTry = (record.work + 30) / (record.tries + 1);
        record.weight = m_moves.suits(static_cast<Move>(move)) ? std::max(std::pow(yield, KNOB(YP, 1)), KNOB(YF, 0.02)) / workPerTry : 0;
        if ((int(KNOB(OFF, 0)) >> move) & 1) record.weight = 0;
        constexpr double fading = 0.98;
        record.gain *= fading;
        record.work *= fading;
        record.tries *= fading;
    }
}

Move Annealer::drawMove() {
    double total = 0;
    for (const Record& record : m_records)
        total += record.weight;
    double drawn = total * m_runner.random().uniform();
    for (std::size_t move = 0; move < moveCount; ++move) {
        if ((drawn -= m_records[move].weight) < 0)
            return static_cast<Move>(move);
    }
    return Move::Shake;
}

bool Annealer::step(double acceptance) {
    m_runner.countStep();
    const Move move = drawMove();
    const std::uint64_t workBefore = evaluations();
    m_trial.arrangement = m_current.arrangement;
    m_moves.make(move, m_trial.arrangement, m_loads);
    const double hurdle = m_current.score + m_temperature * m_runner.random().exponential();
    rest(m_trial, hurdle);

    const double rise = m_trial.score - m_current.score;
    const bool taken = m_trial.score <= hurdle;
    Record& record = m_records[static_cast<std::size_t>(move)];
    record.work += static_cast<double>(evaluations() - workBefore) + 5;
    record.tries += 1;
    record.total += 1; record.allWork += double(evaluations() - workBefore);
    // A move that only shuffles loose parts says nothing about the temperature.
    if (std::abs(rise) > KNOB(NUL, 0.05) * m_temperature) {
        record.gain += rise < 0 ? std::min(-rise / m_temperature, KNOB(GCAP, 3)) : 0;
        record.taken += taken;
        if (rise > 0)
            m_temperature *= 1 + KNOB(TG, 0.03) * (acceptance - (taken ? 1 : 0)) / std::sqrt(acceptance);
        m_temperature = std::min(m_temperature, KNOB(TMAX, 1) * m_depth);
    }
    if (!taken)
        return false;
    std::swap(m_current, m_trial);
    readLoads();
    if (m_current.score >= m_best.score - 1e-9 * m_depth)
        return false;
    m_best = m_current;
    return true;
}

void Annealer::cool(Arrangement& arrangement, const Schedule& schedule, const Watcher& watcher) {
    m_runner.countStep();
    m_current.arrangement = arrangement;
    m_depth = schedule.firstDepth;
    m_temperature = KNOB(T0, 0.3) * schedule.firstAcceptance * m_depth;
    m_relaxer.pressTo(m_depth);
    rest(m_current, std::numeric_limits<double>::infinity());
    readLoads();
    m_best = m_current;

    const double begun = m_runner.spent();
    double lastPrint = 0;
    for (std::uint64_t done = 0; done < schedule.steps && !m_runner.interrupted(); ++done) {
        const double spent = m_runner.spent();
        if (spent >= schedule.deadline)
            break;
        const double progress = std::max(static_cast<double>(done) / static_cast<double>(schedule.steps), (spent - begun) / (schedule.deadline - begun));
        if (const double depth = geometricBlend(schedule.firstDepth, schedule.lastDepth, progress); depth < 0.8 * m_depth)
            beginStage(depth);
        if (done % stepsBetweenWeighings == 0)
            reweighMoves();
        if (step(geometricBlend(schedule.firstAcceptance, schedule.lastAcceptance, progress)) && watcher)
            watcher(m_best.arrangement, m_depth, m_best.leastCost);
        if (KNOB(V, 0) > 1 && progress > lastPrint + 0.1) {
            lastPrint = progress;
            std::printf("   %.2f T/d %.4g cur %.6f best %.6f\n", progress, m_temperature / m_depth, m_current.leastCost * m_problem.unit(), m_best.leastCost * m_problem.unit());
        }
    }
    if (KNOB(V, 0) > 1) report();
    arrangement = m_best.arrangement;
}

void Annealer::report() const {
    for (const Record& r : m_records)
        std::printf("  [%.0f %.1f%% %.0f]", r.total, 100 * r.taken / (r.total + 1e-9), r.allWork / (r.total + 1e-9));
    std::printf("\n");
}

} // namespace poise
