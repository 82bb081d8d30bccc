#pragma once

#include "core/model/project.h"

#include <memory>
#include <span>

namespace poise {

/// Lets the other parts make way, frame by frame, while some are held by the pointer.
class Steering {
public:
    /// Starts from the project's layout. `held` lists indices of parts.
    Steering(const Project& project, std::vector<std::size_t> held);
    ~Steering();
    Steering(const Steering&) = delete;
    Steering& operator=(const Steering&) = delete;

    /// One frame, a few milliseconds of work: the held parts are exactly at `positions`, and each other part has moved
    /// a short way towards a tight layout that meets the limits. It may still have violations.
    Layout follow(std::span<const Vec3> positions);
    /// The same, with the held parts turned to these angles, in degrees.
    Layout follow(std::span<const Vec3> positions, std::span<const double> angles);
    /// The same, with them on these faces. A part on a wall moves along with it, and may end off its position.
    Layout follow(std::span<const Vec3> positions, std::span<const double> angles,
                  std::span<const std::optional<Face>> faces);

    /// The last frame moved nothing, so there is no need for another until a held part moves.
    bool settled() const;

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace poise
