#include "ui/search/candidate_shelf.h"

#include "core/analysis/container_size.h"
#include "core/analysis/features.h"
#include "core/analysis/geometry.h"
#include "core/analysis/limit_definitions.h"
#include "core/model/pose.h"
#include "core/solver/placement.h"
#include "ui/document/comparison.h"
#include "ui/document/seating.h"
#include "ui/document/shaping.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <utility>

namespace poise::ui {
namespace {

constexpr std::size_t mostInvalidKept = 8;

std::optional<Solution> validSolutionOf(const Project& project) {
    const Verdict verdict = judge(project);
    if (!verdict.feasible() || project.parts().empty())
        return std::nullopt;
    Solution solution{{{}, verdict.radius}, true, objectiveValue(project, verdict)};
    solution.reserve = verdict.leastReserve();
    const bool namesFaces = uses(project, Feature::NamedFaces);
    for (const Part& part : project.parts()) {
        if (namesFaces)
            solution.layout.faces.push_back(poseOf(project, part).face);
        solution.layout.positions.push_back(part.position.value());
        solution.layout.angles.push_back(part.angle);
    }
    return solution;
}

Candidate described(const Project& problem, const Solution& solution, bool beforeSteering) {
    return {solution, judge(withLayout(problem, solution.layout)).tightest(), beforeSteering};
}

std::optional<Solution> carriedOver(const Project& source, Project project) {
    const auto converted = [&](double length) {
        return convert(length, Dimension::Length, source.units, project.units);
    };
    std::unordered_map<std::string_view, const Part*> byName;
    for (const Part& part : source.parts())
        byName.emplace(part.name, &part);
    for (Part& part : project.parts()) {
        const auto found = byName.find(part.name);
        if (part.locked)
            continue;
        part.position.reset();
        if (found == byName.end())
            continue;
        const Part& old = *found->second;
        part.position = old.position.value().unaryExpr(converted);
        part.angle = allowedAngle(part, old.angle);
        if (!part.face && !old.face)
            continue;
        const std::optional<Face> was = poseOf(source, old).face;
        const std::optional<Face> face = was ? sameFaceIn(source, project, *was) : std::nullopt;
        if (!face || !part.mount || !allows(project, *part.mount, *face))
            return std::nullopt;
        noteFace(project, part, face);
    }
    if (project.objective == Objective::Radius && !isSizePinned(project))
        resize(project.container, converted(containerRadius(source)));
    return validSolutionOf(withAllPlaced(std::move(project)));
}

} // namespace

void CandidateShelf::rebase(const Project& project) {
    if (m_pool && sameProblem(m_project, project))
        return;
    CandidatePool pool(project);
    std::vector<Project> sources;
    for (const Solution& old : m_pool ? m_pool->candidates() : std::vector<Solution>())
        sources.push_back(withLayout(m_project, old.layout));
    std::ranges::move(std::exchange(m_invalid, {}), std::back_inserter(sources));
    for (Project& source : sources) {
        if (const std::optional<Solution> solution = carriedOver(source, project))
            pool.offer(*solution);
        else if (m_invalid.size() < mostInvalidKept)
            m_invalid.push_back(std::move(source));
    }
    if (m_pinnedSource)
        m_pinned = carriedOver(*m_pinnedSource, project);
    m_pool = std::move(pool);
    m_project = project;
}

bool CandidateShelf::offer(const Solution& solution) {
    return solution.feasible && m_pool.value().offer(solution);
}

void CandidateShelf::pinBest(const Project& project) {
    if (const std::optional<Solution> shown = validSolutionOf(project))
        offer(*shown);
    if (m_pool.value().candidates().empty())
        return;
    m_pinned = m_pool->candidates().front();
    m_pinnedSource = withLayout(m_project, m_pinned->layout);
}

bool CandidateShelf::repeatsPinned(const Solution& solution) const {
    return m_pinned && std::abs(solution.value - m_pinned->value) <= 1e-6 * std::abs(m_pinned->value) &&
           solution.reserve.value_or(0) <= m_pinned->reserve.value_or(0) + 0.01 &&
           sameArrangement(m_project, solution.layout, m_pinned->layout);
}

std::vector<Candidate> CandidateShelf::list() const {
    std::vector<Candidate> candidates;
    for (const Solution& solution : m_pool.value().candidates()) {
        if (!repeatsPinned(solution))
            candidates.push_back(described(m_project, solution, false));
    }
    if (!m_pinned)
        return candidates;
    const Solution& pinned = *m_pinned;
    const auto place = std::find_if(candidates.begin(), candidates.end(), [&](const Candidate& other) {
        const double loss = (isMaximised(m_project.objective) ? -1 : 1) * (other.solution.value - pinned.value);
        return std::abs(loss) <= 1e-6 * std::abs(pinned.value) ? other.solution.reserve <= pinned.reserve : loss > 0;
    });
    candidates.insert(place, described(m_project, pinned, true));
    return candidates;
}

} // namespace poise::ui
