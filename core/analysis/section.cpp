#include "core/analysis/section.h"

#include <algorithm>

namespace poise {
namespace {

constexpr double hairShare = 1e-6;
constexpr double hairsOffAFace = 3;

Solid grownBy(const Solid& solid, double margin) {
    return solidOf(solid.footprint().grown(margin), solid.position.z(), solid.height + 2 * margin);
}

Bay sharedHeights(const std::array<Solid, 2>& pair) {
    return {std::max(pair[0].bottom(), pair[1].bottom()), std::min(pair[0].top(), pair[1].top())};
}

} // namespace

Section::Section(const Project& project, double z) : m_z(z), m_hair(hairShare * project.container.height) {
    const auto isAt = [&](double height) { return std::abs(height - z) < m_hair; };
    const auto isUnder = [&](const Deck& deck) {
        return isAt(faceHeight(deck, Side::Bottom)) && !isAt(faceHeight(deck, Side::Top));
    };
    if (isAt(project.container.height / 2) || std::ranges::any_of(project.decks, isUnder))
        m_z -= (hairsOffAFace + 1) * m_hair;
}

Section::Section(const Project& project, const Face& face) : m_hair(hairShare * project.container.height) {
    // Just off the face, so that the two faces of a deck without thickness differ.
    m_z = frameOf(project, face).fromOwn({0, 0, hairsOffAFace * m_hair}).z();
}

bool Section::cuts(double centerZ, double height) const {
    return m_z >= centerZ - height / 2 - m_hair && m_z < centerZ + height / 2 - 2 * m_hair;
}

bool Section::sharesBay(const Project& project, double height) const {
    return std::ranges::none_of(project.decks, [&](const Deck& deck) { return (height > deck.z) != (m_z > deck.z); });
}

bool Section::shows(const Violation& violation, const Project& project) const {
    if (const auto pair = clashingSolids(violation, project)) {
        const Bay shared = sharedHeights(*pair);
        // A clash may be thinner than a hair, and must still be found at its middle.
        const double height = shared.top - shared.bottom;
        return cuts(shared.bottom + height / 2, height) || m_z == shared.bottom + height / 2;
    }
    return std::ranges::any_of(partsOf(violation), [&](std::size_t index) { return cuts(project.part(index)); });
}

std::optional<std::array<Solid, 2>> clashingSolids(const Violation& violation, const Project& project) {
    if (violation.rule != Rule::Overlap && violation.rule != Rule::KeepOut)
        return std::nullopt;
    const Solid part = solidOf(project, project.part(violation.part()));
    const double between = project.clearance.between;
    if (violation.rule == Rule::KeepOut)
        return std::array{part, grownBy(solidOf(project.keepOuts.at(violation.other)), between)};
    return std::array{grownBy(part, between / 2),
                      grownBy(solidOf(project, project.part(violation.other)), between / 2)};
}

std::optional<double> heightOf(const Violation& violation, const Project& project) {
    if (partsOf(violation).empty() || violation.rule == Rule::Missing)
        return std::nullopt;
    const Solid part = solidOf(project, project.part(violation.part()));
    Bay shared = sharedHeights(clashingSolids(violation, project).value_or(std::array{part, part}));
    // Inside the container, if any of it is.
    const double end = project.container.height / 2;
    if (shared.bottom < end && shared.top > -end)
        shared = {std::max(shared.bottom, -end), std::min(shared.top, end)};
    return shared.bottom + (shared.top - shared.bottom) / 2;
}

double busiestHeight(PartRange<const Part> parts) {
    std::vector<std::pair<double, int>> ends;
    for (const Part& part : parts) {
        if (!part.position)
            continue;
        // Short of the very ends, where stacked parts would count together.
        const double half = 0.499 * part.height;
        ends.emplace_back(part.position->z() - half, 1);
        ends.emplace_back(part.position->z() + half, -1);
    }
    std::sort(ends.begin(), ends.end());
    double best = 0;
    int most = 0;
    int open = 0;
    for (std::size_t index = 0; index + 1 < ends.size(); ++index) {
        open += ends[index].second;
        if (open > most) {
            most = open;
            best = (ends[index].first + ends[index + 1].first) / 2;
        }
    }
    return best;
}

} // namespace poise
