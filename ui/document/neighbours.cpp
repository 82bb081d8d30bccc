#include "ui/document/neighbours.h"

#include "core/analysis/geometry.h"
#include "core/analysis/regions.h"
#include "core/analysis/surroundings.h"
#include "core/model/grid.h"
#include "ui/document/faces.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>

namespace poise::ui {
namespace {

struct Obstacle {
    Convex solid{};
    double clearance = 0;
};

/// The decks and ends, the other walls of a part on a wall or a panel, and the edges of its panel.
void addStructure(const Project& project, const Convex& self, const std::optional<Face>& face,
                  std::vector<Obstacle>& all) {
    const auto addPlate = [&](double z, double thickness) {
        const double half = 4 * self.halfSides().norm() + project.container.height;
        all.push_back({{{{self.center().x(), self.center().y(), z}}, {half, half, thickness / 2}}});
    };
    for (const double end : {-0.5, 0.5})
        addPlate(end * project.container.height, 0);
    for (const Deck& deck : project.decks)
        addPlate(deck.z, deck.thickness);
    if (!face || face->isLevel())
        return;
    const Enclosure enclosure = enclosureOf(project);
    if (enclosure.isRound())
        all.push_back({wallNear(enclosure, self, face), project.clearance.wall});
    for (std::size_t index = 0; index < enclosure.wallCount(); ++index) {
        const WallLine wall = enclosure.wall(index);
        if (!isOn(face, PlateKind::Wall, index))
            all.push_back(
                {beyondPlane({wall.outwards.x(), wall.outwards.y(), 0}, wall.distance, self), project.clearance.wall});
    }
    const Frame frame = frameOf(project, *face);
    for (Eigen::Index side = 0; side < 4 && face->kind == PlateKind::Panel; ++side) {
        const Vec3 outwards = (side < 2 ? 1 : -1) * frame.axes.col(side % 2);
        const double half = halfBoundsOf(project, enclosure, *face)[side % 2];
        all.push_back({beyondPlane(outwards, frame.origin.dot(outwards) + half, self)});
    }
}

std::vector<Obstacle> obstaclesOf(const Project& project, const Convex& self, const std::optional<Face>& face,
                                  const std::vector<std::size_t>& held) {
    std::vector<Obstacle> all;
    all.reserve(project.partCount());
    for (std::size_t index = 0; index < project.partCount(); ++index) {
        if (!std::ranges::binary_search(held, index))
            all.push_back({convexOf(project, project.part(index)), project.clearance.between});
    }
    for (const KeepOut& keepOut : project.keepOuts)
        all.push_back({convexOf(keepOut), project.clearance.between});
    for (std::size_t index = 0; index < project.panels.size(); ++index) {
        if (!isOn(face, PlateKind::Panel, index))
            all.push_back({convexOf(project.panels[index]), project.clearance.wall});
    }
    addStructure(project, self, face, all);
    return all;
}

/// A part and what it could meet by sliding, all in the coordinates of the frame in which it slides.
struct Slide {
    Frame frame;
    Convex self;
    std::vector<Obstacle> obstacles{};
    std::optional<Enclosure> wall{}; ///< On a wall or a panel, the walls are among the obstacles instead.

    Convex selfAt(const Vec2& point) const { return self.movedTo({point.x(), point.y(), self.center().z()}); }
};

Slide slideOf(const Project& project, const Part& part, const std::vector<std::size_t>& held) {
    const Pose pose = poseOf(project, part);
    const Convex solid = convexOf(part, pose);
    const Frame frame = gridFrameOf(project, pose.face);
    Slide slide{frame, seenFrom(frame, solid)};
    const double half = solid.halfWidthAlong(frame.normal());
    for (const auto& [other, clearance] : obstaclesOf(project, solid, pose.face, held)) {
        const double apart = std::abs((other.center() - solid.center()).dot(frame.normal()));
        if (apart - half - other.halfWidthAlong(frame.normal()) < clearance - relativeSlack * project.container.height)
            slide.obstacles.push_back({seenFrom(frame, other), clearance});
    }
    if (!isVertical(pose.face))
        slide.wall = enclosureOf(project);
    return slide;
}

/// Below this share of a gap's direction, a move does little to it.
constexpr double leastSlope = 0.2;

/// What a part may be drawn to: the wall, or an obstacle.
struct Fence {
    const Slide* slide = nullptr;
    const Convex* obstacle = nullptr;
    double clearance = 0;

