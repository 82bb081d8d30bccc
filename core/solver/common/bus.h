#pragma once

#include "core/analysis/sites.h"
#include "core/solver/common/own_mass.h"

namespace poise {

// What a problem has in addition if not all of it is upright. Lengths are in the search's unit, and true: unlike a
// `Body`, nothing here is grown by a clearance.

/// A box swept by a disc and a ball, as a `Convex` is, but with the disc across any of its axes.
struct Lump {
    Vec3 offset = Vec3::Zero(); ///< From the middle of its body.
    Vec3 halves = Vec3::Zero();
    double disc = 0;
    double ball = 0;
    Eigen::Index discAxis = 2;
};

/// A part, a keep-out or a panel, as it lies at an angle of 0 on a face whose normal is z.
struct Equipment {
    std::vector<Lump> lumps{}; ///< Its solid, and then its access zones.
    double rise = 0;
    bool upright = false;               ///< If its face is level.
    std::optional<std::size_t> panel{}; ///< If it is one: its plate.
    double power = 0;
    Vec3 centerOffset = Vec3::Zero();
    Eigen::Matrix3d spread = Eigen::Matrix3d::Zero(); ///< Its second moments per unit of mass, less their mean.

    OwnMass ownMassAlong(const Eigen::Matrix3d& axes) const;
};

/// A `Site`. The level of a berth is an index into these.
struct Mounting {
    std::optional<Face> face{};
    std::optional<std::size_t> plate{}; ///< See `plateIndexOf`.
    Frame frame{};                      ///< Of a wall: at a radius of 1.
    Bay bay{};
    Vec2 halfSides = Vec2::Zero(); ///< Of a panel.

    bool isOn(PlateKind kind) const { return face && face->kind == kind; }
    /// Of a part's first direction, its second, and the normal. The angle is in radians.
    Eigen::Matrix3d axesAt(double angle) const;
};

struct Bus {
    std::vector<Mounting> mountings{};
    std::vector<WallLine> walls{};  ///< At a radius of 1.
    std::vector<double> powerMax{}; ///< By plate, and infinite for one without. Empty if none has any.

    /// The first on that face, or the first to float in.
    std::size_t levelOf(const std::optional<Face>& face) const;
};

struct Body;

/// Makes the bus of a project, and the bodies on it.
class BusBuilder {
public:
    /// Whether the project needs one.
    static bool suits(const Project& project);
    static double unitFor(const Project& project);

    BusBuilder(const Project& project, double unit);

    const Bus& bus() const { return m_bus; }
    Body bodyOf(const Part& part) const;
    /// The keep-outs, and then the panels.
    std::vector<Body> obstacles() const;

private:
    Body bodyOf(Equipment equipment, const Vec3& position, double angle, const std::optional<Face>& face) const;
    Lump lumpOf(const Convex& solid) const;

    const Project& m_project;
    double m_unit;
    std::vector<Site> m_sites;
    std::size_t m_sitesWithRoom;
    Bus m_bus;
};

} // namespace poise
