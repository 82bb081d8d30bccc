#include "ui/document/round_places.h"

#include "core/analysis/berths.h"
#include "core/analysis/geometry.h"
#include "core/solver/placement.h"
#include "ui/text/numbers.h"

#include <algorithm>
#include <cmath>

namespace poise::ui {
namespace {

// Comparisons of two solids in one edit. Beyond that, parts take any free spot.
constexpr std::size_t mostComparisons = 400000;
constexpr int stepsFromTheAxis = 12;

/// Of a grid, the nearest to the axis first.
const std::vector<Vec2>& gridPoints() {
    static const std::vector<Vec2> points = [] {
        std::vector<Vec2> all;
        for (int y = -stepsFromTheAxis; y <= stepsFromTheAxis; ++y) {
            for (int x = stepsFromTheAxis; x >= -stepsFromTheAxis; --x)
                all.emplace_back(x, y);
        }
        std::ranges::stable_sort(all, {}, [](const Vec2& point) { return point.squaredNorm(); });
        return all;
    }();
    return points;
}

class RoundPlacer {
public:
    explicit RoundPlacer(const Project& project) : m_project(project) {
        for (const Part& part : project.parts()) {
            if (part.position)
                m_solids.push_back(solidOf(m_project, part));
        }
        for (const KeepOut& keepOut : project.keepOuts)
            m_solids.push_back(solidOf(keepOut));
    }

    std::optional<Vec3> place(const Part& part) {
        const Footprint footprint = footprintOf(m_project, part);
        const double step = roundStep(std::max(footprint.innerRadius(), containerRadius(m_project) / 10));
        const std::vector<Berth> berths = berthsOf(m_project, part);
        for (const Vec2& point : gridPoints()) {
            for (const Berth& berth : berths) {
                const double middle = std::round((berth.low + berth.high) / 2 / step) * step + 0.0;
                const Solid solid = solidOf(footprint.movedTo(step * point), berth.clamp(middle), part.height);
                if (isFree(solid, step / 10))
                    return m_solids.emplace_back(solid).position;
            }
        }
        return std::nullopt;
    }

private:
    /// With some room to spare, so that the parts are seen apart and the optimizer has something to gain.
    bool isFree(const Solid& solid, double spare) {
        const bool inside = m_project.objective == Objective::Radius ||
                            enclosureOf(m_project).beyond(solid.footprint()) + m_project.clearance.wall <= 0;
        return inside && std::ranges::all_of(m_solids, [&](const Solid& other) {
                   return ++m_comparisons < mostComparisons &&
                          (axialGap(solid, other) >= m_project.clearance.between ||
                           radialGap(solid, other) >= m_project.clearance.between + spare);
               });
    }

    const Project& m_project;
    std::vector<Solid> m_solids;
    std::size_t m_comparisons = 0;
};

} // namespace

void placeRoundly(Project& project) {
    constexpr std::ptrdiff_t mostPlaced = 100;
    if (std::ranges::count_if(project.parts(), [](const Part& part) { return !part.position; }) <= mostPlaced) {
        RoundPlacer placer(project);
        for (Part& part : project.parts()) {
            if (!part.position)
                part.position = placer.place(part);
        }
    }
    const double needed = enclosingRadius(project);
    if (project.objective == Objective::Radius && needed > enclosureOf(project.container).radius()) {
        const double step = roundStep(needed / 20);
        resize(project.container, std::ceil(needed / step) * step);
    }
    project = withAllPlaced(std::move(project));
}

} // namespace poise::ui
