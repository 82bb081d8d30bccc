#pragma once

#include "core/model/pose.h"

namespace poise::ui {

/// The centre height nearest to `z` at which the part may rest: on a seat, preferably one it fits, or, if it floats,
/// anywhere between the container's ends.
double restingHeight(const Project& project, const Part& part, double z);

/// The centre height of a placed part on the next seat up or down; its present one if there is none.
double nextSeatHeight(const Project& project, const Part& part, bool up);

/// After an edit of heights, mounts or decks, puts the unlocked parts that it unseated back on a face.
void keepSeated(const Project& before, Project& after);

/// Points the mounts that name `deck` at another, or at any.
void retargetMounts(Project& project, const std::string& deck, const std::optional<std::string>& target);

} // namespace poise::ui
