#include "core/solver/soft/face_search.h"

namespace poise {

bool FaceSearch::aimAt(const Arrangement& best, std::span<const double> loads, double end) {
    std::vector<std::size_t> bodies = decidingBodies(m_whole, best, loads);
    if (bodies.empty())
        return false;
    if (m_core && m_core->kept() == bodies)
        return true;
    m_core = std::make_unique<Core>(m_whole, std::move(bodies));
    m_best = m_core->takenFrom(best);
    const LimitEmphasis none(m_core->problem());
    m_cost = Cooler(m_core->problem(), m_habits, none, m_runner).appraise(m_best, end).least;
    return true;
}

void FaceSearch::search(const Stint& stint, double mostSteps) {
    const Problem& problem = m_core->problem();
    const LimitEmphasis none(problem);
    Cooler cooler(problem, m_habits, none, m_runner);
    Random& random = m_runner.random();
    const double steps = std::min(tuning.bottleneck.stepsPerBody * static_cast<double>(problem.movable), mostSteps);
    while (stint.progress() < 1 && m_cost > m_whole.leastSize + tuning.bottleneck.leastLead) {
        const bool fresh = random.chance(tuning.bottleneck.freshChance);
        Arrangement arrangement = fresh ? problem.geometry->freshStart(problem, m_runner) : m_best;
        m_runner.countStep();
        cooler.cool(arrangement, Stint(m_runner, steps, stint.deadline()),
                    fresh ? 1 : random.between(tuning.bottleneck.leastFaceHeat, 1));
        if (const double cost = cooler.appraise(arrangement, stint.deadline()).likely; cost < m_cost) {
            m_cost = cost;
            m_best = std::move(arrangement);
        }
    }
}

bool FaceSearch::isAhead() const {
    return m_cost < m_runner.bestCost() - tuning.bottleneck.leastLead * m_whole.likelyRadius;
}

Arrangement FaceSearch::completedFrom(const Arrangement& best) const {
    return m_core->filledIn(m_best, m_runner, &best);
}

} // namespace poise
