#include "ui/document/faces.h"

#include "core/analysis/geometry.h"
#include "ui/text/wording.h"

#include <algorithm>
#include <cmath>

namespace poise::ui {
namespace {

std::vector<bool> nearTheGreatest(const std::vector<double>& values, double share) {
    const double greatest = *std::ranges::max_element(values);
    std::vector<bool> found;
    found.reserve(values.size());
    for (const double value : values)
        found.push_back(value > 0 && value >= share * greatest);
    return found;
}

} // namespace

std::vector<FaceCut> faceCutsOf(const Project& project) {
    const double end = project.container.height / 2;
    std::vector<FaceCut> faces;
    forEachFace(project, [&](const Face& face) {
        if (const Section section(project, face); std::abs(section.z()) < end)
            faces.push_back({face, faceName(project, face), section});
    });
    std::ranges::stable_sort(faces, {}, [](const FaceCut& face) { return face.section.z(); });
    return faces;
}

std::size_t faceNear(const Project& project, const std::vector<FaceCut>& faces, double z) {
    const auto remoteness = [&](const FaceCut& face) {
        return std::pair(!face.section.sharesBay(project, z), std::abs(face.section.z() - z));
    };
    return static_cast<std::size_t>(std::ranges::min_element(faces, {}, remoteness) - faces.begin());
}

std::size_t faceOf(const Project& project, const std::vector<FaceCut>& faces, const Part& part) {
    const Pose pose = poseOf(project, part);
    const auto own = std::ranges::find_if(faces, [&](const FaceCut& cut) { return cut.face == pose.face; });
    return own != faces.end() ? static_cast<std::size_t>(own - faces.begin())
                              : faceNear(project, faces, pose.frame.origin.z());
}

std::optional<Seat> seatOn(const Project& project, const Part& part, const Face& face) {
    Part resting = part;
    resting.mount = part.mount.value_or(Mount{});
    for (const Seat& seat : seatsOf(project, resting)) {
        if (seat.face == face)
            return seat;
    }
    return std::nullopt;
}

std::vector<std::size_t> partCountsOn(const Project& project, const std::vector<FaceCut>& faces) {
    std::vector<std::size_t> counts(faces.size());
    for (const Part& part : project.parts())
        ++counts[faceOf(project, faces, part)];
    return counts;
}

std::vector<std::size_t> violationCountsOn(const Project& project, const std::vector<FaceCut>& faces,
                                           const Verdict& verdict) {
    std::vector<std::size_t> counts(faces.size());
    for (const Violation& violation : verdict.violations) {
        std::optional<std::size_t> counted;
        for (const std::size_t part : partsOf(violation)) {
            const std::size_t face = faceOf(project, faces, project.part(part));
            if (std::exchange(counted, face) != face)
                ++counts[face];
        }
    }
    return counts;
}

std::vector<bool> widestFaces(const Project& project, const std::vector<FaceCut>& faces) {
    const Enclosure wall = enclosureOf(project.container);
    std::vector<double> radii(faces.size());
    for (const Part& part : project.parts()) {
        double& radius = radii[faceOf(project, faces, part)];
        radius = std::max(radius, wall.radiusToHold(footprintOf(project, part).grown(project.clearance.wall)));
    }
    return nearTheGreatest(radii, 1 - 1e-4);
}

std::optional<std::vector<bool>> loadedFaces(const Project& project, const std::vector<FaceCut>& faces,
                                             const Explanation& explanation) {
    std::vector<double> loads(faces.size());
    for (const Contact& contact : explanation.contacts) {
        if (contact.with == Contact::With::Wall)
            loads[faceOf(project, faces, project.part(contact.part()))] += contact.force;
    }
    return *std::ranges::max_element(loads) > 0 ? std::optional(nearTheGreatest(loads, 0.5)) : std::nullopt;
}

} // namespace poise::ui
