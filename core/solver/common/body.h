#pragma once

#include "core/analysis/berths.h"
#include "core/solver/common/bus.h"

#include <memory>
#include <numbers>

namespace poise {

inline constexpr double quarterTurn = std::numbers::pi / 2;

inline Vec2 axisAt(double angle) {
    return {std::cos(angle), std::sin(angle)};
}

/// A part or a keep-out, grown by half the clearance so that bodies may touch. Angles are in radians.
struct Body {
    Footprint shape{};                ///< At the origin, with its long side along x.
    double radius = 0;                ///< Of a disc of the same area.
    double extent = 0;                ///< Of its shape.
    double lever = 1;                 ///< Turns its angle into about the distance that its corners move.
    double half = 0;                  ///< Half its height.
    double share = 0;                 ///< Of the whole mass; 0 unless it is movable.
    std::vector<double> shares{};     ///< In each load case, movable or not.
    std::array<OwnMass, 2> ownMass{}; ///< Standing and hanging, with its long side along x.
    std::vector<Berth> berths{};
    std::vector<Berth> projectBerths{}; ///< Unscaled, so that a seat's height comes out without rounding.
    Vec3 position = Vec3::Zero();       ///< Where the project has it.
    double angle = 0;                   ///< Of its long side, as the project has it.
    double givenAngle = 0;              ///< The same as the project states it, in degrees.
    Turns turns = Turns::None;          ///< None also where no allowed turn changes anything.
    double period = 2 * quarterTurn;    ///< The least turn that changes nothing.
    bool keepOut = false;
    std::size_t source = 0;                  ///< Its index among the project's parts or keep-outs.
    std::size_t rank = 0;                    ///< Its index among the parts of `Problem::project`.
    std::optional<std::size_t> givenLevel{}; ///< Where its height alone does not say.
    /// On a bus, this is its shape and its own mass. `shape` and `half` then only say how large it is.
    std::shared_ptr<const Equipment> equipment{};

    /// Also sets the lengths that follow from it.
    void setShape(const Footprint& footprint) {
        shape = footprint;
        radius = shape.isRound() ? shape.radius : std::sqrt(shape.area() / std::numbers::pi);
        extent = shape.extent();
        lever = shape.isRound() ? radius : shape.halfSides.norm();
    }

    const OwnMass& ownMassIn(const Berth& berth) const { return ownMass[berth.hangs ? 1 : 0]; }

    /// The index of its berth on that level.
    std::optional<std::size_t> berthOn(std::size_t level) const {
        const auto found = std::ranges::find(berths, level, &Berth::level);
        return found == berths.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - berths.begin()));
    }

    /// The angle nearest to this one that it may have.
    double allowedAngle(double wanted) const {
        if (turns == Turns::Quarter)
            return angle + quarterTurn * std::round((wanted - angle) / quarterTurn);
        return turns == Turns::Free ? wanted : angle;
    }
};

} // namespace poise
