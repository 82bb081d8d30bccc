#include "core/analysis/impossibility.h"

#include "core/analysis/berths.h"
#include "core/analysis/easing.h"
#include "core/analysis/geometry.h"
#include "core/analysis/limit_definitions.h"
#include "core/analysis/lower_bound.h"
#include "core/analysis/seats.h"

namespace poise {
namespace {

constexpr std::size_t mostCauses = 50;

/// Collects what can be proved impossible about one project.
class CauseFinder {
public:
    explicit CauseFinder(const Project& project) : m_project(project), m_resting(project) {
        std::erase_if(m_resting.cylinders, [](const Cylinder& cylinder) { return !cylinder.locked; });
        if (project.objective == Objective::Radius)
            m_resting.container.radius.reset();
        m_restingVerdict = judge(m_resting);
        m_mass = m_restingVerdict.whole.mass;
        for (std::size_t index = 0; index < project.cylinders.size(); ++index) {
            (project.cylinders[index].locked ? m_locked : m_movable).push_back(index);
            m_mass += project.cylinders[index].locked ? 0 : project.cylinders[index].mass();
        }
    }

    std::vector<Impossibility> find() {
        checkLockedParts();
        checkFit();
        checkContainer();
        if (m_movable.empty()) {
            for (const LimitCheck& check : m_restingVerdict.limits) {
                if (!check.met)
                    blame(check.id, check.value, "no part is free to move");
            }
        } else {
            checkMass();
            for (std::size_t axis = 0; axis < 3; ++axis) {
                checkInertia(axis);
                checkCenter(axis);
            }
        }
        m_causes.resize(std::min(m_causes.size(), mostCauses));
        return std::move(m_causes);
    }

private:
    /// More than the judge allows in any likely container, so that nothing is called impossible for a hair.
    double slack() const { return 1000 * relativeSlack * m_project.container.height; }

    std::string text(double value, Dimension dimension = Dimension::Length) const {
        return formatQuantity(value, dimension, m_project.units);
    }

    void blame(LimitId id, double least, const std::string& cause) {
        const LimitDefinition& limit = definitionOf(id.kind);
        const Dimension dimension = quantityOf(id.kind).dimension;
        const double needed = looserRoundValue(id.kind, least);
        m_causes.push_back({std::string(limit.key),
                            labelOf(id) + " of " + text(m_project.limits.bounds.at(id), dimension) +
                                " cannot be met: " + cause + ". It would have to be " +
                                (limit.sense == Sense::AtLeast ? "at most " : "at least ") + text(needed, dimension) +
                                ".",
                            {},
                            id,
                            needed});
    }

    void checkLockedParts() {
        for (const Violation& violation : m_restingVerdict.violations) {
            const bool byAHair =
                !m_movable.empty() && m_project.objective == Objective::Radius && violation.amount <= slack();
            if (violation.rule == Rule::Limit || byAHair || m_causes.size() == mostCauses)
                continue;
            std::vector<std::size_t> cylinders = cylindersOf(violation);
            for (std::size_t& index : cylinders)
                index = m_locked[index];
            const char* remedy =
                cylinders.size() > 1 ? ", and both are locked. Unlock one" : ", and it is locked. Unlock it";
            m_causes.push_back({std::string(keyOf(violation)),
                                describe(violation, m_resting) + remedy + ", or move it by that much.", cylinders,
                                std::nullopt, violation.amount});
        }
    }

    /// The tallest part that has room on any face, or in any bay, that this one may use.
    double headroom(const Cylinder& cylinder, const std::vector<Bay>& bays) const {
        const std::vector<Seat> seats = seatsOf(m_project, cylinder);
        double most = 0;
        for (const Bay& bay : bays) {
            bool usable = !cylinder.mount;
            for (const Seat& seat : seats)
                usable = usable || std::abs(faceHeight(m_project.decks[seat.deck], seat.side) -
                                            (seat.side == Side::Top ? bay.bottom : bay.top)) <= slack();
            most = usable ? std::max(most, bay.top - bay.bottom) : most;
        }
        return most;
    }

