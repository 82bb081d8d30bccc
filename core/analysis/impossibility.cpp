#include "core/analysis/impossibility.h"

#include "core/analysis/berths.h"
#include "core/analysis/container_size.h"
#include "core/analysis/distances.h"
#include "core/analysis/geometry.h"
#include "core/analysis/impossible_limits.h"
#include "core/analysis/judge.h"
#include "core/analysis/lower_bound.h"
#include "core/analysis/power.h"
#include "core/model/pose.h"

namespace poise {
namespace {

constexpr std::size_t mostCauses = 50;

/// Collects what can be proved impossible about one project.
class CauseFinder {
public:
    explicit CauseFinder(const Project& project) : m_project(project), m_resting(project) {
        m_resting.erasePartsIf([](const Part& part) { return !part.locked; });
        if (project.objective == Objective::Radius && m_resting.container.wallCount() == 0)
            shrinkWrap(m_resting);
        else if (project.objective == Objective::Radius && !m_resting.parts().empty())
            resize(m_resting.container, enclosingRadius(m_resting));
        m_restingVerdict = judge(m_resting);
        for (std::size_t index = 0; index < project.partCount(); ++index)
            (project.part(index).locked ? m_locked : m_movable).push_back(index);
    }

    std::vector<Impossibility> find() {
        checkLockedParts();
        checkFit();
        checkContainer();
        for (const Span& span : spansOf(m_project))
            checkDistance(span);
        for (Impossibility& cause : findImpossibleLimits(m_project))
            m_causes.push_back(std::move(cause));
        for (Impossibility& cause : findImpossiblePower(m_project))
            blameParts(cause.kind, std::move(cause.message), cause.parts, cause.needed.value_or(0));
        m_causes.resize(std::min(m_causes.size(), mostCauses));
        return std::move(m_causes);
    }

private:
    /// More than the judge allows in any likely container, so that nothing is called impossible for a hair.
    double slack() const { return 1000 * relativeSlack * m_project.container.height; }

    std::string text(double length) const { return formatQuantity(length, Dimension::Length, m_project.units); }

    void blameParts(std::string_view kind, std::string message, const std::vector<std::size_t>& parts, double needed) {
        Impossibility cause{std::string(kind), std::move(message), parts, std::nullopt, needed, parts};
        std::erase_if(cause.cylinders, [&](std::size_t index) { return index >= m_project.cylinders.size(); });
        m_causes.push_back(std::move(cause));
    }

    /// The container is wrapped around the locked parts alone, and a larger one may hold their access zones.
    bool curedByGrowth(const Violation& violation) const {
        return m_project.objective == Objective::Radius && violation.rule == Rule::Access &&
               violation.intruder == Intruder::Container;
    }

    void checkLockedParts() {
        for (const Violation& violation : m_restingVerdict.violations) {
            const bool byAHair =
                !m_movable.empty() && m_project.objective == Objective::Radius && violation.amount <= slack();
            if (partsOf(violation).empty() || byAHair || curedByGrowth(violation) || m_causes.size() == mostCauses)
                continue;
            std::vector<std::size_t> parts = partsOf(violation);
            for (std::size_t& index : parts)
                index = m_locked[index];
            const char* remedy =
                parts.size() > 1 ? ", and both are locked. Unlock one" : ", and it is locked. Unlock it";
            blameParts(keyOf(violation), describe(violation, m_resting) + remedy + ", or move it by that much.", parts,
                       violation.amount);
        }
    }

    /// The tallest part that has room on any face, or in any bay, that this one may use.
    double headroom(const Part& part, const std::vector<Bay>& bays) const {
        const std::vector<Seat> seats = seatsOf(m_project, part);
        double most = 0;
        for (const Bay& bay : bays) {
            bool usable = !part.mount;
            for (const Seat& seat : seats)
                usable = usable || std::abs(frameOf(m_project, seat.face).origin.z() -
                                            (seat.face.side == Side::Top ? bay.bottom : bay.top)) <= slack();
            most = usable ? std::max(most, bay.top - bay.bottom) : most;
        }
        return most;
    }

    void checkFitInAnyPose(std::size_t index, const std::vector<Site>& sites) {
        const Part& part = m_project.part(index);
        // A zone in its own face is in that face's plate, or outside the container.
        const bool buried =
            part.mount && part.access.at(2 * static_cast<std::size_t>(part.up) + 1) > slack() &&
            m_project.panels.empty() &&
            std::ranges::all_of(m_project.decks, [&](const Deck& deck) { return deck.thickness > slack(); });
        if (buried)
            blameParts("access", part.name + " needs access on the side that it is mounted by.", {index}, 0);
        else if (std::ranges::none_of(sites, [&](const Site& site) { return mayFit(m_project, part, site); }))
            blameParts(part.mount ? "mount" : "deck",
                       part.name + (part.needsAccess() ? ", with its access zones," : "") +
                           (part.mount ? " fits on no face that it may use: the decks leave it too little height."
                                       : " fits between no two decks."),
                       {index}, 2 * riseOf(part));
    }

