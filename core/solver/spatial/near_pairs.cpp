#include "core/solver/spatial/near_pairs.h"

#include <numeric>

namespace poise {

NearPairs::NearPairs(const Problem& problem)
    : m_problem(problem), m_listedAt(problem.bodies.size(), Vec3::Zero()), m_lows(m_listedAt.size()),
      m_highs(m_listedAt.size()), m_isStray(m_listedAt.size()) {}

void NearPairs::note(std::size_t body, const Stance& stance, const Vec3& position) {
    const auto padded4 = [](const Vec3& point) { return Eigen::Array4d(point.x(), point.y(), point.z(), 0); };
    // A little more, for the rounding to single precision.
    const double margin = 1.01 * (tuning.spatial.skin + (std::max(m_problem.between, m_problem.wall) + m_growth) / 2);
    m_listedAt[body] = position;
    m_lows[body] = (padded4(position + stance.low) - margin).cast<float>();
    m_highs[body] = (padded4(position + stance.high) + margin).cast<float>();
}

inline void NearPairs::listIfNear(std::span<const Stances::Shared> stances, std::uint32_t first, std::uint32_t second) {
    if ((m_lows[first] - m_highs[second]).max(m_lows[second] - m_highs[first]).maxCoeff() > 0)
        return;
    if (first > second)
        std::swap(first, second);
    if (first >= m_problem.movable)
        return;
    const Vec3 offset = m_listedAt[first] - m_listedAt[second];
    const std::size_t before = m_entries.size();
    for (const Piece& own : stances[first]->pieces) {
        for (const Piece& other : stances[second]->pieces) {
            if (!PiecePair::interact(own, other))
                continue;
            if (const PiecePair pair(m_problem, own, other); pair.roughGap(offset) < 2 * tuning.spatial.skin + m_growth)
                m_entries.emplace_back(Entry{{first, second}, pair}).pieces.prepare();
        }
    }
    for (const auto& [bodies, axis] : m_shunned) {
        for (std::size_t index = before; index < m_entries.size() && bodies == BodyPair{first, second}; ++index)
            m_entries[index].pieces.shun(Vec3::Unit(axis));
    }
}

void NearPairs::shun(const BodyPair& bodies, Eigen::Index axis) {
    m_shunned.emplace_back(bodies, axis);
    forget(bodies.first);
}

void NearPairs::allowAll() {
    for (const auto& [bodies, axis] : m_shunned)
        forget(bodies.first);
    m_shunned.clear();
}

void NearPairs::listAll(std::span<const Stances::Shared> stances) {
    m_entries.clear();
    m_strays.resize(stances.size());
    std::iota(m_strays.begin(), m_strays.end(), 0);
    std::ranges::sort(m_strays, {}, [&](std::uint32_t body) { return std::pair(m_lows[body].x(), body); });
    for (auto own = m_strays.begin(); own != m_strays.end(); ++own) {
        for (auto other = own + 1; other != m_strays.end() && m_lows[*other].x() <= m_highs[*own].x(); ++other)
            listIfNear(stances, *own, *other);
    }
}

std::span<NearPairs::Entry> NearPairs::update(std::span<const Stances::Shared> stances, std::span<const Vec3> positions,
                                              double growth) {
    const auto count = static_cast<std::uint32_t>(stances.size());
    m_strays.clear();
    for (std::uint32_t body = 0; body < count; ++body) {
        if (!((positions[body] - m_listedAt[body]).cwiseAbs().maxCoeff() <= tuning.spatial.skin))
            m_strays.push_back(body);
    }
    if (growth > m_growth || m_strays.size() > std::min<std::size_t>(count / 2, tuning.pairs.mostStraysWithGrid)) {
        m_growth = growth + (growth > 0 ? tuning.spatial.skin / 2 : 0);
        for (std::size_t body = 0; body < count; ++body)
            note(body, *stances[body], positions[body]);
        listAll(stances);
    } else if (!m_strays.empty()) {
        for (const std::uint32_t body : m_strays) {
            m_isStray[body] = 1;
            note(body, *stances[body], positions[body]);
        }
        for (std::size_t index = m_entries.size(); index-- > 0;) {
            if ((m_isStray[m_entries[index].bodies.first] | m_isStray[m_entries[index].bodies.second]) != 0) {
                m_entries[index] = m_entries.back();
                m_entries.pop_back();
            }
        }
        for (const std::uint32_t body : m_strays) {
            for (std::uint32_t other = 0; other < count; ++other) {
                if (m_isStray[other] == 0)
                    listIfNear(stances, body, other);
            }
            m_isStray[body] = 0;
        }
    }
    return m_entries;
}

} // namespace poise
