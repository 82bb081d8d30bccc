#include "core/solver/grid/grid_search.h"

#include "core/analysis/distances.h"
#include "core/analysis/geometry.h"
#include "core/analysis/judge.h"
#include "core/analysis/surroundings.h"
#include "core/model/grid.h"
#include "core/model/pose.h"
#include "core/solver/common/random.h"
#include "core/solver/grid/limit_slopes.h"

#include <algorithm>
#include <numeric>

namespace poise {
namespace {

constexpr double ruleWeightGrowth = 1.3;
constexpr double ruleWeightDecay = 0.95;
/// In steps: what a broken rule costs beyond its depth, and how far a part may stray.
constexpr double costOfBreaking = 0.1;
constexpr double farthestStray = 12;
constexpr std::size_t mostGridLinks = 2000000;
constexpr std::size_t mostStepsToPair = 160;

class GridSearch {
public:
    GridSearch(Project& project, double step)
        : m_project(project), m_step(step),
          m_slack(relativeSlack * containerRadius(project) / 2), m_alone{.container = project.container,
                                                                         .clearance = project.clearance,
                                                                         .decks = project.decks,
                                                                         .keepOuts = project.keepOuts,
                                                                         .panels = project.panels} {
        m_pieces.resize(project.partCount());
        double extents = 0;
        for (std::size_t index = 0; index < m_pieces.size(); ++index) {
            putOnGrid(index);
            extents += m_pieces[index].spot->solid.halfSides().norm();
        }
        m_stray = std::clamp(extents / static_cast<double>(m_pieces.size()) / 2, 2 * m_step, farthestStray * m_step);
    }

    /// False if too many parts are within reach of each other.
    bool linkNeighbours() {
        std::vector<Convex> reaches;
        for (std::size_t index = 0; index < m_pieces.size(); ++index) {
            const double access = std::ranges::max(m_project.part(index).access);
            reaches.push_back(m_pieces[index].spot->solid.grown(m_stray + m_step + access));
        }
        forEachNearPair(reaches, m_project.clearance.between, [&](std::size_t first, std::size_t second) {
            link({first, second});
            return m_links.size() < mostGridLinks;
        });
        for (const Span& span : spansOf(m_project))
            link({span.parts[0], span.parts[1], &m_project.distances[span.rule]});
        return m_links.size() < mostGridLinks;
    }

    void run(const StopSignal& stop) {
        const std::size_t sweeps = std::clamp<std::size_t>(20000 / m_pieces.size(), 30, 600);
        std::vector<std::size_t> order(m_pieces.size());
        std::iota(order.begin(), order.end(), 0);
        for (std::size_t sweep = 0; sweep < sweeps && !stop.raised(); ++sweep) {
            if (m_limits.follow(m_project, m_step) && isClear())
                return;
            for (std::size_t place = order.size(); place > 1; --place)
                std::swap(order[place - 1], order[m_random.below(place)]);
            for (const std::size_t index : order)
                improve(index);
            const bool stuck = isClear() && m_limits.penalty() > 0 && !trim(order);
            m_limits.reweigh(stuck ? 0 : 1, ruleWeightGrowth, ruleWeightDecay);
            reweigh();
        }
    }

private:
    /// Steps along the three axes of a part's grid.
    using Cell = std::array<double, 3>;

    /// A part at one cell.
    struct Spot {
        Cell cell{};
        Convex solid{};
        std::vector<Convex> zones{};
        double fault = 0; ///< What the judge holds against it with no other part there.
    };

    struct Piece {
        Frame grid{};
        Vec3 start = Vec3::Zero();
        std::array<bool, 3> free{};
        std::map<Cell, Spot> seen{};
        const Spot* spot = nullptr;
        std::vector<std::size_t> links{};
        double weight = 1;
    };

    /// Two parts that may meet, or that have a distance rule.
    struct Link {
        std::size_t first = 0;
        std::size_t second = 0;
        const DistanceRule* rule = nullptr;
        double fault = 0;
        double weight = 1;
    };

    struct Step {
        LimitSlopes::Shift shift;
        const Spot* to;
    };

    double faultOf(double excess) const { return excess > m_slack ? costOfBreaking + excess / m_step : 0; }

