#include "core/solver/upright/shelves.h"

#include <list>
#include <map>
#include <utility>

namespace poise {
namespace {

struct Brick {
    std::size_t body;
    Vec2 size;
};

/// Lays the bricks of one level.
class ShelfPacker {
public:
    ShelfPacker(const Problem& problem, Arrangement& arrangement, std::vector<Brick> bricks)
        : m_problem(problem), m_arrangement(arrangement), m_bricks(std::move(bricks)) {
        std::ranges::stable_sort(m_bricks, std::greater(), [](const Brick& brick) { return brick.size.y(); });
    }

    /// False if some are left over. The first row lies this share of its depth below the middle.
    bool lay(double radius, double offset) {
        m_floor = m_problem.enclosure.resized(radius).floor(m_problem.wallGap());
        m_left.assign(m_bricks.begin(), m_bricks.end());
        std::array<double, 2> edges{-offset * m_bricks.front().size.y(), offset * m_bricks.front().size.y()};
        for (std::size_t row = 0; !m_left.empty(); ++row) {
            const std::size_t side = edges[0] <= edges[1] ? 0 : 1;
            const double depth = m_left.front().size.y();
            if (edges[side] + depth > m_floor.halfBounds().y())
                return false;
            layRow(edges[side], depth, Vec2(row / 2 % 2 == 0 ? 1 : -1, side == 0 ? 1 : -1));
            edges[side] += depth;
        }
        return true;
    }

private:
    /// Half of the floor's width between these two distances from the middle.
    double halfChord(double from, double to) const {
        const double beyond = std::max(std::max(std::abs(from), std::abs(to)) - m_floor.halfSides.y(), 0.0);
        return m_floor.halfSides.x() + std::sqrt(std::max(m_floor.radius * m_floor.radius - beyond * beyond, 0.0));
    }

    /// The first x from which the brick is clear of the fixed bodies.
    double pastObstacles(const Brick& brick, double x, double edge, const Vec2& signs) const {
        for (std::size_t fixed = m_problem.movable; fixed < m_problem.bodies.size(); ++fixed) {
            const Footprint obstacle = m_arrangement.footprint(m_problem, fixed);
            const Vec2 center = obstacle.center.cwiseProduct(signs);
            const Vec2 reach = obstacle.halfBounds() + brick.size / 2 - Vec2::Constant(1e-9);
            const bool level = std::abs(m_arrangement.z(fixed) - m_arrangement.z(brick.body)) <
                               m_problem.bodies[fixed].half + m_problem.bodies[brick.body].half - m_problem.touchingInZ;
            if (level && ((Vec2(x, edge) + brick.size / 2 - center).cwiseAbs() - reach).maxCoeff() < 0)
                return pastObstacles(brick, center.x() + obstacle.halfBounds().x(), edge, signs);
        }
        return x;
    }

    void layRow(double edge, double depth, const Vec2& signs) {
        double x = -halfChord(edge, edge + depth);
        std::size_t passed = 0;
        for (auto brick = m_left.begin(); brick != m_left.end() && passed < tuning.shelves.lookAhead;) {
            const double from = pastObstacles(*brick, x, edge, signs);
            if (from + brick->size.x() > halfChord(edge, edge + brick->size.y())) {
                ++passed;
                ++brick;
                continue;
            }
            m_arrangement.xy(brick->body) = (Vec2(from, edge) + brick->size / 2).cwiseProduct(signs);
            x = from + brick->size.x();
            brick = m_left.erase(brick);
        }
    }

    const Problem& m_problem;
    Arrangement& m_arrangement;
    std::vector<Brick> m_bricks;
    std::list<Brick> m_left;
    Footprint m_floor;
};

/// Seats each body on the emptiest level that it may use, and returns the bricks of each level.
std::map<std::size_t, std::vector<Brick>> dealBricks(const Problem& problem, Arrangement& arrangement, Random& random) {
    std::map<std::size_t, std::vector<Brick>> levels;
    std::map<std::size_t, double> areas;
    const double upright = random.uniform();
    for (std::size_t index = 0; index < problem.movable; ++index) {
        const Body& body = problem.bodies[index];
        const auto berth =
            std::ranges::min_element(body.berths, {}, [&](const Berth& own) { return areas[own.level]; });
        arrangement.seat(problem, index, static_cast<std::size_t>(berth - body.berths.begin()), berth->low);
        arrangement.turn(problem, index, random.chance(upright) ? quarterTurn : 0);
        areas[berth->level] += body.shape.area();
        levels[berth->level].push_back({index, 2 * arrangement.footprint(problem, index).halfBounds()});
    }
    return levels;
}

} // namespace

bool suitsShelves(const Problem& problem) {
    double boxes = 0;
    double discs = 0;
    for (const Body& body : std::span(problem.bodies.data(), problem.movable))
        (body.shape.isRound() ? discs : boxes) += body.radius * body.radius;
    return boxes > discs && (problem.flat || !problem.movesInZ) && !problem.goal->widensGaps() &&
           problem.bodies.size() - problem.movable <= tuning.shelves.mostFixedBodies;
}

Arrangement shelfArrangement(const Problem& problem, Random& random) {
    Arrangement arrangement(problem);
    double widest = problem.leastSize;
    for (auto& [level, bricks] : dealBricks(problem, arrangement, random)) {
        ShelfPacker layer(problem, arrangement, std::move(bricks));
        const double offset = random.between(0, 0.5);
        double low = 0;
        double high = problem.likelyRadius;
        for (int doubling = 0; doubling < 60 && !layer.lay(high, offset); ++doubling)
            low = std::exchange(high, 2 * high);
        for (int halving = 0; halving < 12; ++halving) {
            const double middle = (low + high) / 2;
            (layer.lay(middle, offset) ? high : low) = middle;
        }
        layer.lay(high, offset);
        widest = std::max(widest, high);
    }
    arrangement.setRadius(problem, widest);
    return arrangement;
}

} // namespace poise
