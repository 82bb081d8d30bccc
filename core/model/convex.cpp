#include "core/model/convex.h"

#include <Eigen/Geometry>

#include <algorithm>
#include <cmath>
#include <utility>

namespace poise {
namespace {

/// Up to four points, of which it keeps those that span its point nearest to the origin.
class Simplex {
public:
    /// Returns that point, which is the origin if they surround it.
    Vec3 add(const Vec3& point) {
        Nearest nearest{point, {point}, 1};
        // The new point is one of those kept, or it would not have been added.
        for (std::size_t i = 0; i < m_count; ++i) {
            tryEdge(point, m_points[i], nearest);
            for (std::size_t j = 0; j < i; ++j)
                tryTriangle(point, m_points[i], m_points[j], nearest);
        }
        if (m_count == 3 && surrounds(point))
            return Vec3::Zero();
        m_points = nearest.points;
        m_count = nearest.count;
        return nearest.point;
    }

private:
    struct Nearest {
        Vec3 point;
        std::array<Vec3, 3> points;
        std::size_t count;
    };

    static void tryEdge(const Vec3& a, const Vec3& b, Nearest& nearest) {
        const Vec3 edge = b - a;
        if (a.dot(edge) >= 0 || b.dot(edge) <= 0)
            return;
        const Vec3 foot = edge.cross(a.cross(edge)) / edge.squaredNorm();
        if (foot.squaredNorm() <= nearest.point.squaredNorm())
            nearest = {foot, {a, b, a}, 2};
    }

    static void tryTriangle(const Vec3& a, const Vec3& b, const Vec3& c, Nearest& nearest) {
        const Vec3 normal = (b - a).cross(c - a);
        if (normal.dot(a.cross(b - a)) <= 0 || normal.dot(b.cross(c - b)) <= 0 || normal.dot(c.cross(a - c)) <= 0)
            return;
        const Vec3 foot = normal * (normal.dot(a) / normal.squaredNorm());
        if (foot.squaredNorm() <= nearest.point.squaredNorm() * (1 + 1e-14))
            nearest = {foot, {a, b, c}, 3};
    }

    bool surrounds(const Vec3& d) const {
        const auto& [a, b, c] = m_points;
        const Eigen::Array4d volumes(a.dot(b.cross(c)), -d.dot(b.cross(c)), -a.dot(d.cross(c)), -a.dot(b.cross(d)));
        return (volumes > 0).all() || (volumes < 0).all();
    }

    std::array<Vec3, 3> m_points{Vec3::Zero(), Vec3::Zero(), Vec3::Zero()};
    std::size_t m_count = 0;
};

/// Along any direction two solids leave a slab between them, and their gap is the widest such. So whatever is tried can
/// only understate it.
class SlabSearch {
public:
    SlabSearch(const Convex& first, const Convex& second)
        : m_first{{Vec3::Zero(), first.frame.axes}, first.halves, first.disc}, m_second{{Vec3::Zero(),
                                                                                         second.frame.axes},
                                                                                        second.halves,
                                                                                        second.disc},
          m_offset(first.center() - second.center()),
          m_size(m_first.halfSides().norm() + m_second.halfSides().norm() + m_offset.norm()) {}

    /// Without the balls.
    const SpatialGap& widest() const { return m_widest; }

    /// Those that decide whether two boxes overlap, and how deep.
    void tryAxes(double enough) {
        for (Eigen::Index i = 0; i < 3; ++i) {
            keep(slabAlong(m_first.frame.axes.col(i)));
            keep(slabAlong(m_second.frame.axes.col(i)));
        }
        for (Eigen::Index i = 0; i < 9 && m_widest.width < enough; ++i)
            keep(slabAlong(m_first.frame.axes.col(i / 3).cross(m_second.frame.axes.col(i % 3))));
    }

    void tryNearestPoints() { keep(slabAlong(nearestOffset(m_offset))); }

    /// The nearest points say little of solids that touch or overlap. So one is moved just clear of the other, again
    /// and again, each time along the last direction found, which never narrows the slab.
    void tryRoundSides(double enough) {
        const double clear = 1e-3 * m_size;
        const auto radially = [&](const Convex& solid) {
            return slabAlong(m_offset - m_offset.dot(solid.frame.normal()) * solid.frame.normal());
        };
        if (m_widest.width >= clear)
            return;
        for (SpatialGap slab :
             {m_widest, radially(m_first), radially(m_second), slabAlong(nearestOffset(1.01 * m_offset))}) {
            for (int round = 0; round < 40 && m_widest.width < enough && std::isfinite(slab.width); ++round) {
                const SpatialGap next = slabAlong(nearestOffset(m_offset + (clear - slab.width) * slab.direction));
                keep(next);
                if (next.width <= slab.width + (next.width < -clear ? 1e-7 : 1e-14) * m_size)
                    break;
                slab = next;
            }
        }
    }

private:
    void keep(const SpatialGap& slab) { m_widest = slab.width <= m_widest.width ? m_widest : slab; }

