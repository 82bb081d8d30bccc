#include "core/solver/spatial/piece_pair.h"

namespace poise {
namespace {

/// From a point to the corner of a quadrant, or inside it to the nearer side. Writes the slopes.
EIGEN_ALWAYS_INLINE double gapFromQuadrant(double& first, double& second) {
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

} // namespace

PiecePair::Depth PiecePair::depthIn(const View& view, const Vec3& offset, double kept, double sideways) const {
    const Piece& host = *view.host;
    const Vec3 own = host.aligned ? offset : Vec3(host.axes.transpose() * offset);
    Vec3 beyond = own.cwiseAbs() - view.halves;
    if (sideways > 0)
        beyond -= sideways * (Vec3::Ones() - host.axes.row(2).transpose().cwiseAbs());
    // Between upright solids the clearance does not round the rim.
    const double square = m_first->upright && m_second->upright ? kept : 0;
    // Copies, in an order that suits the disc: indexing the vector itself would stall the processor.
    const Eigen::Index k = view.discAxis;
    double first = k == 0 ? beyond.y() : beyond.x();
    double second = k == 2 ? beyond.y() : beyond.z();
    double axial = (k == 0 ? beyond.x() : k == 1 ? beyond.y() : beyond.z()) - square;
    double radial = gapFromQuadrant(first, second) - view.disc - square;
    const double depth = m_first->ball + m_second->ball + kept - square - gapFromQuadrant(radial, axial);
    if (depth <= 0)
        return {depth};
    first *= radial;
    second *= radial;
    const Vec3 direction(std::copysign(k == 0 ? axial : first, own.x()),
                         std::copysign(k == 0   ? first
                                       : k == 1 ? axial
                                                : second,
                                       own.y()),
                         std::copysign(k == 2 ? axial : second, own.z()));
    return {depth, host.aligned ? direction : Vec3(host.axes * direction)};
}

PiecePair::Depth PiecePair::roundedDepthAt(const Vec3& offset, const Growth& growth) const {
    const double kept = m_clearance + byRole(growth.between, growth.wall);
    const Vec3 own = offset + m_shift;
    Depth least = depthIn(m_views[0], own, kept, growth.sideways);
    if (m_plain || least.depth <= 0)
        return least;
    if (m_viewCount == 2) {
        const Depth second = depthIn(m_views[1], own, kept, growth.sideways);
        least = second.depth < least.depth ? second : least;
    }
    // The container's axes count too, or the depth would jump where `roughGap` rules the pair out.
    Eigen::Index axis = 0;
    const double depth =
        kept - m_clearance + (m_reach + Vec3(growth.sideways, growth.sideways, 0) - own.cwiseAbs()).minCoeff(&axis);
    return depth < least.depth ? Depth{depth, std::copysign(1.0, own[axis]) * Vec3::Unit(axis)} : least;
}

bool PiecePair::wrap(const Piece& host, const Piece& guest, View& view) {
    if (host.aligned && guest.aligned && (host.disc == 0 || guest.disc == 0 || host.discAxis == guest.discAxis)) {
        view = {&host, host.halves + guest.halves, host.disc + guest.disc,
                host.disc > 0 ? host.discAxis : guest.discAxis};
        return true;
    }
    const Eigen::Matrix3d turn = host.aligned ? Eigen::Matrix3d(guest.axes.cwiseAbs())
                                              : Eigen::Matrix3d((host.axes.transpose() * guest.axes).cwiseAbs());
    const auto isParallel = [&](Eigen::Index axis) { return turn.col(axis).sum() < 1 + 1e-11; };
    view = {&host, host.halves + turn * guest.halves, host.disc, host.discAxis};
    bool exact = true;
    for (Eigen::Index axis = 0; axis < 3; ++axis)
        exact = exact && (guest.halves[axis] == 0 || isParallel(axis));
    if (guest.disc == 0)
        return exact;
    Eigen::Index axis = 0;
    turn.col(guest.discAxis).maxCoeff(&axis);
    if (isParallel(guest.discAxis) && (host.disc == 0 || host.discAxis == axis)) {
        view.disc += guest.disc;
        view.discAxis = axis;
        return exact;
    }
    view.halves +=
        guest.disc *
        (turn.col((guest.discAxis + 1) % 3).cwiseAbs2() + turn.col((guest.discAxis + 2) % 3).cwiseAbs2()).cwiseSqrt();
    return false;
}

void PiecePair::findViews() {
    m_viewCount = 1;
    if (!wrap(*m_first, *m_second, m_views[0])) {
        if (wrap(*m_second, *m_first, m_views[1]))
            m_views[0] = m_views[1];
        else
            m_viewCount = 2;
    }
    m_plain = m_viewCount == 1 && m_views[0].host->aligned;
    shunHopelessWays();
}

void PiecePair::shun(const Vec3& direction) {
    prepare();
    const auto lengthAlong = [&](const Eigen::Matrix3d& axes) {
        return Vec3(((axes.transpose() * direction).array().abs() > 1 - 1e-9).cast<double>() * 1e6);
    };
    for (std::size_t view = 0; view < m_viewCount; ++view)
        m_views[view].halves += lengthAlong(m_views[view].host->axes);
    m_reach += lengthAlong(Eigen::Matrix3d::Identity());
}

/// The shortest way apart is no way if their faces or their bays bar it. Round ends slip off each other by themselves.
void PiecePair::shunHopelessWays() {
    const Stance& first = *m_first->stance;
    const Stance& second = *m_second->stance;
    if (m_first->ball + m_second->ball > 0 || first.fixed || second.fixed)
        return;
    const double hand = first.normal.dot(second.normal);
    if (std::abs(hand) > 1 - 1e-9 && std::abs(first.rate - hand * second.rate) < 1e-9) {
        const double apart = std::abs(first.offset - hand * second.offset + first.normal.dot(m_shift));
        if (apart + 1e-9 < m_first->halfWidthAlong(first.normal) + m_second->halfWidthAlong(first.normal) + m_clearance)
            shun(first.normal);
    }
    const auto heightsOf = [](const Stance& stance) {
        const double seat = stance.offset * stance.normal.z();
        return stance.normal.z() != 0 ? Bay{seat, seat} : stance.heights;
    };
    const Bay own = heightsOf(first);
    const Bay other = heightsOf(second);
    if (std::max(own.top - other.bottom + m_shift.z(), other.top - own.bottom - m_shift.z()) + 1e-9 < m_reach.z())
        shun(Vec3::UnitZ());
}

} // namespace poise