    double faultAlone(const Part& part) {
        m_alone.setParts({part});
        double fault = 0;
        for (const Violation& violation : judge(m_alone).violations)
            fault += faultOf(violation.amount);
        return fault;
    }

    double faultOf(const Link& link, const Spot& one, const Spot& other) const {
        if (link.rule)
            return faultOf(excessOf(*link.rule, (one.solid.center() - other.solid.center()).norm()));
        const double between = m_project.clearance.between;
        double fault = faultOf(between - gapOf(one.solid, other.solid, between).width);
        for (const Convex& zone : one.zones)
            fault += faultOf(-gapOf(zone, other.solid, 0).width);
        for (const Convex& zone : other.zones)
            fault += faultOf(-gapOf(zone, one.solid, 0).width);
        return fault;
    }

    /// A part that fills its bay has no say in its height.
    bool hasPlayInHeight(Part part) {
        const double fault = faultAlone(part);
        const double z = part.position.value().z();
        return std::ranges::any_of(std::array{-1, 1}, [&](int way) {
            part.position->z() = z + way * 20 * m_slack;
            return faultAlone(part) < fault + costOfBreaking / 2;
        });
    }

    void putOnGrid(std::size_t index) {
        const Part& part = m_project.part(index);
        Piece& piece = m_pieces[index];
        const std::optional<Face> face = poseOf(m_project, part).face;
        piece.grid = gridFrameOf(m_project, face);
        piece.start = part.position.value();
        if (!part.locked) {
            const bool level = face && face->isLevel();
            const bool rises = !level && hasPlayInHeight(part);
            piece.free = {true, !face || level || rises, !face && rises};
        }
        const Vec3 steps = (piece.grid.toOwn(piece.start) / m_step).array().round();
        take(index, spotAt(index, {steps.x(), steps.y(), steps.z()}));
    }

    Vec3 positionAt(const Piece& piece, const Cell& cell) const {
        Vec3 position = piece.start;
        for (std::size_t axis = 0; axis < 3; ++axis) {
            // In two steps, so that along an axis the result has no trace of where it was.
            if (const Vec3 way = piece.grid.axes.col(static_cast<Eigen::Index>(axis)); piece.free[axis])
                position = (position - position.dot(way) * way) +
                           (piece.grid.origin.dot(way) + multipleOf(cell[axis], m_step)) * way;
        }
        return position;
    }

    const Spot& spotAt(std::size_t index, const Cell& cell) {
        const auto [entry, isNew] = m_pieces[index].seen.try_emplace(cell);
        if (isNew) {
            Part part = m_project.part(index);
            part.position = positionAt(m_pieces[index], cell);
            const Pose pose = poseOf(m_project, part);
            entry->second = {cell, convexOf(part, pose), accessZonesOf(part, pose.frame), faultAlone(part)};
        }
        return entry->second;
    }

    void link(Link added) {
        added.fault = faultOf(added, *m_pieces[added.first].spot, *m_pieces[added.second].spot);
        m_pieces[added.first].links.push_back(m_links.size());
        m_pieces[added.second].links.push_back(m_links.size());
        m_links.push_back(added);
    }

    void take(std::size_t index, const Spot& spot) {
        Piece& piece = m_pieces[index];
        if (piece.spot)
            m_limits.apply({index, spot.solid.center() - piece.spot->solid.center()});
        piece.spot = &spot;
        m_project.part(index).position = spot.solid.center();
        for (const std::size_t each : piece.links) {
            Link& link = m_links[each];
            link.fault = faultOf(link, *m_pieces[link.first].spot, *m_pieces[link.second].spot);
        }
    }

    bool isClear() const {
        return std::ranges::all_of(m_pieces, [](const Piece& piece) { return piece.spot->fault == 0; }) &&
               std::ranges::all_of(m_links, [](const Link& link) { return link.fault == 0; });
    }

    double presentCost(const Piece& piece) const {
        double cost = piece.weight * piece.spot->fault;
        for (const std::size_t each : piece.links)
            cost += m_links[each].weight * m_links[each].fault;
        return cost;
    }

