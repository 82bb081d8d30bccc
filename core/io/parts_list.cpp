#include "core/io/parts_list.h"

#include "core/model/pose.h"
#include "core/model/sizes.h"

namespace poise {

std::optional<Mount> mountInUse(const Project& project, const Part& part, double containerRadius) {
    if (part.mount && part.position) {
        const std::optional<Seat> seat = nearestSeat(project, part, part.position->z());
        if (seat && std::abs(seat->z - part.position->z()) <= relativeSlack * containerRadius)
            return Mount{project.decks[seat->face.plate].name, seat->face.side};
    }
    return part.mount;
}

std::string sideText(const std::optional<Mount>& mount) {
    if (!mount)
        return {};
    return std::string(mount->side ? keyOf(*mount->side) : "any");
}

std::vector<Face> verticalFacesInUse(const Project& project) {
    std::vector<Face> faces;
    forEachFace(project, [&](const Face& face) {
        const auto isOnIt = [&](const Part& part) {
            return part.position && part.face && names(project, *part.face, face);
        };
        if (!face.isLevel() && std::any_of(project.parts().begin(), project.parts().end(), isOnIt))
            faces.push_back(face);
    });
    return faces;
}

bool hasOwnProperties(const Part& part) {
    return part.isUneven() || part.massSigma || part.centerSigma;
}

std::optional<double> sizeWithKey(const Part& part, std::string_view key) {
    const double* size = sizeAcross(part, key);
    return size ? std::optional(*size) : std::nullopt;
}

} // namespace poise
