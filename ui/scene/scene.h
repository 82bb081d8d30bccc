#pragma once

#include "ui/document/view_state.h"
#include "ui/look/theme.h"
#include "ui/scene/camera.h"

namespace poise::ui {

/// One solid as resources/shaders/solid.vert reads it.
struct Body {
    std::array<float, 3> center;
    std::array<float, 3> size;
    std::array<float, 4> fill;
    std::array<float, 4> rim;
    float hatched;
    std::array<float, 3> ownX;
    std::array<float, 3> ownZ;
};

/// In the order in which the shaders count them. A prism has the container's corners.
enum class Mesh { Cylinder, Box, Capsule, Prism };

inline constexpr std::array meshes{Mesh::Cylinder, Mesh::Box, Mesh::Capsule, Mesh::Prism};

/// Sorted by the mesh that they are drawn with.
using Bodies = std::array<std::vector<Body>, meshes.size()>;

/// All that the renderer needs for one picture; it shares nothing with the document.
struct Scene {
    Camera camera;
    double pixelRatio = 1;
    QColor background;
    QColor hatch;
    Bodies opaque;
    Bodies seeThrough;
    int corners = 0;
};

/// Where the 3D view shows things, once walls are folded down, decks are spread apart and what is above the section is
/// hidden.
class Staging {
public:
    Staging(const Project& project, const ViewState& view);

    /// What takes a part from where it is to where it is shown, by `fromOwn`; none if it is hidden.
    std::optional<Frame> motionOf(std::size_t part) const;
    /// None if it is hidden.
    std::optional<Convex> staged(std::size_t part) const;
    std::optional<Convex> staged(const AccessZone& zone) const;
    /// Of a deck, a panel or a keep-out. In a polygon, a deck is the disc inside that.
    std::optional<Convex> staged(const Fixture& fixture) const;
    /// Of a wall that is folded down: a plate without thickness, whose own y points away from the container.
    std::optional<Convex> foldedWall(std::size_t wall) const;
    /// A height, moved along with the deck that is nearest to it.
    double lifted(double z) const;
    /// Of the upright cylinder around it all.
    double height() const;
    double radius() const;

private:
    const Project& m_project;
    const ViewState& m_view;
    std::vector<double> m_levels; ///< Of the decks, ascending.
    double m_spread = 0;
    std::vector<std::optional<Frame>> m_folds; ///< The motion of each wall.
};

/// Those that are drawn see-through.
inline constexpr std::array stagedFixtureKinds{Fixture::Kind::KeepOut, Fixture::Kind::Panel, Fixture::Kind::Deck};

Scene composeScene(const Document& document, const ViewState& view, const Camera& camera, const Colors& colors);

} // namespace poise::ui
