#include "ui/scene/scene.h"

#include "core/model/pose.h"
#include "ui/document/shaping.h"

#include <algorithm>
#include <cmath>

namespace poise::ui {
namespace {

Mesh meshOf(const Convex& solid) {
    if (solid.ball > 0)
        return Mesh::Capsule;
    return solid.disc > 0 ? Mesh::Cylinder : Mesh::Box;
}

Body bodyOf(const Convex& solid, const Camera& camera, const QColor& fill, const QColor& rim, float rimWidth) {
    const auto floats = [](const Vec3& vector) {
        const Eigen::Vector3f narrow = vector.cast<float>();
        return std::array{narrow.x(), narrow.y(), narrow.z()};
    };
    return {floats(solid.center() / camera.radius),
            floats(Vec3(solid.halfSides().x(), solid.halfSides().y(), 2 * solid.halves.z()) / camera.radius),
            {fill.redF(), fill.greenF(), fill.blueF(), fill.alphaF()},
            {rim.redF(), rim.greenF(), rim.blueF(), rimWidth},
            0,
            floats(solid.frame.axes.col(0)),
            floats(solid.frame.normal())};
}

Body& addBody(Bodies& bodies, Mesh mesh, const Body& body) {
    return bodies.at(static_cast<std::size_t>(mesh)).emplace_back(body);
}

Convex prismOver(const Footprint& floor, double z, double height) {
    return {{{0, 0, z}}, {floor.halfSides.x(), floor.halfSides.y(), height / 2}, floor.radius};
}

Convex movedBy(const Frame& motion, Convex solid) {
    solid.frame = {motion.fromOwn(solid.center()), motion.axes * solid.frame.axes};
    return solid;
}

void addStructure(Scene& scene, const Project& project, const ViewState& view, const Colors& colors) {
    const Staging staging(project, view);
    const Enclosure wall = drawnEnclosure(project);
    const auto add = [&](const Convex& solid, const QColor& color, double alpha) {
        addBody(scene.seeThrough, meshOf(solid), bodyOf(solid, scene.camera, withAlpha(color, alpha), color, 0.7F));
    };
    const auto addAcross = [&](double z, double height, double margin, const QColor& color, double alpha) {
        const Convex solid = prismOver(wall.hull(-margin), z, height);
        addBody(scene.seeThrough, wall.isPolygon() ? Mesh::Prism : meshOf(solid),
                bodyOf(solid, scene.camera, withAlpha(color, alpha), color, 0.7F));
    };
    const QColor steel = blend(colors.muted, colors.canvas, 0.3);
    for (const Fixture::Kind kind : stagedFixtureKinds) {
        for (std::size_t row = 0; row < countOf(project, kind); ++row) {
            const bool selected = view.selectedFixtures().contains({kind, row});
            const QColor& color = selected ? colors.accent : steel;
            const double alpha = selected ? 0.4 : view.usesWalls() ? 0.08 : 0.15;
            const std::optional<Convex> solid = staging.staged(Fixture{kind, row});
            if (solid && kind == Fixture::Kind::Deck)
                addAcross(solid->center().z(), 2 * solid->halves.z(), 0, color, alpha);
            else if (solid)
                add(*solid, color, alpha);
        }
    }
    for (std::size_t index = 0; index < wall.wallCount(); ++index) {
        if (const std::optional<Convex> plate = staging.foldedWall(index))
            add(*plate, steel, 0.08);
    }
    addAcross(0, staging.height(), 0, steel, 0.03);
    addAcross(staging.lifted(view.sectionZ()), 0, 0.05 * wall.radius(), colors.accent, 0.05);
}

} // namespace

Staging::Staging(const Project& project, const ViewState& view) : m_project(project), m_view(view) {
    for (const Deck& deck : project.decks)
        m_levels.push_back(deck.z);
    std::sort(m_levels.begin(), m_levels.end());
    if (view.options().spreadDecks && m_levels.size() > 1)
        m_spread =
            std::max(drawnEnclosure(project).radius(), project.container.height / static_cast<double>(m_levels.size()));
    m_folds.resize(project.container.wallCount());
    for (const FaceCut& cut : view.faces()) {
        if (cut.face.kind != PlateKind::Wall || !view.options().foldWalls)
            continue;
        // Outwards about its lower edge, so that its parts stand on it.
        const Frame wall = frameOf(project, cut.face);
        const Vec3 hinge = wall.fromOwn({0, -project.container.height / 2, 0});
        const Eigen::Matrix3d turn = Frame::spannedBy(wall.axes.col(0), -wall.normal()).axes * wall.axes.transpose();
        m_folds.at(cut.face.plate) = Frame{Vec3(hinge.x(), hinge.y(), lifted(hinge.z())) - turn * hinge, turn};
    }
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

double Staging::radius() const {
    double radius = drawnEnclosure(m_project).radius();
    for (std::size_t wall = 0; wall < m_folds.size(); ++wall) {
        if (const std::optional<Convex> plate = foldedWall(wall))
            radius = std::max(radius, plate->reach());
    }
    return radius;
}

std::optional<Frame> Staging::motionOf(std::size_t part) const {
    const auto& [solid, face, picture] = m_view.placed()[part];
    if (!m_view.shows(part))
        return std::nullopt;
    if (face && face->kind == PlateKind::Wall && m_folds.at(face->plate))
        return m_folds[face->plate];
    double z = solid.center().z();
    if (m_view.options().hideAboveSection && z > m_view.sectionZ() && !m_view.section().cuts(solid))
        return std::nullopt;
    if (face && face->isLevel())
        z = m_project.decks[face->plate].z;
    return Frame{{0, 0, lifted(z) - z}};
}

std::optional<Convex> Staging::staged(std::size_t part) const {
    const std::optional<Frame> motion = motionOf(part);
    return motion ? std::optional(movedBy(*motion, m_view.placed()[part].solid)) : std::nullopt;
}

std::optional<Convex> Staging::staged(const AccessZone& zone) const {
    const std::optional<Frame> motion = motionOf(zone.part);
    return motion ? std::optional(movedBy(*motion, zone.solid)) : std::nullopt;
}

std::optional<Convex> Staging::staged(const Fixture& fixture) const {
    if (fixture.kind == Fixture::Kind::Deck) {
        const Deck& deck = m_project.decks.at(fixture.row);
        if (m_view.options().hideAboveSection && deck.z >= m_view.sectionZ())
            return std::nullopt;
        return prismOver(drawnEnclosure(m_project).floor(), lifted(deck.z), deck.thickness);
    }
    const bool isPanel = fixture.kind == Fixture::Kind::Panel;
    Convex solid = isPanel ? convexOf(m_project.panels.at(fixture.row)) : convexOf(m_project.keepOuts.at(fixture.row));
    // One that stands is stretched between the decks.
    const double half = isPanel || solid.upright ? solid.halves.z() : 0;
    const double bottom = lifted(solid.center().z() - half);
    const double top = lifted(solid.center().z() + half);
    solid.frame.origin.z() = (bottom + top) / 2;
    solid.halves.z() += (top - bottom) / 2 - half;
    return solid;
}

std::optional<Convex> Staging::foldedWall(std::size_t wall) const {
    const std::optional<Frame>& fold = m_folds.at(wall);
    if (!fold)
        return std::nullopt;
    const Vec2 half = halfBoundsOf(m_project, enclosureOf(m_project.container), Face::ofWall(wall));
    return movedBy(*fold, {frameOf(m_project, Face::ofWall(wall)), {half.x(), half.y(), 0}});
}

Scene composeScene(const Document& document, const ViewState& view, const Camera& camera, const Colors& colors) {
    const Project& project = document.project();
    const Staging staging(project, view);
    Scene scene{camera, 1, colors.canvas, colors.bad, {}, {}, static_cast<int>(project.container.corners.value_or(0))};
    for (std::size_t index = 0; index < project.partCount(); ++index) {
        const std::optional<Convex> solid = staging.staged(index);
        if (!solid)
            continue;
        const QColor& fill = view.coloring().parts[index];
        const Body body = document.isSelected(index)
                              ? bodyOf(*solid, camera, blend(fill, colors.accent, 0.7), colors.text, 1.4F)
                              : bodyOf(*solid, camera, fill, fill.darker(170), 0.5F);
        addBody(scene.opaque, meshOf(*solid), body).hatched = view.offenders()[index] ? 1 : 0;
    }
    for (const AccessZone& zone : view.accessZones()) {
        const QColor rim = zone.blocked ? colors.bad : blend(colors.good, colors.canvas, 0.5);
        const QColor fill = zone.blocked ? withAlpha(colors.bad, 0.15) : withAlpha(colors.good, 0.04);
        if (const std::optional<Convex> solid = staging.staged(zone))
            addBody(scene.seeThrough, Mesh::Box, bodyOf(*solid, camera, fill, rim, 0.4F));
    }
    addStructure(scene, project, view, colors);
    return scene;
}

} // namespace poise::ui
