#pragma once

#include "core/solver/soft/geometry.h"
#include "core/solver/spatial/piece_pair.h"

namespace poise {

/// The pairs of pieces that are near each other. Only bodies that have moved far, or changed their stance, are listed
/// again.
class NearPairs {
public:
    struct Entry {
        BodyPair bodies;
        PiecePair pieces;
    };

    explicit NearPairs(const Problem& problem);

    /// Call it before the next update if the body's stance has changed.
    void forget(std::size_t body) { m_listedAt[body].x() = std::numeric_limits<double>::infinity(); }
    /// Pieces may keep `growth` more than their clearance.
    std::span<Entry> update(std::span<const Stances::Shared> stances, std::span<const Vec3> positions, double growth);
    /// The two bodies must part along another axis, until that is allowed again.
    void shun(const BodyPair& bodies, Eigen::Index axis);
    void allowAll();
    std::span<const Entry> entries() const { return m_entries; }

private:
    void note(std::size_t body, const Stance& stance, const Vec3& position);
    void listAll(std::span<const Stances::Shared> stances);
    void listIfNear(std::span<const Stances::Shared> stances, std::uint32_t first, std::uint32_t second);

    const Problem& m_problem;
    double m_growth = -1; ///< That the list allows for.
    std::vector<Entry> m_entries;
    std::vector<std::pair<BodyPair, Eigen::Index>> m_shunned;
    std::vector<Vec3> m_listedAt;
    std::vector<Eigen::Array4f> m_lows; ///< Around each body, as far as it may reach before it is listed again.
    std::vector<Eigen::Array4f> m_highs;
    std::vector<std::uint32_t> m_strays;
    std::vector<std::uint8_t> m_isStray;
};

} // namespace poise
