#include "core/io/parts_list.h"

#include "core/analysis/mass_properties.h"
#include "core/analysis/seats.h"

namespace poise {

std::optional<Mount> mountInUse(const Project& project, const Cylinder& cylinder, double containerRadius) {
    if (cylinder.mount && cylinder.position) {
        const std::optional<Seat> seat = nearestSeat(project, cylinder, cylinder.position->z());
        if (seat && std::abs(seat->z - cylinder.position->z()) <= relativeSlack * containerRadius)
            return Mount{project.decks[seat->deck].name, seat->side};
    }
    return cylinder.mount;
}

std::string sideText(const std::optional<Mount>& mount) {
    if (!mount)
        return {};
    return std::string(mount->side ? keyOf(*mount->side) : "any");
}

} // namespace poise
