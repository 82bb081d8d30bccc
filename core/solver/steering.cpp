#include "core/solver/steering.h"

#include "core/analysis/container_size.h"
#include "core/analysis/lower_bound.h"
#include "core/solver/soft/relaxer.h"
#include "core/solver/workable.h"

namespace poise {
namespace {

constexpr double steeringDepth = 2e-4;
// In typical radii. It turns the relaxation into a motion that the eye can follow.
constexpr double longestShiftPerFrame = 0.35;

Project withHeldLocked(const Project& project, const std::vector<std::size_t>& held) {
    Project pinned = workable(project);
    for (const std::size_t index : held)
        pinned.part(index).locked = true;
    return pinned;
}

Problem steeredProblem(const Project& project) {
    Problem problem = problemOf(project, 0);
    // A held box may be turned to any angle.
    if (problem.outlines == Outlines::Aligned)
        problem.outlines = Outlines::Turned;
    return problem;
}

} // namespace

struct Steering::State {
    State(const Project& original, std::vector<std::size_t> heldParts)
        : project(withHeldLocked(original, heldParts)), problem(steeredProblem(project)), arrangement(problem),
          relaxer(problem, [] { return false; }), held(std::move(heldParts)), bodyOf(problem.bodyOfEachPart()),
          leastRadius(radiusLowerBound(original) / problem.unit()) {
        problem.pinned = isSizePinned(original);
        relaxer.pressTo(steeringDepth);
        // The margins take up the softness, so that a layout at rest shows no violation.
        Softness& softness = relaxer.energy().softness;
        softness.padding = 12 * steeringDepth;
        softness.rows.margin = 12 * steeringDepth;
        softness.tether = steeringDepth;
        if (problem.goal->widensGaps())
            relaxer.energy().setLeastSize(-problem.givenRadius);
    }

    /// Adds a held body's mass to all that rests, or with a sign of −1 takes it out.
    void weigh(const Body& body, double sign) {
        const OwnMass own = problem.ownMassOf(body, body.berths.front(), body.angle);
        for (std::size_t loadCase = 0; loadCase < problem.loadCases.size(); ++loadCase)
            problem.loadCases[loadCase].resting.add(sign * body.shares[loadCase], body.position, own);
    }

    void hold(std::size_t index, const Vec3& position, double degrees, const std::optional<Face>& face) {
        Part& part = project.part(index);
        Body& body = problem.bodies[bodyOf[index]];
        weigh(body, -1);
        if (position.z() != part.position.value().z())
            relaxer.energy().contacts().invalidate();
        part.position = position;
        part.angle = degrees;
        if (face)
            noteFace(project, part, face);
        body.position = position.cwiseQuotient(problem.mass().scale);
        body.angle += (degrees - std::exchange(body.givenAngle, degrees)) / 90 * quarterTurn;
        const std::size_t level = problem.bus ? problem.bus->levelOf(poseOf(project, part).face) : 0;
        body.berths.front() = {body.position.z(), body.position.z(), level, berthsOf(project, part).front().hangs};
        weigh(body, 1);
        arrangement.xy(bodyOf[index]) = body.position.head<2>();
        arrangement.z(bodyOf[index]) = body.position.z();
        arrangement.turn(problem, bodyOf[index], body.angle);
    }

    void holdWallOutsideFixedParts() {
        double least = leastRadius;
        for (std::size_t body = problem.movable; body < problem.bodies.size(); ++body) {
            // On a bus they press on the walls themselves.
            if (!problem.bodies[body].keepOut && !problem.bus)
                least = std::max(least, problem.radiusToHold(arrangement.footprint(problem, body)));
        }
        relaxer.energy().setLeastSize(least);
        arrangement.size() = std::max(arrangement.size(), least);
    }

    /// Returns the longest shift.
    double advance() {
        const Arrangement before = arrangement;
        relaxer.energy().setAnchors(before);
        relaxer.renewBackoffs(before);
        nudge(problem, arrangement, 1e-7, random);
        const std::size_t iterations = std::clamp<std::size_t>(100000 / (problem.bodies.size() + 1), 10, 400);
        relaxer.relax(arrangement, {.iterations = iterations, .gradient = 0.01 * steeringDepth});
        double longest = 0;
        for (std::size_t body = 0; body < problem.movable; ++body)
            longest = std::max(longest, (arrangement.position(body) - before.position(body)).norm() +
                                            problem.bodies[body].lever * std::abs(arrangement.angle(problem, body) -
                                                                                  before.angle(problem, body)));
        if (longest > longestShiftPerFrame) {
            for (std::size_t index = 0; index < before.values.size(); ++index)
                arrangement.values[index] =
                    std::lerp(before.values[index], arrangement.values[index], longestShiftPerFrame / longest);
        }
        return longest;
    }

    Project project;
    Problem problem;
    Arrangement arrangement;
    Relaxer relaxer;
    std::vector<std::size_t> held;
    std::vector<std::size_t> bodyOf;
    double leastRadius;
    Random random{1};
    bool settled = false;
};

Steering::Steering(const Project& project, std::vector<std::size_t> held)
    : m_state(std::make_unique<State>(project, std::move(held))) {}

Steering::~Steering() = default;

Layout Steering::follow(std::span<const Vec3> positions) {
    return follow(positions, {});
}

Layout Steering::follow(std::span<const Vec3> positions, std::span<const double> angles) {
    return follow(positions, angles, {});
}

Layout Steering::follow(std::span<const Vec3> positions, std::span<const double> angles,
                        std::span<const std::optional<Face>> faces) {
    State& state = *m_state;
    for (std::size_t index = 0; index < std::min(state.held.size(), positions.size()); ++index) {
        const std::size_t part = state.held[index];
        state.hold(part, positions[index], index < angles.size() ? angles[index] : state.project.part(part).angle,
                   index < faces.size() ? faces[index] : std::nullopt);
    }
    if (state.problem.goal->shrinksWall())
        state.holdWallOutsideFixedParts();
    state.settled = state.advance() < 3e-3;
    return layoutOf(state.project, state.problem, state.arrangement);
}

bool Steering::settled() const {
    return m_state->settled;
}

} // namespace poise
