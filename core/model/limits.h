#pragma once

#include <Eigen/Core>

#include <compare>
#include <cstddef>
#include <map>
#include <optional>

namespace poise {

using Vec2 = Eigen::Vector2d;
using Vec3 = Eigen::Vector3d;

/// How far a rule may be broken and still count as met: relative for lengths, moments and ratios.
inline constexpr double relativeSlack = 1e-9;

/// What each one means is its row in core/analysis/limit_definitions.cpp.
enum class LimitKind { MassMax, CenterTolerance, InertiaMin, InertiaMax, ProductMax, AngleMax, TiltMax, SpinRatioMin };

/// One bound. The axis runs x, y, z, or xy, yz, xz for products and angles; it is 0 for a single number.
struct LimitId {
    LimitKind kind = LimitKind::MassMax;
    std::size_t axis = 0;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the 0 in the generated comparison.
    auto operator<=>(const LimitId&) const = default;
};

struct Limits {
    Vec3 centerTarget = Vec3::Zero();
    std::map<LimitId, double> bounds;

    std::optional<double> bound(LimitId id) const {
        const auto found = bounds.find(id);
        return found == bounds.end() ? std::nullopt : std::optional(found->second);
    }

    /// No value frees the limit.
    void set(LimitId id, std::optional<double> value) {
        if (value)
            bounds[id] = *value;
        else
            bounds.erase(id);
    }

    bool operator==(const Limits&) const = default;
};

} // namespace poise
