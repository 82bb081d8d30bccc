#include "core/analysis/quantities.h"

#include <algorithm>

namespace poise {
namespace {

template <double MassProperties::*Member>
double single(const MassProperties& whole, std::size_t /*axis*/) {
    return whole.*Member;
}

template <Vec3 MassProperties::*Member>
double ofTriple(const MassProperties& whole, std::size_t axis) {
    return (whole.*Member)[axis];
}

double massSlack(const MassProperties& whole, double /*radius*/) {
    return relativeSlack * whole.mass;
}

double lengthSlack(const MassProperties& /*whole*/, double radius) {
    return relativeSlack * radius;
}

double momentSlack(const MassProperties& whole, double /*radius*/) {
    return relativeSlack * whole.inertia.sum();
}

double angleSlack(const MassProperties& /*whole*/, double /*radius*/) {
    return angleSlackDegrees;
}

double ratioSlack(const MassProperties& whole, double /*radius*/) {
    return relativeSlack * std::min(1.0, whole.spinRatio);
}

constexpr std::array<std::string_view, 3> axisNames{"x", "y", "z"};
constexpr std::array<std::string_view, 3> planeNames{"xy", "yz", "xz"};

// clang-format off
constexpr std::array<QuantityDefinition, 7> quantityTable{{
    {Quantity::Mass, "mass", Dimension::Mass, 1, {"Mass"}, {}, single<&MassProperties::mass>, massSlack},
    {Quantity::Center, "center", Dimension::Length, 3, {"Centre x", "Centre y", "Centre z"}, axisNames,
     ofTriple<&MassProperties::center>, lengthSlack},
    {Quantity::Inertia, "inertia", Dimension::Moment, 3, {"Jx", "Jy", "Jz"}, axisNames,
     ofTriple<&MassProperties::inertia>, momentSlack},
    {Quantity::Products, "products", Dimension::Moment, 3, {"Jxy", "Jyz", "Jxz"}, planeNames,
     ofTriple<&MassProperties::products>, momentSlack},
    {Quantity::Angles, "angles", Dimension::Angle, 3, {"Angle xy", "Angle yz", "Angle xz"}, planeNames,
     ofTriple<&MassProperties::angles>, angleSlack},
    {Quantity::Tilt, "tilt", Dimension::Angle, 1, {"Tilt"}, {}, single<&MassProperties::tilt>, angleSlack},
    {Quantity::SpinRatio, "spinRatio", Dimension::Ratio, 1, {"Spin ratio"}, {}, single<&MassProperties::spinRatio>,
     ratioSlack},
}};
// clang-format on

} // namespace

std::span<const QuantityDefinition> quantityDefinitions() {
    return quantityTable;
}

const QuantityDefinition& definitionOf(Quantity quantity) {
    return quantityTable.at(static_cast<std::size_t>(quantity));
}

} // namespace poise