    /// How far the part must slide from there to keep just the clearance; none if it passes over or under.
    std::optional<Gap> gapAt(const Vec2& point) const {
        const Convex self = slide->selfAt(point);
        if (!obstacle || (self.upright && obstacle->upright)) {
            const Gap gap =
                obstacle ? gapOf(self.footprint(), obstacle->footprint()) : slide->wall.value().gapOf(self.footprint());
            return Gap{gap.width - clearance, gap.direction};
        }
        const SpatialGap gap = gapOf(self, *obstacle);
        const double slope = gap.direction.head<2>().norm();
        if (slope < leastSlope)
            return std::nullopt;
        return Gap{(gap.width - clearance) / slope, gap.direction.head<2>() / slope};
    }
};

/// Those within reach, the nearest first.
std::vector<Fence> fencesNear(const Slide& slide, std::optional<double> wallClearance, double reach) {
    std::vector<std::pair<double, Fence>> near;
    const auto consider = [&](const Fence& fence) {
        if (const std::optional<Gap> gap = fence.gapAt(slide.self.center().head<2>());
            gap && std::abs(gap->width) < reach)
            near.emplace_back(std::abs(gap->width), fence);
    };
    if (slide.wall && wallClearance)
        consider({&slide, nullptr, *wallClearance});
    const Footprint own = slide.self.footprint();
    for (const Obstacle& obstacle : slide.obstacles) {
        if (gapOf(own, obstacle.solid.footprint()).width < obstacle.clearance + reach)
            consider({&slide, &obstacle.solid, obstacle.clearance});
    }
    std::ranges::stable_sort(near, {}, &std::pair<double, Fence>::first);
    std::vector<Fence> fences;
    fences.reserve(near.size());
    for (const auto& [distance, fence] : near)
        fences.push_back(fence);
    return fences;
}

// Newton's method needs a step where the fences are straight, and a few where they curve.
constexpr int newtonSteps = 12;

Vec2 touching(Vec2 point, const Fence& fence, double hair) {
    for (int step = 0; step < newtonSteps; ++step) {
        const Gap gap = fence.gapAt(point).value_or(Gap());
        point -= gap.width * gap.direction;
        if (std::abs(gap.width) < hair)
            break;
    }
    return point;
}

std::optional<Vec2> touchingBoth(Vec2 point, const Fence& first, const Fence& second, double hair) {
    for (int step = 0; step < newtonSteps; ++step) {
        const std::optional<Gap> a = first.gapAt(point);
        const std::optional<Gap> b = second.gapAt(point);
        if (!a || !b)
            break;
        const double sine = leftOf(a->direction).dot(b->direction);
        if (std::abs(sine) < 1e-6)
            break;
        point += (a->width * leftOf(b->direction) - b->width * leftOf(a->direction)) / sine;
        if (std::abs(a->width) + std::abs(b->width) < hair)
            return point;
    }
    return std::nullopt;
}

/// Where a part that touches the wall is stopped as it slides along it, if that is within reach.
std::optional<Vec2> cornerNear(const Footprint& self, const Enclosure& wall, double clearance, double reach) {
    const Vec2 inwards = wall.gapOf(self).direction;
    for (const double way : {-reach, reach}) {
        const auto slid = [&](double length) {
            return wall.nearestInside(
                self.grown(clearance).movedTo(self.center + length * leftOf(inwards) - reach * inwards));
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

Vec2 snappedIn(const Slide& slide, const std::vector<Fence>& fences, const Snapping& snapping) {
    const Vec2 wanted = slide.self.center().head<2>();
    if (fences.empty())
        return {snapping.toGrid(wanted.x()), snapping.toGrid(wanted.y())};
    const double hair = 1e-11 * (wanted.norm() + slide.self.halfSides().norm());
    const Fence& first = fences.front();
    const Footprint against = slide.self.footprint().movedTo(touching(wanted, first, hair));
    for (const Fence& second : std::span(fences).subspan(1)) {
        const std::optional<Vec2> corner = touchingBoth(against.center, first, second, hair);
        if (corner && (*corner - wanted).norm() < 2 * snapping.reach)
            return *corner;
    }
    const std::optional<Vec2> lined = first.obstacle
                                          ? flushNear(against, first.obstacle->footprint(), snapping.reach)
                                          : cornerNear(against, slide.wall.value(), first.clearance, snapping.reach);
    return lined ? touching(*lined, first, hair) : against.center;
}

/// The coordinate along a unit vector at which the part, coming from its own side, is stopped by the obstacle.
std::optional<double> stopAlong(const Vec3& way, const Convex& self, const Obstacle& obstacle) {
    const auto& [other, clearance] = obstacle;
    const Vec3 offset = self.center() - other.center();
    const double size = self.halfSides().norm();
    if ((offset - offset.dot(way) * way).norm() > size + other.halfSides().norm() + clearance)
        return std::nullopt;
    const double side = std::copysign(1.0, offset.dot(way));
    const Vec3 start = self.center() - self.center().dot(way) * way;
    const auto gapAt = [&](double place) { return gapOf(self.movedTo(start + place * way), obstacle.solid); };
    double along = other.center().dot(way) + side * (other.halfWidthAlong(way) + self.halfWidthAlong(way) + clearance);
    for (int step = 0; step < newtonSteps; ++step) {
        const SpatialGap gap = gapAt(along);
        // One that it only brushes does not stop it.
        if (gap.width - clearance < 1e-10 * size)
            return gapAt(along - side * 1e-3 * size).width < clearance - 1e-6 * size ? std::optional(along)
                                                                                     : std::nullopt;
        if (side * gap.direction.dot(way) < leastSlope)
            break;
        along -= (gap.width - clearance) / gap.direction.dot(way);
    }
    return std::nullopt;
}

/// In the coordinates of the slide.
GapLine lineAcross(const Slide& slide, const Vec2& end, const Gap& gap) {
    const Vec2 start = end + gap.width * gap.direction;
    return {slide.selfAt(start).center(), slide.selfAt(end).center(), gap.width};
}

GapLine lineTo(const Slide& slide, const Convex& other) {
    if (slide.self.upright && other.upright) {
        const Gap gap = gapOf(slide.self.footprint(), other.footprint());
        return lineAcross(slide,
                          meetingPoint(slide.self.footprint(), other.footprint()) - gap.width / 2 * gap.direction, gap);
    }
    const SpatialGap gap = gapOf(slide.self, other);
    const Convex away = other.movedTo(other.center() - slide.self.halfSides().norm() * gap.direction);
    Vec3 from = slide.self.center();
    for (int round = 0; round < 20; ++round)
        from = nearestPointOf(slide.self, nearestPointOf(away, from));
    return {from, from - gap.width * gap.direction, gap.width};
}

} // namespace

double Snapping::toGrid(double value, double origin) const {
    return grid > 0 ? origin + multipleOf(std::round((value - origin) / grid), grid) : value;
}

Vec3 snapAcross(const Project& project, const Part& part, const std::vector<std::size_t>& held,
                const Snapping& snapping) {
    if (snapping.reach == 0 && snapping.grid == 0)
        return part.position.value();
    const Slide slide = slideOf(project, part, held);
    // A wall that only wraps the parts gives way.
    const bool walled = enclosureOf(project.container).radius() > 0;
    const std::vector<Fence> fences =
        fencesNear(slide, walled ? std::optional(project.clearance.wall) : std::nullopt, snapping.reach);
    return slide.frame.fromOwn(slide.selfAt(snappedIn(slide, fences, snapping)).center());
}

double snapAngle(const Project& project, const Part& part, const std::vector<std::size_t>& held, double angle,
                 double reach) {
    const Slide slide = slideOf(project, part, held);
    double best = std::round(angle);
    const auto consider = [&](double target, double period) {
        const double away = std::remainder(angle - target, period);
        if (std::abs(away) < reach) {
            reach = std::abs(away);
            best = target + period * std::round((angle - target) / period);
        }
    };
    consider(0, 15);
    const Footprint own = slide.self.footprint();
    for (const Obstacle& obstacle : slide.obstacles) {
        const Footprint other = obstacle.solid.footprint();
        const bool close = other.distanceTo(own.center) < 1.5 * own.extent() + obstacle.clearance;
        // Neighbours at a multiple of 15° would only add the rounding of their axes.
        const double theirs = std::atan2(other.axis.y(), other.axis.x()) * 180 / std::numbers::pi;
        if (close && !other.isRound() && std::abs(std::remainder(theirs, 15.0)) > 1e-9)
            consider(theirs, 90);
    }
    return best;
}

Vec3 snapAlong(const Project& project, const Part& part, const std::vector<std::size_t>& held, const Vec3& way,
               const Snapping& snapping) {
    const Pose pose = poseOf(project, part);
    const Convex self = convexOf(part, pose);
    const double wanted = self.center().dot(way);
    double best = snapping.toGrid(wanted, gridFrameOf(project, pose.face).origin.dot(way));
    double reach = snapping.reach;
    for (const Obstacle& obstacle : obstaclesOf(project, self, pose.face, held)) {
        const std::optional<double> stop = reach > 0 ? stopAlong(way, self, obstacle) : std::nullopt;
        if (stop && std::abs(*stop - wanted) < reach) {
            reach = std::abs(*stop - wanted);
            best = *stop;
        }
    }
    return (self.center() - wanted * way) + best * way;
}

std::vector<GapLine> gapsAcross(const Project& project, const Part& part, const std::vector<std::size_t>& held) {
    const Slide slide = slideOf(project, part, held);
    const Footprint own = slide.self.footprint();
    std::vector<GapLine> gaps;
    if (slide.wall)
        gaps.push_back(lineAcross(slide, slide.wall->meetingPoint(own), slide.wall->gapOf(own)));
    // Between upright solids the footprints tell which are nearest. Between others they only hint at it.
    std::vector<std::pair<double, const Convex*>> others;
    others.reserve(slide.obstacles.size());
    for (const Obstacle& obstacle : slide.obstacles)
        others.emplace_back(gapOf(own, obstacle.solid.footprint()).width, &obstacle.solid);
    const auto tried = others.begin() + std::min<std::ptrdiff_t>(slide.self.upright ? 3 : 8, std::ssize(others));
    std::partial_sort(others.begin(), tried, others.end());
    for (auto other = others.begin(); other != tried; ++other)
        gaps.push_back(lineTo(slide, *other->second));
    std::erase_if(gaps, [&](const GapLine& gap) { return gap.size <= -relativeSlack * own.extent(); });
    std::ranges::stable_sort(gaps, {}, &GapLine::size);
    gaps.resize(std::min<std::size_t>(gaps.size(), 3));
    for (GapLine& gap : gaps)
        gap = {slide.frame.fromOwn(gap.from), slide.frame.fromOwn(gap.to), gap.size};
    return gaps;
}

std::vector<GapLine> gapsAlongAxis(const Project& project, const Part& part, const std::vector<std::size_t>& held) {
    const Pose pose = poseOf(project, part);
    const Convex self = convexOf(part, pose);
    std::array<double, 2> sizes{project.container.height, project.container.height};
    for (const Obstacle& obstacle : obstaclesOf(project, self, pose.face, held)) {
        const bool above = obstacle.solid.center().z() > self.center().z();
        if (const std::optional<double> stop = stopAlong(Vec3::UnitZ(), self, obstacle)) {
            double& size = sizes.at(above ? 1 : 0);
            size = std::min(size, (above ? 1 : -1) * (*stop - self.center().z()) + obstacle.clearance);
        }
    }
    std::vector<GapLine> gaps;
    for (const bool above : {false, true}) {
        const Vec3 way(0, 0, above ? 1 : -1);
        const Vec3 from = self.farthestAlong(way);
        if (const double size = sizes.at(above ? 1 : 0); size > relativeSlack * part.height)
            gaps.push_back({from, from + size * way, size});
    }
    return gaps;
}

} // namespace poise::ui
