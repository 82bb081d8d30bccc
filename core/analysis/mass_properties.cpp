#include "core/analysis/mass_properties.h"

#include "core/analysis/principal_axes.h"
#include "core/analysis/weighed_body.h"
#include "core/model/footprint.h"

#include <cmath>
#include <numbers>

namespace poise {
namespace {

constexpr double degreesPerRadian = 180 / std::numbers::pi;

double axisAngle(double product, double momentDifference) {
    if (product == 0)
        return 0;
    if (momentDifference == 0)
        return std::copysign(45.0, product);
    return std::atan(2 * product / momentDifference) / 2 * degreesPerRadian;
}

void addAxes(MassProperties& whole) {
    // Rounding noise in a product would turn the axes of a symmetric layout at random.
    const double noise = relativeSlack * whole.inertia.sum();
    const Vec3 products = whole.products.unaryExpr([=](double value) { return std::abs(value) > noise ? value : 0; });
    for (std::size_t plane = 0; plane < 3; ++plane) {
        const auto [first, second] = planeAxes[plane];
        whole.angles[plane] = axisAngle(products[plane], whole.inertia[second] - whole.inertia[first]);
    }

    const auto [moments, axes, spin] = principalAxesOf(whole.inertia, products);
    whole.principalMoments = moments;
    whole.principalAxes = axes;
    const Vec3 axis = whole.principalAxes.col(spin);
    whole.tilt = std::atan2(std::hypot(axis.x(), axis.y()), std::abs(axis.z())) * degreesPerRadian;
    const double across = whole.principalMoments[spin == 2 ? 1 : 2];
    whole.spinRatio = across > 0 ? whole.principalMoments[spin] / across : 0;
}

} // namespace

Vec3 ownInertia(const Part& part) {
    if (part.inertia)
        return *part.inertia;
    if (part.ends == Ends::Round) {
        // A tube, and two halves of a ball whose centres of mass lie 3/8 of the radius beyond its ends.
        const double r = part.radius;
        const double tube = part.height - 2 * r;
        const double ofTube = tube / (tube + 4 * r / 3);
        const double radial = r * r * std::lerp(1.0 / 5, 1.0 / 4, ofTube);
        const double axial = std::lerp(r * r / 5 + 3 * tube * r / 8 + tube * tube / 4, tube * tube / 12, ofTube);
        return part.mass() * Vec3(radial + axial, radial + axial, 2 * radial);
    }
    const Vec2 spread = ownFootprint(part).spread();
    const double upright = part.height * part.height / 12;
    return part.mass() * Vec3(spread.y() + upright, spread.x() + upright, spread.sum());
}

Eigen::Matrix3d inertiaTensor(const Vec3& inertia, const Vec3& products) {
    Eigen::Matrix3d tensor = inertia.asDiagonal();
    for (std::size_t plane = 0; plane < 3; ++plane) {
        const auto [first, second] = planeAxes[plane];
        tensor(first, second) = tensor(second, first) = -products[plane];
    }
    return tensor;
}

MassProperties massProperties(const Project& project) {
    return massProperties(weighedBodies(project, {}));
}

MassProperties massProperties(std::span<const WeighedBody> bodies) {
    MassProperties whole;
    for (const WeighedBody& body : bodies) {
        whole.mass += body.mass;
        whole.center += body.mass * body.center;
    }
    if (whole.mass <= 0)
        return {};
    whole.center /= whole.mass;

    for (const WeighedBody& body : bodies) {
        const Vec3 q = body.center - whole.center;
        whole.inertia += body.inertia + body.mass * pointInertia(q);
        whole.products += body.products + body.mass * pointProducts(q);
    }
    addAxes(whole);
    return whole;
}

} // namespace poise
