#include "ui/document/neighbours.h"

#include "core/analysis/geometry.h"
#include "core/analysis/mass_properties.h"

#include <algorithm>
#include <cmath>

namespace poise::ui {
namespace {

using Vec2 = Eigen::Vector2d;

/// The places at which a part touches one neighbour.
struct Orbit {
    Vec2 center;
    double radius;

    double distanceTo(const Vec2& point) const { return std::abs((point - center).norm() - radius); }
};

/// The other solids that `gap` does not keep clear of `self`.
std::vector<Solid> solidsInTheWay(const Project& project, const Solid& self, const std::vector<std::size_t>& held,
                                  double (*gap)(const Solid&, const Solid&)) {
    std::vector<Solid> solids;
    const auto consider = [&](const Solid& other) {
        if (gap(self, other) < project.clearance.between - relativeSlack * project.container.height)
            solids.push_back(other);
    };
    for (std::size_t index = 0; index < project.cylinders.size(); ++index) {
        if (!std::binary_search(held.begin(), held.end(), index))
            consider(solidOf(project.cylinders[index]));
    }
    for (const KeepOut& keepOut : project.keepOuts)
        consider(solidOf(keepOut));
    return solids;
}

/// The ends and the decks, as solids without a radius.
std::vector<Solid> platesOf(const Project& project) {
    const double end = project.container.height / 2;
    std::vector<Solid> plates{{Vec3(0, 0, -end), 0, 0}, {Vec3(0, 0, end), 0, 0}};
    for (const Deck& deck : project.decks)
        plates.push_back({Vec3(0, 0, deck.z), 0, deck.thickness});
    return plates;
}

std::optional<Vec2> crossingNear(const Orbit& a, const Orbit& b, const Vec2& point) {
    const double distance = (b.center - a.center).norm();
    if (distance == 0 || distance > a.radius + b.radius || distance < std::abs(a.radius - b.radius))
        return std::nullopt;
    const Vec2 along = (b.center - a.center) / distance;
    const Vec2 across(-along.y(), along.x());
    const double foot = (distance * distance + a.radius * a.radius - b.radius * b.radius) / (2 * distance);
    const double rise = std::sqrt(std::max(0.0, a.radius * a.radius - foot * foot));
    return a.center + foot * along + std::copysign(rise, across.dot(point - a.center)) * across;
}

Vec3 directionAcross(const Vec3& from, const Vec3& to) {
    const Vec3 flat(to.x() - from.x(), to.y() - from.y(), 0);
    return flat.norm() > 0 ? flat.normalized() : Vec3(1, 0, 0);
}

} // namespace

double Snapping::toGrid(double value) const {
    return grid > 0 ? std::round(value / grid) * grid + 0.0 : value;
}

Vec3 snapAcross(const Project& project, std::size_t part, const std::vector<std::size_t>& held, Vec3 position,
                const Snapping& snapping) {
    const Solid self{position, project.cylinders[part].radius, project.cylinders[part].height};
    const Vec2 point(position.x(), position.y());
    std::vector<Orbit> orbits;
    if (project.container.radius)
        orbits.push_back({Vec2(0, 0), *project.container.radius - project.clearance.wall - self.radius});
    for (const Solid& other : solidsInTheWay(project, self, held, axialGap))
        orbits.push_back(
            {Vec2(other.position.x(), other.position.y()), other.radius + self.radius + project.clearance.between});
    std::erase_if(orbits, [&](const Orbit& orbit) { return orbit.distanceTo(point) >= snapping.reach; });
    std::sort(orbits.begin(), orbits.end(),
              [&](const Orbit& a, const Orbit& b) { return a.distanceTo(point) < b.distanceTo(point); });
    if (orbits.empty())
        return {snapping.toGrid(point.x()), snapping.toGrid(point.y()), position.z()};

    Vec2 snapped = orbits[0].center + orbits[0].radius * (point - orbits[0].center).normalized();
    const std::optional<Vec2> corner = orbits.size() > 1 ? crossingNear(orbits[0], orbits[1], point) : std::nullopt;
    if (corner && (*corner - point).norm() < 2 * snapping.reach)
        snapped = *corner;
    return {snapped.x(), snapped.y(), position.z()};
}

double snapHeight(const Project& project, std::size_t part, const std::vector<std::size_t>& held, const Vec3& position,
                  const Snapping& snapping) {
    const Solid self{position, project.cylinders[part].radius, project.cylinders[part].height};
    double best = snapping.toGrid(position.z());
    double reach = snapping.reach;
    const auto consider = [&](const Solid& other, double clearance) {
        const double apart = (self.height + other.height) / 2 + clearance;
        const double z = other.position.z() + std::copysign(apart, position.z() - other.position.z());
        if (std::abs(z - position.z()) < reach) {
            reach = std::abs(z - position.z());
            best = z;
        }
    };
    for (const Solid& plate : platesOf(project))
        consider(plate, 0);
    for (const Solid& other : solidsInTheWay(project, self, held, radialGap))
        consider(other, project.clearance.between);
    return best;
}

std::vector<Gap> gapsAcross(const Project& project, std::size_t part, const std::vector<std::size_t>& held) {
    const Solid self = solidOf(project.cylinders[part]);
    std::vector<Gap> gaps;
    const auto add = [&](const Vec3& direction, double size) {
        if (size > -relativeSlack * self.radius)
            gaps.push_back(
                {self.position + self.radius * direction, self.position + (self.radius + size) * direction, size});
    };
    add(directionAcross(Vec3::Zero(), self.position), containerRadius(project) - reachOf(self));
    std::vector<Solid> others = solidsInTheWay(project, self, held, axialGap);
    const auto shown = others.begin() + std::min<std::ptrdiff_t>(3, std::ssize(others));
    std::partial_sort(others.begin(), shown, others.end(),
                      [&](const Solid& a, const Solid& b) { return radialGap(self, a) < radialGap(self, b); });
    for (auto other = others.begin(); other != shown; ++other)
        add(directionAcross(self.position, other->position), radialGap(self, *other));
    std::sort(gaps.begin(), gaps.end(), [](const Gap& a, const Gap& b) { return a.size < b.size; });
    gaps.resize(std::min<std::size_t>(gaps.size(), 3));
    return gaps;
}

std::vector<Gap> gapsAlongAxis(const Project& project, std::size_t part, const std::vector<std::size_t>& held) {
    const Solid self = solidOf(project.cylinders[part]);
    std::vector<Solid> others = solidsInTheWay(project, self, held, radialGap);
    for (const Solid& plate : platesOf(project))
        others.push_back(plate);
    std::vector<Gap> gaps;
    for (const double sign : {-1, 1}) {
        double size = project.container.height;
        for (const Solid& other : others) {
            if (sign * (other.position.z() - self.position.z()) > 0)
                size = std::min(size, axialGap(self, other));
        }
        const Vec3 from = self.position + Vec3(0, 0, sign * self.height / 2);
        if (size > relativeSlack * self.height)
            gaps.push_back({from, from + Vec3(0, 0, sign * size), size});
    }
    return gaps;
}

} // namespace poise::ui
