#include "core/analysis/lower_bound.h"

#include "core/analysis/berths.h"
#include "core/analysis/geometry.h"
#include "core/analysis/seats.h"

#include <cmath>
#include <map>

namespace poise {
namespace {

// Pairs and triples are sought among this many of the widest parts.
constexpr std::size_t widestConsidered = 48;
constexpr double hair = 1e-6;

/// A cylinder grown by half the clearance, so that parts may touch.
struct Grown {
    double radius;
    double half;
    std::vector<Berth> berths;
    bool locked;
};

bool canStack(const Berth& a, const Berth& b, double halves) {
    return std::max(a.high - b.low, b.high - a.low) >= halves * (1 - 2 * hair);
}

bool canStack(const Grown& a, const Grown& b) {
    return std::any_of(a.berths.begin(), a.berths.end(), [&](const Berth& first) {
        return std::any_of(b.berths.begin(), b.berths.end(),
                           [&](const Berth& second) { return canStack(first, second, a.half + b.half); });
    });
}

/// The smallest circle around three discs with a ≥ b ≥ c: Descartes' circle, unless c fits beside the other two.
double circleAround(double a, double b, double c) {
    if (c <= a * b * (a + b) / (a * a + a * b + b * b))
        return a + b;
    return 1 / (2 * std::sqrt((a + b + c) / (a * b * c)) - 1 / a - 1 / b - 1 / c);
}

double widestGroupBound(std::span<const Grown> widestFirst) {
    const std::size_t count = std::min(widestFirst.size(), widestConsidered);
    std::vector<bool> sideBySide(count * count);
    double bound = widestFirst.front().radius;
    for (std::size_t c = 0; c < count; ++c) {
        for (std::size_t b = 0; b < c; ++b) {
            if (canStack(widestFirst[b], widestFirst[c]))
                continue;
            sideBySide[b * count + c] = true;
            bound = std::max(bound, widestFirst[b].radius + widestFirst[c].radius);
            for (std::size_t a = 0; a < b; ++a) {
                if (sideBySide[a * count + b] && sideBySide[a * count + c])
                    bound = std::max(bound,
                                     circleAround(widestFirst[a].radius, widestFirst[b].radius, widestFirst[c].radius));
            }
        }
    }
    return bound;
}

/// A part that cannot pass above or below an obstacle has to fit between it and the wall.
double obstacleBound(std::span<const Grown> widestFirst, const std::vector<Solid>& obstacles, double between) {
    double bound = 0;
    for (const Grown& part : widestFirst.first(std::min(widestFirst.size(), widestConsidered))) {
        double easiest = part.locked ? 0 : std::numeric_limits<double>::infinity();
        for (const Berth& berth : part.berths) {
            double needed = 0;
            for (const Solid& obstacle : obstacles) {
                const double z = obstacle.position.z();
                if (!canStack(berth, {z, z}, part.half + (obstacle.height + between) / 2))
                    needed = std::max(needed, obstacle.radius + between / 2 + 2 * part.radius -
                                                  obstacle.position.head<2>().norm());
            }
            easiest = std::min(easiest, needed);
        }
        bound = std::max(bound, easiest);
    }
    return bound;
}

/// The most floor that is needed at any one height by the parts that cannot avoid it.
double areaBound(std::span<const Grown> parts) {
    std::map<double, double> changes;
    for (const Grown& part : parts) {
        double bottom = -std::numeric_limits<double>::infinity();
        double top = -bottom;
        for (const Berth& berth : part.berths) {
            bottom = std::max(bottom, berth.high - part.half * (1 - 2 * hair));
            top = std::min(top, berth.low + part.half * (1 - 2 * hair));
        }
        if (bottom < top) {
            changes[bottom] += part.radius * part.radius;
            changes[top] -= part.radius * part.radius;
        }
    }
    double area = 0;
    double most = 0;
    for (const auto& [height, change] : changes)
        most = std::max(most, area += change);
    return std::sqrt(most);
}

double volumeBound(std::span<const Grown> parts, const Project& project) {
    double room = 0;
    for (const Bay& bay : baysOf(project))
        room += bay.top - bay.bottom + project.clearance.between;
    double volume = 0;
    for (const Grown& part : parts)
        volume += part.radius * part.radius * 2 * part.half;
    return room > 0 ? std::sqrt(volume / room) : 0;
}

} // namespace

double radiusLowerBound(const Project& project) {
    if (project.cylinders.empty())
        return 0;
    const double between = project.clearance.between;
    std::vector<Grown> parts;
    std::vector<Solid> obstacles;
    double bound = 0;
    for (const KeepOut& keepOut : project.keepOuts)
        obstacles.push_back(solidOf(keepOut));
    for (const Cylinder& cylinder : project.cylinders) {
        // The judge's slack grows with the container, so a part may fit a place that is too low by a hair.
        Cylinder lowered = cylinder;
        lowered.height *= 1 - hair;
        parts.push_back({cylinder.radius + between / 2, (cylinder.height + between) / 2, berthsOf(project, lowered),
                         cylinder.locked});
        if (cylinder.locked && cylinder.position) {
            obstacles.push_back(solidOf(cylinder));
            bound = std::max(bound, reachOf(obstacles.back()) + between / 2);
        }
    }
    std::sort(parts.begin(), parts.end(), [](const Grown& a, const Grown& b) {
        return std::tie(a.radius, a.half, a.berths, a.locked) > std::tie(b.radius, b.half, b.berths, b.locked);
    });
    bound = std::max({bound, widestGroupBound(parts), obstacleBound(parts, obstacles, between), areaBound(parts),
                      volumeBound(parts, project)});
    return bound - between / 2 + project.clearance.wall;
}

} // namespace poise