    void checkFit() {
        const std::vector<Site> sites = sitesOf(m_project);
        const std::vector<Bay> bays = baysOf(m_project);
        for (const std::size_t index : m_movable) {
            const Part& part = m_project.part(index);
            if (!staysUpright(m_project, part) || part.needsAccess()) {
                checkFitInAnyPose(index, sites);
                continue;
            }
            const double room = headroom(part, bays);
            if (part.height <= room + slack() || m_causes.size() >= mostCauses)
                continue;
            blameParts(part.mount ? "mount" : "deck",
                       part.name +
                           (part.mount ? " fits on no deck face that it may use" : " fits between no two decks") +
                           ": it needs " + text(part.height) + " of height, and the most there is " + text(room) + ".",
                       {index}, part.height);
        }
    }

    void checkContainer() {
        const bool pinned = m_project.objective == Objective::Radius && isSizePinned(m_project);
        if ((m_project.objective == Objective::Radius && !pinned) || !m_causes.empty())
            return;
        const double given = containerRadius(pinned ? m_resting : m_project);
        const double needed = radiusLowerBound(m_project);
        if (needed > given * (1 + 10 * relativeSlack))
            blameParts("wall",
                       "The parts cannot fit a container of " + describeContainer(m_project, given) +
                           ". It would have to be at least " + describeSize(m_project, needed) +
                           (pinned ? ", and a locked part holds its wall where it is." : "."),
                       {}, needed);
    }

    /// The least and the greatest distance that two parts can have.
    std::pair<double, double> rangeOfDistance(const Part& first, const Part& second) const {
        const double between = m_project.clearance.between;
        if (!staysUpright(m_project, first) || !staysUpright(m_project, second)) {
            const double across = m_project.objective == Objective::Radius ? std::numeric_limits<double>::infinity()
                                                                           : 2 * containerRadius(m_project);
            return {ownConvex(first).halfSides().minCoeff() + ownConvex(second).halfSides().minCoeff() + between,
                    std::hypot(across, m_project.container.height)};
        }
        const double beside = ownFootprint(first).innerRadius() + ownFootprint(second).innerRadius() + between;
        const double above = (first.height + second.height) / 2 + between;
        double least = std::numeric_limits<double>::infinity();
        double highest = 0;
        for (const Berth& own : berthsOf(m_project, first)) {
            for (const Berth& other : berthsOf(m_project, second)) {
                const double leastRise = std::max({own.low - other.high, other.low - own.high, 0.0});
                const double mostRise = std::max(own.high - other.low, other.high - own.low);
                least = std::min(least, std::hypot(beside, leastRise));
                if (mostRise >= above - slack())
                    least = std::min(least, std::max(above, leastRise));
                highest = std::max(highest, mostRise);
            }
        }
        if (m_project.objective == Objective::Radius)
            return {least, std::numeric_limits<double>::infinity()};
        const auto offAxis = [&](const Part& part) {
            const double margin = m_project.clearance.wall + ownFootprint(part).innerRadius();
            return part.locked ? footprintOf(m_project, part).center.norm()
                               : enclosureOf(m_project.container).hull(margin).extent();
        };
        return {least, std::hypot(offAxis(first) + offAxis(second), highest)};
    }

    void checkDistance(const Span& span) {
        const DistanceRule& rule = m_project.distances[span.rule];
        const Part& first = m_project.part(span.parts[0]);
        const Part& second = m_project.part(span.parts[1]);
        if ((first.locked && second.locked) || m_causes.size() >= mostCauses)
            return;
        const auto [least, greatest] = rangeOfDistance(first, second);
        const std::string pair = first.name + " and " + second.name;
        const std::vector parts(span.parts.begin(), span.parts.end());
        if (rule.max && *rule.max < least - slack())
            blameParts("distance",
                       pair + " cannot come within " + text(*rule.max) +
                           " of each other. The greatest distance would have to be at least " + text(least) + ".",
                       parts, least);
        else if (rule.min && *rule.min > greatest + slack())
            blameParts("distance",
                       pair + " cannot get " + text(*rule.min) +
                           " apart in this container. The least distance would have to be at most " + text(greatest) +
                           ".",
                       parts, greatest);
    }

    const Project& m_project;
    Project m_resting; ///< Without the movable parts.
    Verdict m_restingVerdict;
    std::vector<std::size_t> m_locked;
    std::vector<std::size_t> m_movable;
    std::vector<Impossibility> m_causes;
};

} // namespace

std::vector<Impossibility> findImpossibilities(const Project& project) {
    return CauseFinder(project).find();
}

} // namespace poise
