#include "ui/document/moves.h"

#include "core/model/pose.h"
#include "ui/document/comparison.h"
#include "ui/document/shaping.h"
#include "ui/text/wording.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace poise::ui {
namespace {

/// For each part, itself in the earlier project: by name or, if it was renamed, by its place in the list.
std::vector<const Part*> formerParts(const Project& before, const Project& now) {
    std::unordered_map<std::string_view, const Part*> unclaimed;
    for (const Part& part : before.parts())
        unclaimed[part.name] = &part;
    std::vector<const Part*> former;
    for (const Part& part : now.parts()) {
        const auto claimed = unclaimed.extract(part.name);
        former.push_back(claimed ? claimed.mapped() : nullptr);
    }
    for (std::size_t index = 0; index < former.size() && sameNumbering(before, now); ++index) {
        if (!former[index] && unclaimed.contains(before.part(index).name))
            former[index] = &before.part(index);
    }
    return former;
}

QString placeName(const Project& project, const std::optional<Face>& face) {
    return face ? faceName(project, *face) : QObject::tr("Floating");
}

void noteFaces(Move& move, const Project& before, const Part& was, const Project& now) {
    const std::optional<Face> from = poseOf(before, was).face;
    const std::optional<Face> to = poseOf(now, now.part(move.part)).face;
    // A renamed plate is no other plate.
    const bool sameFace =
        from == to && before.decks.size() == now.decks.size() && before.panels.size() == now.panels.size();
    if (!sameFace && placeName(before, from) != placeName(now, to)) {
        move.fromFace = placeName(before, from);
        move.toFace = placeName(now, to);
    }
}

} // namespace

std::vector<Move> movesBetween(const Project& before, const Project& now) {
    const double factor = convert(1, Dimension::Length, before.units, now.units);
    const std::vector<const Part*> former = formerParts(before, now);
    std::vector<Move> moves;
    for (std::size_t index = 0; index < former.size(); ++index) {
        if (!former[index])
            continue;
        const Part& part = now.part(index);
        Move move{index, factor * former[index]->position.value()};
        move.distance = (part.position.value() - move.from).norm();
        move.turn = canTurn(part) ? std::remainder(part.angle - former[index]->angle, 360) : 0;
        noteFaces(move, before, *former[index], now);
        if (move.changedFace() || move.distance > 1e-5 * now.container.height || std::abs(move.turn) > 0.01)
            moves.push_back(std::move(move));
    }
    std::ranges::stable_sort(moves, std::greater(),
                             [](const Move& move) { return std::pair(move.changedFace(), move.distance); });
    return moves;
}

} // namespace poise::ui
