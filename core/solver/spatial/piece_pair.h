#pragma once

#include "core/solver/spatial/stance.h"

namespace poise {

/// Two pieces that may come near each other, with all of their gap that does not depend on where they are.
///
/// In the frame of one piece, the other is wrapped in a box that keeps what roundness it can. The two then add up to
/// one lump, and their gap is that of a point from it. That is never wider than the true gap, and it is exact where the
/// axes are parallel, but between the rims of two crossed cylinders. Otherwise the best of the two frames and the
/// container's counts.
class PiecePair {
public:
    /// How much more than their clearances pieces keep apart.
    struct Growth {
        double between = 0;
        double wall = 0;
        double sideways = 0;
    };

    struct Depth {
        double depth = 0;
        Vec3 direction = Vec3::Zero(); ///< In which a shift of the first lessens it.
    };

    /// Zones may share their room, and a piece keeps nothing from its own panel.
    static bool interact(const Piece& a, const Piece& b) {
        if (a.role == Piece::Role::Panel || b.role == Piece::Role::Panel)
            return a.plate != b.plate;
        return a.role == Piece::Role::Solid || b.role == Piece::Role::Solid;
    }

    PiecePair(const Problem& problem, const Piece& a, const Piece& b)
        : m_shift(a.offset - b.offset),
          m_role(a.role == Piece::Role::Zone || b.role == Piece::Role::Zone ? Piece::Role::Zone
                                                                            : std::max(a.role, b.role)),
          m_first(&a), m_second(&b), m_clearance(byRole(problem.between, problem.wall)) {
        m_reach = a.bounds + b.bounds + Vec3::Constant(m_clearance);
    }

    /// The first value between two solids, the second against a panel, and 0 for a zone.
    double byRole(double between, double wall) const {
        return m_role == Piece::Role::Solid ? between : m_role == Piece::Role::Panel ? wall : 0;
    }

    /// At most their gap, for this offset of the first's body from the second's.
    double roughGap(const Vec3& offset) const { return ((offset + m_shift).cwiseAbs() - m_reach).maxCoeff(); }

    /// Zero or less if they keep their distance.
    EIGEN_ALWAYS_INLINE Depth depthAt(const Vec3& offset, const Growth& growth) {
        prepare();
        const Vec3 own = offset + m_shift;
        const Vec3 away = own.cwiseAbs();
        // Most contacts are between flat sides, and need no rounding.
        if (!m_plain || growth.sideways > 0 || (away.array() > m_views[0].halves.array()).count() > 1)
            return roundedDepthAt(offset, growth);
        const Vec3 gaps = away - m_reach;
        const double gap = gaps.maxCoeff();
        const double alongX = gaps.x() == gap ? 1 : 0;
        const double alongY = gaps.y() == gap ? 1 - alongX : 0;
        return {byRole(growth.between, growth.wall) - gap,
                {std::copysign(alongX, own.x()), std::copysign(alongY, own.y()),
                 std::copysign(1 - alongX - alongY, own.z())}};
    }

    /// Until this or the first depth, `roughGap` also counts the ways apart that they cannot take.
    void prepare() {
        if (m_viewCount == 0)
            findViews();
    }

    /// They must part in some other direction than this one.
    void shun(const Vec3& direction);

private:
    struct View {
        const Piece* host;
        Vec3 halves;
        double disc;
        Eigen::Index discAxis;
    };

    Depth roundedDepthAt(const Vec3& offset, const Growth& growth) const;
    Depth depthIn(const View& view, const Vec3& offset, double kept, double sideways) const;
    /// Returns whether the guest lost nothing by being wrapped.
    static bool wrap(const Piece& host, const Piece& guest, View& view);
    void findViews();
    void shunHopelessWays();

    Vec3 m_shift;
    Vec3 m_reach;
    Piece::Role m_role;
    std::uint8_t m_viewCount = 0;
    bool m_plain = false; ///< There is one view, along the container's axes.
    const Piece* m_first;
    const Piece* m_second;
    double m_clearance;
    std::array<View, 2> m_views{};
};

} // namespace poise
