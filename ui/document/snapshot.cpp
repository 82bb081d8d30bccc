#include "ui/document/snapshot.h"

#include <algorithm>
#include <span>
#include <utility>

namespace poise::ui {

Snapshot::Snapshot(Project project, const Snapshot& previous) : m_rest(std::move(project)) {
    constexpr std::size_t runLength = 64;
    const std::vector<Cylinder> cylinders = std::exchange(m_rest.cylinders, {});
    for (std::size_t first = 0; first < cylinders.size(); first += runLength) {
        const std::span run(&cylinders[first], std::min(runLength, cylinders.size() - first));
        const auto old = m_runs.size() < previous.m_runs.size() ? previous.m_runs[m_runs.size()] : nullptr;
        const bool unchanged = old && std::equal(run.begin(), run.end(), old->begin(), old->end());
        m_runs.push_back(unchanged ? old : std::make_shared<const std::vector<Cylinder>>(run.begin(), run.end()));
    }
}

Project Snapshot::restore() const {
    Project project = m_rest;
    for (const auto& run : m_runs)
        project.cylinders.insert(project.cylinders.end(), run->begin(), run->end());
    return project;
}

} // namespace poise::ui
