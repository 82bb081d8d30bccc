#pragma once

#include "core/analysis/geometry.h"
#include "core/analysis/judge.h"
#include "core/model/face.h"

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
    bool cuts(const Part& part) const { return part.position && cuts(part.position->z(), part.height); }
    bool cuts(const KeepOut& keepOut) const { return cuts(keepOut.position.z(), keepOut.height); }
    /// No deck lies between it and that height.
    bool sharesBay(const Project& project, double height) const;
    /// Whether the rule is broken in this plane: a clash at its height, or else by a part that it cuts.
    bool shows(const Violation& violation, const Project& project) const;

private:
    double m_z = 0;
    double m_hair = 0; ///< More than the judge lets solids overlap, and less than anyone can see.
};

/// What two parts, or a part and a keep-out, must keep apart: their solids, with the clearance. None for other rules.
std::optional<std::array<Solid, 2>> clashingSolids(const Violation& violation, const Project& project);

/// The height of a section that shows it; none for a missed limit or a missing part.
std::optional<double> heightOf(const Violation& violation, const Project& project);

/// The height that cuts the most of those parts; 0 if none is placed.
double busiestHeight(PartRange<const Part> parts);

} // namespace poise
