#include "core/solver/soft/hardener.h"

#include "core/solver/soft/isometry.h"

#include <utility>

namespace poise {

Hardener::Hardener(const Problem& problem, Runner& runner)
    : m_problem(problem), m_runner(runner),
      m_relaxer(problem, [this] { return m_runner.interrupted() || m_runner.pastTime(m_deadline); }) {}

void Hardener::tetherTo(const Arrangement& anchors, bool sizeHeld) {
    m_relaxer.energy().setAnchors(anchors);
    m_tethered = true;
    m_sizeHeld = sizeHeld;
}

void Hardener::relaxAt(Arrangement& arrangement, double depth) {
    Energy& energy = m_relaxer.energy();
    m_depth = depth;
    m_relaxer.pressTo(depth);
    m_relaxer.renewBackoffs(arrangement);
    energy.softness.tether = m_tethered ? depth : 0;
    if (m_sizeHeld)
        energy.softness.pressure *= 1e-6; // It has nothing to act on, but costs are measured by it.
    m_relaxer.relax(arrangement, {.iterations = 0});
    energy.setCostOrigin(energy.parts().cost);
    // No stage may use more than a share of the time that is left.
    m_deadline = m_runner.spent() + (1 - m_runner.spent()) * tuning.hardening.mostTimeOfStage;
    const std::size_t careful =
        depth > tuning.hardening.coarseDepth ? tuning.hardening.coarseIterations : tuning.hardening.fineIterations;
    m_relaxer.relax(
        arrangement,
        {.iterations = m_care == Care::Hasty ? tuning.hardening.hastyIterations : careful,
         .gradient = (m_tethered ? tuning.hardening.restWhenTethered : tuning.hardening.restOfStage) * depth});
    m_deadline = 1;
}

// A tolerance box is widest at its corners, but a turn that gains so little is too slow a motion for the relaxation.
bool Hardener::turnToBetterAngle(Arrangement& arrangement) {
    const auto energyAt = [&](double angle, Arrangement& turned) {
        turned = arrangement;
        const Isometry rotation(Vec2::Zero(), angle, false);
        for (std::size_t body = 0; body < m_problem.movable; ++body)
            rotation.apply(m_problem, body, turned);
        return m_relaxer.relax(turned, {.iterations = 0});
    };
    Arrangement turned;
    const double before = energyAt(0, turned);
    double lowest = before;
    for (double angle = std::numbers::pi / 4; angle > tuning.hardening.finestTurn; angle /= 2) {
        for (const double signedAngle : {angle, -angle}) {
            if (const double energy = energyAt(signedAngle, turned); energy < lowest - 1e-6 * m_depth * m_depth) {
                lowest = energy;
                std::swap(arrangement, turned);
            }
        }
    }
    return lowest < before;
}

void Hardener::turnToBestAngle(Arrangement& arrangement) {
    const Tracer::Scope stage =
        m_runner.tracer().stage("turn whole", !m_tethered && m_problem.movable <= tuning.hardening.mostTurned &&
                                                  m_problem.turnsAsAWhole() && m_relaxer.energy().parts().limits > 0);
    bool turning = static_cast<bool>(stage);
    for (int turn = 0; turn < tuning.hardening.mostTurns && turning && m_relaxer.energy().parts().limits > 0; ++turn) {
        turning = turnToBetterAngle(arrangement);
        relaxAt(arrangement, m_depth);
    }
}

// Rows of boxes gain their last digits by leaning together, under forces far too weak for the usual test of rest.
void Hardener::followFlatValley(Arrangement& arrangement) {
    const bool suits = m_problem.turnsFreely && m_problem.movable <= tuning.hardening.mostTurned &&
                       m_care == Care::Full && !m_tethered;
    const bool wanted = suits && m_depth > tuning.hardening.valleyDepths[0] &&
                        m_depth < tuning.hardening.valleyDepths[1] &&
                        m_relaxer.leastHardCost(arrangement) < m_runner.bestCost() + tuning.hardening.dearestValley;
    if (const Tracer::Scope stage = m_runner.tracer().stage("flat valley", wanted))
        m_relaxer.relax(arrangement, {.iterations = tuning.hardening.valleyIterations,
                                      .gradient = tuning.hardening.restOfValley * m_depth});
}

Hardener::Outcome Hardener::lowerPressure(Arrangement& arrangement, double depth, double ceiling) {
    const EnergyParts& parts = m_relaxer.energy().parts();
    double earlierStrain = std::numeric_limits<double>::infinity();
    double earlierSize = earlierStrain;
    int stalls = 0;
    for (depth /= tuning.hardening.firstPressureDrop; !m_runner.interrupted(); depth /= tuning.hardening.pressureDrop) {
        relaxAt(arrangement, depth);
        followFlatValley(arrangement);
        if (depth > tuning.hardening.shallowestTurn &&
            m_relaxer.leastHardCost(arrangement) < ceiling + tuning.hardening.dearestTurn)
            turnToBestAngle(arrangement);
        const bool converged = m_relaxer.lbfgs().converged();
        if (m_relaxer.leastHardCost(arrangement) > ceiling)
            return Outcome::TooCostly;
        const bool strained = parts.strain() > tuning.hardening.usualStrainPerBody * depth * depth *
                                                       static_cast<double>(m_problem.movable) +
                                                   std::pow(m_problem.touchingInZ, 2);
        // A dear limit is neared only by a container that keeps growing.
        const bool growing = arrangement.size() > std::exchange(earlierSize, arrangement.size()) +
                                                      tuning.hardening.notableGrowth * m_problem.likelyRadius;
        stalls =
            strained && !growing && parts.strain() > tuning.hardening.stalledStrain * earlierStrain ? stalls + 1 : 0;
        earlierStrain = parts.strain();
        if (stalls == (parts.axial > parts.radial + parts.limits ? 1 : 2) ||
            ((stalls > 0 || growing) && depth < tuning.hardening.finalDepth))
            return Outcome::Stuck;
        if (depth < tuning.hardening.finalDepth ||
            (!converged && !strained &&
             depth < (m_care == Care::Hasty ? tuning.hardening.hastyDepth : tuning.hardening.coarseDepth)))
            return Outcome::Hard;
    }
    return Outcome::TooCostly;
}

bool Hardener::breakJams(const Arrangement& arrangement) {
    // A limit that cannot be met presses stacks together too, but not against the ends.
    const EnergyParts& parts = m_relaxer.energy().parts();
    return parts.ends >= tuning.hardening.leastStrainOfEnds * parts.limits &&
           m_relaxer.energy().contacts().breakJams(arrangement.values.data());
}

/// Of those that still count; none if all of them are met.
std::optional<RowOwner> Hardener::worstLimit() {
    const std::vector<RowOwner>& owners = m_problem.rows;
    const std::vector<double>& excesses = m_relaxer.energy().limits().excesses();
    std::optional<RowOwner> worst;
    double largest = tuning.hardening.leastBrokenRow;
    for (std::size_t row = 0; row < owners.size(); ++row) {
        if (m_relaxer.energy().softness.rows.factors[row] == 1 && excesses[row] > largest) {
            largest = excesses[row];
            worst = owners[row];
        }
    }
    return worst;
}

/// One limit after another becomes a wish like the objective, until the overlaps can go and the rest are met. Missing
/// one limit tells the engineer more than missing all by a little.
void Hardener::easeLimits(Arrangement& arrangement) {
    const std::vector<RowOwner>& owners = m_problem.rows;
    std::vector<double>& factors = m_relaxer.energy().softness.rows.factors;
    factors.assign(owners.size(), 1);
    for (auto worst = worstLimit(); worst && !m_runner.interrupted(); worst = worstLimit()) {
        for (const double factor : tuning.hardening.easingFactors) {
            for (std::size_t row = 0; row < owners.size(); ++row)
                factors[row] = owners[row] == worst || factors[row] < 1 ? factor : 1;
            if (factor > 0)
                relaxAt(arrangement, tuning.hardening.depthPerEasingFactor * factor);
        }
    }
}

void Hardener::expand(Arrangement& arrangement, double share) const {
    if (m_sizeHeld)
        return;
    const Goal& goal = *m_problem.goal;
    arrangement.size() = goal.eased(m_problem, arrangement.size(), share);
    // Where the size makes no room, or moves the wall alone, the bodies move apart.
    for (std::size_t body = 0; body < m_problem.movable && !m_tethered && (goal.shrinksWall() || !goal.hasSize());
         ++body)
        arrangement.xy(body) *= 1 + share;
}

/// Gives the bodies a little more room and lets the last overlaps out, with more room each time that fails.
Grade Hardener::release(const Arrangement& arrangement) {
    Energy& energy = m_relaxer.energy();
    Grade best;
    double share = 2 * m_depth;
    energy.softness = {.sizeHeld = true, .rows = {.factors = energy.softness.rows.factors}};
    for (int attempt = 0;
         attempt < tuning.hardening.mostReleases && share < tuning.hardening.widestExpansion && !m_runner.interrupted();
         ++attempt, share *= attempt < 3 ? 3 : 10) {
        Arrangement released = arrangement;
        expand(released, share);
        m_relaxer.renewBackoffs(released);
        // A margin ends the descent in a finite number of steps; an exact fit has no room for one.
        const double margin = attempt % 2 == 0 ? share * tuning.hardening.paddingPerExpansion : 0;
        energy.softness.padding = margin;
        energy.softness.rows.margin = std::min(margin, tuning.hardening.widestRowMargin);
        m_relaxer.relax(released, {.iterations = m_care == Care::Hasty ? 2 * tuning.hardening.hastyIterations
                                                                       : tuning.hardening.coarseIterations,
                                   .enough = 1e-26});
        const Grade grade = m_runner.submit(released);
        best = std::min(best, grade);
        if (grade.intrusion == 0 && (grade.miss == 0 || energy.parts().limits < 1e-20))
            break;
    }
    return best;
}

void Hardener::loosen(const Arrangement& arrangement) {
    m_care = Care::Hasty;
    m_depth = tuning.hardening.depthOfLoose;
    m_relaxer.energy().softness = {};
    release(arrangement);
}

Grade Hardener::harden(Arrangement& arrangement, double depth, double ceiling, Care care) {
    Energy& energy = m_relaxer.energy();
    m_care = care;
    energy.softness = {.sizeHeld = m_sizeHeld};
    energy.contacts().forgetJams();
    Outcome outcome = lowerPressure(arrangement, depth, ceiling);
    for (int round = 0; round < tuning.hardening.mostUnstackings && outcome == Outcome::Stuck && breakJams(arrangement);
         ++round)
        outcome = lowerPressure(arrangement, depth, ceiling);
    if (outcome == Outcome::Hard)
        return release(arrangement);
    if (outcome == Outcome::TooCostly || m_runner.best().feasible())
        return {};
    easeLimits(arrangement);
    return release(arrangement);
}

} // namespace poise