    SpatialGap slabAlong(const Vec3& way) const {
        if (way.squaredNorm() < 1e-200)
            return {-std::numeric_limits<double>::infinity()};
        const Vec3 direction = way / std::copysign(way.norm(), way.dot(m_offset));
        return {m_offset.dot(direction) - m_first.halfWidthAlong(direction) - m_second.halfWidthAlong(direction),
                direction};
    }

    /// Between the nearest points, were their middles this far apart: the method of Gilbert, Johnson and Keerthi. It
    /// returns the direction with the widest slab that it met.
    Vec3 nearestOffset(const Vec3& offset) const {
        Simplex simplex;
        Vec3 nearest = offset;
        SpatialGap best{-std::numeric_limits<double>::infinity(), Vec3::Zero()};
        for (int round = 0; round < 100 && nearest.norm() > 1e-14 * m_size; ++round) {
            const Vec3 direction = nearest.normalized();
            const Vec3 point = offset - m_first.farthestAlong(direction) - m_second.farthestAlong(direction);
            best = point.dot(direction) > best.width ? SpatialGap{point.dot(direction), direction} : best;
            if (nearest.norm() - best.width < 1e-14 * m_size)
                break;
            nearest = simplex.add(point);
        }
        return best.direction;
    }

    Convex m_first;
    Convex m_second;
    Vec3 m_offset;
    double m_size;
    SpatialGap m_widest{-std::numeric_limits<double>::infinity()};
};

SpatialGap uprightGap(const Convex& first, const Convex& second) {
    const Gap radial = gapOf(first.footprint(), second.footprint());
    const double rise = first.center().z() - second.center().z();
    const double axial = std::abs(rise) - (first.halves.z() + second.halves.z());
    if (radial.width < axial)
        return {axial, {0, 0, std::copysign(1.0, rise)}};
    return {radial.width, {radial.direction.x(), radial.direction.y(), 0}};
}

bool standsOnOwnZ(const Convex& solid) {
    return solid.frame.axes.col(2).head<2>().cwiseAbs().maxCoeff() < 1e-13; // The sine of π is not quite 0.
}

} // namespace

double Convex::halfWidthAlong(const Vec3& direction) const {
    const Vec3 own = frame.axes.transpose() * direction;
    return own.cwiseAbs().dot(halves) + (disc > 0 ? disc * own.head<2>().norm() : 0) + ball;
}

Vec3 Convex::halfBounds() const {
    if (upright) {
        const Vec2 across = footprint().halfBounds();
        return {across.x(), across.y(), halves.z()};
    }
    return {halfWidthAlong(Vec3::UnitX()), halfWidthAlong(Vec3::UnitY()), halfWidthAlong(Vec3::UnitZ())};
}

Vec3 Convex::farthestAlong(const Vec3& direction) const {
    const Vec3 own = frame.axes.transpose() * direction;
    Vec3 point = own.cwiseSign().cwiseProduct(halves);
    if (disc > 0)
        point.head<2>() += disc * own.head<2>().normalized();
    return frame.fromOwn(point) + ball * direction;
}

double Convex::reach() const {
    if (standsOnOwnZ(*this))
        return footprint().reach();
    // From each corner of the box around it, to the farthest point in that direction, and so on.
    double farthest = 0;
    for (int corner = 0; corner < 8; ++corner) {
        const Vec3 signs(corner % 2 * 2 - 1, corner / 2 % 2 * 2 - 1, corner < 4 ? -1 : 1);
        Vec2 point = frame.fromOwn(signs.cwiseProduct(halfSides())).head<2>();
        for (double reached = -1; point != Vec2::Zero();) {
            point = Convex{frame, halves, disc}.farthestAlong(Vec3(point.x(), point.y(), 0).normalized()).head<2>();
            farthest = std::max(point.norm(), farthest);
            if (!(point.norm() > std::exchange(reached, point.norm()) * (1 + 1e-14)))
                break;
        }
    }
    return farthest + ball;
}

Footprint Convex::footprint() const {
    if (standsOnOwnZ(*this))
        return {center().head<2>(), halves.head<2>(), disc + ball, frame.axes.col(0).head<2>()};
    Eigen::Index level = 0;
    frame.axes.row(2).cwiseAbs().minCoeff(&level);
    const Vec2 axis = frame.axes.col(level).head<2>().normalized();
    const Vec2 widths(halfWidthAlong({axis.x(), axis.y(), 0}), halfWidthAlong({-axis.y(), axis.x(), 0}));
    return {center().head<2>(), (widths - Vec2::Constant(ball)).cwiseMax(0.0), ball, axis};
}

SpatialGap gapOf(const Convex& first, const Convex& second, double enough) {
    if (first.upright && second.upright)
        return uprightGap(first, second);
    const double balls = first.ball + second.ball;
    const bool round = first.disc > 0 || second.disc > 0;
    SlabSearch search(first, second);
    search.tryAxes(enough + balls);
    if (search.widest().width < enough + balls && (round || search.widest().width > 0))
        search.tryNearestPoints();
    if (round)
        search.tryRoundSides(enough + balls);
    return {search.widest().width - balls, search.widest().direction};
}

} // namespace poise
