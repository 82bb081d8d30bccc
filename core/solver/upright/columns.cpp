#include "core/solver/upright/columns.h"

namespace poise {

namespace {

/// A footprint of the first one's kind around both, when they lie on one axis with their long sides parallel.
Footprint envelopeOf(const Footprint& first, const Footprint& second) {
    if (first.isRound())
        return {.radius = std::max(first.radius, second.extent())};
    const Vec2 halfSides = second.halfSides + Vec2::Constant(second.radius - first.radius);
    return {.halfSides = first.halfSides.cwiseMax(halfSides), .radius = first.radius};
}

} // namespace

bool suitsColumns(const Problem& problem) {
    const auto inFirstBay = [&](const Body& body) {
        return body.berths.size() == 1 && body.berths[0].level == problem.bodies[0].berths[0].level;
    };
    const std::span movable(problem.bodies.data(), problem.movable);
    return problem.movesInZ && !problem.flat && (problem.goal->shrinksWall() || !problem.goal->hasSize()) &&
           std::all_of(movable.begin(), movable.end(), inFirstBay);
}

Columns::Columns(const Problem& problem, bool compact, Random& random)
    : m_problem(problem), m_compact(compact), m_flat(problem),
      m_floor(problem.bodies[0].berths[0].low - problem.bodies[0].half),
      m_room(problem.bodies[0].berths[0].high + problem.bodies[0].half - m_floor), m_columnOf(problem.movable),
      m_z(problem.movable) {
    m_flat.bodies.clear();
    const auto choice = static_cast<std::size_t>(
        std::min((problem.outlines != Outlines::Round ? tuning.columns.choiceFactorOfBoxes : 1) *
                     (tuning.columns.leastChoice + 2 * m_room),
                 static_cast<double>(problem.movable)));
    std::vector<std::size_t> candidates;
    for (std::size_t next = 0; next < problem.movable || !candidates.empty();) {
        while (next < problem.movable && candidates.size() < choice)
            candidates.push_back(next++);
        std::vector<std::size_t> members = pickColumn(candidates, random);
        std::erase_if(candidates,
                      [&](std::size_t body) { return std::binary_search(members.begin(), members.end(), body); });
        addColumn(std::move(members), random);
    }
    m_flat.movable = m_flat.bodies.size();
    m_flat.bodies.insert(m_flat.bodies.end(), problem.bodies.begin() + static_cast<std::ptrdiff_t>(problem.movable),
                         problem.bodies.end());
    // Only the whole problem knows how the mass is spread in z.
    m_flat.loadCases.resize(1);
    m_flat.loadCases[0].limits.bounds.clear();
    m_flat.loadCases[0].rowWeights.clear();
    m_flat.distanceBounds.clear();
    m_flat.rows.clear();
    m_flat.describeFreedom();
    if (compact && problem.goal->shrinksWall()) {
        m_flat.goal = &goalOf(Objective::Inertia);
        m_flat.givenRadius = tuning.columns.roomForCompactColumns * m_flat.likelyRadius;
        m_flat.describeFreedom();
    }
}

/// The widest candidate, and those that fill the most volume above it in a few random tries.
std::vector<std::size_t> Columns::pickColumn(std::span<const std::size_t> candidates, Random& random) const {
    std::vector<std::size_t> best;
    std::vector<std::size_t> members;
    double mostWorth = -1;
    const std::size_t tries = 2 + std::min<std::size_t>(tuning.columns.looksInAll / m_problem.movable,
                                                        tuning.columns.looksPerColumn / candidates.size());
    for (std::size_t attempt = 0; attempt < tries; ++attempt) {
        members.clear();
        double left = m_room + m_problem.touchingInZ;
        double worth = 0;
        const double skipping = attempt == 0 ? 0 : random.between(0, tuning.columns.mostSkipping);
        Footprint envelope = m_problem.bodies[candidates.front()].shape;
        const double roomiest =
            envelope.area() *
            (m_problem.outlines != Outlines::Round ? random.between(1, tuning.columns.roomiestEnvelope) : 1.001);
        for (const std::size_t index : candidates) {
            const Body& body = m_problem.bodies[index];
            if (!members.empty() &&
                (2 * body.half > left || envelopeOf(envelope, body.shape).area() > roomiest || random.chance(skipping)))
                continue;
            envelope = envelopeOf(envelope, body.shape);
            members.push_back(index);
            left -= 2 * body.half;
            worth += body.radius * body.radius * body.half * (1 + tuning.columns.favourOfTall * body.half / m_room);
        }
        worth /= envelope.area();
        if (worth > mostWorth) {
            mostWorth = worth;
            best = members;
        }
    }
    return best;
}

void Columns::addColumn(std::vector<std::size_t> members, Random& random) {
    const double middle = m_floor + m_room / 2;
    Body column{.half = m_room / 2, .berths = {{middle, middle}}};
    Footprint envelope = m_problem.bodies[members.front()].shape;
    for (const std::size_t body : members)
        envelope = envelopeOf(envelope, m_problem.bodies[body].shape);
    column.setShape(envelope);
    column.angle = m_problem.bodies[members.front()].turns == Turns::Free ? 0 : m_problem.bodies[members.front()].angle;
    column.turns = m_problem.bodies[members.front()].turns == Turns::None ? Turns::None : Turns::Quarter;
    double spare = m_room;
    for (std::size_t index = 0; index < members.size(); ++index) {
        spare -= 2 * m_problem.bodies[members[index]].half;
        column.share += m_problem.bodies[members[index]].share;
        std::swap(members[index], members[random.below(index + 1)]);
    }
    if (m_compact) {
        std::ranges::stable_sort(
            members, {}, [&](std::size_t body) { return m_problem.bodies[body].share / m_problem.bodies[body].half; });
        std::vector<std::size_t> sorted;
        while (!members.empty()) {
            sorted.insert(random.chance(0.5) ? sorted.begin() : sorted.end(), members.back());
            members.pop_back();
        }
        members = std::move(sorted);
    }
    column.shares = {column.share};
    double top = m_floor;
    for (const std::size_t body : members) {
        m_z[body] = top + spare / static_cast<double>(members.size() + 1) + m_problem.bodies[body].half;
        top = m_z[body] + m_problem.bodies[body].half;
        m_columnOf[body] = m_flat.bodies.size();
    }
    m_flat.bodies.push_back(std::move(column));
}

Arrangement Columns::ungrouped(const Arrangement& flat) const {
    Arrangement arrangement(m_problem);
    arrangement.size() = m_flat.goal == m_problem.goal ? flat.size() : m_flat.givenRadius;
    for (std::size_t body = 0; body < m_problem.movable; ++body) {
        arrangement.xy(body) = flat.xy(m_columnOf[body]);
        arrangement.turn(m_problem, body, flat.angle(m_flat, m_columnOf[body]));
        arrangement.seat(m_problem, body, 0, m_z[body]);
    }
    return arrangement;
}

} // namespace poise
