#pragma once

#include "core/solver/spatial/stance.h"

namespace poise {

/// Two pieces that may come near each other, with all of their gap that does not depend on where they are.
///
/// In the frame of one piece, the other is wrapped in a box that keeps what roundness it can. The two then add up to
/// one lump, and their gap is that of a point from it. That is never wider than the true gap, and it is exact where the
/// axes are parallel, but between the rims of two crossed cylinders. Otherwise the better of the two frames counts.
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
    Depth depthAt(const Vec3& offset, const Growth& growth) {
        if (m_viewCount == 0)
            findViews();
        const double kept = m_clearance + byRole(growth.between, growth.wall);
        const Depth first = depthIn(m_views[0], offset + m_shift, kept, growth.sideways);
        if (m_viewCount == 1 || first.depth <= 0)
            return first;
        const Depth second = depthIn(m_views[1], offset + m_shift, kept, growth.sideways);
        return second.depth < first.depth ? second : first;
    }

private:
    struct View {
        const Piece* host;
        Vec3 halves;
        double disc;
        Eigen::Index discAxis;
    };

    /// From a point to the corner of a quadrant, or inside it to the nearer side. Writes the slopes.
    static double gapFromQuadrant(double& first, double& second) {
        if (first > 0 && second > 0) {
            const double gap = std::sqrt(first * first + second * second) + 1e-300;
            first /= gap;
            second /= gap;
            return gap;
        }
        const double gap = std::max(first, second);
        first = first >= second ? 1 : 0;
        second = 1 - first;
        return gap;
    }

    Depth depthIn(const View& view, const Vec3& offset, double kept, double sideways) const {
        const Piece& host = *view.host;
        const Vec3 own = host.aligned ? offset : Vec3(host.axes.transpose() * offset);
        Vec3 beyond = own.cwiseAbs() - view.halves;
        if (sideways > 0)
            beyond -= sideways * (Vec3::Ones() - host.axes.row(2).transpose().cwiseAbs());
        // Between upright solids the clearance does not round the rim.
        const double square = m_first->upright && m_second->upright ? kept : 0;
        const Eigen::Index k = view.discAxis;
        const Eigen::Index i = k == 0 ? 1 : 0;
        const Eigen::Index j = k == 2 ? 1 : 2;
        double radial = gapFromQuadrant(beyond[i], beyond[j]) - view.disc - square;
        beyond[k] -= square;
        const double depth = m_first->ball + m_second->ball + kept - square - gapFromQuadrant(radial, beyond[k]);
        if (depth <= 0)
            return {depth};
        beyond[i] *= radial;
        beyond[j] *= radial;
        const Vec3 direction(std::copysign(beyond.x(), own.x()), std::copysign(beyond.y(), own.y()),
                             std::copysign(beyond.z(), own.z()));
        return {depth, host.aligned ? direction : Vec3(host.axes * direction)};
    }

    /// Returns whether the guest lost nothing by being wrapped.
    static bool wrap(const Piece& host, const Piece& guest, View& view);
    void findViews();

    Vec3 m_shift;
    Vec3 m_reach;
    Piece::Role m_role;
    int m_viewCount = 0;
    const Piece* m_first;
    const Piece* m_second;
    double m_clearance;
    std::array<View, 2> m_views{};
};

} // namespace poise
