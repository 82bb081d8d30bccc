#include "core/analysis/berths.h"

namespace poise {

std::vector<Berth> berthsOn(const Project& project, std::span<const Site> sites, const Part& part) {
    std::vector<Berth> fitting;
    std::vector<Berth> others;
    for (std::size_t level = 0; level < sites.size(); ++level) {
        const Site& site = sites[level];
        if (site.face ? !part.mount || !allows(project, *part.mount, *site.face) : part.mount.has_value())
            continue;
        Berth berth{site.bay.top, site.bay.bottom, level};
        for (const double angle : anglesToTry(part)) {
            const Bay play = playOn(project, part, site, angle);
            if (play.top - play.bottom >= -fitSlack(part))
                berth = {std::min(berth.low, play.bottom), std::max({berth.high, play.bottom, play.top}), level};
        }
        const double middle = (site.bay.bottom + site.bay.top) / 2;
        if (berth.low <= berth.high)
            fitting.push_back(berth);
        else
            others.push_back({middle, middle, level});
    }
    return fitting.empty() ? others : fitting;
}

std::vector<Berth> berthsOf(const Project& project, const Part& part) {
    const bool namesFace = part.face || (part.mount && part.mount->listsFaces());
    const auto hangs = [&](const std::optional<Face>& named, double z) {
        const std::optional<Seat> seat = part.isUneven() ? nearestSeat(project, part, z) : std::nullopt;
        return seat && (namesFace ? named : seat->face).value_or(Face{}).side == Side::Bottom;
    };
    if (part.locked && part.position)
        return {{part.position->z(), part.position->z(), 0, hangs(poseOf(project, part).face, part.position->z())}};
    std::vector<Berth> fitting;
    std::vector<Berth> others;
    for (const Seat& seat : seatsOf(project, part))
        (seat.fits ? fitting : others).push_back({seat.z, seat.z, levelOfSeat(seat.face), hangs(seat.face, seat.z)});
    if (!part.mount) {
        std::size_t level = 2 * project.decks.size();
        const double rounding = fitSlack(part) / 2;
        for (const Bay& bay : baysOf(project)) {
            const double play = (bay.top - bay.bottom - part.height) / 2;
            const double middle = (bay.top + bay.bottom) / 2;
            const double reach = play > rounding ? play : 0;
            (play >= -rounding ? fitting : others).push_back({middle - reach, middle + reach, level++});
        }
    }
    if (!fitting.empty())
        return fitting;
    return others.empty() ? std::vector<Berth>(1) : others;
}

std::size_t nearestBerth(std::span<const Berth> berths, double z) {
    const auto nearer = [z](const Berth& a, const Berth& b) {
        return std::abs(a.clamp(z) - z) < std::abs(b.clamp(z) - z);
    };
    return static_cast<std::size_t>(std::min_element(berths.begin(), berths.end(), nearer) - berths.begin());
}

} // namespace poise
