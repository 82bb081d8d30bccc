#include "core/analysis/warnings.h"

#include "core/analysis/mass_properties.h"
#include "core/analysis/principal_axes.h"
#include "core/model/footprint.h"

#include <unordered_set>

namespace poise {
namespace {

// A thin plate is at the very limit, and its moments come rounded to two or three digits.
constexpr double momentRounding = 0.015;

/// No principal moment of a body exceeds the sum of the other two.
std::optional<std::string> whyNoBodyHas(const Vec3& inertia, const Vec3& products, Units units) {
    const Vec3 moments = principalAxesOf(inertia, products).moments;
    if (moments[2] - moments[1] - moments[0] <= momentRounding * moments[2])
        return std::nullopt;
    return std::string("no body can have ") +
           (products == Vec3::Zero() ? "the moments " : "these moments and products, whose principal moments are ") +
           formatNumber(moments[0]) + ", " + formatNumber(moments[1]) + " and " +
           formatQuantity(moments[2], Dimension::Moment, units) +
           ": the largest exceeds the sum of the other two. The inertia, tilt and spin ratio rest on them";
}

} // namespace

std::vector<Flaw> warningsOf(const Project& project) {
    std::vector<Flaw> warnings;
    std::unordered_set<std::string_view> partNames;
    if (!project.fixedMasses.empty()) {
        for (const Part& part : project.parts())
            partNames.insert(part.name);
    }
    for (std::size_t index = 0; index < project.fixedMasses.size(); ++index) {
        const FixedMass& fixed = project.fixedMasses[index];
        if (const auto cause = whyNoBodyHas(fixed.inertia, fixed.products, project.units))
            warnings.push_back({"fixedMasses[" + std::to_string(index) + "].inertia", fixed.name, *cause});
        if (partNames.contains(fixed.name))
            warnings.push_back({"fixedMasses[" + std::to_string(index) + "].name", fixed.name,
                                "a part has the same name, so its mass may be counted twice"});
    }
    for (const Shape shape : shapes) {
        const std::vector<Part>& parts = project.partsOf(shape);
        for (std::size_t index = 0; index < parts.size(); ++index) {
            const Part& part = parts[index];
            if (!part.isUneven())
                continue;
            const std::string path = std::string(listKeyOf(shape)) + "[" + std::to_string(index) + "]";
            if (const auto cause = whyNoBodyHas(ownInertia(part), part.products, project.units))
                warnings.push_back({path + ".inertia", part.name, *cause});
            if (!ownFootprint(part).contains(part.centerOffset.head<2>()) ||
                std::abs(part.centerOffset.z()) > part.height / 2)
                warnings.push_back({path + ".centerOffset", part.name,
                                    "the centre of mass lies outside the part. It is measured from the part's middle"});
        }
    }
    return warnings;
}

} // namespace poise
