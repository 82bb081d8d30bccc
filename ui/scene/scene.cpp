#include "ui/scene/scene.h"

#include "core/model/pose.h"
#include "ui/document/shaping.h"

#include <algorithm>

namespace poise::ui {
namespace {

Body& addBody(Bodies& bodies, const Solid& solid, const Camera& camera, const QColor& fill, const QColor& rim,
              float rimWidth) {
    const auto inRadii = [&](double length) { return static_cast<float>(length / camera.radius); };
    const Vec2 half = solid.footprint().turnedTo(0).halfBounds();
    return (solid.footprint().isRound() ? bodies.cylinders : bodies.boxes)
        .emplace_back(Body{{inRadii(solid.position.x()), inRadii(solid.position.y()), inRadii(solid.position.z())},
                           {inRadii(half.x()), inRadii(half.y()), inRadii(solid.height)},
                           {fill.redF(), fill.greenF(), fill.blueF(), fill.alphaF()},
                           {rim.redF(), rim.greenF(), rim.blueF(), rimWidth},
                           0,
                           {static_cast<float>(solid.axis.x()), static_cast<float>(solid.axis.y())}});
}

} // namespace

Staging::Staging(const Project& project, const ViewState& view) : m_project(project), m_view(view) {
    for (const Deck& deck : project.decks)
        m_levels.push_back(deck.z);
    std::sort(m_levels.begin(), m_levels.end());
    if (view.options().spreadDecks && m_levels.size() > 1)
        m_spread =
            std::max(drawnEnclosure(project).radius(), project.container.height / static_cast<double>(m_levels.size()));
}

double Staging::lifted(double z) const {
    if (m_spread == 0)
        return z;
    const auto nearest = std::min_element(m_levels.begin(), m_levels.end(),
                                          [&](double a, double b) { return std::abs(a - z) < std::abs(b - z); });
    return z + m_spread * static_cast<double>(2 * (nearest - m_levels.begin()) + 1 - std::ssize(m_levels)) / 2;
}

double Staging::height() const {
    return 2 * lifted(m_project.container.height / 2);
}

std::optional<Solid> Staging::staged(std::size_t index) const {
    const Part& part = m_project.part(index);
    Solid solid = solidOf(m_project, part);
    double& z = solid.position.z();
    if (!m_view.shows(index) || (m_view.options().hideAboveSection && z > m_view.sectionZ() && !m_view.cuts(part)))
        return std::nullopt;
    if (m_spread > 0) {
        const std::optional<Face> face = poseOf(m_project, part).face;
        const double anchor = face && face->isLevel() ? m_project.decks[face->plate].z : z;
        z += lifted(anchor) - anchor;
    }
    return solid;
}

std::optional<Solid> Staging::staged(const Fixture& fixture) const {
    const Solid solid = solidOf(m_project, fixture);
    if (fixture.kind == Fixture::Kind::KeepOut) {
        const double bottom = lifted(solid.bottom());
        const double top = lifted(solid.top());
        return solidOf(solid.footprint(), (bottom + top) / 2, top - bottom);
    }
    if (m_view.options().hideAboveSection && solid.position.z() >= m_view.sectionZ())
        return std::nullopt;
    return solidOf(solid.footprint(), lifted(solid.position.z()), solid.height);
}

Scene composeScene(const Document& document, const ViewState& view, const Camera& camera, const Colors& colors) {
    const Project& project = document.project();
    const Staging staging(project, view);
    Scene scene{camera, 1, colors.canvas, colors.bad, {}, {}};
    for (std::size_t index = 0; index < project.partCount(); ++index) {
        const std::optional<Solid> solid = staging.staged(index);
        if (!solid)
            continue;
        const QColor& fill = view.coloring().parts[index];
        Body& body = document.isSelected(index)
                         ? addBody(scene.opaque, *solid, camera, blend(fill, colors.accent, 0.7), colors.text, 1.4F)
                         : addBody(scene.opaque, *solid, camera, fill, fill.darker(170), 0.5F);
        body.hatched = view.offenders()[index] ? 1 : 0;
    }

    const auto addSeeThrough = [&](const Solid& solid, const QColor& color, double alpha) {
        addBody(scene.seeThrough, solid, camera, withAlpha(color, alpha), color, 0.7F);
    };
    const QColor steel = blend(colors.muted, colors.canvas, 0.3);
    const Enclosure wall = drawnEnclosure(project);
    for (const Fixture::Kind kind : {Fixture::Kind::KeepOut, Fixture::Kind::Deck}) {
        for (std::size_t row = 0; row < countOf(project, kind); ++row) {
            const bool selected = view.selectedFixtures().contains({kind, row});
            if (const std::optional<Solid> solid = staging.staged({kind, row}))
                addSeeThrough(*solid, selected ? colors.accent : steel, selected ? 0.4 : 0.15);
        }
    }
    addSeeThrough(solidOf(wall.floor(), 0, staging.height()), steel, 0.03);
    addSeeThrough(solidOf(wall.floor(-0.05 * wall.radius()), staging.lifted(view.sectionZ()), 0), colors.accent, 0.05);
    return scene;
}

} // namespace poise::ui