    void checkFit() {
        const std::vector<Bay> bays = baysOf(m_project);
        for (const std::size_t index : m_movable) {
            const Cylinder& cylinder = m_project.cylinders[index];
            const double room = headroom(cylinder, bays);
            if (cylinder.height <= room + slack() || m_causes.size() >= mostCauses)
                continue;
            m_causes.push_back(
                {cylinder.mount ? "mount" : "deck",
                 cylinder.name +
                     (cylinder.mount ? " fits on no deck face that it may use" : " fits between no two decks") +
                     ": it needs " + text(cylinder.height) + " of height, and the most there is " + text(room) + ".",
                 {index},
                 std::nullopt,
                 cylinder.height});
        }
    }

    void checkContainer() {
        if (m_project.objective == Objective::Radius || !m_causes.empty())
            return;
        const double given = m_project.container.radius.value_or(0);
        const double needed = radiusLowerBound(m_project);
        if (needed > given * (1 + 10 * relativeSlack))
            m_causes.push_back({"wall",
                                "The parts cannot fit a container of radius " + text(given) +
                                    ". It would have to be at least " + text(needed) + ".",
                                {},
                                std::nullopt,
                                needed});
    }

    void checkMass() {
        const LimitId id{LimitKind::MassMax};
        if (m_mass - m_project.limits.bound(id).value_or(m_mass) > relativeSlack * m_mass)
            blame(id, m_mass, "the module weighs " + text(m_mass, Dimension::Mass) + " in any layout");
    }

    void checkInertia(std::size_t axis) {
        const LimitId maximum{LimitKind::InertiaMax, axis};
        const LimitId minimum{LimitKind::InertiaMin, axis};
        const std::optional<double> most = m_project.limits.bound(maximum);
        if (!most)
            return;
        Vec3 own = m_restingVerdict.whole.inertia;
        for (const std::size_t index : m_movable)
            own += ownInertia(m_project.cylinders[index]);
        const double least = m_project.limits.bound(minimum).value_or(0);
        if (own[axis] - *most > relativeSlack * own.sum())
            blame(maximum, own[axis],
                  std::string("the parts' own inertia") +
                      (m_restingVerdict.whole.mass > 0 ? ", with all that is fixed or locked," : "") + " is already " +
                      text(own[axis], Dimension::Moment));
        else if (least - *most > 10 * relativeSlack * least)
            blame(maximum, least, "it is below the minimum of " + text(least, Dimension::Moment));
    }

    /// The lowest and the highest coordinate that a movable cylinder's centre can have.
    std::pair<double, double> rangeOf(const Cylinder& cylinder, std::size_t axis) const {
        if (axis < 2) {
            const double play =
                std::max(m_project.container.radius.value_or(0) - m_project.clearance.wall - cylinder.radius, 0.0);
            return {-play, play};
        }
        const std::vector<Berth> berths = berthsOf(m_project, cylinder);
        return {berths.front().low, berths.back().high};
    }

    void checkCenter(std::size_t axis) {
        const LimitId id{LimitKind::CenterTolerance, axis};
        const std::optional<double> tolerance = m_project.limits.bound(id);
        // A container that is free to grow reaches any target in x and y.
        if (!tolerance || (axis < 2 && m_project.objective == Objective::Radius))
            return;
        double low = m_restingVerdict.whole.center[axis] * m_restingVerdict.whole.mass / m_mass;
        double high = low;
        for (const std::size_t index : m_movable) {
            const Cylinder& cylinder = m_project.cylinders[index];
            const auto [lowest, highest] = rangeOf(cylinder, axis);
            low += lowest * cylinder.mass() / m_mass;
            high += highest * cylinder.mass() / m_mass;
        }
        const double target = m_project.limits.centerTarget[axis];
        const double distance = std::max(low - target, target - high);
        const double extent = std::max(m_project.container.height, containerRadius(m_project));
        if (distance - *tolerance > relativeSlack * extent)
            blame(id, distance,
                  "the target of " + text(target) + " is out of reach, as the centre of mass can get no " +
                      (target < low ? "lower than " + text(low) : "higher than " + text(high)));
    }

    const Project& m_project;
    Project m_resting; ///< Without the movable cylinders.
    Verdict m_restingVerdict;
    std::vector<std::size_t> m_locked;
    std::vector<std::size_t> m_movable;
    double m_mass = 0;
    std::vector<Impossibility> m_causes;
};

} // namespace

std::vector<Impossibility> findImpossibilities(const Project& project) {
    return CauseFinder(project).find();
}

} // namespace poise
