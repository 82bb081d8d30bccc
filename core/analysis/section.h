#pragma once

#include "core/analysis/geometry.h"
#include "core/analysis/judge.h"
#include "core/model/pose.h"

namespace poise {

/// The module cut at one height. Of two solids that only touch there it cuts the upper one, so the parts that it cuts
/// overlap in its picture only if they do in the module.
class Section {
public:
    Section() = default;
    /// At the container's top and on the underside of a deck, it cuts what hangs there.
    Section(const Project& project, double z);
    /// Through what stands on that face or hangs from it.
    Section(const Project& project, const Face& face);

    double z() const { return m_z; }
    bool cuts(double centerZ, double height) const;
    bool cuts(const Convex& solid) const { return cuts(solid.center().z(), 2 * solid.halfWidthAlong(Vec3::UnitZ())); }
    bool cuts(const Part& part) const;
    bool cuts(const KeepOut& keepOut) const { return cuts(convexOf(keepOut)); }
    bool cuts(const Panel& panel) const { return cuts(panel.position.z(), panel.height); }
    /// What it cuts of a solid in any pose, in x and y and counter-clockwise; empty if it misses.
    std::vector<Vec2> outlineOf(const Convex& solid) const;
    /// No deck lies between it and that height.
    bool sharesBay(const Project& project, double height) const;
    /// Whether the rule is broken in this plane: a clash at its height, or else by a part that it cuts.
    bool shows(const Violation& violation, const Project& project) const;
    /// 0 if it shows the violation, and else roughly how far above that lies. None if it has no place.
    std::optional<double> riseTo(const Violation& violation, const Project& project) const;

private:
    double m_z = 0;
    double m_hair = 0; ///< More than the judge lets solids overlap, and less than anyone can see.
};

/// The two solids whose overlap breaks the rule, with the clearance: the part or its access zone, and what it meets.
/// None for a rule that a whole part breaks, as an upright one does at a deck, an end, or a round or box wall.
std::optional<std::array<Convex, 2>> clashingSolids(const Violation& violation, const Project& project);

/// Whether this access zone of the violation's part is one that it is about.
bool blocks(const Violation& violation, const Convex& zone, const Project& project);

/// What lies behind the wall that the solid comes nearest to, other than the one it is on, and a margin before it.
Convex wallNear(const Enclosure& enclosure, const Convex& solid, const std::optional<Face>& on, double margin = 0);

/// The height of a section that shows it; none for a missed limit, too much power or a missing part.
std::optional<double> heightOf(const Violation& violation, const Project& project);

/// The height that cuts the most of those parts; 0 if none is placed.
double busiestHeight(PartRange<const Part> parts);

} // namespace poise
