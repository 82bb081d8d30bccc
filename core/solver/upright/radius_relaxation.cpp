#include "core/solver/upright/radius_relaxation.h"

#include "core/solver/soft/relaxer.h"
#include "core/solver/upright/upright_contacts.h"

#include <Eigen/Cholesky>

#include <numeric>

namespace poise {
namespace {

/// The energy over radii and positions, in that order, with each radius on a spring.
class ElasticRadii : public SmoothFunction {
public:
    ElasticRadii(const Problem& problem, const Arrangement& arrangement, Runner& runner)
        : m_problem(problem), m_random(runner.random()), m_relaxer(problem, [&runner] { return runner.interrupted(); }),
          m_offset(2 * padded((problem.movable + 1) / 2)), m_values(m_offset), m_rest(problem.movable),
          m_loads(problem.movable), m_order(problem.movable) {
        for (std::size_t body = 0; body < problem.movable; ++body)
            m_values[body] = problem.bodies[body].radius;
        m_values.insert(m_values.end(), arrangement.values.begin(), arrangement.values.end());
        m_relaxer.energy().setPoses(arrangement);
        m_relaxer.renewBackoffs(arrangement);
        m_relaxer.lbfgs().setStiffVariable(m_offset + arrangement.sizeIndex(), m_relaxer.sizeStiffness());
    }

    double evaluate(const double* values, double* gradient) override {
        Energy& energy = m_relaxer.energy();
        static_cast<UprightContacts&>(energy.contacts()).setRadii(values);
        double total = energy.evaluate(values + m_offset, gradient + m_offset);
        std::fill_n(gradient, m_offset, 0.0);
        energy.contacts().addLoads(values + m_offset, gradient);
        for (std::size_t body = 0; body < m_problem.movable; ++body) {
            const double stretch = values[body] - m_rest[body];
            const double force = stretch / complianceOf(body);
            total += force * stretch / 2;
            gradient[body] += force;
        }
        return total;
    }

    /// `give` is about how far a typical radius strays from its true value, and `noise` how far it is kicked.
    void round(double depth, double give, double noise, std::size_t iterations) {
        m_relaxer.pressTo(depth);
        m_compliance = give / (3 * depth);
        const Vec3 usualLoad = fitLoads();
        for (std::size_t body = 0; body < m_problem.movable; ++body) {
            const double radius = m_problem.bodies[body].radius;
            // The spring is preloaded with what a body of this size usually bears, or all would shrink.
            m_rest[body] = radius + complianceOf(body) * depth * usualLoad.dot(powersOf(body)) +
                           noise * std::sqrt(radius) * m_random.between(-1, 1);
        }
        m_relaxer.lbfgs().minimise(*this, m_values, m_offset + m_relaxer.energy().variableCount(),
                                   {.iterations = iterations, .gradient = 0.1 * depth});
        std::fill(m_loads.begin(), m_loads.end(), 0.0);
        m_relaxer.energy().contacts().addLoads(&m_values[m_offset], m_loads.data());
        for (double& load : m_loads)
            load /= depth;
        dealByRank();
    }

    void copyTo(Arrangement& arrangement) const {
        arrangement.values.assign(m_values.begin() + static_cast<std::ptrdiff_t>(m_offset), m_values.end());
    }

private:
    double complianceOf(std::size_t body) const { return m_compliance * std::min(m_problem.bodies[body].radius, 1.0); }

    Vec3 powersOf(std::size_t body) const {
        const double radius = m_problem.bodies[body].radius;
        return {1, radius, radius * radius};
    }

    Vec3 fitLoads() {
        Eigen::Matrix3d normal = 1e-6 * Eigen::Matrix3d::Identity();
        Vec3 moments = Vec3::Zero();
        for (std::size_t body = 0; body < m_problem.movable; ++body) {
            normal += powersOf(body) * powersOf(body).transpose();
            moments += m_loads[body] * powersOf(body);
        }
        return normal.ldlt().solve(moments);
    }

    void dealByRank() {
        std::iota(m_order.begin(), m_order.end(), 0);
        std::stable_sort(m_order.begin(), m_order.end(),
                         [&](std::size_t a, std::size_t b) { return m_values[a] > m_values[b]; });
        const std::vector<double> values = m_values;
        const std::vector<double> loads = m_loads;
        for (std::size_t rank = 0; rank < m_order.size(); ++rank) {
            m_values[rank] = values[m_order[rank]];
            m_loads[rank] = loads[m_order[rank]];
            std::copy_n(&values[m_offset + 2 * m_order[rank]], 2, &m_values[m_offset + 2 * rank]);
        }
    }

    const Problem& m_problem;
    Random& m_random;
    Relaxer m_relaxer;
    std::size_t m_offset;
    std::vector<double> m_values;
    std::vector<double> m_rest;
    std::vector<double> m_loads; ///< In units of the depth.
    std::vector<std::size_t> m_order;
    double m_compliance = 1;
};

} // namespace

bool suitsRadiusRelaxation(const Problem& problem) {
    std::size_t sizes = 1;
    for (std::size_t body = 1; body < problem.movable; ++body)
        sizes += problem.bodies[body].radius < problem.bodies[body - 1].radius ? 1 : 0;
    return problem.flat && !problem.hasAngles && !problem.uneven && problem.distanceBounds.empty() &&
           sizes >= tuning.radii.leastSizes;
}

void relaxRadii(const Problem& problem, Arrangement& arrangement, const Budget& budget, double heat, Runner& runner) {
    const Ramp depth = tuning.radii.depth.tail(heat);
    const Ramp give = tuning.radii.give.tail(heat);
    const Ramp noise = tuning.radii.noise.tail(heat);
    ElasticRadii bodies(problem, arrangement, runner);
    bodies.round(depth.first, tuning.radii.firstGive, 0, tuning.radii.firstIterations);
    for (double progress = budget.progress(); progress < 1; progress = budget.progress()) {
        runner.countStep();
        bodies.round(depth.at(progress), give.at(progress), noise.at(progress), tuning.radii.iterationsPerRound);
    }
    bodies.copyTo(arrangement);
}

} // namespace poise
