#include "core/solver/spatial/piece_pair.h"

namespace poise {

bool PiecePair::wrap(const Piece& host, const Piece& guest, View& view) {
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
    if (wrap(*m_first, *m_second, m_views[0]))
        return;
    if (wrap(*m_second, *m_first, m_views[1]))
        m_views[0] = m_views[1];
    else
        m_viewCount = 2;
}

} // namespace poise
