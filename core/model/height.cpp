#include "core/model/height.h"

#include "core/model/pose.h"

namespace poise {

bool isAtEnd(const Deck& deck, const Container& container, double way) {
    return way * deck.z + deck.thickness / 2 >= (0.5 - relativeSlack) * container.height && way * deck.z > 0;
}

void setHeight(Project& project, double height) {
    const Project before = project;
    project.container.height = height;
    if (height == before.container.height)
        return;
    const auto followDatum = [&](double& z) { z = (z - datumOf(before)) + datumOf(project); };
    const auto follow = [&](const Deck& deck, double& z) {
        if (const double way = deck.z < 0 ? -1 : 1; isAtEnd(deck, before.container, way))
            z = (z - way * before.container.height / 2) + way * height / 2;
        else
            followDatum(z);
    };
    for (std::size_t index = 0; index < project.decks.size(); ++index)
        follow(before.decks[index], project.decks[index].z);
    for (Part& part : project.parts()) {
        if (!part.position)
            continue;
        if (const std::optional<Face> face = poseOf(before, part).face; face && face->isLevel() && !part.locked)
            follow(before.decks[face->plate], part.position->z());
        else
            followDatum(part.position->z());
    }
    for (Panel& panel : project.panels)
        followDatum(panel.position.z());
    for (KeepOut& keepOut : project.keepOuts)
        followDatum(keepOut.position.z());
    for (FixedMass& fixed : project.fixedMasses)
        followDatum(fixed.position.z());
    followDatum(project.limits.centerTarget.z());
    for (State& state : project.states) {
        if (state.limits.centerTarget)
            followDatum(state.limits.centerTarget->z());
    }
}

} // namespace poise
