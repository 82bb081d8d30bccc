#include "core/solver/rounding.h"

#include "core/analysis/container_size.h"
#include "core/analysis/features.h"
#include "core/analysis/geometry.h"
#include "core/analysis/judge.h"
#include "core/analysis/sites.h"
#include "core/analysis/validation.h"
#include "core/model/grid.h"
#include "core/model/input_error.h"
#include "core/model/pose.h"
#include "core/solver/grid/grid_search.h"
#include "core/solver/repair.h"

#include <algorithm>
#include <cmath>

namespace poise {
namespace {

/// In steps: by how much the parts are made wider, one after the other, until the grid has a point for each.
constexpr std::array roundingPads{0.0, 0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0};
/// A stack that fills its bay comes apart if its parts are made higher, and that can cost much width. So only those are
/// that still break a rule with this pad.
constexpr double stubbornPad = 0.75;

/// The next multiple of the step or, where that would add much, of a tenth of it.
double roundedUp(double size, double step) {
    while (step > size / 50)
        step /= 10;
    return multipleOf(std::ceil(size / step * (1 - relativeSlack / 10)), step);
}

/// Makes half of a wall's length round, so that places on the grid are round from its corners too, or else the radius.
void growToRoundSize(Project& project, double step, Proportions proportions) {
    const auto withoutNoise = [](double size) { return multipleOf(std::round(size * 1e12), 1e-12); };
    const Enclosure enclosure = enclosureOf(project);
    if (std::optional<Sides>& sides = project.container.sides) {
        const double length = 2 * roundedUp(sides->length / 2, step);
        if (proportions == Proportions::Rounded)
            sides = Sides{length, 2 * roundedUp(sides->width / 2, step)};
        else if (length != sides->length)
            sides = Sides{length, withoutNoise(length * sides->width / sides->length)};
    } else if (enclosure.isPolygon() && uses(project, Feature::VerticalFaces)) {
        const double half = enclosure.wall(0).length / 2;
        project.container.radius = withoutNoise(roundedUp(half, step) / (enclosure.resized(1).wall(0).length / 2));
    } else {
        project.container.radius = roundedUp(enclosure.radius(), step);
    }
}

void seatAgain(Project& project) {
    for (Part& part : project.parts()) {
        if (const std::optional<Face> face = poseOf(project, part).face; face && !part.locked)
            putOn(project, part, *face);
    }
}

/// Larger along its face or, if it floats, all round; but in z only if it is to be `higher`.
Part widened(const Project& project, Part part, double pad, bool higher) {
    const Pose pose = poseOf(project, part);
    const auto isHeld = [&](Up axis) {
        return !higher && std::abs(pose.frame.axes(2, static_cast<Eigen::Index>(axis))) == 1;
    };
    const auto padAlong = [&](Up axis) { return (pose.face && axis == part.up) || isHeld(axis) ? 0 : pad; };
    const double padAround = isHeld(Up::X) || isHeld(Up::Y) ? 0 : pad;
    part.weight = {part.mass()};
    forEachSizeAcross(part, [&](std::string_view key, double& size) {
        size += key == "radius" ? padAround / 2 : padAlong(key == "length" ? Up::X : Up::Y);
    });
    part.height += part.ends == Ends::Round ? padAround : padAlong(Up::Z);
    return part;
}

/// With each unlocked part widened, as far as it then still fits its face.
Project withPadding(Project project, double pad, const std::vector<bool>& stubborn) {
    const std::vector<Site> sites = sitesOf(project);
    for (std::size_t index = 0; index < project.partCount(); ++index) {
        Part& part = project.part(index);
        // A repair must not turn it off its whole degree.
        part.turns = part.turns == Turns::Free ? Turns::Quarter : part.turns;
        const std::optional<Face> face = poseOf(project, part).face;
        for (const bool higher : {static_cast<bool>(stubborn[index]), false}) {
            const Part larger = widened(project, part, pad, higher);
            const auto fits = [&](const Site& site) { return site.face == face && mayFit(project, larger, site); };
            if (!part.locked && std::ranges::any_of(sites, fits)) {
                part = larger;
                break;
            }
        }
    }
    seatAgain(project);
    return project;
}

void markOffenders(const Verdict& verdict, std::vector<bool>& marks) {
    for (const Violation& violation : verdict.violations) {
        for (const std::size_t part : partsOf(violation))
            marks[part] = true;
    }
}

Project inWholeDegrees(Project project) {
    for (Part& part : project.parts()) {
        if (!part.locked && part.turns != Turns::None)
            part.angle = std::round(part.angle) + 0.0;
    }
    return project;
}

/// On a face that is askew no coordinate is exact, so a part that is on the grid but for the last digits keeps them.
void keepLastDigits(const Project& given, Project& rounded) {
    const double noise = 1e-13 * containerRadius(given);
    for (std::size_t index = 0; index < given.partCount(); ++index) {
        Part& part = rounded.part(index);
        const Vec3& was = given.part(index).position.value();
        const bool askew = gridFrameOf(rounded, poseOf(rounded, part).face).normal().cwiseAbs().maxCoeff() < 1;
        if (askew && (part.position.value() - was).norm() < noise)
            part.position = was;
    }
}

std::string obstacleIn(const Project& closest, double step, const Verdict& verdict) {
    const std::string grid =
        "No valid layout nearby was found on a grid of " + formatQuantity(step, Dimension::Length, closest.units);
    return verdict.feasible() ? grid : grid + ". In the closest, " + describe(verdict.violations.front(), closest);
}

} // namespace

void checkGridStep(const Project& project, double step) {
    // Well above what the judge lets pass.
    const double finest = 100 * relativeSlack * project.container.height;
    if (!std::isfinite(step) || step <= 0)
        throw InputError("the step must be above zero");
    if (step < finest)
        throw InputError("the step must be at least " + formatQuantity(finest, Dimension::Length, project.units));
}

Rounding roundPositions(const Project& project, double step, const StopSignal& stop, Proportions proportions) {
    validate(project);
    checkGridStep(project, step);
    if (const Verdict given = judge(project); !given.feasible())
        return {.obstacle = "Only a valid layout can be rounded, but " + describe(given.violations.front(), project)};
    if (project.parts().empty())
        return {project};

    const bool grows = project.objective == Objective::Radius && !isSizePinned(project);
    const Project turned = inWholeDegrees(project);
    Rounding failure{.obstacle = obstacleIn(project, step, {})};
    std::optional<std::size_t> fewest;
    std::vector<bool> stubborn(project.partCount());
    bool roomy = true;
    for (const double pad : roundingPads) {
        if (!roomy || stop.raised() || pad * step > containerRadius(project))
            break;
        Project trial = turned;
        if (const Project loose = withPadding(turned, pad * step, stubborn); !judge(loose).feasible()) {
            const Solution opened = repair(loose, stop);
            applyLayout(opened.layout, trial);
            roomy = opened.feasible;
        }
        if (grows)
            growToRoundSize(trial, step, proportions);
        seatAgain(trial);
        if (!searchGrid(trial, step, stop))
            break;
        keepLastDigits(project, trial);
        const Verdict verdict = judge(trial);
        if (verdict.feasible())
            return {std::move(trial)};
        if (pad >= stubbornPad)
            markOffenders(verdict, stubborn);
        if (!fewest || verdict.violations.size() < *fewest) {
            fewest = verdict.violations.size();
            failure.obstacle = obstacleIn(trial, step, verdict);
        }
    }
    return stop.raised() ? Rounding{.obstacle = "It was stopped"} : failure;
}

} // namespace poise
