#pragma once

#include "core/analysis/mass_properties.h"

#include <span>
#include <string_view>

namespace poise {

enum class Quantity { Mass, Center, Inertia, Products, Angles, Tilt, SpinRatio };

/// A readout: one number or a triple.
struct QuantityDefinition {
    Quantity quantity;
    std::string_view key; ///< In JSON output.
    Dimension dimension;
    std::size_t axisCount;
    std::array<std::string_view, 3> labels;
    std::array<std::string_view, 3> axisNames;
    double (*value)(const MassProperties& whole, std::size_t axis);
    /// By how much a limit on it may be broken and count as met.
    double (*slack)(const MassProperties& whole, double containerRadius);
};

/// In the order of panels and reports.
std::span<const QuantityDefinition> quantityDefinitions();
const QuantityDefinition& definitionOf(Quantity quantity);

} // namespace poise
