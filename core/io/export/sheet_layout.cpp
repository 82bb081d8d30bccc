#include "core/io/export/sheet_layout.h"

#include <cmath>

namespace poise {
namespace {

/// Of the widest usual font, since a viewer of the SVG picks its own.
constexpr double digitWidth = 0.64 * SheetLayout::textSize;
constexpr double fieldMargin = 30;

/// What the ordinates on one side of the drawing measure.
struct Band {
    Eigen::Index axis;
    bool atFarSide; ///< At the top or the right.
    std::vector<Vec2> points{};
};

/// Each part goes to the nearer side, so that its line crosses few others.
std::array<Band, 4> bandsOf(const MountingPlan& plan, const std::vector<Fitting>& parts,
                            const Eigen::AlignedBox2d& window, const Digits& digits) {
    std::array<Band, 4> bands{{{0, false}, {0, true}, {1, false}, {1, true}}};
    for (Band& band : bands) {
        const Eigen::Index other = 1 - band.axis;
        for (const Fitting& part : parts) {
            if ((part.footprint.center[other] > window.center()[other]) == band.atFarSide)
                band.points.push_back(part.footprint.center);
        }
        const Vec2 edge = plan.plateBounds().max()[band.axis] * Vec2::Unit(band.axis);
        if (!band.atFarSide && window.contains(Vec2::Zero()))
            band.points.emplace_back(Vec2::Zero());
        if (!band.atFarSide && plan.fromCorner && window.contains(edge))
            band.points.push_back(edge);

        // Points in a row share the line of the farthest.
        std::ranges::sort(band.points, {}, [&](const Vec2& point) { return point[band.axis]; });
        std::vector<Vec2> distinct;
        for (const Vec2& point : band.points) {
            if (distinct.empty() || digits.length(distinct.back()[band.axis]) != digits.length(point[band.axis]))
                distinct.push_back(point);
            else if ((point[other] < distinct.back()[other]) == band.atFarSide)
                distinct.back() = point;
        }
        band.points = std::move(distinct);
    }
    return bands;
}

void addOrdinates(const Band& band, const Eigen::AlignedBox2d& field, double scale, const Digits& digits, bool signs,
                  std::vector<Ordinate>& ordinates) {
    constexpr double half = SheetLayout::pitch / 2;
    const Eigen::Index axis = band.axis;
    std::vector<double> wanted;
    wanted.reserve(band.points.size());
    for (const Vec2& point : band.points)
        wanted.push_back(scale * point[axis]);
    const std::vector<double> places =
        spreadOut(wanted, SheetLayout::pitch, field.min()[axis] + half, field.max()[axis] - half);
    double jog = 0;
    for (std::size_t index = 0; index < places.size(); ++index)
        jog = std::clamp(0.6 * std::abs(places[index] - wanted[index]), jog, 60.0);

    const double rim = (band.atFarSide ? field.max() : field.min())[1 - axis];
    const auto at = [&](double along, double beyondRim) {
        const double across = rim + (band.atFarSide ? beyondRim : -beyondRim);
        return axis == 0 ? QPointF(along, -across) : QPointF(across, -along);
    };
    for (std::size_t index = 0; index < places.size(); ++index) {
        const Vec2& point = band.points[index];
        const double place = places[index];
        std::string text = digits.length(point[axis]);
        if (signs && point[axis] > 0 && text != "0")
            text.insert(0, 1, '+');
        const double end = jog + 14 + digitWidth * static_cast<double>(text.size());
        ordinates.push_back({axis, text,
                             QPolygonF({scale * QPointF(point.x(), -point.y()), at(wanted[index], 0), at(place, jog),
                                        at(place, jog + 5)}),
                             QRectF(at(place - half + 0.5, jog + 12), at(place + half - 0.5, end)).normalized()});
    }
}

} // namespace

double SheetLayout::balloonRadius(std::size_t part) {
    return std::max(11.0, 3 + digitWidth * static_cast<double>(std::to_string(part + 1).size()) / 2);
}

std::vector<double> spreadOut(const std::vector<double>& wanted, double pitch, double from, double to) {
    // Less a pitch for each before it, the places need only ascend: runs that would not are pooled at their mean.
    struct Run {
        double sum;
        std::size_t count;
        double mean() const { return sum / static_cast<double>(count); }
    };
    std::vector<Run> runs;
    for (std::size_t index = 0; index < wanted.size(); ++index) {
        Run run{wanted[index] - pitch * static_cast<double>(index), 1};
        for (; !runs.empty() && runs.back().mean() > run.mean(); runs.pop_back())
            run = {run.sum + runs.back().sum, run.count + runs.back().count};
        runs.push_back(run);
    }
    const double last = to - pitch * (static_cast<double>(wanted.size()) - 1);
    std::vector<double> places;
    for (const Run& run : runs) {
        for (std::size_t member = 0; member < run.count; ++member)
            places.push_back(std::max(from, std::min(run.mean(), last)) + pitch * static_cast<double>(places.size()));
    }
    return places;
}

SheetLayout sheetLayoutOf(const MountingPlan& plan, const std::vector<Fitting>& parts,
                          const Eigen::AlignedBox2d& window, double scale, const Digits& digits) {
    const std::array<Band, 4> bands = bandsOf(plan, parts, window, digits);
    const double forBalloons =
        3.5 * SheetLayout::balloonRadius(parts.back().part) * std::sqrt(static_cast<double>(parts.size()));
    Vec2 sizes = (scale * window.sizes() + Vec2::Constant(2 * fieldMargin)).cwiseMax(forBalloons);
    for (const Band& band : bands)
        sizes[band.axis] = std::max(sizes[band.axis], SheetLayout::pitch * static_cast<double>(band.points.size()));
    const Vec2 low = scale * window.center() - sizes / 2;
    const Eigen::AlignedBox2d field(low, Vec2(low + sizes));

    SheetLayout layout{QTransform::fromScale(scale, -scale), {low.x(), -field.max().y(), sizes.x(), sizes.y()}};
    // From the middle they run both ways, and without a plus the end of a line could pass for a minus.
    for (const Band& band : bands)
        addOrdinates(band, field, scale, digits, !plan.fromCorner, layout.ordinates);
    layout.bounds = layout.field;
    for (const Ordinate& ordinate : layout.ordinates)
        layout.bounds |= ordinate.box;
    return layout;
}

} // namespace poise
