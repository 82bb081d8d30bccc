#include "core/solver/spatial/jam_gauge.h"

namespace poise {
namespace {

constexpr double alongAnAxis = 1 - 1e-9;

} // namespace

Bay JamGauge::playOf(std::size_t body, const Stance& stance, const Vec3& position, Eigen::Index axis) const {
    constexpr double endless = std::numeric_limits<double>::infinity();
    if (stance.rate != 0 && axis < 2)
        return {-endless, endless};
    if (body >= m_problem.movable || std::abs(stance.normal[axis]) > alongAnAxis)
        return {};
    if (axis == 2)
        return {stance.heights.bottom - position.z(), stance.heights.top - position.z()};
    if (std::abs(stance.along[axis]) < alongAnAxis)
        return {-endless, endless};
    const double first = stance.lengths.bottom * stance.along[axis] - position[axis];
    const double second = stance.lengths.top * stance.along[axis] - position[axis];
    return {std::min(first, second), std::max(first, second)};
}

void JamGauge::noteChain(const Link& top, Eigen::Index axis) {
    std::uint32_t upper = top.upper;
    std::uint32_t lower = top.lower;
    for (std::size_t count = 0; lower != Touch::wall && count < m_links.size(); ++count) {
        m_joints.push_back({{std::min(lower, upper), std::max(lower, upper)}, axis, false});
        upper = lower;
        lower = m_below[lower];
    }
    m_joints.back().last = true;
}

JamGauge::Jams JamGauge::measure(std::span<const Pressing> contacts, std::span<const Stances::Shared> stances,
                                 std::span<const Vec3> positions) {
    Jams jams;
    m_joints.clear();
    for (Eigen::Index axis = m_problem.bodies.size() > m_problem.movable ? 0 : 2; axis < 3; ++axis) {
        const auto play = [&](std::size_t body) { return playOf(body, *stances[body], positions[body], axis); };
        m_links.clear();
        for (const auto& [bodies, depth, direction] : contacts) {
            if (std::abs(direction[axis]) < alongAnAxis || bodies.second == Touch::wall)
                continue;
            const std::uint32_t lower = direction[axis] > 0 ? bodies.second : bodies.first;
            const std::uint32_t upper = direction[axis] > 0 ? bodies.first : bodies.second;
            m_links.push_back({positions[lower][axis], lower, upper, depth});
            m_shifts[lower] = play(lower).bottom;
            m_shifts[upper] = play(upper).bottom;
            m_below[lower] = m_below[upper] = Touch::wall;
        }
        // From the bottom up, each body goes as low as it can.
        std::ranges::sort(m_links, {}, &Link::start);
        for (const Link& link : m_links) {
            const double wanted = m_shifts[link.lower] + link.depth;
            const double most = play(link.upper).top;
            if (wanted > most + relativeSlack) {
                jams = {jams.count + 1, jams.excess + wanted - most};
                noteChain(link, axis);
            }
            if (wanted > m_shifts[link.upper]) {
                m_shifts[link.upper] = std::min(wanted, most);
                m_below[link.upper] = link.lower;
            }
        }
    }
    return jams;
}

} // namespace poise
