#include "core/analysis/berths.h"

#include "core/model/pose.h"

namespace poise {

std::vector<Berth> berthsOf(const Project& project, const Part& part) {
    const auto hangs = [&](double z) {
        const std::optional<Seat> seat = part.isUneven() ? nearestSeat(project, part, z) : std::nullopt;
        return seat && seat->face.side == Side::Bottom;
    };
    if (part.locked && part.position)
        return {{part.position->z(), part.position->z(), 0, hangs(part.position->z())}};
    std::vector<Berth> fitting;
    std::vector<Berth> others;
    for (const Seat& seat : seatsOf(project, part))
        (seat.fits ? fitting : others)
            .push_back({seat.z, seat.z, 2 * seat.face.deck + (seat.face.side == Side::Top ? 1 : 0), hangs(seat.z)});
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