    /// It stops counting at `enough`.
    double costAt(std::size_t index, const Spot& spot, double enough) const {
        const Piece& piece = m_pieces[index];
        double cost = piece.weight * spot.fault;
        for (auto each = piece.links.begin(); each != piece.links.end() && cost < enough; ++each) {
            const Link& link = m_links[*each];
            cost += link.weight * faultOf(link, spot, *m_pieces[link.first == index ? link.second : link.first].spot);
        }
        return cost;
    }

    /// The cells around a part's own, as far as it may stray.
    std::vector<Cell> cellsAround(const Piece& piece) const {
        static constexpr std::array<Cell, 5> ways{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 0}, {1, -1, 0}}};
        std::vector<Cell> cells;
        for (std::size_t index = 0; index < 2 * ways.size(); ++index) {
            Cell cell = piece.spot->cell;
            bool allowed = true;
            for (std::size_t axis = 0; axis < cell.size(); ++axis) {
                const double change = (index % 2 == 0 ? 1 : -1) * ways[index / 2][axis];
                allowed = allowed && (change == 0 || piece.free[axis]);
                cell[axis] += change;
            }
            if (allowed && (positionAt(piece, cell) - piece.start).cwiseAbs().maxCoeff() <= m_stray)
                cells.push_back(cell);
        }
        return cells;
    }

    LimitSlopes::Shift shiftTo(std::size_t index, const Cell& cell) const {
        return {index, positionAt(m_pieces[index], cell) - m_pieces[index].spot->solid.center()};
    }

    /// Takes the step that costs least, if it costs less than staying.
    void improve(std::size_t index) {
        const Piece& piece = m_pieces[index];
        double least = presentCost(piece) + m_limits.penalty();
        if (least == 0)
            return;
        const Spot* best = nullptr;
        for (const Cell& cell : cellsAround(piece)) {
            double cost = m_limits.penalty(shiftTo(index, cell));
            if (cost >= least)
                continue;
            const Spot& spot = spotAt(index, cell);
            cost += costAt(index, spot, least - cost);
            if (cost < least) {
                least = cost;
                best = &spot;
            }
        }
        if (best)
            take(index, *best);
    }

    /// For a limit that is tighter than any one step: takes the two steps, of those that break no other rule, which
    /// together come nearest. If none gain, it takes any one, to try from elsewhere.
    bool trim(const std::vector<std::size_t>& order) {
        std::vector<Step> steps;
        for (auto index = order.begin(); index != order.end() && steps.size() < mostStepsToPair; ++index) {
            for (const Cell& cell : cellsAround(m_pieces[*index])) {
                if (const Spot& spot = spotAt(*index, cell); costAt(*index, spot, costOfBreaking) == 0)
                    steps.push_back({shiftTo(*index, cell), &spot});
            }
        }
        double least = m_limits.penalty() * (1 - 1e-6);
        std::vector<Step> best;
        for (auto first = steps.begin(); first != steps.end(); ++first) {
            for (auto second = steps.begin(); second != first && second->shift.part != first->shift.part; ++second) {
                if (const double penalty = m_limits.penalty(first->shift, second->shift); penalty < least) {
                    least = penalty;
                    best = {*first, *second};
                }
            }
        }
        const bool gains = !best.empty();
        if (!gains && !steps.empty())
            best = {steps[m_random.below(steps.size())]};
        for (const Step& step : best)
            take(step.shift.part, *step.to);
        return gains;
    }

    void reweigh() {
        const auto next = [](double weight, double fault) {
            return std::max(1.0, weight * (fault > 0 ? ruleWeightGrowth : ruleWeightDecay));
        };
        for (Piece& piece : m_pieces)
            piece.weight = next(piece.weight, piece.spot->fault);
        for (Link& link : m_links)
            link.weight = next(link.weight, link.fault);
    }

    Project& m_project;
    double m_step;
    double m_slack;
    double m_stray = 0;
    Project m_alone; ///< The structure, for one part at a time.
    std::vector<Piece> m_pieces;
    std::vector<Link> m_links;
    LimitSlopes m_limits;
    Random m_random{1};
};

} // namespace

bool searchGrid(Project& project, double step, const StopSignal& stop) {
    GridSearch search(project, step);
    if (!search.linkNeighbours())
        return false;
    search.run(stop);
    return true;
}

} // namespace poise
