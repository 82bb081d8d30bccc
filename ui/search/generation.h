#pragma once

#include "core/solver/rounding.h"
#include "core/solver/steering.h"
#include "ui/search/candidate_shelf.h"
#include "ui/search/worker.h"

namespace poise::ui {

/// The work done for one state of the document, and the only way its results reach the GUI thread. An edit starts a new
/// generation and nobody reads the old one again, so a late snapshot cannot overwrite the edit.
class Generation {
public:
    struct Frame {
        Layout layout;
        bool settled = false;
    };

    Generation(Project project, CandidateShelf& shelf) : m_project(std::move(project)), m_shelf(shelf) {}

    // These run on the worker's thread.
    void listCandidates();
    void search(const SolveOptions& options);
    void mend();
    void round(double step);
    void beginSteering(std::vector<std::size_t> held, const Project& beforeDrag);
    void steer(const std::vector<Vec3>& positions, const std::vector<double>& angles,
               const std::vector<std::optional<Face>>& faces);

    StopSignal stop;
    Latest<Solution> best;
    Latest<Frame> frame;
    Latest<std::vector<Candidate>> candidates;
    Latest<SolveSummary> summary; ///< Put last.
    Latest<Rounding> rounding;
    Latest<std::string> failure;

private:
    Project m_project;
    CandidateShelf& m_shelf;
    std::optional<Steering> m_steering;
};

} // namespace poise::ui
