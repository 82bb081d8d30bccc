#pragma once

#include "core/analysis/sites.h"

#include <algorithm>
#include <span>

namespace poise {

/// Where a part's centre may be in z: one height on a seat, or a range in a bay.
struct Berth {
    double low = 0;
    double high = 0;
    std::size_t level = 0; ///< The same for all berths on one deck face, or in one bay.
    bool hangs = false;    ///< The part is upside down there, and that changes its mass properties.

    double clamp(double z) const { return std::clamp(z, low, high); }
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads a defaulted <=>.
    auto operator<=>(const Berth&) const = default;
};

/// Between a deck face and the level of an upright part's berth on it.
inline std::size_t levelOfSeat(const Face& face) {
    return 2 * face.plate + (face.side == Side::Top ? 1 : 0);
}

inline Face seatAtLevel(std::size_t level) {
    return {level / 2, level % 2 == 1 ? Side::Top : Side::Bottom};
}

/// Of a part that stays upright, in the project's units. Never empty: a part that fits nowhere gets the places where it
/// would stick out.
std::vector<Berth> berthsOf(const Project& project, const Part& part);

/// For a part in any pose, with an index into the sites as the level, and the heights of all its angles together.
/// Empty if no face that it may use has any room.
std::vector<Berth> berthsOn(const Project& project, std::span<const Site> sites, const Part& part);

std::size_t nearestBerth(std::span<const Berth> berths, double z);

} // namespace poise
