#include "ui/document/neighbours.h"

#include "core/analysis/geometry.h"
#include "core/analysis/mass_properties.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

namespace poise::ui {
namespace {

/// What a part may be drawn to: the wall, or a neighbour. The gap to it is less the clearance.
struct Fence {
    const Enclosure* wall = nullptr;
    Footprint neighbour{}; ///< If it is not the wall.
    double clearance = 0;

    Gap gapTo(const Footprint& self) const {
        const Gap gap = wall ? wall->gapOf(self) : gapOf(self, neighbour);
        return {gap.width - clearance, gap.direction};
    }
};

/// The other solids that `gap` does not keep clear of `self`.
std::vector<Solid> solidsInTheWay(const Project& project, const Solid& self, const std::vector<std::size_t>& held,
                                  double (*gap)(const Solid&, const Solid&)) {
    std::vector<Solid> solids;
    const auto consider = [&](const Solid& other) {
        if (gap(self, other) < project.clearance.between - relativeSlack * project.container.height)
            solids.push_back(other);
    };
    for (std::size_t index = 0; index < project.partCount(); ++index) {
        if (!std::binary_search(held.begin(), held.end(), index))
            consider(solidOf(project, project.part(index)));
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

/// Those within reach of `self`, the nearest first.
std::vector<Fence> fencesNear(const Project& project, const Enclosure& wall, const Solid& self,
                              const std::vector<std::size_t>& held, double reach) {
    std::vector<Fence> fences;
    if (wall.radius() > 0)
        fences.push_back({&wall, {}, project.clearance.wall});
    for (const Solid& other : solidsInTheWay(project, self, held, axialGap))
        fences.push_back({nullptr, other.footprint(), project.clearance.between});
    const auto distance = [&](const Fence& fence) { return std::abs(fence.gapTo(self.footprint()).width); };
    std::erase_if(fences, [&](const Fence& fence) { return distance(fence) >= reach; });
    std::sort(fences.begin(), fences.end(), [&](const Fence& a, const Fence& b) { return distance(a) < distance(b); });
    return fences;
}

// Newton's method needs a step where the fences are straight, and a few where they curve.
constexpr int newtonSteps = 12;

Footprint touching(Footprint self, const Fence& fence) {
    for (int step = 0; step < newtonSteps; ++step) {
        const Gap gap = fence.gapTo(self);
        self.center -= gap.width * gap.direction;
    }
    return self;
}

std::optional<Vec2> touchingBoth(Footprint self, const Fence& first, const Fence& second) {
    for (int step = 0; step < newtonSteps; ++step) {
        const Gap a = first.gapTo(self);
        const Gap b = second.gapTo(self);
        const double sine = leftOf(a.direction).dot(b.direction);
        if (std::abs(sine) < 1e-6)
            return std::nullopt;
        self.center += (a.width * leftOf(b.direction) - b.width * leftOf(a.direction)) / sine;
    }
    const double miss = std::abs(first.gapTo(self).width) + std::abs(second.gapTo(self).width);
    return miss < 1e-10 * self.reach() ? std::optional(self.center) : std::nullopt;
}

/// Where a part that touches the wall is stopped as it slides along it, if that is within reach.
std::optional<Vec2> cornerNear(const Footprint& self, const Fence& fence, double reach) {
    const Vec2 inwards = fence.gapTo(self).direction;
    for (const double way : {-reach, reach}) {
        const auto slid = [&](double length) {
            return fence.wall->nearestInside(
                self.grown(fence.clearance).movedTo(self.center + length * leftOf(inwards) - reach * inwards));
        };
        if ((slid(way) - slid(2 * way)).norm() < 1e-6 * reach)
            return slid(way);
    }
    return std::nullopt;
}

/// Where a part that lies face to face with another has an end in line with the other's, if that is within reach.
std::optional<Vec2> flushNear(const Footprint& self, const Footprint& other, double reach) {
    const Vec2 along = leftOf(gapOf(self, other).direction);
    const auto showsFace = [&](const Footprint& one) {
        return !one.isRound() && std::abs(one.toOwn(along).prod()) < 1e-9;
    };
    const double offset = (other.center - self.center).dot(along);
    const double shift = offset - std::copysign(other.halfWidthAlong(along) - self.halfWidthAlong(along), offset);
    if (!showsFace(self) || !showsFace(other) || std::abs(shift) >= reach)
        return std::nullopt;
    return self.center + shift * along;
}

Solid solidAt(const Project& project, const Part& part, const Vec3& position) {
    return solidOf(footprintOf(project, part).movedTo(position.head<2>()), position.z(), part.height);
}

} // namespace

double Snapping::toGrid(double value) const {
    return grid > 0 ? std::round(value / grid) * grid + 0.0 : value;
}

Vec3 snapAcross(const Project& project, std::size_t part, const std::vector<std::size_t>& held, Vec3 position,
                const Snapping& snapping) {
    const Solid self = solidAt(project, project.part(part), position);
    const Vec2 wanted = position.head<2>();
    const Enclosure wall = enclosureOf(project.container);
    const std::vector<Fence> fences = fencesNear(project, wall, self, held, snapping.reach);
    if (fences.empty())
        return {snapping.toGrid(wanted.x()), snapping.toGrid(wanted.y()), position.z()};

    const Footprint against = touching(self.footprint(), fences.front());

    for (const Fence& second : std::span(fences).subspan(1)) {
        const std::optional<Vec2> corner = touchingBoth(against, fences.front(), second);
        if (corner && (*corner - wanted).norm() < 2 * snapping.reach)
            return {corner->x(), corner->y(), position.z()};
    }
    const Fence& first = fences.front();
    position.head<2>() =
        (first.wall ? cornerNear(against, first, snapping.reach) : flushNear(against, first.neighbour, snapping.reach))
            .value_or(against.center);
    return position;
}

double snapAngle(const Project& project, std::size_t part, const std::vector<std::size_t>& held, double angle,
                 double reach) {
    const Solid self = solidOf(project, project.part(part));
    double best = std::round(angle);
    const auto consider = [&](double target, double period) {
        const double away = std::remainder(angle - target, period);
        if (std::abs(away) < reach) {
            reach = std::abs(away);
            best = target + period * std::round((angle - target) / period);
        }
    };
    consider(0, 15);
    const Footprint own = self.footprint();
    for (const Solid& other : solidsInTheWay(project, self, held, axialGap)) {
        const bool close = other.footprint().distanceTo(own.center) < 1.5 * own.extent() + project.clearance.between;
        // Neighbours at a multiple of 15° would only add the rounding of their axes.
        const double theirs = std::atan2(other.axis.y(), other.axis.x()) * 180 / std::numbers::pi;
        if (close && !other.footprint().isRound() && std::abs(std::remainder(theirs, 15.0)) > 1e-9)
            consider(theirs, 90);
    }
    return best;
}

double snapHeight(const Project& project, std::size_t part, const std::vector<std::size_t>& held, const Vec3& position,
                  const Snapping& snapping) {
    const Solid self = solidAt(project, project.part(part), position);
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

std::vector<GapLine> gapsAcross(const Project& project, std::size_t part, const std::vector<std::size_t>& held) {
    const Solid self = solidOf(project, project.part(part));
    std::vector<GapLine> gaps;
    const Footprint own = self.footprint();
    const auto add = [&](const Gap& gap, const Vec2& end) {
        const Vec2 start = end + gap.width * gap.direction;
        if (gap.width > -relativeSlack * own.extent())
            gaps.push_back(
                {{start.x(), start.y(), self.position.z()}, {end.x(), end.y(), self.position.z()}, gap.width});
    };
    const Enclosure wall = enclosureOf(project);
    add(wall.gapOf(own), wall.meetingPoint(own));
    std::vector<Solid> others = solidsInTheWay(project, self, held, axialGap);
    const auto shown = others.begin() + std::min<std::ptrdiff_t>(3, std::ssize(others));
    std::partial_sort(others.begin(), shown, others.end(),
                      [&](const Solid& a, const Solid& b) { return radialGap(self, a) < radialGap(self, b); });
    for (auto other = others.begin(); other != shown; ++other) {
        const Gap gap = gapOf(own, other->footprint());
        add(gap, meetingPoint(own, other->footprint()) - gap.width / 2 * gap.direction);
    }
    std::sort(gaps.begin(), gaps.end(), [](const GapLine& a, const GapLine& b) { return a.size < b.size; });
    gaps.resize(std::min<std::size_t>(gaps.size(), 3));
    return gaps;
}

std::vector<GapLine> gapsAlongAxis(const Project& project, std::size_t part, const std::vector<std::size_t>& held) {
    const Solid self = solidOf(project, project.part(part));
    std::vector<Solid> others = solidsInTheWay(project, self, held, radialGap);
    for (const Solid& plate : platesOf(project))
        others.push_back(plate);
    std::vector<GapLine> gaps;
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
